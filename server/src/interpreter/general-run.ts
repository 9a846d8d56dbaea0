import type { Analysis } from '../analysis/analysis';
import type { GraphNode, GraphRule } from '../analysis/graph';
import { END_OF_INPUT, type Terminal } from '../analysis/tokens/terminal';
import type { Tokens } from './general/chart';
import { type GeneralParser, generalParser, type ParseOptions } from './general/parser';
import type { Tree } from './general/tree';
import type { ActiveTokens, Lexeme, Lexer, LexicalError } from './lexer/lexeme';
import { lexerFor } from './lexer/lexer';
import { type Caveat, type Outcome, type ParseNode, type Rejection, TreeBuilder } from './outcome';
import { reachedNodes } from './reach';

/** A step of this parser leaves an item in memory, so a run takes no more than this, whatever the sample. */
const MAX_GENERAL_STEPS = 20_000_000;
/** Exceptions and predicates inside each other are parsed by recursion. */
const MAX_PROBE_DEPTH = 100;
const WORD_PAIR = /^[\p{L}\p{N}_]{2}$/u;

/** Runs a grammar in which every derivation counts. */
export function parseGenerally(analysis: Analysis, rule: GraphRule, sample: string, steps: number): Outcome {
  const run = new GeneralRun(analysis, sample, Math.min(steps, MAX_GENERAL_STEPS));
  const { trees, rejection } = run.parse(rule);
  return { tokens: run.tokens, trees, rejection, caveats: caveatsOf(analysis, rule, !rejection) };
}

class GeneralRun {
  readonly tokens: Lexeme[] = [];
  private error: LexicalError | undefined;
  private readonly lexer: Lexer;
  private readonly parser: GeneralParser;
  /** The parser's count of steps at which this run ends. */
  private lastStep: number;

  constructor(
    analysis: Analysis,
    private readonly sample: string,
    private readonly steps: number,
  ) {
    this.lexer = lexerFor(analysis, sample);
    this.parser = generalParser(analysis);
    this.lastStep = this.parser.steps + steps;
  }

  parse({ body }: GraphRule): Pick<Outcome, 'trees' | 'rejection'> {
    const { tokens } = this;
    this.readOn(this.read(0));
    for (let settled = -1; ;) {
      // Text that is no token stands as a token that nothing matches.
      const words: Tokens = this.error
        ? [...tokens.map(({ terminals }) => terminals), []]
        : tokens.slice(0, -1).map(({ terminals }) => terminals);
      const result = this.parser.parse(body, words, this.optionsFor(words));
      const position = result.outcome === 'accepted' ? 0 : result.position;
      const found = tokens[position] ?? this.error;
      const rejected = (rejection: Rejection): Pick<Outcome, 'trees' | 'rejection'> => ({
        trees: [],
        rejection,
      });
      if (result.outcome === 'limit' || (this.lastStep < 0 && result.outcome === 'accepted'))
        return rejected({ found, expected: [], limit: this.steps });
      if (result.outcome === 'accepted')
        return { trees: [result.tree, ...result.otherTrees.slice(0, 1)].map((tree) => this.convert(tree)) };
      if (this.parser.steps > this.lastStep) return rejected({ found, expected: [], limit: this.steps });

      const { terminals, canEnd } = result.expected();
      const expected = canEnd ? [...terminals, END_OF_INPUT] : terminals;
      const other = position > settled ? this.readAs(expected, position) : undefined;
      if (!other) return rejected({ found, expected });
      tokens.length = settled = position;
      this.readOn(other);
      this.lastStep -= this.sample.length - other.start;
    }
  }

  private read(position: number, isActive?: ActiveTokens): Lexeme | LexicalError {
    return this.lexer.read(this.tokens[position - 1]?.next ?? this.lexer.start, isActive);
  }

  private readOn(first: Lexeme | LexicalError): void {
    let read = first;
    for (; read.kind === 'token'; read = this.read(this.tokens.length)) {
      this.tokens.push(read);
      if (read.terminal === END_OF_INPUT) break;
    }
    this.error = read.kind === 'error' ? read : undefined;
  }

  /** Where the longest token cannot stand, a shorter one may, as `>` in `>>`. But no word is cut in two. */
  private readAs(expected: readonly Terminal[], position: number): Lexeme | undefined {
    const active = new Set(expected);
    const read = this.read(position, (terminal) => active.has(terminal));
    if (read.kind === 'error' || !active.has(read.terminal)) return undefined;
    return WORD_PAIR.test(this.sample.slice(read.end - 1, read.end + 1)) ? undefined : read;
  }

  private optionsFor(words: Tokens): ParseOptions {
    const known = new Map<string, boolean>();
    const optionsFrom = (base: number, depth: number): ParseOptions => ({
      maxSteps: this.lastStep - this.parser.steps,
      permits: (node, start, end) => {
        if (depth > MAX_PROBE_DEPTH) this.lastStep = -1;
        if (this.parser.steps > this.lastStep) return false;
        const key = `${node.id} ${base + start} ${base + end}`;
        if (!known.has(key))
          known.set(
            key,
            this.permits(node, words, base + start, base + end, optionsFrom(base + start, depth + 1)),
          );
        return known.get(key) as boolean;
      },
    });
    return optionsFrom(0, 0);
  }

  private permits(
    node: GraphNode,
    words: Tokens,
    start: number,
    end: number,
    options: ParseOptions,
  ): boolean {
    const { expression, probe } = node;
    if (!probe) return true;
    if (expression.kind !== 'predicate')
      return this.parser.parse(probe, words.slice(start, end), options).outcome !== 'accepted';
    // A window that grows spares a copy of the rest of the sample for each predicate.
    for (let size = 4; ; size *= 2) {
      const { matches, reach } = this.parser.scan(probe, words.slice(start, start + size), options);
      if (reach < size) return matches !== expression.isNegated;
    }
  }

  private convert(root: Tree): ParseNode {
    const builder = new TreeBuilder();
    const pending: (Tree | 'leave')[] = [root];
    let last: ParseNode | undefined;
    for (let tree = pending.pop(); tree; tree = pending.pop()) {
      if (tree === 'leave') last = builder.leave();
      else if (tree.rule || !tree.node.terminal) {
        if (tree.rule) {
          builder.enter(tree.rule.name);
          pending.push('leave');
        }
        for (let i = tree.children.length - 1; i >= 0; i--) pending.push(tree.children[i]);
      } else if (tree.end > tree.start) {
        const token = this.tokens[tree.start];
        const { terminal } = tree.node;
        builder.add(token.terminal === terminal ? token : { ...token, terminal });
      }
    }
    return last as ParseNode;
  }
}

function caveatsOf(analysis: Analysis, rule: GraphRule, isAccepted: boolean): Caveat[] {
  const caveats = new Map<string, Caveat>();
  for (const { kind, expression, isInProbe } of reachedNodes(analysis, rule)) {
    let message: string | undefined;
    if (kind === 'unknown' && (isInProbe || !isAccepted)) {
      message =
        expression.kind === 'reference'
          ? `${expression.name} is not defined, so it was taken to match nothing.`
          : 'This is described in words, so it was taken to match nothing.';
    } else if (isAccepted && expression.kind === 'choice' && expression.isOrdered) {
      message =
        'The order of alternatives was not honoured, here or elsewhere: every way was tried, so a PEG parser may accept less.';
    }
    if (message && !caveats.has(message)) caveats.set(message, { at: expression.at, message });
  }
  return [...caveats.values()];
}
