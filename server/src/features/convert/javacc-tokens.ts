import type { Analysis } from '../../analysis/analysis';
import { isNullable, nonEmpty, RewriteLimit } from '../../analysis/rewrites/working-grammar';
import { Automaton, explore } from '../../analysis/tokens/automata/automaton';
import { MAX_NAME_NESTING, tokenPatterns } from '../../analysis/tokens/patterns';
import type { Terminal } from '../../analysis/tokens/terminal';
import { terminals } from '../../analysis/tokens/terminals';
import {
  choice,
  isNothing,
  literal,
  mapParts,
  NOWHERE,
  reference,
  repeat,
  sequence,
} from '../../grammar/build';
import type { Expression } from '../../grammar/expression';
import { complement, type Ranges, rangesOf, tidy } from '../../grammar/ranges';
import { tokenNameFor } from '../../grammar/token-name';
import type { TokenEntry } from '../../notations/javacc/write-grammar';
import { type Notes, Renaming } from './notes';
import { withoutSteering } from './plain-rules';

const MAX_UNIT = 0xffff;
/** More patterns than this keep their order: comparing every pair would take too long. */
const MAX_COMPARED = 100;

function withoutEmptyText(pattern: Expression): Expression | undefined {
  return nonEmpty(
    pattern,
    () => false,
    () => undefined,
  );
}

const characters = (ranges: Ranges): Expression => {
  const others = complement(ranges, MAX_UNIT);
  const isNegated = ranges.at(-1)?.[1] === MAX_UNIT && others.length <= ranges.length;
  return { kind: 'characters', ranges: isNegated ? others : ranges, isNegated, at: NOWHERE };
};

/** The token sections for a grammar whose lexer is inferred. */
export class JavaccTokens {
  private readonly names = new Renaming((name) =>
    tokenNameFor(name.replace(/(?<=[a-z])(?=[A-Z])|[\s-]+/g, '_')),
  );
  private readonly entries = new Map<Terminal | string, TokenEntry>();
  private readonly strings = new Map<string, TokenEntry>();
  private readonly parts = new Map<string, TokenEntry | undefined>();
  /** The parts that could be empty in the source. */
  private readonly optional = new Set<string>();
  private readonly classes = new Map<string, Ranges | undefined>();
  private depth = 0;

  constructor(
    private readonly analysis: Analysis,
    private readonly notes: Notes,
  ) {}

  /** What a production writes for a terminal. No token is empty, so one that could be becomes an option. */
  use(terminal: Terminal, rule: string): Expression {
    const { name = rule, text, pattern, ignoresCase } = terminal;
    if (!pattern) return this.placeholder(name, rule);
    const whole = this.pattern(pattern, name);
    const body = withoutEmptyText(whole);
    if (!body) return sequence([]);
    const isOptional = isNullable(whole, () => false);
    const wanted = terminal.name ?? (text === undefined ? `${rule}_text` : tokenNameFor(text));
    const entry = this.entries.get(terminal) ?? this.declare(terminal, wanted, { body, ignoresCase });
    return repeat(reference(entry.name, 'token'), isOptional ? 0 : 1, 1);
  }

  /** JavaCC allows one token for each string, so a second name for it shares the first one's. */
  private declare(key: Terminal | string, wanted: string, token: Omit<TokenEntry, 'name'>): TokenEntry {
    const text = token.body.kind === 'literal' ? token.body.text : undefined;
    const same = text === undefined ? undefined : this.strings.get(text);
    if (same) return same;
    const rule = typeof key === 'string' ? undefined : key.rule;
    const named = { ...token, name: this.names.fresh(wanted), documentation: rule?.documentation };
    const entry = rule ? this.notes.annotate(named, rule.name) : named;
    this.entries.set(key, entry);
    if (text !== undefined) this.strings.set(text, entry);
    return entry;
  }

  /** A token for text that the grammar does not give. It matches its own name. */
  placeholder(words: string, rule: string): Expression {
    const wanted = words.match(/\w+/g)?.slice(0, 4).join('_') ?? 'described';
    const { name } = this.declare(words, wanted, { body: literal(wanted) });
    this.notes.add(
      `The source does not define "${words}". The token ${name} stands for it, and matches the text "${wanted}".`,
      rule,
    );
    return reference(name, 'token');
  }

  /** Strings first, then each pattern before those that match all of its text, so that none is hidden. */
  inOrder(): TokenEntry[] {
    const patterns = [...this.entries].flatMap(([key, { body }]) =>
      typeof key !== 'string' && body.kind !== 'literal' ? [key] : [],
    );
    const rankOf = (key: Terminal | string, { body, ignoresCase }: TokenEntry): number => {
      if (typeof key === 'string' || body.kind === 'literal') return MAX_COMPARED + (ignoresCase ? 1 : 2);
      return patterns.length > MAX_COMPARED
        ? 0
        : patterns.filter((other) => other !== key && this.isWithin(key, other)).length;
    };
    const ranked = [...this.entries].map(([key, entry]) => ({ entry, rank: rankOf(key, entry) }));
    return [
      ...ranked.sort((a, b) => b.rank - a.rank).map(({ entry }) => entry),
      ...[...this.parts.values()].flatMap((part) => (part && !isString(part) ? [part] : [])),
    ];
  }

  private isWithin(inner: Terminal, outer: Terminal): boolean {
    const patterns = tokenPatterns(this.analysis);
    let isWithin = true;
    explore(
      new Automaton(patterns.terms, [patterns.of(inner).term, patterns.of(outer).term]),
      ({ accepts, alive }) => {
        isWithin = !accepts.includes(0) || accepts.includes(1);
        return isWithin ? (alive.includes(0) ? 'on' : 'skip') : 'stop';
      },
    );
    return isWithin;
  }

  private pattern(written: Expression, rule: string): Expression {
    const visit = (part: Expression): Expression => {
      const ranges = part.kind === 'characters' || part.kind === 'exception' ? this.asClass(part) : undefined;
      if (ranges) return this.class(ranges, rule);
      switch (part.kind) {
        case 'literal':
          return part.ignoresCase && part !== written ? sequence([...part.text].map(eitherCase)) : part;
        case 'inline-token':
          return visit(part.pattern);
        case 'reference':
          return this.part(part.name, rule);
        case 'exception':
          if (isNothing(part.except)) return withoutEmptyText(visit(part.body)) ?? sequence([]);
          this.notes.add('An exception is left out, so the token matches more.', rule);
          return visit(part.body);
        case 'unknown':
        case 'end':
          return this.gap(part.kind === 'end' ? 'the end of the input' : part.text, rule);
        default:
          return mapParts(part, visit);
      }
    };
    return visit(withoutSteering(written, (text) => this.notes.add(text, rule)));
  }

  /** A private token, which like any other cannot be empty. */
  private part(name: string, user: string): Expression {
    const written = terminals(this.analysis).patternOf(name);
    if (!written || (this.parts.has(name) && !this.parts.get(name) && !this.optional.has(name)))
      return this.gap(name, user);
    if (!this.parts.has(name)) {
      this.parts.set(name, undefined);
      const whole = this.nested(() => this.pattern(written, name));
      const body = withoutEmptyText(whole);
      if (body !== whole) this.optional.add(name);
      const isAlsoToken = terminals(this.analysis).roleOf(name) === 'token';
      const entry = body && {
        name: this.names.fresh(isAlsoToken ? `${name}_part` : name),
        body,
        isPrivate: true,
      };
      this.parts.set(name, entry && this.notes.annotate(entry, name));
    }
    const entry = this.parts.get(name);
    if (!entry) return sequence([]);
    return repeat(
      isString(entry) ? entry.body : reference(entry.name, 'token'),
      this.optional.has(name) ? 0 : 1,
      1,
    );
  }

  private nested<Result>(follow: () => Result): Result {
    if (++this.depth > MAX_NAME_NESTING)
      throw new RewriteLimit(
        `a token is spelt through more than ${MAX_NAME_NESTING} rules, one inside the other`,
      );
    const result = follow();
    this.depth--;
    return result;
  }

  private gap(words: string, rule: string): Expression {
    const text = `<${words.replace(/\s+/g, ' ').trim() || rule}>`;
    this.notes.add(`JavaCC has no pattern for ${text}, which stands there as plain text.`, rule);
    return literal(text);
  }

  /** JavaCC reads UTF-16 units, so a class that holds every character past U+FFFF takes them as pairs. */
  private class(ranges: Ranges, rule: string): Expression {
    const units = ranges
      .filter(([first]) => first <= MAX_UNIT)
      .map(([first, last]) => [first, Math.min(last, MAX_UNIT)] as const);
    const [first, last] = ranges.at(-1) ?? [0, 0];
    if (last <= MAX_UNIT || first <= 0xd800)
      return units.length ? characters(units) : this.gap('no character', rule);
    this.notes.add('Its characters past U+FFFF are widened to all of them.', rule);
    const pair = sequence([characters([[0xd800, 0xdbff]]), characters([[0xdc00, 0xdfff]])]);
    return choice(units.length ? [characters(units), pair] : [pair]);
  }

  /** The characters that an expression matches, where each of its texts is one character. */
  private asClass(expression: Expression): Ranges | undefined {
    const { maxCodePoint } = this.analysis.grammar.semantics;
    switch (expression.kind) {
      case 'characters':
        return rangesOf(expression, maxCodePoint);
      case 'literal': {
        const codes = [...expression.text].map((character) => character.codePointAt(0) ?? 0);
        if (codes.length !== 1) return undefined;
        return expression.ignoresCase ? this.asClass(eitherCase(expression.text)) : [[codes[0], codes[0]]];
      }
      case 'group':
        return this.asClass(expression.body);
      case 'choice': {
        const parts = expression.alternatives.map((part) => this.asClass(part));
        return parts.every((part) => part !== undefined) ? tidy(parts.flat()) : undefined;
      }
      case 'exception': {
        const [body, except] = [expression.body, expression.except].map((side) => this.asClass(side));
        return body && except && complement([...complement(body, maxCodePoint), ...except], maxCodePoint);
      }
      case 'reference': {
        const { name } = expression;
        const pattern = terminals(this.analysis).patternOf(name);
        if (pattern && !this.classes.has(name)) {
          // One that is met again on the way is no class.
          this.classes.set(name, undefined);
          this.classes.set(
            name,
            this.nested(() => this.asClass(pattern)),
          );
        }
        return this.classes.get(name);
      }
      default:
        return undefined;
    }
  }
}

/** A private token that is one string would clash with the same string in a production. */
function isString({ body }: TokenEntry): boolean {
  return body.kind === 'literal';
}

function eitherCase(character: string): Expression {
  const cases = [...new Set([character.toUpperCase(), character.toLowerCase()])].filter(
    (each) => each.length === 1,
  );
  return cases.length < 2
    ? literal(character)
    : characters(cases.map((each) => [each.charCodeAt(0), each.charCodeAt(0)] as const));
}
