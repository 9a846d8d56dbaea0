import { reachesParser } from '../../../analysis/tokens/declared';
import { SECTION_WORDS } from '../../../notations/congocc/heads';
import { CongoLexer } from '../../../notations/congocc/lexer';
import { SETTING_TYPES } from '../../../notations/congocc/settings';
import type { Range } from '../../../syntax/tree';
import type { Document } from '../../../workspace/document';
import { wordAround } from '../../navigation/source';
import { symbolsOf } from '../../navigation/symbols';
import type { Offer, Offers } from '../dialect';
import { headOf } from '../javacc/definition';
import { states, tokens, tokensOfRules } from '../javacc/offers';
import { DECLARATION_MEANINGS, EXPANSION_MEANINGS } from './meanings';

export function offers(document: Document, offset: number): Offers {
  const word = wordAround(document.text, offset);
  const words = wordsBefore(document, word.start);
  const close = /^\s*>/.test(document.text.slice(word.end, word.end + 80)) ? '' : '>';
  return { word, items: words ? itemsAfter(document, words, close) : [] };
}

/** The grammar's words and marks since the last declaration ended. Nothing inside code, a string or a comment. */
function wordsBefore({ tree, text }: Document, offset: number): string[] | undefined {
  let index = tree.indexAt(offset);
  // What an unfinished declaration could not take goes to the one after it.
  if (index > 0 && tree.declarations[index - 1].faults.length > 0) index--;
  const lexer = new CongoLexer(text, offset);
  const comments: Range[] = (lexer.comments = []);
  let [words, braces, isInText] = [[] as string[], 0, false];
  for (lexer.seek(tree.offsets[index]); lexer.type !== 'end'; lexer.next()) {
    isInText = lexer.type.startsWith('open-') || (lexer.symbol === '{%' && !lexer.image.endsWith('}'));
    braces += Number(lexer.is('{')) - Number(lexer.is('}'));
    if (braces === 0) words.push(lexer.image);
    if (braces === 0 && lexer.is(';')) words = [];
  }
  const comment = comments.at(-1);
  isInText ||= comment?.end === offset && text.startsWith('//', comment.start);
  return braces > 0 || isInText ? undefined : words;
}

function itemsAfter(document: Document, words: readonly string[], close: string): readonly Offer[] {
  const last = words.at(-1);
  if (!last) return [...keywords(DECLARATION_MEANINGS), ...settings()];
  const colon = words.indexOf(':');
  if (colon < 0) return words[0] === '<' && !words.includes('>') ? states(document) : [];
  if (last === '#' || words[0] === 'INJECT') return [];
  if (words.slice(0, colon).some((word) => SECTION_WORDS.has(word))) {
    const depth = words.filter((word) => word === '<').length - words.filter((word) => word === '>').length;
    if (depth === 0) return last === ':' && words.length > colon + 1 ? states(document) : [];
    if (last === '<') return depth > 1 ? tokens(document, () => true, '', close) : [];
    return tokens(document, () => true, '<', '>');
  }
  if (last === '<') return tokensOfRules(document, '', close);
  if (last === 'LEXICAL_STATE') return states(document);
  const lead = words.findLast(
    (word, index) => !/^[,+-]$/.test(word) && !/^[,+-]$/.test(words[index + 1] ?? ''),
  );
  if (lead?.endsWith('ACTIVATE_TOKENS')) return tokens(document, reachesParser, '', '');
  return [...productions(document), ...tokensOfRules(document, '<', '>'), ...keywords(EXPANSION_MEANINGS)];
}

function productions({ grammar }: Document): Offer[] {
  return symbolsOf(grammar)
    .defined('rule')
    .map(({ name, rules: [rule] }) => ({
      kind: 'rule',
      label: name,
      detail: headOf(rule),
      documentation: rule.documentation,
    }));
}

function keywords(meanings: Readonly<Record<string, string>>): Offer[] {
  return Object.entries(meanings).map(([label, documentation]) => ({
    kind: 'keyword',
    label,
    documentation,
  }));
}

function settings(): Offer[] {
  return Array.from(SETTING_TYPES, ([label, detail]) => ({ kind: 'option', label, detail }));
}
