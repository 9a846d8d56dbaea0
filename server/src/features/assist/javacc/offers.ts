import { reachesParser } from '../../../analysis/tokens/declared';
import type { TokenDefinition } from '../../../grammar/grammar';
import { OPTIONS } from '../../../notations/javacc/option-table';
import type { Document } from '../../../workspace/document';
import { oneLine, wordAround, written } from '../../navigation/source';
import { symbolsOf } from '../../navigation/symbols';
import { escapeSnippet, type Offer, type Offers } from '../dialect';
import { headOf } from './definition';
import { KEYWORD_MEANINGS } from './explain';
import { type Place, placeAt } from './place';
import { declarations, IN_EXPANSION, SECTIONS } from './snippets';

export function offers(document: Document, offset: number): Offers {
  const word = wordAround(document.text, offset);
  const next = /^\s*(\S?)/.exec(document.text.slice(word.end, word.end + 80))?.[1] ?? '';
  return { word, items: itemsAt(document, placeAt(document, word.start), next) };
}

/** `next` is the first character after the word: what is there already is not inserted again. */
function itemsAt(document: Document, place: Place, next: string): readonly Offer[] {
  const last = place.words.at(-1);
  switch (place.zone) {
    case 'file':
      return declarations(document);
    case 'head':
      if (place.words[0] !== '<' || last !== '>') return [];
      return next === ':' || next === '['
        ? SECTIONS.map((each) => ({ ...each, snippet: undefined }))
        : SECTIONS;
    case 'options':
      if (last === '=') return optionValues(place.words.at(-2) ?? '');
      return last === '{' || last === ';' ? optionNames(document, next) : [];
    case 'states':
      return states(document);
    case 'tokens':
      return last === ':' ? states(document) : [];
    case 'pattern':
      return inPattern(document, place, next);
    case 'expansion':
      if (last === '#' || last === '.') return [];
      return [...productions(document, next), ...tokensOfRules(document, '<', '>'), ...IN_EXPANSION];
    case 'java':
      return inJava(document, place);
    case 'text':
      return [];
  }
}

function inPattern(document: Document, { frames, words }: Place, next: string): Offer[] {
  const last = words.at(-1);
  const outer = frames.at(-2)?.zone;
  if (last === '#' || frames.at(-1)?.closer === ']') return [];
  if (last !== '<') return tokens(document, () => true, '<', '>');
  const close = next === '>' ? '' : '>';
  if (outer === 'expansion') return tokensOfRules(document, '', close);
  // In a section, the outermost bracket starts a new name.
  return outer === 'pattern' ? tokens(document, () => true, '', close) : [];
}

/** Elsewhere in Java nothing is offered, so that the editor falls back on the words of the file. */
function inJava(document: Document, { words }: Place): Offer[] {
  const before = words.slice(-6).join(' ');
  if (/(SwitchTo \(|LexState [=!] =)$/.test(before)) return states(document);
  const isKind = /(\b(kind|jj_ntk) [=!] =|\bcase|Constants \.|tokenImage \[)$/.test(before);
  return isKind ? tokens(document, ({ isPrivate }) => !isPrivate, '', '') : [];
}

function productions({ grammar }: Document, next: string): Offer[] {
  return symbolsOf(grammar)
    .defined('rule')
    .map(({ name, rules: [rule] }) => ({
      kind: 'rule',
      label: name,
      text: next === '(' ? name : `${name}()`,
      snippet: next !== '(' && rule.signature?.parameters.length ? `${escapeSnippet(name)}($1)` : undefined,
      detail: headOf(rule),
      documentation: rule.documentation,
    }));
}

export function tokensOfRules(document: Document, open: string, close: string): Offer[] {
  const end = { ...token('EOF', open, close), documentation: KEYWORD_MEANINGS.get('EOF') };
  return [...tokens(document, reachesParser, open, close), end];
}

export function tokens(
  { grammar }: Document,
  fits: (token: TokenDefinition) => boolean,
  open: string,
  close: string,
): Offer[] {
  return symbolsOf(grammar)
    .defined('token')
    .filter((symbol) => fits(symbol.tokens[0]))
    .map(({ name, tokens: [{ pattern, documentation }] }) => {
      return { ...token(name, open, close), detail: oneLine(written(pattern.at), 80), documentation };
    });
}

function token(name: string, open: string, close: string): Offer {
  return { kind: 'token', label: open ? `<${name}>` : name, filter: name, text: open + name + close };
}

export function states({ grammar }: Document): Offer[] {
  return symbolsOf(grammar)
    .all('state')
    .map(({ name }) => ({ kind: 'state', label: name, detail: 'lexical state' }));
}

function optionNames({ grammar, reading }: Document, next: string): Offer[] {
  const taken = new Set(
    next === '='
      ? []
      : grammar.options.filter(({ value }) => value !== undefined).map(({ name }) => name.toUpperCase()),
  );
  return [...OPTIONS]
    .filter(([name, { tool }]) => !taken.has(name) && (tool.startsWith('JavaCC') || tool === reading.label))
    .map(([name, { type, default: initial, meaning, choices }]) => {
      const values = type === 'boolean' ? [!initial, initial] : choices;
      const value = values ? `\${1|${values.join(',')}|}` : `\${1:${initial}}`;
      return {
        kind: 'option',
        label: name,
        snippet: next === '=' ? undefined : `${name} = ${type === 'string' ? `"${value}"` : value};`,
        detail: initial === '' ? type : `default: ${JSON.stringify(initial)}`,
        documentation: meaning,
      };
    });
}

function optionValues(name: string): Offer[] {
  const known = OPTIONS.get(name.toUpperCase());
  if (!known || known.default === '') return [];
  const values = known.type === 'boolean' ? [true, false] : (known.choices ?? [known.default]);
  return values.map((value) => ({
    kind: 'value',
    label: JSON.stringify(value),
    filter: `${value}`,
    detail: value === known.default ? 'the default' : undefined,
  }));
}
