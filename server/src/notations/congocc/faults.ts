// The faults that show in one declaration, without resolving any name.
import type { Fault } from '../../grammar/grammar';
import { type Declaration, isNode, type SyntaxElement, type SyntaxNode, type Token } from '../../syntax/tree';
import type { Fragment } from '../java/check';
import { FaultList } from '../javacc/faults/context';
import { checkJava, fragmentOf } from '../javacc/faults/java';
import { checkPattern } from '../javacc/faults/patterns';
import { nodeIn, nodesIn, tokenIn } from '../javacc/kinds';
import { isBrokenDefinition } from '../javacc/lower-declaration';
import { holdsDirective } from './preprocessor';
import { type Setting, SETTING_TYPES } from './settings';

const PATTERN_CONTEXT = { tool: undefined, isCpp: false, hasUserTokenManager: false, hasFullUnicode: true };
const WANTED = { boolean: 'true or false', string: 'a name or a string', number: 'a number' };
const CLASS_HEAD = /^\{\s*(import|extends|implements)\b|^\{\s*(@\w+(\([^)]*\))?\s*)+\}$/;

export function faultsIn(
  declaration: Declaration,
  settings: readonly Setting[],
  isJavacc21: boolean,
): Fault[] {
  const list = new FaultList(declaration);
  checkJava(list, congoFragmentOf);
  for (const setting of settings) checkSetting(list, setting);
  for (const definition of nodesIn(nodeIn(declaration.node, 'token-list'), 'token-definition')) {
    if (!isBrokenDefinition(declaration, definition)) checkDefinition(list, definition);
  }
  if (declaration.faults.length === 0 && !isJavacc21) checkOlderForm(list);
  return list.faults;
}

function congoFragmentOf(token: Token, parent: SyntaxNode): Fragment | undefined {
  if (holdsDirective(token.text) || token.kind === 'java-target') return undefined;
  switch (parent.kind) {
    case 'injection': {
      const isOfClass = token.kind === 'java-block' && tokenIn(parent, 'java-type');
      return isOfClass && token === parent.children.at(-1) && !CLASS_HEAD.test(token.text)
        ? 'class-body'
        : undefined;
    }
    case 'scan':
      return token.kind === 'java-block' ? 'condition' : undefined;
    // These add a place, a message or a comparison to their Java.
    case 'assertion':
    case 'node-descriptor':
      return undefined;
    default:
      return fragmentOf(token, parent);
  }
}

function checkSetting(list: FaultList, { name, key, nameAt, value }: Setting): void {
  const type = SETTING_TYPES.get(key);
  if (!type) list.add('invalid-option', nameAt, `There is no setting named ${name}, so this one is ignored.`);
  else if (value !== undefined && typeof value !== type)
    list.add('invalid-option', nameAt, `${key} takes ${WANTED[type]}.`, { severity: 'error' });
}

function checkDefinition(list: FaultList, definition: SyntaxNode): void {
  const pattern = nodeIn(definition, 'pattern');
  const reference = nodeIn(definition, 'token-reference');
  if (reference) list.add('invalid-token', reference, 'A token needs a pattern: write <NAME : "text">.');
  if (!pattern) return;
  checkPattern(list, pattern, PATTERN_CONTEXT);
  const isContextual = tokenIn(list.declaration.node, 'TOKEN')?.text === 'CONTEXTUAL';
  if (isContextual && !tokenIn(pattern, 'string'))
    list.add('invalid-token', pattern, 'A contextual token can only be one string.');
}

/** What JavaCC 21 still read of JavaCC's syntax, and CongoCC does not. */
function checkOlderForm(list: FaultList): void {
  const found = olderForm(list.declaration.node);
  if (!found) return;
  const [at, advice] = found;
  const message = `This is JavaCC's older form, which JavaCC 21 reads but CongoCC does not. ${advice}`;
  list.add('invalid-declaration', at, message, { severity: 'info' });
}

function olderForm(node: SyntaxNode): [at: SyntaxElement, advice: string] | undefined {
  const [first] = node.children;
  if (/^(parser-class|token-manager|code-production)$/.test(node.kind))
    return [first, 'Put the code in an INJECT.'];
  if (first?.kind === 'options') return [first, 'Write the settings without the block around them.'];
  if (first?.kind === 'LOOKAHEAD') return [first, 'Write SCAN … => instead.'];
  const brace = tokenIn(
    nodeIn(node, 'token-list') ?? (node.kind === 'production' ? nodeIn(node, 'body') : undefined),
    '{',
  );
  if (brace) return [brace, 'Leave out these braces, and end with ";".'];
  for (const child of node.kind === 'token-section' ? [] : node.children) {
    const found = isNode(child) ? olderForm(child) : undefined;
    if (found) return found;
  }
  return undefined;
}
