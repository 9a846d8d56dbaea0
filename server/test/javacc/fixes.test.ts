import { expect, test } from 'vitest';
import { diagnosticsOf } from '../../src/checks/testing/expect-diagnostics';
import { quickFixes } from '../../src/features/fixes/quick-fixes';
import { applied } from '../../src/features/rewriting/apply';
import { refactorings } from '../../src/features/rewriting/refactorings';
import { walk } from '../../src/grammar/expression';
import type { Document } from '../../src/workspace/document';
import { grammar } from '../../src/workspace/testing/open';
import { askJavacc } from './testing/reference';

const rule = (body: string) => `void A() : { Token t; } { ${body} }\n`;
const WORD = '<WORD: (["a"-"z"])+>';

/** Each has one fault, which every fix but silencing must take away. */
const FAULTY = [
  ['undefined-rule', `${rule('Itme()')}void Item() : {} { "x" }`],
  ['undefined-token', `TOKEN : { ${WORD} }\n${rule('<WROD> <WORD>')}`],
  ['undefined-state', `TOKEN : { <X: "x"> : DEFUALT }\n${rule('<X>')}`],
  ['duplicate-rule', 'void A() : {} { "yes" }\nvoid A() : {} { "no" }'],
  ['left-recursion', rule('A() t = "+" "n" { add(t); } // sum\n| A() "-" "n" // rest\n| "n"')],
  ['left-recursion', `${rule('Call() | "id"')}void Call() : {} { A() "(" ")" }`],
  ['choice-conflict', rule('"id" "=" | "x" | "id" "(" { call(); }')],
  ['choice-conflict', rule('( "," "a" | ";" "a" )* ";" "end"')],
  ['choice-conflict', rule('( t = "mod" )* "class" | ( "mod" )* "enum"')],
  ['choice-conflict', rule('"a" | "a" t = "b"')],
  ['choice-conflict', rule('[ "id" ] "id" ";"')],
  ['choice-conflict', rule('"if" A() [ "else" A() ] | "skip"')],
  ['insufficient-lookahead', rule('LOOKAHEAD(2) "a" "b" "c" | "a" "b" "d"')],
  ['follow-conflict', rule('( "a" "b" | {} ) "a" "c"')],
  ['empty-alternative', rule('[ "+" ] | "-"')],
  ['empty-alternative', rule('( "+" )* | {}')],
  ['empty-loop', rule('( [ "+" ] )* "n"')],
  ['empty-loop', rule('( "-" | [ "+" ] )+ "n"')],
  ['misplaced-lookahead', rule('"a" LOOKAHEAD(2) "b"')],
  ['shadowed-token', `TOKEN : { ${WORD} | <IF: "if"> }\n${rule('<IF> <WORD>')}`],
  ['shadowed-token', `TOKEN : { ${WORD} }\n${rule('"if" <WORD>')}`],
  ['shadowed-token', `TOKEN : { <N: (<D>)+> | <D: ["0"-"9"]> }\n${rule('<N>')}`],
  ['empty-token', `TOKEN : { <N: (["0"-"9"])*> }\n${rule('<N>')}`],
  ['syntax-error', `TOKEN : { <N: (\\d)+> }\n${rule('<N>')}`],
  ['syntax-error', `SKIP : { "\\u000A" }\n${rule('"x"')}`],
];

function complaintsAbout(results: { title: string; document: Document }[]) {
  const verdicts = askJavacc(results.map(({ document: { fileName, text } }) => ({ name: fileName, text })));
  return results.flatMap(({ title, document }, i) =>
    verdicts[i].isAccepted && !verdicts[i].remarks.length
      ? []
      : [{ title, text: document.text, said: verdicts[i].output }],
  );
}

test.each(['P.jj', 'P.jjt'])('JavaCC has nothing to say of a fixed %s', (fileName) => {
  const results = FAULTY.flatMap(([code, text]) => {
    const document = grammar(fileName, fileName.endsWith('t') ? text.replaceAll('\n', '\r\n') : text);
    const shown = diagnosticsOf(document);
    const fault = shown.find((diagnostic) => diagnostic.code === code);
    const fixes = (fault ? quickFixes(document, fault, shown) : []).filter(
      ({ title }) => !title.startsWith('Silence'),
    );
    expect(fixes, text).not.toEqual([]);
    return fixes.map((fix) => ({ title: fix.title, document: applied(document, fix)! }));
  });
  expect(complaintsAbout(results)).toEqual([]);
});

test.each(['P.jj', 'P.jjt'])('nor of a refactored %s', (fileName) => {
  const document = grammar(
    fileName,
    `void List() : {} { Item() ( LOOKAHEAD(2) "," Item() )* [ "," ] <EOF> }
void Item() : {} { LOOKAHEAD(2) <WORD> "=" Sign() <WORD> | <WORD> [ "!" | "?" ] }
void Sign() : {} { "+" | "-" }
TOKEN : { ${WORD} }`,
  );
  const places = document.grammar.rules.map(({ nameAt }) => nameAt);
  for (const { body } of document.grammar.rules) walk(body, ({ at }) => places.push(at));
  const results = places
    .flatMap((at) => refactorings(document, document.offsetsOf(at)!))
    .map((fix) => ({ title: fix.title, document: applied(document, fix)! }));
  expect(results.length).toBeGreaterThan(20);
  expect(complaintsAbout(results)).toEqual([]);
});
