import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diagnosticsOf } from '../../checks/testing/expect-diagnostics';
import { sentencesOf } from '../../grammar/testing/language';
import { seeded } from '../../syntax/testing/properties';
import { grammar, open } from '../../workspace/testing/open';
import { openRandom, randomGrammars } from '../rewriting/testing/random-grammars';
import { runSample } from '../workbench/run';
import { convert, type Target } from './convert';

function reopened(text: string, target: Target) {
  return target === 'javacc' ? open('out.jj', text) : open('out.ebnf', text, { notation: target });
}

const errorsIn = (text: string, target: Target) =>
  diagnosticsOf(reopened(text, target))
    .filter(({ severity }) => severity === 'error')
    .map(({ message }) => message);

describe.each(['iso', 'w3c', 'wirth', 'bnf', 'javacc'] as const)('converting to %s', (target) => {
  it('keeps the sentences of the first rule, in a file that is strictly of that notation', () => {
    const source = target === 'iso' ? 'jj' : 'iso';
    fc.assert(
      fc.property(randomGrammars(source), (text) => {
        const document = openRandom(source, text);
        const sentences = sentencesOf(document.grammar, 'R0', 4);
        const { text: converted, notes } = convert(document, target);
        const result = reopened(converted, target).grammar;
        expect(sentencesOf(result, result.rules[0].name, 4), converted).toEqual(sentences);
        if (!notes.some((note) => note.includes('could not be removed')))
          expect(errorsIn(converted, target), converted).toEqual([]);
      }),
      seeded(40),
    );
  });
});

describe('from JavaCC', () => {
  const SOURCE = `SKIP : { " " }
    TOKEN : { <NUMBER: (<DIGIT>)+> | <#DIGIT: ["0"-"9"]> }
    /** Adds up. */
    int Sum() : { int n; } { n = Atom() ( "+" Atom() { n++; } )* <EOF> { return n; } }
    int Atom() : {} { LOOKAHEAD({ ready }) <NUMBER> | skip() }
    JAVACODE void skip() {}`;

  it('leaves the Java out and keeps the comments', () => {
    const { text } = convert(grammar('a.jj', SOURCE), 'w3c');
    expect(text).toContain('/* Adds up. */\nSum ::= Atom ( "+" Atom )*\n');
    expect(text).toContain('NUMBER ::= DIGIT+\nDIGIT ::= [0-9]\n');
  });

  it('names what it cannot carry over, and marks it in the text', () => {
    const { text, notes } = convert(grammar('a.jj', SOURCE), 'iso');
    for (const words of [
      'skips or joins this text between tokens: " "',
      'The condition LOOKAHEAD({ ready }) is left out',
      'written in Java',
    ]) {
      expect(notes.join('\n')).toContain(words);
      expect(text).toContain(words);
    }
  });
});

describe('between EBNF notations', () => {
  it.each([
    ['a.abnf', 'code = 2*3%x61', 'w3c', 'code ::= "a" "a" "a"?\n'],
    ['a.ebnf', 'Sign ::= [+#x2D]+', 'wirth', 'Sign = ( "+" | "-" ) { "+" | "-" } .\n'],
    ['a.ebnf', 'two words = { "x" }- ;', 'w3c', 'two_words ::= "x"+\n'],
    ['a.ebnf', 'Quotes = "\\"" "\'" Quotes | "\\n" .', 'w3c', 'Quotes ::= \'"\' "\'" Quotes | #xA\n'],
    [
      'a.ebnf',
      'list = "go", { "on" } ;',
      'bnf',
      '<list> ::= "go" <list-list>\n<list-list> ::= "on" <list-list> | ""\n',
    ],
  ] as const)('writes %s %s as %s', (fileName, text, target, expected) => {
    expect(convert(open(fileName, text), target)).toEqual({ text: expected, notes: [] });
  });

  it('says where an exception is lost', () => {
    expect(convert(open('a.ebnf', 'name = word - "if" ;\nword = "if" | "it" ;'), 'bnf').notes).toEqual([
      'name: An exception is left out, so the rule accepts more.',
    ]);
  });

  it("keeps a comment's marks from ending the new comment", () => {
    const { text } = convert(open('a.ebnf', '/* ends with *) here */\nrule ::= "x"'), 'iso');
    expect(errorsIn(text, 'iso')).toEqual([]);
    expect(text).toContain('ends with * ) here');
  });
});

describe('to JavaCC', () => {
  const SOURCE = `Program ::= Statement*
Statement ::= Name "=" Sum ";" | Name "(" ")" ";" | "if" Sum Statement
Sum ::= Sum "+" Atom | Atom
Atom ::= Name | Real | Whole | Text
Name ::= [a-z]+
Real ::= [0-9]+ ( "." [0-9]+ )?
Whole ::= [0-9]+
Text ::= '"' ( [#x20-#x7E] - '"' )* '"'`;

  it('gives a grammar with no fault of its own, whose parser reads what the source does', () => {
    const { text, notes } = convert(open('tiny lang.ebnf', SOURCE), 'javacc');
    const result = open('a.jj', text);
    expect(text).toContain('PARSER_BEGIN(TinyLangParser)');
    expect(notes).toEqual([expect.stringContaining('REAL')]);
    expect(diagnosticsOf(result).map(({ code }) => code)).toEqual(['token-overlap']);
    expect(runSample(result, 'x = 1 + 2.5 + "a b";\nif iffy go();').status).toBe('accepted');
    expect(runSample(result, 'x = 1 +;').status).toBe('rejected');
  });

  it('inserts the LOOKAHEAD that a choice needs', () => {
    const source = 'line = set | call ;\nset = "id", "=" ;\ncall = "id", "(" ;';
    expect(convert(open('a.ebnf', source), 'javacc').text).toContain('LOOKAHEAD(2) set()');
  });

  it('declares a string once, though a token is spelt with a rule for it', () => {
    const source = 'Pair ::= Real "." Real\nReal ::= [0-9]+ Point [0-9]+\nPoint ::= "."';
    expect(errorsIn(convert(open('a.ebnf', source), 'javacc').text, 'javacc')).toEqual([]);
  });

  it('names an ambiguity and an undefined token', () => {
    const { text, notes } = convert(
      open('a.ebnf', 'class = "if", class, [ "else", class ] | NUMBER ;'),
      'javacc',
    );
    expect(notes.join('\n')).toMatch(/class: Ambiguous[^]*does not define "NUMBER"/);
    expect(text).toMatch(/\/\/ NOTE: Ambiguous[^]*void class_\(\)/);
  });
});

it('refuses a grammar with a syntax error, and says where', () => {
  expect(convert(open('a.ebnf', 'a = "x" ;\nb = ( "y" ;'), 'w3c')).toEqual({
    text: '',
    notes: [expect.stringContaining('line 2')],
  });
});

it('names a repeated part rather than copy it without bound', () => {
  const { text, notes } = convert(open('a.abnf', 'a = 99(99(99("x" a)))'), 'iso');
  expect(notes).toEqual([]);
  expect(text.length).toBeLessThan(10_000);
  expect(errorsIn(text, 'iso')).toEqual([]);
});

it('says which limit keeps a grammar from being converted', () => {
  expect(convert(open('a.ebnf', `a = { ${'[ "go" ], '.repeat(300)}[ a ] } ;`), 'javacc')).toEqual({
    text: '',
    notes: [expect.stringContaining('more than 200 items in a row')],
    isPastLimit: true,
  });
});

it('counts the copying of options inside a loop towards its limit', () => {
  expect(convert(open('a.ebnf', 'a = "go", { 66 * [ "letter" ] } ;'), 'javacc')).toMatchObject({
    notes: [expect.stringContaining('grow too large')],
    isPastLimit: true,
  });
});
