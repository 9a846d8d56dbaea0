import { type Draft, EMPTY, isEmpty, written } from '../../grammar/draft';
import type { Expression } from '../../grammar/expression';
import type { Edit, Fix, Rule } from '../../grammar/grammar';
import type { Writer } from '../../notations/writer';
import { writerOf } from '../../notations/writers';
import { type Comment, type Span, textOf, tokensOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { FreshNames } from './names';
import { addDeclaration, commentsIn, indentAt, insertBefore, removal } from './text';

/** Where a draft goes: as a whole body or alternative, or as one item among others. */
export type Slot = 'body' | 'item';

/** A choice that is longer than this gets a line for each alternative. */
const MAX_LINE = 80;
const ATOMS: readonly string[] = ['reference', 'literal', 'characters', 'inline-token', 'group', 'end'];

/** Collects the edits of one rewrite of a rule, in the file's own notation, and sees that no comment is lost. */
export class Rewrite {
  readonly writer: Writer;
  readonly names: FreshNames;
  private readonly edits: Edit[] = [];
  private readonly newRules: string[] = [];
  private readonly copied = new Set<Comment>();
  private indent = '';

  constructor(
    private readonly document: Document,
    private readonly rule: Rule,
  ) {
    this.writer = writerOf(document.reading);
    this.names = new FreshNames(document);
  }

  replace(at: Span, draft: Draft, slot: Slot): this {
    this.indent = `${indentAt(this.document, at)}  `;
    return this.replaceText(at, this.write(draft, slot));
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
    const bar = tokensOf(at.declaration.node).findLast(({ end }) => end <= at.start);
    // An alternative that has a head of its own goes with that head.
    const own = this.document.grammar.rules.find(({ body }) => body === alternative);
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

  write(draft: Draft, slot: Slot): string {
    const { writer } = this;
    switch (draft.kind) {
      case 'written': {
        const text = this.copy(writer.extentOf(draft.expression));
        return slot === 'item' && draft.expression.kind === 'choice' ? this.group(text) : text;
      }
      case 'sequence':
        return draft.parts.map((part) => this.write(part, 'item')).join(writer.joiner) || writer.empty;
      case 'choice': {
        const text = this.alternatives(draft.parts.map((part) => this.write(part, 'body')));
        return slot === 'item' ? this.group(text) : text;
      }
      default:
        return this.repeat(draft.kind, this.unwrapped(draft.body));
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

  private alternatives(texts: readonly string[]): string {
    const line = texts.join(` ${this.writer.bar} `);
    return line.length > MAX_LINE ? texts.join(`\n${this.indent}${this.writer.bar} `) : line;
  }

  group(text: string): string {
    return this.writer.group?.(text, false) ?? this.helper('choice', () => text);
  }

  private repeat(kind: 'option' | 'loop', body: Draft): string {
    const { writer } = this;
    const isAtom = body.kind === 'written' && ATOMS.includes(body.expression.kind);
    const enclose = writer[kind];
    if (enclose) return enclose(this.write(body, 'body'), isAtom);
    const branches = body.kind === 'choice' ? body.parts : [body];
    return this.helper(kind === 'loop' ? 'tail' : 'option', (self) => {
      const texts = branches.map((part) =>
        kind === 'loop' ? this.write(part, 'item') + writer.joiner + self : this.write(part, 'body'),
      );
      return this.alternatives([...texts, this.write(EMPTY, 'body')]);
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
