import { alternatives, type Branch } from '../../../printer/alternatives';
import { baseStyle, FILE } from '../../../printer/file';
import type { PrintOptions } from '../../../printer/fit';
import {
  block,
  flow,
  gap,
  group,
  hanging,
  joined,
  type Layout,
  type LayoutRule,
  newline,
  override,
  space,
  type Style,
  styled,
} from '../../../printer/layout';
import { authorsGap, firstToken, lineEndsBefore, withIndentation } from '../../../printer/source';
import { isNode, type SyntaxElement, type SyntaxNode, type Token } from '../../../syntax/tree';
import type { NodeKind } from '../kinds';
import type { Traits } from '../traits';
import { alignedBody, fileLayout } from './rules';

type Rules = Partial<Record<NodeKind | typeof FILE, LayoutRule>>;

const KEPT_BREAK = gap({ keeps: 1 });
const KEPT_BREAK_OR_SPACE = gap({ spaces: 1, keeps: 1 });
const UNWRAPPED = gap({ spaces: 1, keeps: 2 });
const TERMINAL_KINDS = new Set(['string', 'terminal', 'class', 'character', 'range', 'dots', 'regex']);
const TOKEN_NAME = /^[^\p{Ll}]+$/u;

/** The style of every EBNF notation. A prefix, a count or a range keeps the author's spacing by default. */
export function ebnfStyle(traits: Traits, options: PrintOptions): Style {
  const bracketed: LayoutRule = (node) => bracketLayout(node, traits);
  const style = override(baseStyle, {
    [FILE]: (file) =>
      styled(traits.tool === 'gbnf' ? gbnfStyle(style, traits) : style, fileLayout(file, options)),
    text: withIndentation,
    choice: (node) => alternatives(branchesOf(node)),
    sequence: (node) => sequenceLayout(node, traits, flow),
    group: bracketed,
    option: bracketed,
    repetition: bracketed,
    postfixed: ({ children: [item, mark] }) => [
      item,
      mark.kind === 'dots' || traits.bareTerminals ? authorsGap(mark) : [],
      mark,
    ],
    exception: ({ children }) => joined(children, KEPT_BREAK_OR_SPACE),
  } satisfies Rules);
  return style;
}

/** In GBNF a line end closes the rule, unless it follows a bar or stands in brackets. */
function gbnfStyle(inBrackets: Style, traits: Traits): Style {
  return override(inBrackets, {
    choice: (node) => alternatives(branchesOf(node), { keepsBars: true }),
    sequence: (node) => sequenceLayout(node, traits, UNWRAPPED),
    group: (node) => styled(inBrackets, node),
  } satisfies Rules);
}

function branchesOf(choice: SyntaxNode): Branch[] {
  return choice.children.flatMap((child, i) => {
    if (!isNode(child)) return [];
    const items = child.children;
    const bar = choice.children[i - 1] as Token | undefined;
    return { bar, items, layout: child, isWord: items.length === 1 && isTerminal(items[0]) };
  });
}

function isTerminal(item: SyntaxElement): boolean {
  return (
    TERMINAL_KINDS.has(item.kind) || (!isNode(item) && item.kind === 'name' && TOKEN_NAME.test(item.text))
  );
}

function sequenceLayout({ children }: SyntaxNode, traits: Traits, between: Layout): Layout {
  return children.map((item, i) => {
    if (i === 0) return item;
    if (!isNode(item) && item.kind === 'comma') return [KEPT_BREAK, hanging(item)];
    const previous = children[i - 1];
    if (previous.kind === 'comma') return [lineEndsBefore(previous) > 0 ? UNWRAPPED : between, item];
    // Without quotes, `<a>;` may say that nothing stands between the two.
    const mayTouch = traits.bareTerminals || item.kind === 'terminal' || previous.kind === 'terminal';
    return mayTouch && !firstToken(item)?.trivia ? item : [between, item];
  });
}

function bracketLayout(node: SyntaxNode, traits: Traits): Layout {
  const [open, choice, close] = node.children as [Token, SyntaxNode, Token];
  const first = firstToken(choice);
  if (!first) return [open, authorsGap(close), close];
  if (lineEndsBefore(first) > 0) return block(open, choice, close, newline);
  // Spaces help to tell `[ a ]` from the class `[a]`, and a bare `( a )` from a group.
  const keepsPadding = traits.bareTerminals
    ? traits.repeats !== 'dots'
    : node.kind === 'option' && traits.classes;
  const padding = (token: Token): Layout => (keepsPadding && !token.trivia ? [] : space);
  return group(open, padding(first), alignedBody(choice, [padding(close), KEPT_BREAK, hanging(close)]));
}
