import type { EbnfToken } from './source';
import type { Traits } from './traits';

const PARTNERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };

interface Opener {
  readonly index: number;
  hasBar: boolean;
}

/** Where terminals have no quotes, a mark belongs to the notation only if it makes sense as such. */
export function settleBareMarks(body: readonly EbnfToken[], traits: Traits): EbnfToken[] {
  const isNotation = new Set<number>();
  const open: Opener[] = [];
  body.forEach(({ kind, text }, index) => {
    const opener = open.at(-1);
    if (kind === 'open') open.push({ index, hasBar: false });
    else if (kind === 'bar' && opener) opener.hasBar = true;
    else if (kind === 'close' && opener && body[opener.index].text === PARTNERS[text]) {
      open.pop();
      if (enclose(body, opener, index, traits)) isNotation.add(opener.index).add(index);
    }
  });
  const settled: EbnfToken[] = [];
  body.forEach((token, index) => {
    const before = settled.at(-1);
    const isTerminal =
      token.kind === 'open' || token.kind === 'close'
        ? !isNotation.has(index)
        : token.kind === 'postfix'
          ? before?.kind === 'terminal'
          : token.kind === 'bar' && isLoneBar(body, index);
    settled.push(isTerminal ? { ...token, kind: 'terminal' } : token);
  });
  return settled;
}

function enclose(
  body: readonly EbnfToken[],
  { index, hasBar }: Opener,
  close: number,
  traits: Traits,
): boolean {
  // In `( | )` the marks are listed, not used.
  if (close === index + 1 || body[index + 1].kind === 'bar' || body[close - 1].kind === 'bar') return false;
  if (traits.strict) return false;
  const after = body.at(close + 1)?.kind;
  if (after === 'postfix' || (after === 'dots' && traits.repeats === 'dots')) return true;
  if (body[index].text === '(') return hasBar;
  return (body[index].text === '[' ? traits.brackets : traits.braces) !== 'terminal';
}

/** The whole body, or the middle one of `| | |`. */
function isLoneBar(body: readonly EbnfToken[], index: number): boolean {
  return body.length === 1 || (body[index - 1]?.kind === 'bar' && body[index + 1]?.kind === 'bar');
}
