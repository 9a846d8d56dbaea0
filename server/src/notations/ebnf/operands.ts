import type { Expression } from '../../grammar/expression';
import { type Declaration, type Span, spanOf, type Token } from '../../syntax/tree';
import { codesOf, readClass, withEscapesRead } from './characters';
import { isAngled, type Meaning, nameOf } from './names';
import { patternOf } from './regex';
import { isAbnf, type Traits } from './traits';

/** What the lowering of one declaration needs. */
export interface Scope {
  readonly declaration: Declaration;
  readonly traits: Traits;
  meaningOf(text: string): Meaning | undefined;
}

export function nothing(at: Span): Expression {
  return { kind: 'sequence', at, items: [] };
}

export function anyCharacter(at: Span): Expression {
  return { kind: 'characters', at, ranges: [], isNegated: true };
}

export function described(at: Span, text: string): Expression {
  return { kind: 'unknown', at, reason: 'prose', text };
}

export function between(at: Span, first: number, last: number): Expression {
  return { kind: 'characters', at, ranges: [[first, last]], isNegated: false };
}

/** The name alone, without its angle brackets. */
export function nameSpanOf(
  declaration: Declaration,
  { text, start, end }: Pick<Token, 'text' | 'start' | 'end'>,
): Span {
  if (!isAngled(text)) return { declaration, start, end };
  const inner = text.slice(1, -1);
  const nameStart = end - 1 - inner.trimStart().length;
  return { declaration, start: nameStart, end: nameStart + inner.trim().length };
}

export function lowerOperand(token: Token, scope: Scope): Expression {
  const { kind, text } = token;
  const at = spanOf(scope.declaration, token);
  switch (kind) {
    case 'name':
      return lowerName(text, at, scope);
    case 'string':
      return lowerString(text, at, scope.traits);
    case 'terminal':
      return { kind: 'literal', at, text };
    case 'class': {
      const set = readClass(text, scope.traits.escapes && !text.includes('#x'));
      return set ? { kind: 'characters', at, ...set } : described(at, text);
    }
    case 'character': {
      const codes = codesOf(text);
      if (text.includes('-')) return between(at, codes[0], codes[1]);
      return { kind: 'literal', at, text: codes.map((code) => String.fromCodePoint(code)).join('') };
    }
    case 'regex': {
      const source = /^\/(.*)\/$|^\?\/(.*)\/\?$|^.["'](.*)["']$|^(\\.*)/s.exec(text)?.slice(1).join('');
      return {
        kind: 'inline-token',
        at,
        pattern: source === undefined ? described(at, text) : patternOf(source, at),
      };
    }
    case 'epsilon':
      return nothing(at);
    case 'any':
      return anyCharacter(at);
    case 'end-of-input':
      return { kind: 'end', at };
    case 'action':
      // EbnfStudio's `\LL:2\` settles a choice in a way that is not followed here.
      return text[0] === '\\' ? { kind: 'lookahead', at, isSemantic: true } : { kind: 'action', at };
    default:
      return described(at, text);
  }
}

function lowerName(text: string, at: Span, scope: Scope): Expression {
  const meaning = scope.meaningOf(text);
  switch (meaning?.kind) {
    case 'terminal':
      return { kind: 'literal', at, text };
    case 'empty':
      return nothing(at);
    case 'prose':
      return described(at, text);
    case 'range':
      return between(at, text.charCodeAt(0), text.charCodeAt(2));
    case 'sequence':
    case 'exception': {
      const items = meaning.parts.map(({ start, end }) =>
        lowerName(text.slice(start, end), { ...at, start: at.start + start, end: at.start + end }, scope),
      );
      return meaning.kind === 'sequence'
        ? { kind: 'sequence', at, items }
        : { kind: 'exception', at, body: items[0], except: items[1] };
    }
    default: {
      const nameAt = isAngled(text) ? nameSpanOf(at.declaration, { ...at, text }) : at;
      return { kind: 'reference', at, to: 'rule', name: meaning?.name ?? nameOf(text), nameAt };
    }
  }
}

function lowerString(written: string, at: Span, traits: Traits): Expression {
  const isCaseless = written.endsWith('i');
  const quoted = written.slice(written[0] === '%' ? 2 : 0, isCaseless ? -1 : undefined);
  const inner = /^(?:''''|"""")$/.test(quoted) ? quoted[0] : quoted.slice(1, -1);
  if (inner === '') return nothing(at);
  // Even where `"\"` is a backslash, `"\n"` is a line break and `"\""` a quote.
  const isEscape =
    !traits.strict &&
    traits.tool !== 'rex' &&
    !isAbnf(traits) &&
    (/^(?:\\[nrtf])+$/.test(inner) || inner === `\\${quoted[0]}`);
  const text = quoted[0] !== '`' && (traits.escapes || isEscape) ? withEscapesRead(inner) : inner;
  const ignoresCase = isCaseless || (isAbnf(traits) && !/^%s/i.test(written) && /[a-z]/i.test(text));
  return ignoresCase ? { kind: 'literal', at, text, ignoresCase } : { kind: 'literal', at, text };
}
