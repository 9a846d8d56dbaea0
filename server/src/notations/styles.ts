import type { Style } from '../printer/layout';
import type { Token } from '../syntax/tree';
import { EbnfReading } from './ebnf/index';
import { ebnfStyle } from './ebnf/style/style';
import { isSameCode } from './javacc/style/code';
import { javaccStyle } from './javacc/style/style';
import type { Reading } from './notation';

/** A style for a file's node, and the promise that goes with it. */
export interface NotationStyle {
  readonly style: Style;
  /** Whether a token whose text has changed is embedded code that was only shifted. */
  isShifted(before: Token, after: Token): boolean;
}

/** Nothing for a notation that has no formatter. */
export function styleOf(
  reading: Reading,
  options: { width: number; useTabs: boolean },
): NotationStyle | undefined {
  if (reading instanceof EbnfReading)
    return { style: ebnfStyle(reading.traits, options.width), isShifted: () => false };
  if (reading.language !== 'javacc') return undefined;
  return {
    style: javaccStyle(options.useTabs),
    isShifted: ({ kind, text }, after) =>
      (kind === 'java-block' || kind === 'java-parens') && isSameCode(text, after.text),
  };
}
