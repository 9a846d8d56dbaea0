import { expect, it } from 'vitest';
import { grammar } from '../../workspace/testing/open';
import { diagnosticsOf, expectDiagnostics } from '../testing/expect-diagnostics';

it('finds a keyword after the identifier, in a section or in a rule', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <WORD: (["a"-"z"])+> | <IF: "if"> }
      //                                ^^ shadowed-token: Move it above WORD
      void S() : {} { <WORD> <IF> "do" "do" "do!" }
      //                          ^^^^ shadowed-token: Define it in a TOKEN section above WORD
      `,
  );
});

it('finds a pattern that several tokens hide together', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <LOW: ["0"-"4"]> | <FIVE: "5"> | <ODD: ["1","3","5"]> }
      //                                          ^^^ shadowed-token: LOW (line 2) and FIVE (line 2) come first and together take all of its text, such as "1"
      `,
  );
});

it('needs every spelling of a string that ignores case to be taken', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <LOWER: (["a"-"z"])+> | <X: ["x","X"] ["y","Y"] "!"> }
      TOKEN [IGNORE_CASE] : { <IF: "if"> | <XY: "xy!"> }
      //                       ^^ token-overlap: IF matches "if" but never gets it
      //                                    ^^ shadowed-token: X (line 2)
      `,
  );
});

it('knows that the IGNORE_CASE option merges no strings', () => {
  expectDiagnostics(
    'a.jj',
    `
      options { IGNORE_CASE = true; }
      TOKEN : { <IF: "if"> }
      void S() : {} { "if" "IF" }
      //                   ^^^^ shadowed-token: write "if" in both places
      `,
  );
});

it('lets one state override a pattern of all states, but not a string', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <WORD: (["a"-"z"])+> : IN } <IN> SKIP : { " " }
      <*> TOKEN : { <END: "end"> | <HEX: (["a"-"d"])+> }
      //             ^^^ shadowed-token: never matches in state DEFAULT
      `,
  );
});

it('suggests the # that a part lacks', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <N: (<DIGIT>)+> | <DIGIT: ["0"-"9"]> }
      //                           ^^^^^ shadowed-token: make it private: #DIGIT
      `,
  );
});

it('rests no claim on a pattern with an undefined part', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: ["a"-"z"] | <GONE>> | <B: ["b"]> | <C: ["b"] | <LOST>> }
      //                         ^^^^ undefined-token
      //                                                            ^^^^ undefined-token
      `,
  );
});

it('names each winner at its place, the earliest first', () => {
  const [{ related }] = diagnosticsOf(grammar('a.jj', 'TOKEN : { <B: "b"> | <A: "a"> | <BOTH: ["a","b"]> }'));
  expect(related.map(({ message }) => message)).toEqual(['B takes "b"', 'A takes "a"']);
});

it('does not advise moving an unused mark above a token that the rules need', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <LABEL: (["a"-"z"])* ":"> | <COLON: ":"> }
      //                                     ^^^^^ shadowed-token: No rule uses it, so remove it.
      void S() : {} { <LABEL> }
      `,
  );
});
