import type { Lexeme } from '../../interpreter/lexer/lexeme';
import type { ParseElement, ParseNode } from '../../interpreter/outcome';
import { combine, type Commands, type GapName, NO_COMMANDS, type Sheet } from './sheet';

/** A token of the sample, and how the sheet wants it placed. */
export interface Placed {
  readonly token: Lexeme;
  readonly gap: GapName;
  /** Steps of indentation. */
  readonly level: number;
}

/** Works out the gap before each token. Indents are counted through the whole sample, not rule by rule. */
export function placeTokens(root: ParseNode, sheet: Sheet): Placed[] {
  const placed: Placed[] = [];
  const open = [{ node: root, next: 0, hasText: false }];
  let named = NO_COMMANDS;
  let between: Commands | undefined;
  let level = 0;
  const pass = (side: 'before' | 'after', parent: ParseNode, child: ParseElement): void => {
    const commands = commandsFor(sheet, side, parent, child);
    // A rule that matched nothing has no gap, but its indent may be the pair of an outdent elsewhere.
    named = combine(named, commands && isEmpty(child) ? { ...commands, gap: undefined } : commands);
  };

  for (let top = open.at(-1); top; top = open.at(-1)) {
    const { node } = top;
    const child = node.children.at(top.next++);
    if (!child) {
      open.pop();
      if (open.length) pass('after', open[open.length - 1].node, node);
      continue;
    }
    if (!isEmpty(child)) {
      if (top.hasText) between = sheet.rules.get(node.rule)?.between ?? sheet.default.between;
      top.hasText = true;
    }
    pass('before', node, child);
    if (child.kind === 'rule') open.push({ node: child, next: 0, hasText: false });
    else if (isEmpty(child)) pass('after', node, child);
    else {
      const { gap = 'space', shift } = named.gap ? named : combine(named, between);
      level += shift;
      placed.push({ token: child, gap: placed.length ? gap : 'none', level: Math.max(0, level) });
      named = NO_COMMANDS;
      pass('after', node, child);
    }
  }
  return placed;
}

function isEmpty({ start, end }: ParseElement): boolean {
  return start === end;
}

/** The rule's own layout comes before the default, and a token's text before its name. */
function commandsFor(
  sheet: Sheet,
  side: 'before' | 'after',
  parent: ParseNode,
  child: ParseElement,
): Commands | undefined {
  const keys = child.kind === 'rule' ? [child.rule] : [child.text, child.terminal.text, child.terminal.name];
  for (const layout of [sheet.rules.get(parent.rule), sheet.default]) {
    for (const key of keys) {
      const commands = key === undefined ? undefined : layout?.[side].get(key);
      if (commands) return commands;
    }
  }
  return undefined;
}
