import { EbnfReading, type Traits } from '../../../notations/ebnf/index';
import { type Range, type Token, tokensOf } from '../../../syntax/tree';
import type { Document } from '../../../workspace/document';
import { oneLine, written } from '../../navigation/source';
import { type GrammarSymbol, isDefined, symbolsOf } from '../../navigation/symbols';
import { escapeSnippet, type Offer, type Offers } from '../dialect';

const OPAQUE = /^(string|class|regex|special|action|character)$/;
const AWAITS_ITEM = /^(defines|bar|comma|open|minus|prefix)$/;

const NEW_GRAMMAR: Offer = {
  kind: 'snippet',
  label: 'grammar',
  detail: 'A new grammar in ISO 14977',
  snippet: [
    '${1:sum} = term, { "+", term \\} ;',
    'term = number | "(", ${1:sum}, ")" ;',
    'number = digit, { digit \\} ;',
    'digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9" ;',
    '$0',
  ].join('\n'),
};

/** In a body, the rules. At a head, the names that are used and not yet defined. */
export function offers(document: Document, offset: number): Offers | undefined {
  const { reading, grammar, tree, text } = document;
  if (!(reading instanceof EbnfReading)) return undefined;
  const { traits } = reading;
  const tokens = tokensUpTo(document, offset);
  if (isInText(tokens, offset, text)) return undefined;

  const word = wordAt(text, offset, traits);
  const last = tokens.findLast(({ start, end }) => start < end && end <= word.start);
  const { node } = tree.declarations[tree.indexAt(last?.start ?? 0)];
  const isAfterDefines = node.kind === 'rule' && last && !isInHead(tokens, last);
  const startsLine = /^[\r\n]?$/.test(text[word.start - 1] ?? '');
  const isInBody =
    isAfterDefines && last.kind !== 'terminator' && (!startsLine || AWAITS_ITEM.test(last.kind));

  const isAngled = traits.angles || text[word.start] === '<';
  const spell = (name: string): string => (isAngled ? `<${name}>` : name);
  const offer = ({ name, rules }: GrammarSymbol): Offer => ({
    kind: 'rule',
    label: spell(name),
    filter: isAngled && text[word.start] !== '<' ? name : undefined,
    detail: rules.length > 0 ? oneLine(written(rules[0].body.at), 80) : 'not yet defined',
    documentation: rules[0]?.documentation,
  });
  const symbols = symbolsOf(grammar).all('rule');
  const isTyped = ({ occurrences }: GrammarSymbol): boolean =>
    occurrences.every(({ at }) => {
      const range = document.offsetsOf(at);
      return range && range.start <= offset && offset <= range.end;
    });
  const missing = symbols.filter((symbol) => !isDefined(symbol) && !isTyped(symbol)).map(offer);
  if (isInBody) return { word, items: [...symbols.filter(isDefined).map(offer), ...missing] };
  const snippet = grammar.rules.length > 0 ? ruleSnippet(traits, spell) : NEW_GRAMMAR;
  return { word, items: [...missing, snippet] };
}

/** The tokens of the declaration at an offset and of the one before, by their offsets in the file. */
function tokensUpTo({ tree }: Document, offset: number): Token[] {
  const index = tree.indexAt(offset);
  return [index - 1, index].flatMap((each) => {
    const shift = <T extends Range>(range: T): T => {
      return { ...range, start: range.start + tree.offsets[each], end: range.end + tree.offsets[each] };
    };
    const tokens = each < 0 ? [] : tokensOf(tree.declarations[each].node);
    return tokens.map((token) => ({ ...shift(token), comments: token.comments.map(shift) }));
  });
}

function isInText(tokens: readonly Token[], offset: number, text: string): boolean {
  return tokens.some(({ kind, start, end, comments }) => {
    const isUnclosed = kind === 'invalid' && /["'`]/.test(text[start]);
    if (start < offset && (isUnclosed ? offset <= end : offset < end && OPAQUE.test(kind))) return true;
    return comments.some(
      (each) => each.start < offset && offset < each.end + (/\*[)/]$/.test(each.text) ? 0 : 1),
    );
  });
}

function isInHead(tokens: readonly Token[], token: Token): boolean {
  const next = tokens[tokens.indexOf(token) + 1];
  return token.kind === 'rule-number' || token.kind === 'modifier' || next?.kind === 'defines';
}

function wordAt(text: string, offset: number, { angles, spacedNames, commas }: Traits): Range {
  const [before, after] = [text.slice(Math.max(0, offset - 200), offset), text.slice(offset, offset + 200)];
  const angled = /<(?:[\p{L}\p{N}_][\p{L}\p{N}_ -]*)?$/u.exec(before)?.[0];
  if (angled && angles) {
    const rest = /^[\p{L}\p{N}_ -]*>/u.exec(after)?.[0] ?? '';
    return { start: offset - angled.length, end: offset + rest.length };
  }
  const pattern = spacedNames && commas ? /[\p{L}_][\p{L}\p{N}_ -]*$/u : /[\p{L}_][\p{L}\p{N}_-]*$/u;
  const [head, tail] = [pattern.exec(before)?.[0] ?? '', /^[\p{L}\p{N}_-]*/u.exec(after)?.[0] ?? ''];
  return { start: offset - head.length, end: offset + tail.length };
}

function ruleSnippet({ defines, terminator }: Traits, spell: (name: string) => string): Offer {
  const snippet = `${spell('${1:name}')} ${escapeSnippet(defines)} $0${terminator && ` ${terminator}`}`;
  return { kind: 'snippet', label: 'rule', detail: 'A new rule', snippet };
}
