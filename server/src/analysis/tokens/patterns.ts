import { type Characters, type Expression, referencesIn } from '../../grammar/expression';
import { reusableFact } from '../analysis';
import { inBothCases } from './automata/letter-case';
import { EMPTY, NOTHING, type Term, Terms } from './automata/terms';
import type { Terminal } from './terminal';
import { terminals } from './terminals';

export interface Pattern {
  readonly term: Term;
  /** Otherwise a part is undefined, recursive, in prose or too large, and the term matches too little. */
  readonly isExact: boolean;
  readonly isTooLarge: boolean;
  /** How deep the names that it uses are nested. */
  readonly nesting: number;
}

/** Patterns past any of these are not analysed: see `Pattern.nesting`, `Term.depth` and `Term.weight`. */
export const MAX_NAME_NESTING = 100;
const MAX_DEPTH = 600;
const MAX_WEIGHT = 100_000;
/** Past this many terms, what earlier versions of the file left behind is dropped. */
const MAX_TERMS = 150_000;

const NO_PATTERN: Pattern = { term: NOTHING, isExact: false, isTooLarge: false, nesting: 0 };

/** What outlives any edit, since it depends on no name. */
class Workshop {
  readonly terms: Terms;
  private readonly classes = [new WeakMap<Characters, Term>(), new WeakMap<Characters, Term>()];
  private readonly letters = [new Map<number, Term>(), new Map<number, Term>()];

  constructor(readonly maxCodePoint: number) {
    this.terms = new Terms(maxCodePoint);
  }

  ofClass(characters: Characters, ignoresCase: boolean): Term {
    const known = this.classes[Number(ignoresCase)];
    let term = known.get(characters);
    if (!term) {
      const { alphabet } = this.terms;
      const listed = alphabet.of(ignoresCase ? inBothCases(characters.ranges) : characters.ranges);
      term = this.terms.oneOf(characters.isNegated ? alphabet.without(alphabet.all, listed) : listed);
      known.set(characters, term);
    }
    return term;
  }

  ofString(text: string, ignoresCase: boolean): Term {
    const known = this.letters[Number(ignoresCase)];
    const ofLetter = (letter: string): Term => {
      const code = letter.codePointAt(0) as number;
      let term = known.get(code);
      if (!term) {
        const ranges = [[code, code]] as const;
        term = this.terms.oneOf(this.terms.alphabet.of(ignoresCase ? inBothCases(ranges) : ranges));
        known.set(code, term);
      }
      return term;
    };
    return this.terms.sequence((this.maxCodePoint > 0xffff ? [...text] : text.split('')).map(ofLetter));
  }
}

/** Turns patterns into terms. It serves the next version of a file too, while every name it looked up means the same. */
export class Patterns {
  private readonly meanings = new Map<string, Expression | undefined>();
  private readonly compiled = [new WeakMap<Expression, Pattern>(), new WeakMap<Expression, Pattern>()];

  constructor(
    readonly workshop: Workshop,
    private patternOf: (name: string) => Expression | undefined,
  ) {}

  get terms(): Terms {
    return this.workshop.terms;
  }

  /** Itself if the names mean what they did, else a fresh one. */
  under(patternOf: (name: string) => Expression | undefined): Patterns {
    for (const [name, meaning] of this.meanings) {
      if (patternOf(name) !== meaning) return new Patterns(this.workshop, patternOf);
    }
    this.patternOf = patternOf;
    return this;
  }

  of({ pattern, ignoresCase = false }: Terminal): Pattern {
    if (!pattern) return NO_PATTERN;
    const compiled = this.compiled[Number(ignoresCase)];
    if (!compiled.has(pattern)) this.compileWithParts(pattern, ignoresCase);
    return compiled.get(pattern) as Pattern;
  }

  /** Names first, and without recursion, since a chain of them may be as long as the file. */
  private compileWithParts(whole: Expression, ignoresCase: boolean): void {
    const compiled = this.compiled[Number(ignoresCase)];
    const opened = new Set<Expression>();
    const pending = [whole];
    while (pending.length) {
      const pattern = pending[pending.length - 1];
      if (opened.has(pattern) || compiled.has(pattern)) {
        pending.pop();
        if (!compiled.has(pattern)) compiled.set(pattern, this.compile(pattern, ignoresCase));
        continue;
      }
      opened.add(pattern);
      for (const { name } of referencesIn(pattern)) {
        const part = this.patternOf(name);
        this.meanings.set(name, part);
        if (part && !opened.has(part)) pending.push(part);
      }
    }
  }

  private compile(whole: Expression, ignoresCase: boolean): Pattern {
    const { terms, workshop } = this;
    let gaps = 0;
    let isTooLarge = false;
    let nesting = 0;
    const gap = (): Term => (gaps++, NOTHING);
    const excluding = (excluded: Expression, kept: (term: Term) => Term): Term => {
      const before = gaps;
      const term = visit(excluded);
      return gaps > before ? NOTHING : kept(term);
    };
    // PEG's `!'"' .` is a class. Any other predicate is left as a gap.
    const ofItems = (items: readonly Expression[]): Term => {
      const found: Term[] = [];
      for (let i = items.length - 1; i >= 0; i--) {
        const [item, next] = [items[i], found[found.length - 1]];
        if (item.kind !== 'predicate' || !item.isNegated || !next?.set) found.push(visit(item));
        else
          found[found.length - 1] = excluding(item.body, (no) => (no.set ? terms.except(next, no) : gap()));
      }
      return terms.sequence(found.reverse());
    };
    const visit = (expression: Expression): Term => {
      switch (expression.kind) {
        case 'literal':
          return workshop.ofString(expression.text, ignoresCase || (expression.ignoresCase ?? false));
        case 'characters': {
          const isSound = expression.ranges.every(([first, last]) => first <= last);
          const term = workshop.ofClass(expression, ignoresCase);
          return isSound && term !== NOTHING ? term : gap();
        }
        case 'sequence':
          return ofItems(expression.items);
        case 'choice':
          return terms.choice(expression.alternatives.map(visit));
        case 'repeat':
          return terms.repeat(
            visit(expression.body),
            expression.min,
            Math.max(expression.min, expression.max),
          );
        case 'group':
          return visit(expression.body);
        case 'inline-token':
          return visit(expression.pattern);
        case 'exception':
          return excluding(expression.except, (no) => terms.except(visit(expression.body), no));
        case 'reference': {
          const meaning = this.meanings.get(expression.name);
          const part = (meaning && this.compiled[Number(ignoresCase)].get(meaning)) ?? NO_PATTERN;
          if (!part.isExact) gaps++;
          isTooLarge ||= part.isTooLarge;
          nesting = Math.max(nesting, part.nesting + 1);
          return part.term;
        }
        case 'action':
          return EMPTY;
        default:
          return gap();
      }
    };
    const term = visit(whole);
    if (isTooLarge || nesting > MAX_NAME_NESTING || term.depth > MAX_DEPTH || term.weight > MAX_WEIGHT)
      return { ...NO_PATTERN, isTooLarge: true };
    return { term, isExact: gaps === 0, isTooLarge, nesting };
  }
}

export const tokenPatterns = reusableFact<Patterns>((analysis, earlier) => {
  const { maxCodePoint } = analysis.grammar.semantics;
  const known = terminals(analysis);
  const patternOf = (name: string): Expression | undefined => known.patternOf(name);
  const isReusable = earlier?.workshop.maxCodePoint === maxCodePoint && earlier.terms.count < MAX_TERMS;
  return isReusable ? earlier.under(patternOf) : new Patterns(new Workshop(maxCodePoint), patternOf);
});
