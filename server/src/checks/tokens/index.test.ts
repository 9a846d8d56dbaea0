import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Document } from '../../workspace/document';
import { edited, grammar, open } from '../../workspace/testing/open';
import { TOKEN_CHECKS } from './index';

const GRAMMARS = {
  'a.jj': `TOKEN : { <#LETTER: ["a"-"z"]> | <IF: "if"> }
TOKEN : { <WORD: (<LETTER>)+> : IN | <HEX: (["a"-"f"])+> | <OP: <IF> | "+"> }
<IN> SKIP : { <(" ")*> | "b" : DEFAULT }
void S() : {} { <WORD> "do" T() }
void T() : {} { <HEX> | "if" | <N: (["0"-"9"])+> }`,
  'a.ebnf': `list ::= (Whole | Real | Name | "if")*
Whole ::= digit | Whole digit
Real ::= digit+ ("." digit+)?
Name ::= letter (letter | digit)*
letter ::= [a-z]
digit ::= [0-9]`,
};
const TYPED = [
  '',
  'a',
  '1',
  '#',
  '*',
  '"x"',
  '"if"',
  '| "1"',
  '<IF>',
  '<WORD: "b">',
  '[IGNORE_CASE]',
  'digit',
];

const findings = (document: Document) =>
  TOKEN_CHECKS.flatMap((check) =>
    Array.from(check(document), ({ code, message, at }) => [code, message, document.offsetsOf(at)]),
  );

it.each(Object.entries(GRAMMARS))(
  'finds after edits to %s what it finds in the file opened afresh',
  (fileName, text) => {
    const edit = fc.tuple(fc.nat(text.length), fc.nat(1), fc.constantFrom(...TYPED));
    const property = fc.property(fc.array(edit, { maxLength: 4 }), (edits) => {
      let document = grammar(fileName, text);
      expect(findings(document)).not.toEqual([]);
      for (const [fromEnd, removed, typed] of edits) {
        const at = document.text.length - fromEnd;
        document = edited(document, document.text.slice(0, at) + typed + document.text.slice(at + removed));
        expect(findings(document)).toEqual(findings(open(fileName, document.text)));
      }
    });
    fc.assert(property, { seed: 3, numRuns: 150 });
  },
);
