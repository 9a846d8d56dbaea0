// Regular expressions are set tighter than expansions: `(<DIGIT>)+` beside `( Term() )+`.
import { BAR_WIDTH } from '../../../printer/alternatives';
import {
  align,
  block,
  flow,
  group,
  indent,
  indentBy,
  joined,
  type Layout,
  newline,
  space,
} from '../../../printer/layout';
import { firstToken, lineEndsBefore } from '../../../printer/source';
import type { SyntaxNode, Token } from '../../../syntax/tree';
import { choiceLayout, KEPT_BREAK, KEPT_BREAK_OR_SPACE, type Rules, TIGHT_EDGE } from './parts';

export const patternRules: Rules = {
  choice: ({ children }) => choiceLayout(children, (child) => child),
  sequence: ({ children }) => joined(children, flow),
  group: ({ children: [open, content, close, ...suffix] }) => [
    block(open as Token, content, close as Token, TIGHT_EDGE),
    suffix,
  ],
  characters: charactersLayout,
  range: ({ children }) => children,
  count: ({ children }) => children,
};

/** `<NAME: regex>`, with further lines under the start of the regex, or indented if that starts below. */
export function patternLayout({ children }: SyntaxNode): Layout {
  const head = children.slice(0, -2);
  const [regex, close] = children.slice(-2);
  // JavaCC reads `<<` as a shift.
  const isPadded = head.length === 1 && firstToken(regex)?.kind === '<';
  const toRegex = head.length > 1 || isPadded ? KEPT_BREAK_OR_SPACE : KEPT_BREAK;
  const body = indent(indentBy(regex.kind === 'choice' ? BAR_WIDTH : 0, toRegex, align(regex)));
  return group(head, body, isPadded ? space : [], lineEndsBefore(regex) > 0 ? KEPT_BREAK : [], close);
}

function charactersLayout({ children }: SyntaxNode): Layout {
  const at = children.findIndex((child) => child.kind === '[');
  const [negation, open, close] = [children.slice(0, at), children[at] as Token, children.at(-1) as Token];
  const members = children.slice(at + 1, -1);
  const list = members.map((member) => {
    if (member.kind !== ',') return member;
    return lineEndsBefore(member) > 0 ? [KEPT_BREAK, member, space] : [member, flow];
  });
  if (members.length > 0 && lineEndsBefore(members[0]) > 0)
    return [negation, block(open, list, close, newline)];
  return group(negation, open, align(list), close);
}
