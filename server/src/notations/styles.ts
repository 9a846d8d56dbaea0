import type { PrintOptions } from '../printer/fit';
import type { Style } from '../printer/layout';
import type { Token } from '../syntax/tree';
import { congoccStyle } from './congocc/style/style';
import { EbnfReading, type Traits } from './ebnf/index';
import { ebnfStyle } from './ebnf/style/style';
import { labelOf } from './ebnf/traits';
import { isSameCode } from './javacc/style/code';
import { javaccStyle } from './javacc/style/style';
import type { Reading } from './notation';

/** A style for a file's node, and what the safety check may let pass in its result. */
export interface NotationStyle {
  readonly style: Style;
  /** Whether a token whose text has changed is embedded code that was only shifted. */
  isShifted(before: Token, after: Token): boolean;
  /** Whether the other reading gives an equal tree the same meaning. */
  isReadAlike(other: Reading): boolean;
}

/** Nothing for a notation that has no formatter. */
export function styleOf(reading: Reading, options: PrintOptions): NotationStyle | undefined {
  if (reading instanceof EbnfReading) {
    return {
      style: ebnfStyle(reading.traits, options),
      isShifted: () => false,
      isReadAlike: (other) =>
        other instanceof EbnfReading && meaningOf(other.traits) === meaningOf(reading.traits),
    };
  }
  return {
    style: (reading.language === 'congocc' ? congoccStyle : javaccStyle)(options.useTabs),
    isShifted: ({ kind, text }, after) =>
      (kind === 'java-block' || kind === 'java-parens') && isSameCode(text, after.text),
    isReadAlike: (other) => other.key === reading.key,
  };
}

/** These only steer the scanner, so a change in them that matters shows in the tree. */
const SCANNING_TRAITS = new Set<string>([
  'comments',
  'isDocument',
  'specials',
  'regexes',
  'bracketExceptions',
] satisfies (keyof Traits)[]);

function meaningOf(traits: Traits): string {
  // Of the usual way to repeat, only what names the notation counts.
  const essence = { ...traits, repeats: labelOf(traits) };
  return JSON.stringify(essence, (key, value: unknown) => (SCANNING_TRAITS.has(key) ? undefined : value));
}
