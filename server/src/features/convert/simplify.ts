import {
  choice,
  type Definition,
  isNothing,
  isTooLargeToCopy,
  literal,
  mapParts,
  MAX_COPIES,
  NOWHERE,
  reference,
  repeat,
  sequence,
  withoutCount,
} from '../../grammar/build';
import type { Characters, Exception, Expression, Repeat } from '../../grammar/expression';
import { hex, type Ranges, rangesOf } from '../../grammar/ranges';
import type { EbnfTarget } from '../../notations/ebnf/write-grammar';
import type { Renaming } from './notes';

/** A larger class is described in words where the notation has no classes. */
const MAX_LISTED = 100;
const RANGES_A_LINE = 8;
const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}]/u;

const characters = (ranges: Ranges): Characters => ({
  kind: 'characters',
  ranges,
  isNegated: false,
  at: NOWHERE,
});

/** Rewrites one rule into what a notation has, with helper rules where it lacks brackets. */
export class Simplifier {
  readonly helpers: Definition[] = [];

  constructor(
    private readonly target: EbnfTarget,
    private readonly rule: string,
    private readonly names: Renaming,
    private readonly maxCodePoint: number,
    private readonly note: (text: string) => void,
  ) {}

  body(expression: Expression): Expression {
    const simple = this.simplify(expression);
    return this.target === 'bnf' ? this.flatten(simple) : simple;
  }

  private simplify(expression: Expression): Expression {
    switch (expression.kind) {
      case 'reference':
        return reference(this.names.of(expression.name));
      case 'literal':
        return this.string(expression.text);
      case 'characters':
        return this.class(expression);
      case 'repeat':
        return this.repeat(expression);
      case 'exception':
        return this.exception(expression);
      case 'unknown':
        return this.prose(expression.text.replace(/^\?|\?$/g, '').trim() || 'described elsewhere');
      default:
        return mapParts(expression, (part) => this.simplify(part));
    }
  }

  /** Only Wirth's notation has escapes. Elsewhere a string holds one kind of quote and nothing unprintable. */
  private string(text: string): Expression {
    if (this.target === 'wirth') return literal(text);
    const pieces = text.split(
      new RegExp(`(${UNPRINTABLE.source}${/"/.test(text) && /'/.test(text) ? '|"' : ''})`, 'u'),
    );
    return sequence(
      pieces.map((piece) =>
        UNPRINTABLE.test(piece) ? this.unprintable(piece.codePointAt(0) ?? 0) : literal(piece),
      ),
    );
  }

  private unprintable(code: number): Expression {
    return this.target === 'w3c' ? characters([[code, code]]) : this.prose(`U+${hex(code, 4)}`);
  }

  private class(expression: Characters): Expression {
    const ranges = rangesOf(expression, this.maxCodePoint);
    if (!ranges.length) return this.prose('no character');
    if (this.target === 'w3c') {
      if (expression.ranges.length && expression.ranges.length <= RANGES_A_LINE) return expression;
      const lines = Math.ceil(ranges.length / RANGES_A_LINE);
      return choice(
        Array.from({ length: lines }, (_, i) =>
          characters(ranges.slice(i * RANGES_A_LINE, (i + 1) * RANGES_A_LINE)),
        ),
      );
    }
    if (this.target === 'wirth') {
      return choice(
        ranges.map(([first, last]) =>
          first === last ? literal(String.fromCodePoint(first)) : characters([[first, last]]),
        ),
      );
    }
    if (ranges.reduce((size, [first, last]) => size + last - first + 1, 0) <= MAX_LISTED) {
      const codes = ranges.flatMap(([first, last]) =>
        Array.from({ length: last - first + 1 }, (_, i) => first + i),
      );
      return choice(codes.map((code) => this.string(String.fromCodePoint(code))));
    }
    const more = expression.ranges.length - RANGES_A_LINE;
    const listed = expression.ranges
      .slice(0, RANGES_A_LINE)
      .map((ends) => [...new Set(ends)].map((code) => `U+${hex(code, 4)}`).join(' to '))
      .join(', ');
    return this.prose(
      `any character${listed && `${expression.isNegated ? ' but' : ' of'} ${listed}`}${more > 0 ? ` and ${more} more ranges` : ''}`,
    );
  }

  private repeat({ body: written, min, max }: Repeat): Expression {
    const body = this.simplify(written);
    const isNative = (min === 0 || (min === 1 && this.target === 'w3c')) && (max === 1 || max === Infinity);
    if (isNative) return repeat(body, min, max);
    const once = (): Expression => (isTooLargeToCopy(body, min, max) ? this.named(body) : body);
    if (min <= MAX_COPIES && (max <= MAX_COPIES || max === Infinity)) return withoutCount(once(), min, max);
    this.note(
      `A count of ${min} to ${max === Infinity ? 'any number' : max} is too large to spell out, and is left open.`,
    );
    return withoutCount(once(), Math.min(min, 1), Infinity);
  }

  private named(body: Expression): Expression {
    const name = this.names.fresh(`${this.names.of(this.rule)}-item`);
    this.helpers.push({ name, body: this.target === 'bnf' ? this.flatten(body) : body });
    return reference(name);
  }

  private exception(expression: Exception): Expression {
    const body = this.simplify(expression.body);
    // ISO's `{ x } -` is one or more.
    if (isNothing(expression.except) && body.kind === 'repeat' && expression.body.kind === 'repeat') {
      return this.repeat({ ...expression.body, min: 1 });
    }
    if (this.target === 'iso' || this.target === 'w3c')
      return { ...expression, body, except: this.simplify(expression.except) };
    this.note('An exception is left out, so the rule accepts more.');
    return body;
  }

  private prose(text: string): Expression {
    if (this.target === 'iso') {
      this.note(`"${text}" is said in words, which no tool can read.`);
      return { kind: 'unknown', reason: 'prose', text, at: NOWHERE };
    }
    const name = this.names.of(`\n${text}`, text.split(/\s+/).slice(0, 4).join('_'));
    this.note(`${name} is left undefined. It stands for: ${text}`);
    return reference(name);
  }

  /** Classic BNF has alternatives of sequences, and nothing deeper. */
  private flatten(expression: Expression): Expression {
    const alternatives = expression.kind === 'choice' ? expression.alternatives : [expression];
    return choice(
      alternatives.map((part) =>
        sequence((part.kind === 'sequence' ? part.items : [part]).map((item) => this.lift(item))),
      ),
    );
  }

  private lift(item: Expression): Expression {
    if (item.kind !== 'choice' && item.kind !== 'repeat') return item;
    const isLoop = item.kind === 'repeat' && item.max > 1;
    const name = this.names.fresh(
      `${this.names.of(this.rule)}-${item.kind === 'choice' ? 'choice' : isLoop ? 'list' : 'option'}`,
    );
    const inner = item.kind === 'choice' ? item : item.body;
    const ways = (inner.kind === 'choice' ? inner.alternatives : [inner]).map((way) =>
      isLoop ? sequence([way, reference(name)]) : way,
    );
    this.helpers.push({
      name,
      body: this.flatten(choice(item.kind === 'choice' ? ways : [...ways, sequence([])])),
    });
    return reference(name);
  }
}
