import { MAX_NESTING, type Range, type SyntaxFault } from '../../syntax/tree';
import { evaluate, type Symbols } from './conditions';

export interface View {
  /** The text with spaces for all that is hidden. */
  readonly visible: string;
  /** The directives with the lines that they switch off, in order, without white space at either end. */
  readonly hidden: readonly Range[];
}

/** What `#if` and its kin make of a text. They go by lines, whatever the lines hold. */
export interface Preprocessed extends View {
  /** The lines that are switched off. */
  readonly inactive: readonly Range[];
  readonly faults: readonly SyntaxFault[];
  /** Those defined at the end of the text. */
  readonly symbols: Symbols;
  /** Whether the text after each directive is on. With the text itself, it settles what is hidden. */
  readonly key: string;
}

interface Conditional {
  readonly at: Range;
  readonly wasOn: boolean;
  isSettled: boolean;
  hasElse: boolean;
}

const DIRECTIVE =
  /#(?<=(?:^|[\r\n])[ \t\f]{0,200}#)[ \t]{0,9}(if|elif|else|endif|define|undef|pragma|line|warning|error|region|endregion|nullable)\b([^\r\n]*)/g;

export function holdsDirective(text: string): boolean {
  return text.includes('#') && text.search(DIRECTIVE) >= 0;
}

export function preprocess(text: string, given: Symbols): Preprocessed {
  const conditionals = new Conditionals(new Map(given));
  const [hidden, inactive]: Range[][] = [[], []];
  let [key, from, lastEnd] = ['', 0, 0];
  for (const { 0: line, 1: word, 2: rest, index } of text.matchAll(DIRECTIVE)) {
    const at = { start: index, end: index + line.trimEnd().length };
    const wasOn = conditionals.isOn;
    conditionals.obey(word, rest.replace(/\/\/.*/, '').trim(), at);
    if (wasOn) from = index;
    else if (conditionals.isOn) inactive.push({ start: lastEnd, end: index });
    if (wasOn) lastEnd = at.end;
    if (conditionals.isOn) hidden.push({ start: from, end: at.end });
    key += Number(conditionals.isOn);
  }
  if (!conditionals.isOn) {
    hidden.push({ start: from, end: text.trimEnd().length });
    inactive.push({ start: lastEnd, end: text.length });
  }
  const { symbols } = conditionals;
  return { visible: blanked(text, hidden), hidden, inactive, faults: conditionals.finish(), symbols, key };
}

/** The view of a piece of the file that starts at `origin`. */
export function viewOf(piece: string, origin: number, whole: View): View {
  const hidden = whole.hidden
    .filter(({ start, end }) => end > origin && start < origin + piece.length)
    .map(({ start, end }) => ({
      start: Math.max(0, start - origin),
      end: Math.min(piece.length, end - origin),
    }));
  return { visible: blanked(piece, hidden), hidden };
}

function blanked(text: string, ranges: readonly Range[]): string {
  let [result, done] = ['', 0];
  for (const { start, end } of ranges) {
    result += text.slice(done, start) + ' '.repeat(end - start);
    done = end;
  }
  return result + text.slice(done);
}

class Conditionals {
  isOn = true;
  private readonly open: Conditional[] = [];
  private readonly faults: SyntaxFault[] = [];

  constructor(readonly symbols: Map<string, string>) {}

  obey(word: string, argument: string, at: Range): void {
    if (word === 'define' || word === 'undef') return this.define(word, argument, at);
    if (word === 'if') this.open.push({ at, wasOn: this.isOn, isSettled: false, hasElse: false });
    else if (word !== 'elif' && word !== 'else' && word !== 'endif') return;
    const conditional = word === 'endif' ? this.open.pop() : this.open.at(-1);
    if (!conditional) return this.report(at, `This #${word} has no #if before it.`);
    if (word !== 'endif' && conditional.hasElse) this.report(at, `Expected #endif, as the #else has been.`);
    const holds =
      word === 'endif' || ((word === 'else' || this.test(argument, at)) && !conditional.isSettled);
    this.isOn = conditional.wasOn && holds;
    conditional.isSettled ||= holds;
    conditional.hasElse ||= word === 'else';
  }

  finish(): SyntaxFault[] {
    for (const { at } of this.open.slice(0, MAX_NESTING)) this.report(at, 'This #if has no #endif.');
    return this.faults;
  }

  private define(word: string, argument: string, at: Range): void {
    const [, name, value = '1'] = /^([\p{L}\p{N}_$]+)(?:\s*=\s*([\p{L}\p{N}_$]+))?$/u.exec(argument) ?? [];
    if (!name) this.report(at, `Expected one name after #${word}.`);
    else if (this.isOn && word === 'define') this.symbols.set(name, value);
    else if (this.isOn) this.symbols.delete(name);
  }

  private test(condition: string, at: Range): boolean {
    const holds = evaluate(condition, this.symbols);
    if (holds === undefined) this.report(at, 'Expected a condition such as DEBUG && !(A || B).');
    return holds ?? false;
  }

  private report(at: Range, message: string): void {
    this.faults.push({ ...at, message });
  }
}
