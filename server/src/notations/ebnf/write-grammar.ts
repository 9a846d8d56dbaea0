import { type Definition, isNothing } from '../../grammar/build';
import type { Characters, Expression } from '../../grammar/expression';
import { hex } from '../../grammar/ranges';
import { NAMED_TRAITS } from './traits';
import { ebnfWriter } from './writer';

export type EbnfTarget = 'iso' | 'w3c' | 'wirth' | 'bnf';

/** A rule that is longer than this gets a line for each alternative. */
const MAX_LINE = 100;

/** Writes rules that hold only what the notation has: see features/convert/simplify.ts. */
export function writeEbnf(
  target: EbnfTarget,
  documentation: string,
  definitions: readonly Definition[],
): string {
  const writer = ebnfWriter({ ...NAMED_TRAITS[target], bareTerminals: false });
  const enclosed = (part: Expression, isBare: boolean): string =>
    isBare ? write(part) : `( ${write(part)} )`;
  const write = (expression: Expression): string => {
    switch (expression.kind) {
      case 'sequence':
        if (isNothing(expression)) return target === 'iso' ? '' : writer.empty;
        return expression.items.map((item) => enclosed(item, item.kind !== 'choice')).join(writer.joiner);
      case 'choice':
        return expression.alternatives.map(write).join(' | ');
      case 'repeat': {
        const { body, min, max } = expression;
        if (min === 1) return `${enclosed(body, isAtom(body))}+`;
        return (max === 1 ? writer.option : writer.loop)?.(write(body), isAtom(body)) ?? '';
      }
      case 'exception':
        return [expression.body, expression.except].map((side) => enclosed(side, isAtom(side))).join(' - ');
      case 'reference':
        return writer.call(expression.name);
      case 'literal':
        return target === 'wirth' ? goString(expression.text) : plainString(expression.text);
      case 'characters':
        return target === 'wirth' ? goRange(expression) : w3cClass(expression);
      case 'unknown':
        return `? ${expression.text.replaceAll('?', '').replace(/\s+/g, ' ').trim()} ?`;
      default:
        throw new Error(`An EBNF rule cannot hold a ${expression.kind}.`);
    }
  };
  const rule = ({ name, body, documentation }: Definition): string => {
    const line = writer.rule(name, write(body));
    const isLong = line.length > MAX_LINE && body.kind === 'choice';
    const text = isLong ? writer.rule(name, body.alternatives.map(write).join('\n  | ')) : line;
    return documentation ? `\n${comment(target, documentation)}\n${text}` : text;
  };
  return `${[documentation && `${comment(target, documentation)}\n`, ...definitions.map(rule)].join('\n').trimStart()}\n`;
}

function isAtom({ kind }: Expression): boolean {
  return kind === 'reference' || kind === 'literal' || kind === 'characters' || kind === 'unknown';
}

function comment(target: EbnfTarget, text: string): string {
  if (target === 'bnf') return text.replace(/^/gm, '; ');
  const [open, close] = target === 'iso' ? ['(*', '*)'] : ['/*', '*/'];
  const safe = text.replaceAll(open, `${open[0]} *`).replaceAll(close, `* ${close[1]}`);
  return `${open} ${safe.replaceAll('\n', '\n   ')} ${close}`;
}

function plainString(text: string): string {
  return text.includes('"') ? `'${text}'` : `"${text}"`;
}

function goString(text: string): string {
  const escape = (character: string): string => {
    const code = character.codePointAt(0) ?? 0;
    return code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`;
  };
  return JSON.stringify(text).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, escape);
}

function goRange({ ranges: [ends] }: Characters): string {
  return ends.map((code) => goString(String.fromCodePoint(code))).join(' … ');
}

function w3cClass({ ranges, isNegated }: Characters): string {
  const [[first, last]] = ranges;
  if (!isNegated && ranges.length === 1 && first === last) return `#x${hex(first, 1)}`;
  const isPlain = (code: number): boolean => /[0-9A-Za-z]/.test(String.fromCodePoint(code));
  // Codes go last: a letter straight after one would be read as one more of its digits.
  const plain = ranges
    .filter((ends) => ends.every(isPlain))
    .map((ends) => [...new Set(ends)].map((code) => String.fromCharCode(code)).join('-'));
  const coded = ranges
    .filter((ends) => !ends.every(isPlain))
    .map((ends) => [...new Set(ends)].map((code) => `#x${hex(code, 1)}`).join('-'));
  return `[${isNegated ? '^' : ''}${plain.join('')}${coded.join('')}]`;
}
