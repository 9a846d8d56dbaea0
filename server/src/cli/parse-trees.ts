import colors from 'picocolors';
import { quote } from '../analysis/tokens/terminal';
import type { SampleTree } from '../features/workbench/run';
import { printable } from './reporters/excerpt';

/** Past this many levels the lines start at the left again, behind their depth, or output would grow as the square. */
const MAX_INDENT = 40;

/** One node a line. A chain of rules with one child each shares a line. */
export function* treeLines(tree: SampleTree, sample: string): Generator<string> {
  const labelOf = (index: number): string => {
    const { name, children, start, end } = tree[index];
    if (children) return printable(name) + (children.length ? '' : colors.dim(' (empty)'));
    const text = quote(sample.slice(start, end));
    return text === name ? colors.green(text) : `${printable(name)} ${colors.green(text)}`;
  };
  const pending = [{ index: 0, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { depth } = next;
    const labels = [labelOf(next.index)];
    let { children = [] } = tree[next.index];
    for (; children.length === 1; children = tree[children[0]].children ?? [])
      labels.push(labelOf(children[0]));
    const rounds = depth - (depth % MAX_INDENT);
    const margin = (rounds ? colors.dim(`[+${rounds}] `) : '') + '  '.repeat(depth - rounds);
    yield `${margin}${labels.join(colors.dim(' › '))}\n`;
    for (let i = children.length - 1; i >= 0; i--) pending.push({ index: children[i], depth: depth + 1 });
  }
}

/** Nested JSON, piece by piece, since `JSON.stringify` recurses. */
export function* treeJson(tree: SampleTree, sample: string): Generator<string> {
  const pending: (number | string)[] = [0];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') {
      yield next;
      continue;
    }
    const { name, start, end, children } = tree[next];
    if (!children) {
      yield JSON.stringify({ token: name, text: sample.slice(start, end), start, end });
      continue;
    }
    yield `{"rule":${JSON.stringify(name)},"start":${start},"end":${end},"children":[`;
    pending.push(']}');
    for (let i = children.length - 1; i >= 0; i--) pending.push(...(i ? [children[i], ','] : [children[i]]));
  }
}
