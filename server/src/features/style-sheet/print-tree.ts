import type { Analysis } from '../../analysis/analysis';
import type { Lexeme } from '../../interpreter/lexer/lexeme';
import type { ParseElement, ParseNode } from '../../interpreter/outcome';
import {
  blank,
  commentsOf,
  gap,
  group,
  indentBy,
  type Layout,
  type LayoutRule,
  line,
  newline,
  none,
  space,
  type Style,
} from '../../printer/layout';
import { print } from '../../printer/print';
import { END, isNode, NO_COMMENTS, type SyntaxElement, type SyntaxNode, type Token } from '../../syntax/tree';
import { placeTokens } from './gaps';
import { makeSafe, type SafelyPlaced } from './safe-gaps';
import { commentsBetween } from './sample-comments';
import type { Sheet } from './sheet';

const GAP_LAYOUTS = { none, space, line, newline, blank, source: none };
/** Indentation stops growing here, or the output for a deep sample would grow as its square. */
const MAX_MARGIN = 400;

/** Prints a sample's tree by a sheet. `end` is the end of the input, which carries the last comments. */
export function printTree(
  analysis: Analysis,
  sample: string,
  root: ParseNode,
  end: Lexeme,
  sheet: Sheet,
): string {
  const placed = makeSafe(analysis, sample, placeTokens(root, sheet));
  const tokens = new Map<Lexeme, Token>();
  const layouts = new Map<Token, Layout>();
  const isEnded = placed.at(-1)?.token.text.endsWith('\n');
  [...placed, { token: end, gap: isEnded ? 'newline' : 'none', level: 0 } as const].forEach((each, index) => {
    const before: SafelyPlaced | undefined = placed[index - 1];
    const token = tokenOf(analysis, sample, before?.token, each, each.token === end);
    tokens.set(each.token, token);
    layouts.set(token, layoutOf(token, each, before?.level ?? 0, sheet));
  });
  const last = layouts.get(tokens.get(end) as Token) as Layout;
  // A `line` in no group belongs to the whole sample.
  const whole = [group(syntaxTreeOf(root, tokens)), last];
  const text = print(whole, styleOf(sheet, layouts), {
    width: sheet.width,
    indent: sheet.indent || 1,
    useTabs: false,
  });
  return text.endsWith('\n') ? text : `${text}\n`;
}

function styleOf(sheet: Sheet, layouts: ReadonlyMap<Token, Layout>): Style {
  const spread = ({ children }: SyntaxNode): Layout =>
    children.map((child) => (isNode(child) ? child : (layouts.get(child) as Layout)));
  const ruleFor = (isGroup: boolean | undefined): LayoutRule =>
    isGroup ? (node) => group(spread(node)) : spread;
  const rules = [...sheet.rules].map(([name, layout]) => [
    kindOf(name),
    ruleFor(layout.group ?? sheet.default.group),
  ]);
  return { rules: Object.fromEntries(rules), default: ruleFor(sheet.default.group) };
}

/** A rule may be called `constructor`, which every object has. */
function kindOf(rule: string): string {
  return `rule ${rule}`;
}

function tokenOf(
  analysis: Analysis,
  sample: string,
  before: Lexeme | undefined,
  { token, gap }: SafelyPlaced,
  isLast: boolean,
): Token {
  const kind = isLast ? END : 'token';
  // A line end that closes a token is printed as the next gap, so that the line after it can be indented.
  const text = token.text.replace(/\n$/, '');
  const from = (before?.end ?? 0) - (before?.text.endsWith('\n') ? 1 : 0);
  if (gap === 'source')
    return {
      kind,
      start: from,
      end: token.end,
      text: sample.slice(from, token.start) + text,
      trivia: '',
      comments: NO_COMMENTS,
    };
  const comments = commentsBetween(analysis, sample, before, token);
  const start = isLast ? (comments.at(-1)?.end ?? from) : token.start;
  return { kind, start, end: token.end, text, trivia: sample.slice(from, start), comments };
}

function layoutOf(token: Token, placed: SafelyPlaced, levelBefore: number, sheet: Sheet): Layout {
  const at = (level: number, content: Layout): Layout =>
    level ? indentBy(Math.min(level * sheet.indent, MAX_MARGIN), content) : content;
  // Comments before a closing bracket belong to what it closes.
  const closes = token.comments.length > 0 && placed.level < levelBefore && token.kind !== END;
  const remarks = closes ? [gap({ keeps: 2 }), at(levelBefore, commentsOf(token))] : [];
  return [remarks, GAP_LAYOUTS[placed.gap], at(placed.level, token)];
}

function syntaxTreeOf(root: ParseNode, tokens: ReadonlyMap<Lexeme, Token>): SyntaxElement {
  const top: SyntaxElement[] = [];
  const pending: [ParseElement, SyntaxElement[]][] = [[root, top]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [element, siblings] = next;
    if (element.kind === 'rule') {
      const children: SyntaxElement[] = [];
      siblings.push({ kind: kindOf(element.rule), start: element.start, end: element.end, children });
      for (let i = element.children.length - 1; i >= 0; i--) pending.push([element.children[i], children]);
    } else if (tokens.has(element)) siblings.push(tokens.get(element) as Token);
  }
  return top[0];
}
