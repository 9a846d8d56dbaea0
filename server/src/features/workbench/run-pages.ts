import type { Location } from 'vscode-languageserver-types';
import { ruleDefinitions } from '../../analysis/definitions';
import { terminals } from '../../analysis/tokens/terminals';
import type { Range, Span } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import type { Row, TokenRow } from './jobs';
import type { Run, SampleTree, TreeNode } from './run';

const TOKENS_IN_PAGE = 300;
const CHILDREN_IN_PAGE = 100;
/** A tree opens level by level, until it has this many rows or levels. */
const MAX_ROWS = 400;
const MAX_LEVELS = 40;
const MAX_TEXT = 80;

const keyOf = ({ name, start, end }: TreeNode): string => `${start} ${end} ${name}`;

/** Cuts a run into pages that a panel can show at once. */
export class RunPages {
  private readonly tokenPlaces = new Map<string, Span>();
  private readonly keys: readonly ReadonlySet<string>[];
  private readonly tokens: Run['tokens'];

  constructor(
    private readonly document: Document,
    private readonly sample: string,
    readonly run: Run,
  ) {
    for (const { label, definition, rule } of terminals(document.analysis).all) {
      // A string that is only written in rules has no place of its own.
      const at = definition && !definition.use ? definition.nameAt : rule?.nameAt;
      if (at && !this.tokenPlaces.has(label)) this.tokenPlaces.set(label, at);
    }
    this.keys = run.trees.length > 1 ? run.trees.map((tree) => new Set(tree.map(keyOf))) : [];
    this.tokens = run.tokens.filter(({ role, text }) => role !== 'skipped' || text.trim());
  }

  get tokenCount(): number {
    return this.tokens.length;
  }

  /** Skipped white space is left out. */
  tokensFrom(from: number): TokenRow[] {
    return this.tokens.slice(from, from + TOKENS_IN_PAGE).map((token) => ({
      ...token,
      text: this.excerpt(token),
      location: this.tokenLocation(token.name),
    }));
  }

  /** The rows under a node, or with no parent those of the whole tree. */
  rows(treeIndex: number, parent?: number, from = 0): Row[] {
    const tree = this.run.trees.at(treeIndex) ?? [];
    const childrenOf = (node?: number): readonly number[] =>
      node === undefined ? [0] : (tree.at(node)?.children ?? []);
    const open = nodesToOpen(tree, childrenOf(parent).slice(from, from + CHILDREN_IN_PAGE));
    const otherKeys = this.keys.at(1 - treeIndex);
    const rows: Row[] = [];
    const addChildren = (owner: number | undefined, first: number, depth: number): void => {
      const children = childrenOf(owner);
      const next = first + CHILDREN_IN_PAGE;
      children.slice(first, next).forEach((node, index) => {
        const { name, start, end, children: own } = tree[node];
        const ruleName = own ? name : tree[owner ?? node].name;
        rows.push({
          kind: own ? 'rule' : 'token',
          depth,
          node,
          name,
          start,
          end,
          text: this.excerpt(tree[node]),
          position: first + index + 1,
          siblings: children.length,
          hasChildren: Boolean(own?.length),
          differs: otherKeys !== undefined && !otherKeys.has(keyOf(tree[node])),
          location: (own ? undefined : this.tokenLocation(name)) ?? this.ruleLocation(ruleName),
        });
        if (open.has(node)) addChildren(node, 0, depth + 1);
      });
      if (owner !== undefined && next < children.length)
        rows.push({ kind: 'more', depth, parent: owner, from: next, count: children.length - next });
    };
    addChildren(parent, from, 0);
    return rows;
  }

  private excerpt({ start, end }: Range): string {
    const text = this.sample.slice(start, Math.min(end, start + MAX_TEXT)).replace(/\r?\n[ \t]*/g, '↵');
    return end > start + MAX_TEXT ? `${text.replace(/[\ud800-\udbff]$/, '')}…` : text;
  }

  private tokenLocation(label: string): Location | undefined {
    const at = this.tokenPlaces.get(label);
    return at && this.document.locationOf(at);
  }

  private ruleLocation(name: string): Location | undefined {
    const rule = ruleDefinitions(this.document.analysis).get(name)?.[0];
    return rule && this.document.locationOf(rule.nameAt);
  }
}

/** Whole levels only, so that siblings look alike. */
function nodesToOpen(tree: SampleTree, top: readonly number[]): Set<number> {
  const open = new Set<number>();
  let level = top;
  let rows = top.length;
  for (let depth = 1; depth < MAX_LEVELS && level.length; depth++) {
    const next = level.flatMap((node) => tree[node].children?.slice(0, CHILDREN_IN_PAGE) ?? []);
    rows += next.length;
    if (rows > MAX_ROWS) break;
    for (const node of level) open.add(node);
    level = next;
  }
  return open;
}
