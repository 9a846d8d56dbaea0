import type { Analysis } from '../analysis/analysis';
import { type GraphNode, ruleGraph } from '../analysis/graph';
import { terminals } from '../analysis/tokens/terminals';
import { FlatGrammar } from '../interpreter/general/flat-grammar';
import { byCause } from './causes';
import { type Conflict, conflictsOf } from './conflicts';
import { Continuations } from './continuations';
import { PairSearch } from './pair-search';
import type { Parting } from './parting';
import { type Proof, proofOf } from './proof';
import { Sampler } from './sampler';
import { Scope } from './scope';
import { SearchGrammar, type Sentence } from './search-grammar';
import { shrink } from './shrink';
import { Stacks } from './stacks';
import { Judge, type Witness } from './witness';

/** The steps of a whole search at effort 1. A predictive grammar has its conflicts shown, proof or none. */
const STEPS = { general: 2_000_000, predictive: 150_000 };
const STEPS_PER_CONFLICT = 300_000;
const FIRST_TURN = 150;
/** What is found this easily is found afresh, so that it does not depend on earlier versions. */
const TURN_BEFORE_LEADS = 2000;
/** A turn is no longer than this, so that a search can be stopped at short notice. */
const LONGEST_TURN = 20_000;
/** Samples get this many steps for each step of growing pairs. */
const SAMPLING_SHARE = 0.5;
/** Growing pairs keeps all its states, which bounds what more effort may spend on it. */
const MAX_PAIR_STEPS = 12_000_000;
/** A conflict is given up after this many sentences that showed only what is known, settled or harmless. */
const MAX_MISSES = 8;
const MAX_WITNESSES = 300;

export interface SearchOptions {
  /** Scales the number of steps. */
  readonly effort: number;
  /** Told how much of the budget is spent, from 0 to 1. Returning false ends the search. */
  readonly goOn?: (spent: number) => boolean;
  /** The sentences of an earlier version's proofs. A decision that one still proves needs no long search. */
  readonly leads?: readonly Sentence[];
}

/** Looks for sentences with two trees. The same grammar and effort give the same proofs on every machine. */
export function findAmbiguities(analysis: Analysis, options: SearchOptions): Proof[] {
  if (options.effort <= 0 || analysis.grammar.semantics.decisions === 'first-fit') return [];
  const scope = new Scope(analysis);
  const flat = new FlatGrammar(ruleGraph(analysis), terminals(analysis).all.length, {
    omits: (node) => scope.omits(node),
    spellsOutTokens: true,
  });
  const grammar = new SearchGrammar(flat, terminals(analysis).all);
  const { open, forked } = conflictsOf(grammar, scope);
  if (!open.length) return [];

  const judge = new Judge(analysis, flat, scope);
  const search = new Search(grammar, scope, judge, new Continuations(grammar, forked));
  return byCause(search.run(open, options), analysis).map((group) => {
    const [{ trees, sentence }] = group;
    if (!scope.isPredictive) return proofOf(group, undefined);
    return proofOf(group, judge.lookaheads.leadTo(trees[0], sentence) ? 'takes' : 'prefers');
  });
}

interface Task {
  readonly conflict: Conflict;
  pairs?: PairSearch;
  misses: number;
  isOver: boolean;
}

/** Gives the conflicts turns of equal and growing length, so that a hopeless one starves no other. */
class Search {
  /** By the place that each is about. */
  private readonly witnesses = new Map<GraphNode, Witness>();
  private readonly stacks: Stacks;
  private readonly sampler: Sampler;
  private pairSteps = 0;

  constructor(
    private readonly grammar: SearchGrammar,
    private readonly scope: Scope,
    private readonly judge: Judge,
    private readonly continuations: Continuations,
  ) {
    this.stacks = new Stacks(grammar);
    this.sampler = new Sampler(grammar);
  }

  run(conflicts: readonly Conflict[], { effort, goOn, leads = [] }: SearchOptions): Witness[] {
    const most = this.scope.isPredictive ? STEPS.predictive : STEPS.general;
    let tasks = conflicts.map((conflict): Task => ({ conflict, misses: 0, isOver: false }));
    const untried = [...leads];
    let given = 0;
    for (
      let turn = Math.min(FIRST_TURN, most * effort);
      tasks.length;
      turn = Math.min(2 * turn, LONGEST_TURN)
    ) {
      for (const task of tasks) {
        const spent = Math.max(this.steps / most, given / STEPS_PER_CONFLICT) / effort;
        if (spent >= 1 || this.witnesses.size >= MAX_WITNESSES || goOn?.(spent) === false) {
          tasks = [];
          break;
        }
        this.growPairs(task, turn);
        if (turn > FIRST_TURN) this.sample(task, turn * SAMPLING_SHARE);
      }
      if (turn >= TURN_BEFORE_LEADS) for (const lead of untried.splice(0)) this.examine(lead);
      given += turn * (1 + SAMPLING_SHARE);
      tasks = tasks.filter((task) => this.isLive(task));
    }
    for (const lead of untried) this.examine(lead);
    return [...this.witnesses.values()];
  }

  private get steps(): number {
    return this.pairSteps + this.sampler.steps + this.judge.steps;
  }

  /** JavaCC has a conflict for each alternative. Elsewhere one proof is enough for a decision. */
  private placeOf(decision: GraphNode, branch = decision.children[0]): GraphNode {
    return this.scope.isPredictive ? branch : decision;
  }

  private isLive({ conflict: { decision, branch }, isOver }: Task): boolean {
    return !isOver && !this.witnesses.has(this.placeOf(decision, branch.alternative));
  }

  private growPairs(task: Task, steps: number): void {
    if (!this.isLive(task) || this.pairSteps > MAX_PAIR_STEPS) return;
    const pairs = (task.pairs ??= new PairSearch(
      task.conflict,
      this.grammar,
      this.stacks,
      this.continuations,
    ));
    const before = pairs.steps;
    while (this.isLive(task)) {
      const next = pairs.next(before + steps);
      if (next === 'paused') break;
      if (next !== 'exhausted') this.examine(next);
      task.isOver = next === 'exhausted' || ++task.misses > MAX_MISSES;
    }
    this.pairSteps += pairs.steps - before;
  }

  private sample(task: Task, steps: number): void {
    for (const limit = this.steps + steps; this.steps < limit && this.isLive(task);) {
      const sentence = this.sampler.sample(task.conflict);
      if (sentence) this.examine(sentence);
    }
  }

  private examine(sentence: Sentence): void {
    const placeOf = ({ decision, first }: Parting): GraphNode => this.placeOf(decision, first);
    const witness = this.judge.witness(sentence, (parting) => !this.witnesses.has(placeOf(parting)));
    if (!witness) return;
    const place = placeOf(witness);
    this.witnesses.set(
      place,
      shrink(witness, this.grammar, this.judge, (parting) => placeOf(parting) === place),
    );
  }
}
