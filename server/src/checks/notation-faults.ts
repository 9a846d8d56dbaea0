import { type Declaration, spanOf, type SyntaxFault } from '../syntax/tree';
import { MAX_FILE_SIZE } from '../workspace/document';
import type { Check, Finding } from './check';

/** What the parser and the lowering found on their own. */
export const notationFaults: Check = function* ({ tree, grammar }) {
  for (const declaration of tree.declarations) {
    for (const fault of declaration.faults) yield fromSyntax(declaration, fault);
  }
  yield* grammar.faults;
};

export const notice: Check = ({ grammar }) => (grammar.notice ? [grammar.notice] : []);

export const fileTooLarge: Check = ({ tree }) => [
  {
    code: 'limit',
    severity: 'error',
    at: spanOf(tree.declarations[0], { start: 0, end: 0 }),
    message: `This file is not read: it is longer than the limit of ${MAX_FILE_SIZE.toLocaleString('en')} characters.`,
  },
];

function fromSyntax(declaration: Declaration, fault: SyntaxFault): Finding {
  const { message, related, repair } = fault;
  const at = spanOf(declaration, fault);
  return {
    code: fault.isLimit ? 'limit' : 'syntax-error',
    at,
    message,
    related: related && [{ at: spanOf(declaration, related), message: related.message }],
    fix: repair && { title: repair.title, edits: [{ at, text: repair.text }] },
  };
}
