import type { Analysis } from '../../analysis/analysis';
import type { GraphNode } from '../../analysis/graph';
import { END_OF_INPUT, type Terminal, UNKNOWN } from '../../analysis/tokens/terminal';
import type { Lexing } from '../../grammar/expression';
import type { Lexeme, Lexer, LexerPlace, LexicalError } from '../lexer/lexeme';
import { lexerFor } from '../lexer/lexer';
import type { First } from './predicates';

/** A step that may need others done first. They are run from a list, so a deep sample needs no deep stack. */
export type Task = Generator<Task, boolean, boolean>;

/** The tokens that are switched off, with what has been read while they were. */
interface Switches {
  readonly off: ReadonlySet<string>;
  readonly read: Map<string, Lexeme | LexicalError>;
}

/** The open rules, innermost first. */
export interface Calls {
  readonly name: string;
  readonly depth: number;
  readonly outer: Calls | undefined;
}

/** Where a parser or a scan stands in a sample. Tokens are read on demand, as the parser steers the lexer. */
export class Walk {
  place: LexerPlace;
  calls: Calls | undefined;
  /** The terminals that were wanted and not found, by the offset at which they were. */
  private readonly misses = new Map<number, Set<Terminal | First>>();
  private switches: Switches;
  private readonly known = new Map<string, Switches>();
  private readonly lexer: Lexer;

  constructor(
    analysis: Analysis,
    private readonly sample: string,
    public stepsLeft: number,
  ) {
    const { grammar } = analysis;
    const endsLine = grammar.options.some(({ name, value }) => name === 'ENSURE_FINAL_EOL' && value === true);
    this.lexer = lexerFor(analysis, endsLine && !sample.endsWith('\n') ? `${sample}\n` : sample);
    this.place = this.lexer.start;
    this.switches = this.without(
      grammar.tokens.flatMap(({ name, activation }) => (name && activation === 'off' ? name : [])),
    );
  }

  get next(): Lexeme | LexicalError {
    const { off, read } = this.switches;
    const key = `${this.place.offset} ${this.place.state}`;
    let found = read.get(key);
    if (!found) {
      found = this.lexer.read(this.place, off.size > 0 ? ({ name }) => !off.has(name ?? '') : undefined);
      const { length } = this.sample;
      if (found.end > length) found = { ...found, start: Math.min(found.start, length), end: length };
      read.set(key, found);
    }
    return found;
  }

  /** What would have done in place of the next token. */
  get wanted(): Terminal[] {
    const missed = [...(this.misses.get(this.place.offset) ?? [])];
    return [...new Set(missed.flatMap((each) => ('all' in each ? [...each.all] : each)))].filter(
      (each) => each !== UNKNOWN,
    );
  }

  restart(): void {
    this.place = this.lexer.start;
  }

  /** Takes the next token, if it is this terminal or has the text of this contextual one. */
  take(terminal: Terminal): Lexeme | undefined {
    const { next } = this;
    if (next.kind === 'token' && (next.terminal === terminal || isSpelt(terminal, next))) {
      if (terminal !== END_OF_INPUT) this.place = next.next;
      return next.terminal === terminal ? next : { ...next, terminal, terminals: [terminal] };
    }
    this.miss(terminal);
    return undefined;
  }

  isAtOneOf(first: First): boolean {
    const { next } = this;
    const fits =
      next.kind === 'token' &&
      (first.all.has(next.terminal) || first.contextual.some((each) => isSpelt(each, next)));
    if (!fits) this.miss(first);
    return fits;
  }

  *inRule({ name }: GraphNode['rule'], task: Task): Task {
    const outer = this.calls;
    this.calls = { name, depth: (outer?.depth ?? 0) + 1, outer };
    const result = yield task;
    this.calls = outer;
    return result;
  }

  /** After a failure the lexer stays as it was set, so that the token at fault can be named. */
  *under({ state, activates, deactivates }: Lexing, task: Task): Task {
    const [switches, before] = [this.switches, this.place.state];
    this.switches = this.without(
      [...switches.off, ...deactivates].filter((name) => !activates.includes(name)),
    );
    if (state) this.place = { ...this.place, state };
    const result = yield task;
    if (result && state) this.place = { ...this.place, state: before };
    this.switches = switches;
    return result;
  }

  /** Gives nothing once the steps are spent. */
  run(first: Task): boolean | undefined {
    const open = [first];
    let result = false;
    while (open.length > 0) {
      if (this.stepsLeft-- <= 0) return undefined;
      const step = open[open.length - 1].next(result);
      if (!step.done) open.push(step.value);
      else {
        result = step.value;
        open.pop();
      }
    }
    return result;
  }

  private miss(wanted: Terminal | First): void {
    const { offset } = this.place;
    if (!this.misses.get(offset)?.add(wanted)) this.misses.set(offset, new Set([wanted]));
  }

  private without(names: readonly string[]): Switches {
    const off = new Set(names.toSorted());
    const key = [...off].join();
    if (!this.known.has(key)) this.known.set(key, { off, read: new Map() });
    return this.known.get(key) as Switches;
  }
}

function isSpelt({ definition, text, ignoresCase }: Terminal, token: Lexeme): boolean {
  if (!definition?.isContextual) return false;
  return ignoresCase ? token.text.toLowerCase() === text?.toLowerCase() : token.text === text;
}
