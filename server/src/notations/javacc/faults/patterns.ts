import { referencesIn } from '../../../grammar/expression';
import type { Fault, TokenDefinition } from '../../../grammar/grammar';
import { isNode, type SyntaxNode, type Token } from '../../../syntax/tree';
import { stringValue } from '../../java/literals';
import { isOperand, nodeIn, nodesIn, tokenIn, tokensIn } from '../kinds';
import { isBrokenDefinition } from '../lower-declaration';
import type { FaultContext, FaultList } from './context';

const EMPTY_LIST = 'An empty character list matches nothing. Any one character is written ~[].';

/** JavaCC never looks into a private token that no pattern uses, so an empty list there stops no build. */
export function softenedIfUnused(fault: Fault, tokens: readonly TokenDefinition[]): Fault {
  if (fault.message !== EMPTY_LIST) return fault;
  const { declaration, start } = fault.at;
  const owner = tokens.find(
    ({ at }) => at.declaration === declaration && at.start <= start && start < at.end,
  );
  const isUsed = ({ pattern }: TokenDefinition): boolean =>
    referencesIn(pattern).some(({ name }) => name === owner?.name);
  return owner?.isPrivate && !tokens.some(isUsed) ? { ...fault, severity: 'warning' } : fault;
}

export function checkTokenSection(list: FaultList, context: FaultContext): void {
  const { node } = list.declaration;
  const states = nodeIn(node, 'states');
  const seen = new Set<string>();
  for (const state of tokensIn(states, 'name')) {
    if (seen.has(state.text))
      list.add('invalid-declaration', state, `The state ${state.text} is in this list twice.`);
    seen.add(state.text);
  }
  if (context.hasUserTokenManager) {
    const keyword = node.children.find((child) => !isNode(child)) ?? node;
    const message =
      'USER_TOKEN_MANAGER is on, so only the names in this section count: its patterns, states and actions are ignored.';
    list.add('invalid-declaration', keyword, message, { severity: 'warning' });
  }
  for (const definition of nodesIn(nodeIn(node, 'token-list'), 'token-definition')) {
    if (!isBrokenDefinition(list.declaration, definition)) checkDefinition(list, definition, context);
  }
}

function checkDefinition(list: FaultList, definition: SyntaxNode, context: FaultContext): void {
  const pattern = nodeIn(definition, 'pattern');
  const reference = nodeIn(definition, 'token-reference');
  if (pattern) checkPattern(list, pattern, context);
  if (tokenIn(pattern, '#')) {
    const why =
      'A private (#) token is only a part for other patterns and never matches by itself, so it can';
    const [action, nextState] = [tokenIn(definition, 'java-block'), nodeIn(definition, 'next-state')];
    if (action) list.add('invalid-token', action, `${why} have no action.`);
    if (nextState) list.add('invalid-token', nextState, `${why} switch to no state.`);
  }
  const name = tokenIn(reference, 'name');
  if (reference && name && !context.hasUserTokenManager) {
    const message = `JavaCC ignores <${name.text}> on its own here. To match its text in this section, give it a name: <OTHER: <${name.text}>>.`;
    list.add('invalid-token', reference, message, { severity: 'warning' });
  }
  const { node } = list.declaration;
  if (reference && !name && !(tokenIn(nodeIn(node, 'states'), '*') && tokenIn(node, 'TOKEN'))) {
    list.add(
      'invalid-token',
      reference,
      '<EOF> can get an action or a next state only in a section that starts <*> TOKEN.',
    );
  }
}

export function checkPattern(list: FaultList, node: SyntaxNode, context: FaultContext): void {
  if (node.kind !== 'characters') {
    for (const child of node.children) if (isNode(child)) checkPattern(list, child, context);
    return;
  }
  const items = node.children.filter(isOperand);
  if (items.length === 0 && !tokenIn(node, '~') && !context.hasUserTokenManager) {
    list.add('invalid-token', node, EMPTY_LIST, list.replacing(node, '~[]', 'Match any character'));
  }
  for (const item of items) {
    const ends = isNode(item) ? tokensIn(item, 'string') : [item];
    if (!ends.map((end) => checkSingleCharacter(list, end, context)).every(Boolean)) continue;
    const [first, last = first] = ends;
    const [from = 0, to = 0] = [first, last].map(({ text }) => stringValue(text).codePointAt(0));
    if (from <= to) continue;
    const swapped = `${last.text}-${first.text}`;
    const message = `This range is empty, because ${first.text} comes after ${last.text}. Write ${swapped}.`;
    list.add('invalid-token', item, message, list.replacing(item, swapped, `Write ${swapped}`));
  }
}

function checkSingleCharacter(list: FaultList, string: Token, context: FaultContext): boolean {
  const value = stringValue(string.text);
  if ((context.hasFullUnicode ? [...value] : value).length === 1) return true;
  const advice =
    [...value].length === 1
      ? 'JavaCC counts a character beyond U+FFFF as two, so match it with a string outside the list'
      : value
        ? 'List the characters one by one, as in ["a","b"], or write a choice of strings'
        : 'Remove it';
  list.add(
    'invalid-token',
    string,
    `A string in a character list must hold exactly one character. ${advice}.`,
  );
  return false;
}
