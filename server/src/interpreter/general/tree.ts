import type { GraphNode, GraphRule } from '../../analysis/graph';
import { type Chart, type Link, NONE, TOKEN } from './chart';

/** What a node of the rule graph matched. Trees can be as deep as the input is long: walk them with a stack. */
export interface Tree {
  /** A terminal, a call, an inner choice, a repeat, a round's body, an exception or a predicate. */
  readonly node: GraphNode;
  /** Set for the root and for calls, but not for a token rule, which is a leaf with `node.terminal`. */
  readonly rule: GraphRule | undefined;
  /** The alternative taken, where the node or its rule's body is a choice. */
  readonly alternative: GraphNode | undefined;
  /** Its first token, and the one after its last. */
  readonly start: number;
  readonly end: number;
  /** Sequences are spread out here; a repeat has one child for each round. Worked out on first use. */
  readonly children: readonly Tree[];
}

/** Taking another link to one item gives another tree. */
export interface Detour {
  readonly item: number;
  readonly link: Link;
}

const NO_CHILDREN: readonly Tree[] = [];

interface Match {
  readonly node: GraphNode | undefined;
  readonly item: number;
  readonly start: number;
  readonly end: number;
  readonly detour: Detour | undefined;
}

export class ChartTree implements Tree {
  readonly start: number;
  readonly end: number;
  readonly rule: GraphRule | undefined;
  readonly alternative: GraphNode | undefined;
  private built: readonly Tree[] | undefined;

  constructor(
    private readonly chart: Chart,
    readonly node: GraphNode,
    private readonly match: Match,
  ) {
    const { item, detour } = match;
    this.start = match.start;
    this.end = match.end;
    if (item === TOKEN) this.built = NO_CHILDREN;
    else {
      const { before } = chart.linkOf(item, detour?.item === item ? detour.link : undefined);
      const { symbol, alternative } = chart.tables.productionAt[chart.dotOf(before)];
      this.rule = chart.tables.grammar.ruleOf(symbol);
      this.alternative = alternative;
    }
  }

  get children(): readonly Tree[] {
    if (this.built) return this.built;
    const children: Tree[] = [];
    const pending = partsOf(this.chart, this.match);
    for (let match = pending.pop(); match; match = pending.pop()) {
      if (match.node) children.push(new ChartTree(this.chart, match.node, match));
      else if (match.item !== TOKEN) pending.push(...partsOf(this.chart, match));
    }
    return (this.built = children);
  }
}

/** The matches of a production's parts, last first. */
function partsOf(chart: Chart, whole: Match): Match[] {
  const links: Link[] = [];
  let { detour } = whole;
  for (let item = whole.item; item !== NONE; item = links[links.length - 1].before) {
    const isDetour = detour?.item === item;
    links.push(chart.linkOf(item, isDetour ? detour?.link : undefined));
    // Taken again further down, it could lead in a circle.
    if (isDetour) detour = undefined;
  }
  const { nodes } = chart.tables.productionAt[chart.dotOf(links[0].before)];
  let { end } = whole;
  return links.slice(0, nodes.length).map(({ before, part }, fromLast) => {
    const start = chart.endOf(before);
    const match = { node: nodes[nodes.length - 1 - fromLast], item: part, start, end, detour };
    end = start;
    return match;
  });
}

/** Every way to leave the first tree at one item, inner items first. There is none if it is the only tree. */
export function detoursOf(chart: Chart): Detour[] {
  if (!chart.otherLinks.size) return [];
  const detours: Detour[] = [];
  const pending = [chart.match];
  // An empty match can stand in a tree many times over.
  const seen = new Set<number>();
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    const { before, part } = chart.linkOf(item);
    for (const link of chart.otherLinks.get(item) ?? []) detours.push({ item, link });
    if (before === NONE) continue;
    pending.push(before);
    if (part < 0 || seen.has(part)) continue;
    if (chart.endOf(before) === chart.endOf(item)) seen.add(part);
    pending.push(part);
  }
  return detours.reverse();
}
