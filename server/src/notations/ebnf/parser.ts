import type { TreeBuilder } from '../../syntax/builder';
import { type Comment, MAX_NESTING, type SyntaxFault } from '../../syntax/tree';
import { isOperand, type NodeKind, type TokenKind } from './kinds';
import { closerOf, faultAt, missingTerminator, shown, unexpected } from './messages';
import type { EbnfToken } from './source';
import type { Traits } from './traits';

export interface RuleTokens {
  readonly head: readonly EbnfToken[];
  readonly body: readonly EbnfToken[];
  readonly terminator?: EbnfToken;
  /** The comments after the body, up to the terminator or the end of the line. */
  readonly closingComments: readonly Comment[];
}

const AN_ITEM = 'a name, a string or a bracket';
const SAYS_OPTIONAL = /(?:^|[\W_])(?:opt|optional|maybe)(?:$|[\W_A-Z])|[a-z]Opt$/;
const SAYS_EMPTY = /empty|nothing|epsilon|null|none|[εϵλ]|^[^\w.…]*e?[^\w.…]*$/i;

export function parseRule(rule: RuleTokens, traits: Traits, builder: TreeBuilder<NodeKind>): void {
  new RuleParser(rule, traits, builder).parse();
}

/** It stops at a rule's first fault: the rest is kept unread, since more messages would only follow from it. */
class RuleParser {
  private readonly name: string;
  private index = 0;
  private depth = 0;
  private fault?: SyntaxFault;
  /** The closing brackets that are waited for, innermost last. */
  private readonly awaited: string[] = [];

  constructor(
    private readonly rule: RuleTokens,
    private readonly traits: Traits,
    private readonly builder: TreeBuilder<NodeKind>,
  ) {
    this.name = rule.head.find(({ kind }) => kind === 'name')?.text ?? '';
  }

  parse(): void {
    const { builder, traits } = this;
    const { head, body, terminator } = this.rule;
    for (const token of head) builder.add(token);
    this.choice();
    if (this.index < body.length) {
      this.fault ??= unexpected(body[this.index], AN_ITEM);
      const mark = builder.mark();
      while (this.index < body.length) this.take();
      builder.wrap(mark, 'error');
    }
    if (terminator) builder.add(terminator);
    else if (traits.needsTerminator)
      this.fault ??= missingTerminator(body.at(-1) ?? head[head.length - 1], this.name, traits);
    if (this.fault) builder.faults.push(this.fault);
  }

  private peek(ahead = 0): TokenKind | undefined {
    return this.fault ? undefined : this.rule.body.at(this.index + ahead)?.kind;
  }

  private take(): EbnfToken {
    const token = this.rule.body[this.index++];
    this.builder.add(token);
    return token;
  }

  private choice(): void {
    const mark = this.builder.mark();
    if (this.peek() === 'bar' && this.isLayoutBar()) this.take();
    this.sequence();
    while (this.peek() === 'bar') {
      this.take();
      this.sequence();
    }
    this.builder.wrap(mark, 'choice');
  }

  /** A bar with nothing before it lines up the alternatives, unless the rule needs an empty one to make sense. */
  private isLayoutBar(): boolean {
    const { body } = this.rule;
    if (this.traits.strict || this.traits.tool === 'rex') return false;
    if (this.traits.tool === 'gbnf' && !/[\r\n]/.test(body[this.index].trivia)) return false;
    if (body[this.index].comments.some(({ text }) => SAYS_EMPTY.test(text))) return false;
    if (this.depth > 0 || this.traits.tool === 'tatsu') return true;
    if (this.traits.defines === ':' && this.traits.terminator === ';') return false;
    // In `a = | b` there is nothing to line up.
    const isBesideSymbol = !/[\r\n]/.test(body[this.index].trivia);
    const isAlone = body.filter(({ kind }) => kind === 'bar').length === 1;
    if (isBesideSymbol && (isAlone || SAYS_OPTIONAL.test(this.name))) return false;
    let isRecursive = true;
    for (const { kind, text } of body) {
      if (kind === 'bar' && !isRecursive) return true;
      isRecursive = kind !== 'bar' && (isRecursive || text === this.name);
    }
    return !isRecursive;
  }

  private sequence(): void {
    const mark = this.builder.mark();
    const start = this.index;
    for (let kind; (kind = this.peek());) {
      if (kind === 'comma') this.take();
      else if (this.startsItem()) this.term();
      else break;
    }
    this.builder.wrap(mark, this.index === start && this.isDescribed() ? 'described' : 'sequence');
  }

  private isDescribed(): boolean {
    const { body, closingComments } = this.rule;
    const comments = body.at(this.index)?.comments ?? closingComments;
    // By Go's and EbnfStudio's convention a rule without a body is defined elsewhere.
    if (body.length === 0 && this.traits.tool === 'ebnf-studio') return true;
    if (body.length + comments.length === 0 && this.traits.terminator === '.')
      return !SAYS_EMPTY.test(this.name);
    return comments.length > 0 && !comments.some(({ text }) => SAYS_EMPTY.test(text));
  }

  private startsItem(): boolean {
    const kind = this.peek();
    return (
      kind !== undefined && (isOperand(kind) || kind === 'open' || kind === 'prefix' || kind === 'count')
    );
  }

  private term(): void {
    const mark = this.builder.mark();
    const outerDepth = this.depth;
    this.factor();
    for (let kind; ((kind = this.peek()) === 'minus' || kind === 'separator') && this.descend();) {
      const mayStandAlone =
        kind === 'minus' && (this.traits.spacedNames || this.rule.body[this.index - 1].text === '}');
      const operator = this.take();
      if (!mayStandAlone || (this.startsItem() && this.traits.tool !== 'tatsu')) this.operandOf(operator);
      this.builder.wrap(mark, kind === 'minus' ? 'exception' : 'separated');
    }
    this.depth = outerDepth;
  }

  private operandOf(operator: EbnfToken): void {
    if (this.startsItem()) return this.factor();
    const next = this.rule.body.at(this.index);
    const expected = `${AN_ITEM} after ${shown(operator.text)}`;
    this.fault ??=
      next?.kind === 'invalid'
        ? unexpected(next, expected)
        : faultAt(operator, `Expected ${expected}, but found ${this.describeNext()}.`);
  }

  private describeNext(): string {
    const next = this.rule.body.at(this.index) ?? this.rule.terminator;
    return next ? shown(next.text) : 'the end of the rule';
  }

  private factor(): void {
    const mark = this.builder.mark();
    const outerDepth = this.depth;
    const kind = this.peek();
    if (kind === 'prefix' || kind === 'count') {
      if (!this.descend()) return;
      const operator = this.take();
      this.operandOf(this.peek() === 'times' ? this.take() : operator);
      this.builder.wrap(mark, kind === 'prefix' ? 'prefixed' : 'counted');
    } else {
      if (kind === 'open') this.brackets();
      else this.operand();
      while (this.isPostfix() && this.descend()) {
        this.take();
        this.builder.wrap(mark, 'postfixed');
      }
    }
    this.depth = outerDepth;
  }

  private isPostfix(): boolean {
    if (this.peek() !== 'dots') return this.peek() === 'postfix';
    const before = this.rule.body[this.index - 1];
    const isRepeatable = before.kind === 'close' || (before.kind === 'name' && before.text.length > 1);
    return isRepeatable && /^(?:\.{3}|…)$/.test(this.rule.body[this.index].text);
  }

  private operand(): void {
    const mark = this.builder.mark();
    const first = this.take();
    const operator = this.peek();
    if (operator !== 'dots' && operator !== 'minus') return;
    const last = this.rule.body.at(this.index + 1);
    if (!last || !isRangeEnd(first, operator) || !isRangeEnd(last, operator)) return;
    this.take();
    this.take();
    this.builder.wrap(mark, 'range');
  }

  private brackets(): void {
    if (!this.descend()) return;
    const mark = this.builder.mark();
    const opener = this.take();
    const closer = closerOf(opener.text);
    this.awaited.push(closer);
    this.choice();
    this.awaited.pop();
    const next = this.rule.body.at(this.index);
    if (this.peek() === 'close' && next && sameBracket(next.text, closer)) this.take();
    else if (next && next.kind !== 'close') this.fault ??= unexpected(next, `${AN_ITEM}, or \`${closer}\``);
    else if (next && !this.awaited.includes(next.text)) {
      this.fault ??= {
        ...faultAt(
          next,
          `Found ${shown(next.text)}, but expected \`${closer}\` to close ${shown(opener.text)}.`,
        ),
        related: { start: opener.start, end: opener.end, message: 'Opened here' },
      };
    } else {
      this.fault ??= faultAt(
        opener,
        `This ${shown(opener.text)} is not closed: expected \`${closer}\` before ${this.describeNext()}.`,
      );
    }
    const isBraces = sameBracket(closer, '}') && this.traits.braces !== 'group';
    this.builder.wrap(mark, sameBracket(closer, ']') ? 'option' : isBraces ? 'repetition' : 'group');
    this.depth--;
  }

  private descend(): boolean {
    if (this.depth < MAX_NESTING) return ++this.depth > 0;
    const message = `This is nested more than ${MAX_NESTING} deep, so the rest of the rule is not read.`;
    this.fault ??= { ...faultAt(this.rule.body[this.index], message), isLimit: true };
    return false;
  }
}

/** ISO 14977 has two spellings of `]` and of `}`. */
function sameBracket(a: string, b: string): boolean {
  const usual = (text: string): string => (text === '/)' ? ']' : text === ':)' ? '}' : text);
  return usual(a) === usual(b);
}

function isRangeEnd({ kind, text }: EbnfToken, operator: 'dots' | 'minus'): boolean {
  if (kind === 'character') return true;
  if (kind === 'string') return /^.(?:.|\\.|\\[xuU]\{?[\da-fA-F]+\}?).$/u.test(text);
  if (kind === 'terminal') return /^\d+$/.test(text);
  return kind === 'name' && operator === 'dots' && text.length === 1;
}
