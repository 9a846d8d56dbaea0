import { afterEach, describe, expect, it, vi } from 'vitest';
import { Automaton } from '../../analysis/tokens/automata/automaton';
import { END_OF_INPUT } from '../../analysis/tokens/terminal';
import { grammar } from '../../workspace/testing/open';
import type { ActiveTokens } from './lexeme';
import { lexerFor } from './lexer';

/** Each token as NAME=text, after its special tokens in brackets and with a ! for an action that may matter. */
function lex(fileName: string, rules: string, text: string, isActive?: ActiveTokens) {
  const lexer = lexerFor(grammar(fileName, rules).analysis, text);
  const found: string[] = [];
  for (let token = lexer.read(lexer.start, isActive); ; token = lexer.read(token.next, isActive)) {
    if (token.kind === 'error') return [...found, `${token.offset}: ${token.message}`];
    found.push(...token.specials.map((special) => `[${special.text}]`));
    if (token.terminal === END_OF_INPUT) return found;
    const names = token.terminals.map(({ name, label }) => name ?? label).join('|');
    found.push(`${names}=${token.text}${'!'.repeat(token.skippedActions.length)}`);
  }
}

afterEach(() => vi.restoreAllMocks());

describe('a declared lexer', () => {
  const RULES = `SKIP : { " " } MORE : { "/*" : IN }
    <IN> SPECIAL_TOKEN : { "*/" : DEFAULT } <IN> MORE : { <~[]> }
    TOKEN [IGNORE_CASE] : { <IF: "if"> } TOKEN : { <NAME: (["a"-"z"])+> | <ARROW: "-->"> }`;

  it('takes the longest match, then the earliest', () => {
    expect(lex('a.jj', RULES, 'if iffy IF')).toEqual(['IF=if', 'NAME=iffy', 'IF=IF']);
  });

  it('gathers MORE, and keeps special tokens with the next token', () => {
    expect(lex('a.jj', RULES, '/* a */ b /**/')).toEqual(['[/* a */]', 'NAME=b', '[/**/]']);
  });

  it.each([
    ['a ?', '2: No token starts with "?".'],
    ['a --x', '4: No token goes on with "x" after "--".'],
    ['a /* b', '6: The text ends inside a token, after "/* b".'],
  ])('says where %s goes wrong', (text, error) => {
    expect(lex('a.jj', RULES, text)).toEqual(['NAME=a', error]);
  });

  it('matches only active tokens, and still skips', () => {
    expect(lex('a.jj', RULES, ' if', ({ name }) => name === 'NAME')).toEqual(['NAME=if']);
  });

  it('takes an empty match, but not for ever', () => {
    expect(lex('a.jj', 'TOKEN : { <A: "a"> : IN } <IN> SKIP : { "" : DEFAULT }', 'aa')).toEqual([
      'A=a',
      'A=a',
    ]);
    expect(lex('a.jj', 'SKIP : { <(" ")*> }', ' x')).toEqual([expect.stringMatching(/^1: .* empty text/)]);
  });

  it('notes the actions that may steer it', () => {
    const rules = `TOKEN : { <A: "a"> { SwitchTo(DEFAULT); } | <B: "b"> { pop(); }
      | <C: "c"> { if (n > 0) System.out.println("SwitchTo()"); } }`;
    expect(lex('a.jj', rules, 'abc')).toEqual(['A=a!', 'B=b!', 'C=c']);
  });

  it('takes linear time where a long token keeps failing', () => {
    const step = vi.spyOn(Automaton.prototype, 'step');
    expect(lex('a.jj', 'TOKEN : { <A: "a"> | <B: ("a")+ "b"> }', 'a'.repeat(1000))).toHaveLength(1000);
    expect(step.mock.calls.length).toBeLessThan(5000);
  });
});

describe('an inferred lexer', () => {
  const RULES = 'list ::= ("if" | "0" | Name | Number | STRING)*\nName ::= [a-z]+\nNumber ::= [0-9]+';

  it('reserves keywords, and offers all that match other texts', () => {
    expect(lex('a.ebnf', RULES, 'if iffy\n0 STRING')).toEqual([
      '"if"=if',
      'Name=iffy',
      '"0"|Number=0',
      'STRING=STRING',
    ]);
  });

  it('skips only the white space that the grammar does not spell out', () => {
    const rules = 'lines ::= (Name #xA)*\nName ::= [a-z]+';
    expect(lex('a.ebnf', rules, 'a \n')).toEqual(['Name=a', '"\\n"=\n']);
  });

  it('skips a spelt blank that no active token takes, given a white space rule that nothing calls', () => {
    const rules = 'tag ::= Name S Name\nName ::= [a-z]+\nS ::= " "+';
    const isName: ActiveTokens = ({ name }) => name === 'Name';
    expect(lex('a.ebnf', `${rules}\nWhitespace ::= S`, 'a b', isName)).toEqual(['Name=a', 'Name=b']);
    expect(lex('a.ebnf', rules, 'a b', isName)).toEqual(['Name=a', '1: No token starts with " ".']);
  });

  it('keeps the comments of a rule that nothing calls', () => {
    expect(lex('a.ebnf', `${RULES}\nComment ::= "#" [^#xA]*`, '# a\nb')).toEqual(['[# a]', 'Name=b']);
  });

  it('reads characters past the first plane', () => {
    expect(lex('a.ebnf', 's ::= Face\nFace ::= [#x1F600-#x1F64F]+', '😀😁')).toEqual(['Face=😀😁']);
  });

  it('reads the names of the tokens of a user token manager', () => {
    const rules = 'options { USER_TOKEN_MANAGER = true; } void S() : {} { <A> <AB> }';
    expect(lex('a.jj', rules, 'A AB')).toEqual(['A=A', 'AB=AB']);
  });
});
