import type { Analysis } from '../../analysis/analysis';
import type { Range } from '../../syntax/tree';
import type { Lexeme, LexicalError } from '../lexer/lexeme';

/** A pair of backslashes is matched too, so that its second half starts no escape. */
const ESCAPE = /\\\\|\\u+([\da-fA-F]{4})/g;

/** A sample as the lexer is given it, and the way back from what it reads there. */
export interface Translation {
  readonly text: string;
  inSample<Read extends Lexeme | LexicalError>(read: Read): Read;
}

/** With JAVA_UNICODE_ESCAPE, each `\uXXXX` becomes its character before the lexer sees it. */
export function translateEscapes({ grammar }: Analysis, sample: string): Translation {
  const isOn = grammar.options.some(
    ({ name, value }) => /^JAVA_UNICODE_ESCAPE$/i.test(name) && value === true,
  );
  if (!isOn || !sample.includes('\\u')) return { text: sample, inSample: (read) => read };

  const offsets: number[] = [];
  let next = 0;
  const text = sample.replace(ESCAPE, (escape: string, code: string | undefined, at: number) => {
    if (!code) return escape;
    while (next <= at) offsets.push(next++);
    next = at + escape.length;
    return String.fromCharCode(parseInt(code, 16));
  });
  while (next <= sample.length) offsets.push(next++);
  const move = <Part extends Range>(part: Part): Part => {
    const [start, end] = [offsets[part.start], offsets[part.end]];
    return { ...part, start, end, text: sample.slice(start, end) };
  };
  return {
    text,
    inSample: (read) => ({
      ...move(read),
      skippedActions: read.skippedActions.map(move),
      ...(read.kind === 'token' ? { specials: read.specials.map(move) } : { offset: offsets[read.offset] }),
    }),
  };
}
