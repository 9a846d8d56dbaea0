import type { TokenKind } from './kinds';
import {
  CLOSING_QUOTES,
  endOfClass,
  endOfLine,
  endOfRegex,
  endOfString,
  lazyPattern,
  shapeOfBrackets,
  WORD,
} from './lexemes';
import { type Context, type Found, found, LINE_END, NAME, scanMark, TATSU_SEPARATOR } from './marks';
import type { EbnfToken, Source, Trivia } from './source';
import { isAbnf } from './traits';

const DOTTED_NAME = lazyPattern(String.raw`${WORD}(?:\.(?=\p{L})${WORD})*`);
const REX_NAME = lazyPattern(String.raw`${WORD}(?:\.${WORD})*`);
const NEXT_WORD = lazyPattern(String.raw`[ \t]+(?!\d+[ \t]*\*)${WORD}`);
const PRIMES = /['′]+(?=[\s|)\]};]|$)/y;
const ANGLE_NAME = lazyPattern(
  String.raw`<[\x60$@]?[\p{L}\p{N}_](?:[\p{L}\p{N}\p{M}_ \t\xa0:/.'’+#&,()-]{0,200}[\p{L}\p{N}\p{M}_'’+#).?*-])?>|< \p{L}[\p{L}\p{N}_ -]{0,80} >|⟨[^⟩\r\n]{1,200}⟩`,
);
const ANGLE_WORDS = /<[^\s<>=][^<>\r\n]{0,300}>/y;
const ANGLE_PROSE = /<(?:[^>\r\n]|(?<=")>(?="[^<>\r\n]{0,80}>)|(?<=')>(?='[^<>\r\n]{0,80}>)){1,500}>/y;
const CHARACTER =
  /#x[\da-fA-F]+|#\d+|%x[\da-f]+(?:-[\da-f]+|(?:\.[\da-f]+)*)|%[db]\d+(?:-\d+|(?:\.\d+)*)|(?:0x|U\+)[\da-f]+\b|\\(?:u\{[\da-f]+\}|[xu][\da-f]{2,8}|[nrtfv0]\b|["'\\](?=[\s|)\]]))/iy;
const ABNF_REPEAT = /\d*[*#]\d*|\d+(?=[a-zA-Z("[%<])/y;
const COUNT = /\d+(?=[ \t]*\*[ \t]*[^\s|,;)\]}])/y;
const NUMBER = /\d+(?![\p{L}\p{N}_])/uy;
const BOUNDS = /\{ ?(?:\d+ ?(?:(?:,|\.\.) ?\d* ?)?|, ?\d+ ?)\}/y;
const CONSTRAINT =
  /\[[ \t]*(?:wfc|vc)[ \t]*:[^\]\r\n]{0,300}\]|\[(?:lookahead\b|no LineTerminator)[^\]\r\n]{0,300}\]/iy;
const LABEL = /\w+\+?:(?![:=\s])/y;
const TATSU_LABEL = /(?:\w+|@)?\+?[:=](?![:=])|>(?=\w)|->|\^+/y;
const TO = /to (?=(["']).\1)/y;
const SHORTHAND = /\\(?:[pP]\{[\w=]{1,40}\}|[dDwWsS]\b)/y;
const YACC_MARK = /%empty\b|%prec[ \t]+\S+/y;
const RESOLVER = /\\[^\\\r\n]{1,500}\\/y;
const LONG_SPECIAL = /\?[^?\r\n]+\?/y;
const CASELESS = /i\b/y;

/** The next token of a rule's body. */
export function scanToken(source: Source, trivia: Trivia, context: Context): EbnfToken {
  const at = trivia.end;
  const opener = source.commentOpenerAt(at);
  const [kind, end] =
    (opener === '(*' || opener === '/*') && !source.traits.bareTerminals
      ? (['invalid', source.text.length] as const)
      : (scanOperand(source, at, context, trivia.start === at) ??
        scanMark(source, at, context, trivia.start === at));
  return source.token(kind, trivia, end);
}

function scanOperand(source: Source, at: number, context: Context, isTight: boolean): Found | undefined {
  const { text, traits } = source;
  const first = text[at];
  if (CLOSING_QUOTES[first]) return scanString(source, at, at, 'string');
  switch (first) {
    case '<':
    case '⟨':
      return scanAngles(source, at);
    case '[':
      return found('action', source.match(CONSTRAINT, at)) ?? scanClass(source, at);
    case '{':
      return scanBraces(source, at, context);
    case '?':
      return scanSpecial(source, at, context, isTight);
    case '/':
      if (
        !traits.regexes ||
        (/\s/.test(text[at + 1]) && (context.followsItem || traits.bareTerminals) && traits.tool !== 'tatsu')
      )
        return undefined;
      return found('regex', endOfRegex(text, at));
    case '!':
      return text.startsWith('!! ', at) ? ['special', endOfTrimmedLine(source, at)] : undefined;
    case '%':
      if (/[si]"/iy.test(text.slice(at + 1, at + 3))) return scanString(source, at, at + 2, 'string');
      return found('character', source.match(CHARACTER, at)) ?? found('action', source.match(YACC_MARK, at));
    case '#':
      if (text[at + 1] === '"' || text[at + 1] === "'") return scanString(source, at, at + 1, 'regex');
      return found('character', source.match(CHARACTER, at));
    case '\\':
      if (traits.tool === 'ebnf-studio') return found('action', source.match(RESOLVER, at));
      return found('character', source.match(CHARACTER, at)) ?? found('regex', source.match(SHORTHAND, at));
    default:
      return scanWord(source, at, context);
  }
}

export function endOfTrimmedLine({ text }: Source, at: number): number {
  return at + text.slice(at, endOfLine(text, at)).trimEnd().length;
}

function scanString(source: Source, start: number, quoteAt: number, kind: TokenKind): Found {
  const { text, traits } = source;
  const end = endOfString(text, quoteAt, kind === 'regex' || traits.escapes, Boolean(traits.strict));
  if (traits.bareTerminals) {
    const quotesNames =
      end < 0
        ? traits.quote === '' || source.match(LINE_END, quoteAt + 1) >= 0
        : /^.\s*(?:\|\s.*|[[{]?\s*<\w.*>.*).$/.test(text.slice(quoteAt, end));
    if (quotesNames && (end < 0 || traits.quote === '' || /\s/.test(text.slice(quoteAt, end))))
      return ['terminal', start + 1];
  }
  if (end < 0) return ['invalid', endOfTrimmedLine(source, start)];
  // In TatSu, back quotes hold a constant that goes into the tree.
  if (traits.tool === 'tatsu' && text[start] === '`') return ['action', end];
  return [kind, traits.strict ? end : Math.max(end, source.match(CASELESS, end))];
}

function scanAngles(source: Source, at: number): Found | undefined {
  const { text, traits } = source;
  const isCode =
    text[at + 1] === '?'
      ? !traits.bareTerminals
      : text[at + 1] === '<' && (traits.tool === 'gocc' || traits.tool === 'grammar-kit');
  if (isCode) {
    const end = source.after(text[at + 1] === '?' ? '?>' : '>>', at + 2);
    return end < 0 ? ['invalid', text.length] : ['action', end];
  }
  if (traits.tool === 'tatsu') return found('separator', source.match(TATSU_SEPARATOR, at));
  const nameEnd = isAbnf(traits) ? -1 : source.match(ANGLE_NAME(), at);
  if (nameEnd >= 0 && !(traits.bareTerminals && text[at + 1] === ' ' && !traits.angles))
    return ['name', nameEnd];
  return found(
    'special',
    source.match(traits.bareTerminals || traits.angles ? ANGLE_WORDS : ANGLE_PROSE, at),
  );
}

function scanClass(source: Source, at: number): Found | undefined {
  const { text, traits } = source;
  const end = traits.classes ? endOfClass(text, at) : -1;
  if (end < 0) return undefined;
  if (traits.strict || traits.tool === 'rex') return ['class', end];
  const content = text.slice(at + 1, end - 1);
  const shape = shapeOfBrackets(content);
  const isClass =
    shape === 'word'
      ? (traits.brackets === 'class') !== traits.bracketExceptions.includes(content.trim())
      : shape === 'ranges' || (shape === 'marks' && !traits.bareTerminals);
  return isClass ? ['class', end] : undefined;
}

function scanBraces(source: Source, at: number, { followsItem }: Context): Found | undefined {
  const { text, traits } = source;
  if (traits.bareTerminals) return undefined;
  if (text[at + 1] === '%' && source.match(CHARACTER, at + 1) < 0) {
    const end = source.after('%}', at + 2);
    return end < 0 ? ['invalid', text.length] : ['action', end];
  }
  if (traits.braces !== 'code') return followsItem ? found('postfix', source.match(BOUNDS, at)) : undefined;
  let end = at;
  for (let depth = 0; end < text.length; end++) {
    if (text[end] === '"' || text[end] === "'") end = Math.max(end, endOfString(text, end, true) - 1);
    else if (text[end] === '{') depth++;
    else if (text[end] === '}' && --depth === 0) return ['action', end + 1];
  }
  return ['invalid', text.length];
}

function scanSpecial(
  source: Source,
  at: number,
  { followsItem }: Context,
  isTight: boolean,
): Found | undefined {
  const { text, traits } = source;
  if (traits.tool === 'tatsu' && !(followsItem && isTight)) {
    if (text[at + 1] === '"' || text[at + 1] === "'") return scanString(source, at, at + 1, 'regex');
    if (text[at + 1] === '/') return found('regex', source.after('/?', at + 2));
  }
  if (followsItem ? isTight || !traits.specials : traits.bareTerminals && !traits.specials) return undefined;
  const line = source.lineFrom(at);
  const closed =
    /^\? (?:[^?]|(?<=\S)\?(?=[^\s,|;.)\]}]))* \?/.exec(line)?.[0] ??
    /^\?(?:[^?]|(?<=")\?(?=")|(?<=')\?(?='))*\?/.exec(line)?.[0];
  if (closed && !(followsItem && /^\?\s*[|,)]/.test(closed))) return ['special', at + closed.length];
  if (followsItem || traits.bareTerminals) return undefined;
  const long = found('special', source.match(LONG_SPECIAL, at));
  if (long) return long;
  const ahead = text.slice(at, at + 1000);
  source.visit(at + ahead.length);
  const wrapped = /^\?[^?]*\?/.exec(ahead)?.[0];
  return wrapped && !/[\r\n]\s*[\w <>-]+\s*(?:=|::=)\s/.test(wrapped)
    ? ['special', at + wrapped.length]
    : ['invalid', at + line.trimEnd().length];
}

function scanWord(source: Source, at: number, context: Context): Found | undefined {
  const { text, traits } = source;
  const first = text[at];
  const special =
    (isAbnf(traits) ? found('prefix', source.match(ABNF_REPEAT, at)) : undefined) ??
    (traits.tool === 'tatsu' ? found('prefix', source.match(TATSU_LABEL, at)) : undefined) ??
    (first === '0' || first === 'U' ? found('character', source.match(CHARACTER, at)) : undefined) ??
    (first <= '9' && !traits.bareTerminals ? found('count', source.match(COUNT, at)) : undefined) ??
    (first <= '9' ? found('terminal', source.match(NUMBER, at)) : undefined);
  if (special) return special;
  if (first === 't' && context.followsItem && !traits.bareTerminals && source.match(TO, at) >= 0)
    return ['dots', at + 2];
  const isDotted = !traits.bareTerminals && traits.terminator !== '.' && !traits.tool;
  let end = source.match(isDotted ? DOTTED_NAME() : traits.tool === 'rex' ? REX_NAME() : NAME(), at);
  if (end < 0) return undefined;
  if (end === at + 1) {
    if ('εϵλΛ'.includes(first)) return ['epsilon', end];
    if (first === 'r' && !context.followsItem && /^["']\S/.test(text.slice(end, end + 2)))
      return scanString(source, at, end, 'regex');
  }
  if (text[end] === ':' && !traits.bareTerminals && !traits.strict && traits.defines !== ':') {
    const label = found('prefix', source.match(LABEL, at));
    if (label) return label;
  }
  if (traits.spacedNames) for (let next; (next = source.match(NEXT_WORD(), end)) >= 0;) end = next;
  return ['name', traits.quote === "'" ? end : Math.max(end, source.match(PRIMES, end))];
}
