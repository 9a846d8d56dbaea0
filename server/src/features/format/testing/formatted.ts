import { expect } from 'vitest';
import { open } from '../../../workspace/testing/open';
import { formatDocument } from '../format';
import { applyEdits } from '../white-space-edits';

/** The formatted text. It fails on a refusal, and when a second pass would change more. */
export function formatted(fileName: string, text: string, format = {}) {
  const { edits, refusal } = formatDocument(open(fileName, text, { format }));
  expect(refusal).toBeUndefined();
  const result = applyEdits(text, edits);
  expect(applyEdits(result, formatDocument(open(fileName, result, { format })).edits)).toBe(result);
  return result;
}

export const lines = (...each: string[]) => `${each.join('\n')}\n`;
