import { isNode, type SyntaxNode, type Token } from '../../../syntax/tree';
import { type Fragment, javaFault } from '../../java/check';
import { isBrokenDefinition } from '../lower-declaration';
import type { FaultList } from './context';

/** What a token of Java is, by its own kind and its parent's. */
const FRAGMENTS = new Map<string, Partial<Record<string, Fragment>>>([
  ['java-unit', { 'parser-class': 'compilation-unit' }],
  ['java-block', { 'token-manager': 'class-body', lookahead: 'condition' }],
  [
    'java-parens',
    {
      header: 'parameters',
      call: 'arguments',
      'catch-clause': 'catch-parameter',
      'node-descriptor': 'node-condition',
    },
  ],
  ['java-type', { header: 'type' }],
  ['java-target', { assignment: 'expression' }],
]);

export function fragmentOf(token: Token, parent: SyntaxNode): Fragment | undefined {
  return FRAGMENTS.get(token.kind)?.[parent.kind] ?? (token.kind === 'java-block' ? 'block' : undefined);
}

export function checkJava(list: FaultList, classify = fragmentOf): void {
  const { declaration } = list;
  const { node, faults } = declaration;
  // Once the grammar's own brackets or quotes are amiss, what passes for Java may be none.
  if (faults.length > 0 && node.kind !== 'token-section') return;
  const visit = (parent: SyntaxNode): void => {
    if (parent.kind === 'token-definition' && isBrokenDefinition(declaration, parent)) return;
    for (let i = 0; i < parent.children.length; i++) {
      const child = parent.children[i];
      if (isNode(child)) {
        visit(child);
        continue;
      }
      const fragment = classify(child, parent);
      const fault = fragment && javaFault(child, fragment);
      if (fault?.isLimit) list.add('limit', fault, fault.message, { severity: 'info' });
      else if (fault) {
        list.add(
          'syntax-error',
          fault,
          fault.message,
          fault.repair && list.replacing(fault, fault.repair.text, fault.repair.title),
        );
      }
    }
  };
  visit(node);
}

/** JavaCC reads `\u` everywhere, comments included, and gives up on the file when no four digits follow. */
export function checkUnicodeEscapes(list: FaultList, source: string): void {
  if (!source.includes('\\u')) return;
  for (const { 0: written, index } of source.matchAll(/\\\\|\\u+(?!u|[\da-fA-F]{4})/g)) {
    if (written === '\\\\') continue;
    const range = { start: index, end: index + written.length };
    const message =
      'Four hexadecimal digits must follow \\u, even in a comment. For a backslash and u, write \\\\u.';
    return list.add(
      'syntax-error',
      range,
      message,
      list.replacing(range, `\\${written}`, 'Double the backslash'),
    );
  }
}
