import type { TokenKind } from './kinds';
import { DEFINING_SYMBOL, lazyPattern, WORD } from './lexemes';
import type { EbnfToken, Source, Trivia } from './source';
import { isAbnf, type Traits } from './traits';

const RULE_NUMBER =
  /(?:\[ ?[A-Z]{0,2}\d[\w.]{0,8} ?\]|\(\d{1,5}[a-z]?\)|\d{1,5}(?:\.\d+)*[.):]|\d{1,5}(?=[ \t]))(?=[ \t]*[\p{L}_<])/uy;
const MODIFIER = /(?:private|external|meta|left|inner|fake|upper)(?=[ \t]+[\w<])|[!?](?=\w)/y;
const LEXER_MODIFIER = /(?:fragment|public|inline)(?=[ \t]+[\w<])|[!?](?=\w)/y;
const ANGLE_NAME = /<[^<>\r\n]{1,200}>|⟨[^⟩\r\n]{1,200}⟩/y;
const NAME = lazyPattern(String.raw`\$?${WORD}(?:\.${WORD})*['′]*|\.(?=\s)`);
const SPACED_NAME = lazyPattern(String.raw`\$?${WORD}(?:(?:[ \t]+|\.)${WORD}){0,20}['′]*`);
const PARAMETERS =
  /(?:::\w+)+(?:[ \t]+<[ \t]*\w+)?(?=\s+[:=]|[:=])|\.\d+(?=:)|\[[\w, +~?:=]{1,80}\]|\([\w, ='"$.]{0,80}\)|<\w[\w, ]{0,80}>|[?*!](?=\s*::=)|-(?=\s+::=)|[-*!](?=[ \t]*\+=)|[ \t]+<[ \t]*\w+(?=\s*[:=]\s)/y;
/** PEG.js names a rule for its error messages. */
const DISPLAY_NAME = /"[^"\r\n]{1,80}"(?=\s{0,80}=\s)/y;
const DEFINES = new RegExp(DEFINING_SYMBOL, 'uy');
const ABNF_DEFINES = new RegExp(`=/|${DEFINING_SYMBOL}`, 'uy');
const STUDIO_DEFINES = /::=|\+=/y;

/**
 * The tokens from a rule's number to its defining symbol, if a rule starts after the trivia.
 * In the middle of a line only `::=` starts a rule: any other symbol there is likelier to lack its quotes.
 */
export function headAt(source: Source, first: Trivia, startsLine: boolean): EbnfToken[] | undefined {
  const { traits } = source;
  const tokens: EbnfToken[] = [];
  let trivia = first;
  const take = (kind: TokenKind, pattern: RegExp): boolean => {
    const end = source.match(pattern, trivia.end);
    if (end < 0) return false;
    tokens.push(source.token(kind, trivia, end));
    trivia = source.triviaAt(end);
    return true;
  };

  if (startsLine) take('rule-number', RULE_NUMBER);
  const modifier = traits.tool === 'grammar-kit' ? MODIFIER : LEXER_MODIFIER;
  while (startsLine && !traits.spacedNames && tokens.length < 6 && take('modifier', modifier));
  const isSpaced =
    startsLine &&
    (traits.spacedNames ||
      !(traits.angles || traits.bareTerminals || traits.tool || traits.isDocument || traits.defines === ':'));
  if (!take('name', ANGLE_NAME) && !take('name', isSpaced ? SPACED_NAME() : NAME())) return undefined;
  const name = tokens[tokens.length - 1];
  if (name.text === '.' && traits.tool !== 'rex') return undefined;
  if (!traits.bareTerminals && (trivia.start === trivia.end || traits.tool === 'tatsu'))
    take('parameters', PARAMETERS);
  else if (traits.defines === '=' && !traits.commas && !traits.strict && source.text[trivia.end] === '"') {
    source.visit(Math.min(source.text.length, trivia.end + 170));
    take('parameters', DISPLAY_NAME);
  }
  const isOnNextLine = trivia.breaksLine;
  if (
    !take('defines', traits.tool === 'ebnf-studio' ? STUDIO_DEFINES : isAbnf(traits) ? ABNF_DEFINES : DEFINES)
  )
    return undefined;

  const { text: symbol } = tokens[tokens.length - 1];
  if (symbol === '::=') return tokens;
  if (!startsLine) return undefined;
  if (symbol !== traits.defines)
    return !isOnNextLine && isOtherSymbol(symbol, name.text, traits) ? tokens : undefined;
  // TatSu's labels look like heads, but are indented and touch what they name.
  const isIndented = first.breaksLine && /[ \t]/.test(source.text[first.end - 1]);
  return traits.tool === 'tatsu' && isIndented && trivia.start === trivia.end ? undefined : tokens;
}

function isOtherSymbol(symbol: string, name: string, traits: Traits): boolean {
  if (symbol === '=/' || symbol === '|=' || symbol === '+=') return true;
  if (traits.tool || traits.isDocument || isAbnf(traits) || (/\s/.test(name) && name[0] !== '<'))
    return false;
  if (traits.bareTerminals) return /^:[:=]=?=$/.test(symbol);
  return symbol !== ':' && !(traits.defines === ':' && symbol.endsWith('>'));
}
