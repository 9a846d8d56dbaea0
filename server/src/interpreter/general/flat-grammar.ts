import type { GraphNode, GraphRule, RuleGraph } from '../../analysis/graph';
import { END_OF_INPUT } from '../../analysis/tokens/terminal';

/** Plain BNF over numbers. The symbols below `terminalCount` are terminals, by their ids. */
export interface Bnf<P extends Production = Production> {
  readonly terminalCount: number;
  /** By symbol. */
  readonly productions: readonly (readonly P[])[];
}

export interface Production {
  readonly symbol: number;
  readonly parts: readonly number[];
}

export interface FlatProduction extends Production {
  /** What each part stands for. Nothing for a helper that only counts a repeat's rounds. */
  readonly nodes: readonly (GraphNode | undefined)[];
  /** The alternative of a choice that this is. */
  readonly alternative: GraphNode | undefined;
}

interface Parts {
  readonly parts: number[];
  readonly nodes: (GraphNode | undefined)[];
}

export interface FlatteningOptions {
  /** Leaves out every alternative that needs one of these nodes. */
  readonly omits?: (node: GraphNode) => boolean;
  /** The end of the input, and a token that can be empty, each take one token of the input like any other. */
  readonly spellsOutTokens?: boolean;
}

const NO_PRODUCTIONS: readonly FlatProduction[] = [];

/** The rule graph as BNF, with a symbol for each rule, inner choice and repeat. It has the same trees. */
export class FlatGrammar implements Bnf<FlatProduction> {
  readonly productions: (readonly FlatProduction[])[];
  /** The choice or repeat whose branches a symbol's productions are. */
  readonly decisions = new Map<number, GraphNode>();
  /** Symbols that match only where their exception, predicate or end of input allows. */
  readonly conditions = new Map<number, GraphNode>();
  /** Rounds of a repeat, which must read a token, or an empty body would give endless trees. */
  readonly nonEmpty = new Set<number>();
  private readonly symbols = new Map<GraphNode, number>();

  constructor(
    readonly graph: RuleGraph,
    readonly terminalCount: number,
    private readonly options: FlatteningOptions = {},
  ) {
    this.productions = new Array<readonly FlatProduction[]>(terminalCount + graph.rules.length);
    this.productions.fill(NO_PRODUCTIONS);
    for (const rule of graph.rules) this.define(this.symbolOfRule(rule), rule.body);
    for (const { probe } of graph.nodes) if (probe) this.define(this.newSymbol(), probe);
  }

  symbolOfRule(rule: GraphRule): number {
    return this.terminalCount + rule.id;
  }

  ruleOf(symbol: number): GraphRule | undefined {
    return symbol < this.terminalCount ? undefined : this.graph.rules[symbol - this.terminalCount];
  }

  /** The symbol of a rule's body, a probe, a choice, or the body of a repeat or an exception. */
  symbolOf(node: GraphNode): number | undefined {
    return this.symbols.get(node);
  }

  private newSymbol(): number {
    return this.productions.push(NO_PRODUCTIONS) - 1;
  }

  private define(symbol: number, node: GraphNode): number {
    this.symbols.set(node, symbol);
    const isChoice = node.kind === 'choice';
    if (isChoice) this.decisions.set(symbol, node);
    const productions: FlatProduction[] = [];
    for (const branch of isChoice ? node.children : [node]) {
      const production = { symbol, parts: [], nodes: [], alternative: isChoice ? branch : undefined };
      if (this.append(production, branch)) productions.push(production);
    }
    this.productions[symbol] = productions;
    return symbol;
  }

  /** False where the node can match nothing at all. */
  private append(to: Parts, node: GraphNode): boolean {
    if (node.kind === 'unknown' || this.options.omits?.(node)) return false;
    if (node.kind === 'sequence') return node.children.every((child) => this.append(to, child));
    if (node.expression.kind === 'lookahead') return true;
    to.parts.push(this.partFor(node));
    to.nodes.push(node);
    return true;
  }

  private partFor(node: GraphNode): number {
    const { terminal, target } = node;
    if (terminal && this.options.spellsOutTokens) return terminal.id;
    if (terminal === END_OF_INPUT || node.kind === 'guard') return this.conditional(this.helper([[]]), node);
    if (terminal) return node.isNullable ? this.helper([[terminal.id], []]) : terminal.id;
    if (target) return this.symbolOfRule(target);
    if (node.kind === 'repeat') return this.repeat(node);
    if (node.kind === 'choice') return this.define(this.newSymbol(), node);
    return this.conditional(this.define(this.newSymbol(), node.children[0]), node);
  }

  private conditional(symbol: number, node: GraphNode): number {
    this.conditions.set(symbol, node);
    return symbol;
  }

  private helper(
    branches: number[][],
    nodeOf: (part: number) => GraphNode | undefined = () => undefined,
    symbol = this.newSymbol(),
  ): number {
    this.productions[symbol] = branches.map((parts) => ({
      symbol,
      parts,
      nodes: parts.map(nodeOf),
      alternative: undefined,
    }));
    return symbol;
  }

  /** Counts go by powers of two, so that `{1000000}` costs twenty symbols. */
  private repeat(node: GraphNode): number {
    const [body] = node.children;
    const round = this.define(this.newSymbol(), body);
    const mayBeEmpty = body.isNullable && !(body.terminal && this.options.spellsOutTokens);
    if (mayBeEmpty) this.nonEmpty.add(round);
    const nodeOf = (part: number): GraphNode | undefined => (part === round ? body : undefined);
    const deciding = (branches: number[][], symbol?: number): number => {
      const made = this.helper(branches, nodeOf, symbol);
      this.decisions.set(made, node);
      return made;
    };
    const powers = [round];
    const power = (exponent: number): number =>
      (powers[exponent] ??= this.helper([[power(exponent - 1), power(exponent - 1)]], nodeOf));
    const exactly = (count: number): number[] =>
      [...count.toString(2)].reverse().flatMap((bit, exponent) => (bit === '1' ? [power(exponent)] : []));
    const bounded: number[] = [];
    const upTo = (count: number): number[] => {
      if (count <= 0) return [];
      const exponent = count.toString(2).length - 1;
      const half = 2 ** exponent;
      return [(bounded[count] ??= deciding([[power(exponent), ...upTo(count - half)], upTo(half - 1)]))];
    };

    const min = mayBeEmpty ? 0 : Math.min(node.min, MAX_COUNT);
    let rest: number[];
    if (node.max > MAX_COUNT) {
      const loop = this.newSymbol();
      rest = [deciding([[round, loop], []], loop)];
    } else rest = upTo(node.max - min);
    return min === 0 && rest.length ? rest[0] : this.helper([[...exactly(min), ...rest]], nodeOf);
  }
}

/** No input is this long, so a larger count is as good as none. */
const MAX_COUNT = 2 ** 30;
