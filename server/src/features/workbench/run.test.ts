import { describe, expect, test } from 'vitest';
import type { Document } from '../../workspace/document';
import { grammar } from '../../workspace/testing/open';
import { exampleText, type Run, runSample, type SampleTree } from './run';

const WORDS = 'SKIP : { " " | "\\n" } TOKEN : { "a" | "b" | "c" | <N: (["0"-"9"])+> }\n';
const jj = (productions: string) => grammar('a.jj', WORDS + productions);
const start = (body: string) => jj(`void S() : {} { ${body} }`);
const ebnf = (text: string) => grammar('a.ebnf', text);
const run = (document: Document, sample: string, rule?: string) => runSample(document, sample, rule) as Run;
const accepted = (document: Document, ...samples: string[]) =>
  samples.filter((sample) => run(document, sample).status === 'accepted');
const messages = ({ notes }: Pick<Run, 'notes'>) => notes.map(({ message }) => message).join('\n');

function show(tree: SampleTree, index = 0): string {
  const { name, children } = tree[index];
  return children
    ? `${name}(${children.map((child) => show(tree, child)).join(' ')})`
    : name.replaceAll('"', '');
}

describe('a JavaCC grammar', () => {
  test('gives the tokens, and a tree with offsets', () => {
    const document = jj(
      'SPECIAL_TOKEN : { <C: "#"> } void S() : {} { "a" T() E() } void T() : {} { <N> } void E() : {} { {} }',
    );
    const { tokens, trees } = run(document, 'a #12 ');
    expect(tokens.map(({ role, text }) => `${role}:${text}`)).toEqual([
      'token:a',
      'skipped: ',
      'special:#',
      'token:12',
      'skipped: ',
    ]);
    expect(show(trees[0])).toBe('S(a T(<N>) E())');
    expect(trees[0].map(({ start, end }) => `${start}-${end}`)).toEqual(['0-5', '0-1', '3-5', '3-5', '5-5']);
  });

  test.each([
    ['takes the first alternative that starts right', '"a" "b" | "a" "c"', ['a b'], ['a c']],
    ['looks as far as it is told', 'LOOKAHEAD(2) "a" "b" | "a" "c"', ['a b', 'a c'], ['a']],
    ['never gets past an empty alternative', '[ "a" ] | "b"', ['a', ''], ['b']],
    [
      'does not go back into a scanned choice',
      'LOOKAHEAD(("a" | "a" "b") "c") "a" "b" "c" | "b"',
      [],
      ['a b c'],
    ],
    ['heeds no LOOKAHEAD in a scan', 'LOOKAHEAD(3) (LOOKAHEAD("c") "a" | "b") "c" | "a" "c"', [], ['a c']],
    ['runs the first round of a + unasked', '(LOOKAHEAD("b") "a")+', ['a'], ['a a']],
    ['cuts a scan short as JavaCC does', 'LOOKAHEAD(2) ("a" | {}) "b" "c" | "b" "a"', ['b c'], ['b a']],
    ['fails at a misplaced LOOKAHEAD', '"a" LOOKAHEAD(2) [ "b" ]', ['a'], ['a b']],
  ])('%s', (_, body, good, bad) => {
    expect(accepted(start(body), ...good, ...bad)).toEqual(good);
  });

  test('says what was expected, as far on as a lookahead got', () => {
    expect(run(start('"a" [ "b" ] ( <N> )*'), 'a c').error).toEqual({
      start: 2,
      end: 3,
      message: 'Expected "b", <N> or the end of the input, but found "c".',
      expected: ['"b"', '<N>', '<EOF>'],
    });
    expect(run(start('LOOKAHEAD(2) "a" "b" | "c"'), 'a 1').error?.message).toBe(
      'Expected "b", but found <N> "1".',
    );
    expect(run(start('"a" "b"'), 'a ?').error).toMatchObject({
      start: 2,
      message: 'No token starts with "?". Expected "b".',
    });
  });

  test('tries a condition both ways, and says where it is', () => {
    const document = start('\nLOOKAHEAD({ x }) "a" "b" | "a" "c"');
    expect(accepted(document, 'a b', 'a c', 'a a')).toEqual(['a b', 'a c']);
    expect(run(document, ' a c').notes).toMatchObject([
      { offset: 1, location: { range: { start: { line: 2 } } } },
    ]);
  });

  test('rejects a long sample without trying every mix of conditions', () => {
    const document = start('( LOOKAHEAD({ x }) "a" | "a" )* "b"');
    expect(run(document, `${'a '.repeat(200)}c`)).toMatchObject({
      status: 'rejected',
      error: { start: 400 },
    });
  });

  test('finds its way past many conditions that change nothing', () => {
    const document = start('LOOKAHEAD({ x }) ( LOOKAHEAD({ y }) "a" | "a" )* "b" | ( "a" )* "c"');
    expect(run(document, `${'a '.repeat(200)}c`).status).toBe('accepted');
  });

  test('notes a condition that it takes to be false at once', () => {
    expect(messages(run(start('LOOKAHEAD({ x }) "a" | "b"'), 'b'))).toContain('condition');
  });

  test('reads Unicode escapes where the grammar asks for that', () => {
    const document = grammar('a.jj', 'options { JAVA_UNICODE_ESCAPE = true; } void S() : {} { "ab" "c" }');
    expect(run(document, 'a\\u0062c').tokens).toMatchObject([{ text: 'a\\u0062' }, { text: 'c', start: 7 }]);
  });

  test('notes only the code that could change the outcome', () => {
    expect(run(start('"a" { list.add("throw"); } ( "b" { return; } | "c" )'), 'a b').notes).toEqual([]);
    expect(messages(run(start('"a" { token_source.SwitchTo(X); }'), 'a'))).toContain(
      'switch the lexical state',
    );
    expect(messages(run(start('"a" { if (x) return; } "b"'), 'a'))).toContain('leave S early');
    expect(messages(run(start('try { "a" } catch (ParseException e) {}'), 'b'))).toContain('catch block');
    expect(messages(run(jj('void S() : {} { "a" Skip() } JAVACODE void Skip() {}'), 'a b', 'S'))).toContain(
      'code of Skip',
    );
    expect(messages(run(jj('TOKEN : { "x" { SwitchTo(0); } } void S() : {} { "x" }'), 'x'))).toContain(
      'action of "x"',
    );
  });

  test('notes an action that reads tokens through a method, and a state that main switches to', () => {
    const methods =
      'void one() { two(); } void two() throws X { T(); } void log() {} void main() { SwitchTo(IN); }';
    const document = grammar(
      'a.jj',
      `PARSER_BEGIN(P) class P { ${methods} } PARSER_END(P) <IN> TOKEN : { <X: "x"> }
void S() : {} { "a" { log(); } { one(); } } void T() : {} { "b" }`,
    );
    expect(messages(run(document, 'ab', 'S'))).toMatch(/^This action .* read tokens.\nThis code .* to IN.$/);
  });

  test('takes deep samples, and nested lookaheads, in its stride', () => {
    const document = jj(
      'void S() : {} { LOOKAHEAD(T() "c") T() "c" | T() } void T() : {} { "a" [ S() ] "b" }',
    );
    expect(run(document, 'a '.repeat(50_000) + 'b '.repeat(50_000)).status).toBe('accepted');
  });

  test('stops a runaway parser at a stated limit', () => {
    expect(run(start('( <EOF> )*'), '')).toMatchObject({
      status: 'limit',
      error: { message: expect.stringContaining('5,000,000 steps') },
    });
  });

  test('is refused with its errors, even those that a setting hides', () => {
    const document = grammar('a.jj', 'void S() : {} { S() "a" | "b" }', {
      rules: { 'left-recursion': 'off' },
    });
    const result = runSample(document, 'b');
    expect(result).toMatchObject({ status: 'refused', hasErrors: true });
    expect(messages(result)).toMatch(/recurs|calls itself/i);
  });

  test('is refused for a sample past the limit', () => {
    expect(runSample(start('"a"'), ' '.repeat(2_000_001))).toMatchObject({
      message: expect.stringContaining('2,000,000'),
    });
  });

  test('is refused for a rule that it does not have', () => {
    expect(runSample(jj('void Start() : {} { "a" }'), 'a', 'Strat')).toMatchObject({
      hasErrors: false,
      message: 'The grammar has no rule or token Strat. Did you mean Start?',
    });
  });

  test('runs from a token', () => {
    expect(show(run(start('<N>'), '12\n', 'N').trees[0])).toBe('N(<N>)');
    expect(run(start('<N>'), '12a', 'N').error?.message).toBe('No <N> goes on with "a" after "12".');
  });
});

describe('an EBNF grammar', () => {
  test('gives both trees of an ambiguous sample', () => {
    const { trees } = run(ebnf('e = e, "+", e | "n" ;'), 'n + n + n');
    expect(trees.map((tree) => show(tree)).sort()).toEqual([
      'e(e(e(n) + e(n)) + e(n))',
      'e(e(n) + e(e(n) + e(n)))',
    ]);
  });

  test('says what was expected', () => {
    expect(run(ebnf('s = "x", { ",", "x" } ;'), 'x x').error?.message).toBe(
      'Expected "," or the end of the input, but found "x".',
    );
  });

  test('splits a token that cannot stand, but never a word', () => {
    const document = ebnf('s ::= "if" t | t ">>" t\nt ::= name ( "<" t ">" )?\nname ::= [a-z]+');
    expect(accepted(document, 'if a<b<c>>', 'a >> b', 'ifa')).toEqual(['if a<b<c>>', 'a >> b']);
  });

  test('takes no offence at the last line end, though a token could match it', () => {
    expect(run(ebnf('s ::= "x" gap "y"\ngap ::= [#x20#xA]+'), 'x y\n').status).toBe('accepted');
  });

  test('honours an exception', () => {
    const document = ebnf('s = pair - ( "x", "x" ) ; pair = ( "x" | "y" ), ( "x" | "y" ) ;');
    expect(accepted(document, 'x y', 'x x')).toEqual(['x y']);
  });

  test('honours predicates, and says that it does not honour the order', () => {
    const document = ebnf('S <- !("x" "x") Item Item !Item\nItem <- "x" / "y"\n');
    expect(accepted(document, 'x y', 'x x')).toEqual(['x y']);
    expect(messages(run(document, 'x y'))).toContain('order of alternatives');
  });

  test('runs though it has an undefined rule, and names it in a rejection', () => {
    const document = ebnf('s = "x" | other ;');
    expect(run(document, 'x')).toMatchObject({ status: 'accepted', notes: [] });
    expect(messages(run(document, 'y'))).toContain('other is not defined');
  });

  test('runs from a rule that only helps to spell a token', () => {
    const document = ebnf('s ::= n "+" n\nn ::= d+\nd ::= [0-9]');
    expect(['7', '77'].map((sample) => run(document, sample, 'd').status)).toEqual(['accepted', 'rejected']);
  });

  test('takes a long right-recursive sample', () => {
    expect(run(ebnf('s = "x", [ ",", s ] ;'), `${'x,'.repeat(50_000)}x`).trees[0]).toHaveLength(150_002);
  });
});

test('an example is written so that the lexer reads it back', () => {
  const document = grammar(
    'a.jj',
    `SKIP : { " " } TOKEN : { "a" | <ID: (["a"-"z"])+> } MORE : { "'" : Q } <Q> TOKEN : { <TEXT: "'"> : DEFAULT }
    void S() : {} { "a" <ID> <TEXT> <EOF> }`,
  );
  expect(exampleText(document, { rule: 'S', tokens: ['a', 'ID', 'TEXT', 'EOF'] })).toBe("a b ''");
});
