import { type Draft, isEmpty, written } from '../../grammar/draft';
import type { Expression } from '../../grammar/expression';
import type { Edit, Fix, Rule } from '../../grammar/grammar';
import type { Writer } from '../../notations/writer';
import { writerOf } from '../../notations/writers';
import { type Comment, type Span, textOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { FreshNames } from './names';
import {
  addDeclaration,
  commentAfter,
  commentsIn,
  contains,
  indentAt,
  insertBefore,
  removal,
  surroundings,
  tokenBefore,
} from './text';

/** Where a draft goes: as a whole body or alternative, or as one item among others. */
export type Slot = 'body' | 'item';

/** A draft that is longer than this is broken into lines. */
const MAX_LINE = 70;
/** Further lines stand under the first, unless that starts further right than this. */
const MAX_MARGIN = 32;
const ATOMS: readonly string[] = ['reference', 'literal', 'characters', 'inline-token', 'group', 'end'];

/** About how many characters it takes on one line. */
function widthOf(draft: Draft): number {
  if (draft.kind === 'written') return draft.expression.at.end - draft.expression.at.start;
  return 'body' in draft
    ? widthOf(draft.body) + 4
    : draft.parts.reduce((sum, part) => sum + widthOf(part) + 2, 0);
}

/** Collects the edits of one rewrite of a rule, in the file's own notation, and sees that no comment is lost. */
export class Rewrite {
  readonly writer: Writer;
  readonly names: FreshNames;
  private readonly edits: Edit[] = [];
  private readonly newRules: string[] = [];
  private readonly copied = new Set<Comment>();
  private replaced?: Span;

  constructor(
    private readonly document: Document,
    private readonly rule: Rule,
  ) {
    this.writer = writerOf(document.reading);
    this.names = new FreshNames(document);
  }

  replace(at: Span, draft: Draft, slot: Slot): this {
    const { before } = surroundings(this.document, at);
    const isAligned = before && before.length <= MAX_MARGIN;
    const margin = isAligned ? before.replace(/[^\t]/g, ' ') : `${indentAt(this.document, at)}    `;
    this.replaced = at;
    return this.replaceText(at, this.write(draft, slot, margin));
  }

  replaceText(at: Span, text: string): this {
    this.edits.push({ at, text });
    return this;
  }

  remove(at: Span): this {
    this.edits.push(removal(this.document, at));
    return this;
  }

  /** Removes an alternative that is not the first of its choice, with the bar before it. */
  removeAlternative(alternative: Expression): this {
    const at = this.writer.extentOf(alternative);
    const bar = tokenBefore(at);
    // An alternative that has a head of its own goes with that head.
    const { declaration } = alternative.at;
    const isElsewhere = declaration !== this.rule.at.declaration;
    const own = isElsewhere
      ? this.document.grammar.rules.find(({ body }) => body === alternative)
      : undefined;
    return this.remove(own?.at ?? { ...at, start: bar?.start ?? at.start });
  }

  addRule(name: string, body: string): this {
    this.newRules.push(this.writer.ruleWithoutNode?.(name, body) ?? this.writer.rule(name, body));
    return this;
  }

  /** The source of an expression, whose comments then count as kept. */
  copy(at: Span): string {
    for (const comment of commentsIn(at)) this.copied.add(comment);
    return textOf(at);
  }

  /** `margin` is the white space that reaches the column where the text starts. */
  write(draft: Draft, slot: Slot, margin: string = '    '): string {
    const { writer } = this;
    switch (draft.kind) {
      case 'written': {
        const text = this.copy(writer.extentOf(draft.expression));
        return slot === 'item' && draft.expression.kind === 'choice' ? this.group(text) : text;
      }
      case 'sequence':
        return this.items(draft, margin) || writer.empty;
      case 'choice':
        return slot === 'item'
          ? this.group(this.alternatives(draft, `${margin}  `))
          : this.alternatives(draft, margin);
      default:
        return this.repeat(draft.kind, this.unwrapped(draft.body), margin);
    }
  }

  finish(title: string): Fix {
    const lost = this.edits
      .flatMap(({ at }) => commentsIn(at))
      .filter((comment) => !this.copied.has(comment));
    const indent = indentAt(this.document, this.rule.at);
    const edits = [...this.edits];
    if (lost.length)
      edits.unshift(
        insertBefore(this.rule.at, lost.map(({ text }) => `${text.trimEnd()}\n${indent}`).join('')),
      );
    for (const text of this.newRules) edits.push(addDeclaration(this.document, this.rule.at, text));
    return { title, edits };
  }

  /** In a long sequence, each new bracket starts a line. */
  private items(draft: Draft & { parts: readonly Draft[] }, margin: string): string {
    const { joiner, group } = this.writer;
    const isBroken = group && (widthOf(draft) > MAX_LINE || draft.parts.some((part) => this.isTall(part)));
    const gapBefore = (part: Draft): string =>
      isBroken && part.kind !== 'written' ? `${joiner.trimEnd()}\n${margin}` : joiner;
    return draft.parts
      .map((part, i) => (i ? gapBefore(part) : '') + this.write(part, 'item', margin))
      .join('');
  }

  private alternatives(draft: Draft & { parts: readonly Draft[] }, margin: string): string {
    const { bar } = this.writer;
    const texts = draft.parts.map((part) => this.write(part, 'body', margin));
    if (!this.isTall(draft)) return texts.join(` ${bar} `);
    const barMargin = margin.replace(/ {2}$/, '') || margin;
    const remarks = draft.parts.map((part) => this.remarkOn(part));
    for (const remark of remarks) if (remark) this.copied.add(remark);
    const lines = texts.map((text, i) => (remarks[i] ? `${text} ${remarks[i].text.trimEnd()}` : text));
    // What follows the last line must not become part of its comment.
    return lines.join(`\n${barMargin}${bar} `) + (remarks.at(-1) ? `\n${barMargin.replace(/ $/, '')}` : '');
  }

  /** Whether it is or repeats a choice that needs a line for each alternative. */
  private isTall(draft: Draft): boolean {
    if ('body' in draft) return this.isTall(draft.body);
    if (draft.kind !== 'choice') return false;
    return widthOf(draft) > MAX_LINE || draft.parts.some((part) => this.remarkOn(part));
  }

  /** The comment that ended an alternative's line in the replaced text. */
  private remarkOn(alternative: Draft): Comment | undefined {
    const last = alternative.kind === 'sequence' ? alternative.parts.at(-1) : alternative;
    if (last?.kind !== 'written' || !this.replaced || !this.writer.group) return undefined;
    const at = this.writer.extentOf(last.expression);
    const isReplaced = contains(this.replaced, at) && at.end < this.replaced.end;
    const comment = isReplaced ? commentAfter(this.document, at) : undefined;
    return comment && !this.copied.has(comment) ? comment : undefined;
  }

  group(text: string): string {
    return this.writer.group?.(text, false) ?? this.helper('choice', () => text);
  }

  private repeat(kind: 'option' | 'loop', body: Draft, margin: string): string {
    const { writer } = this;
    const isAtom = body.kind === 'written' && ATOMS.includes(body.expression.kind);
    const enclose = writer[kind];
    if (enclose) return enclose(this.write(body, 'body', `${margin}  `), isAtom);
    const branches = body.kind === 'choice' ? body.parts : [body];
    return this.helper(kind === 'loop' ? 'tail' : 'option', (self) => {
      const texts = branches.map((part) =>
        kind === 'loop' ? this.write(part, 'item') + writer.joiner + self : this.write(part, 'body'),
      );
      return [...texts, writer.empty].join(
        widthOf(body) > MAX_LINE ? `\n  ${writer.bar} ` : ` ${writer.bar} `,
      );
    });
  }

  /** The brackets of a repeat make those of a group inside it needless. */
  private unwrapped(body: Draft): Draft {
    if (body.kind !== 'written' || body.expression.kind !== 'group' || body.expression.hasHandlers)
      return body;
    const inside = written(body.expression.body);
    return isEmpty(inside) || this.writer.extentOf(body.expression) !== body.expression.at ? body : inside;
  }

  private helper(word: string, bodyOf: (call: string) => string): string {
    const name = this.names.after(this.rule.name, word);
    const call = this.writer.call(name);
    this.addRule(name, bodyOf(call));
    return call;
  }
}
