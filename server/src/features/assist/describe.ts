import { declaredTerminals } from '../../analysis/tokens/declared';
import { sampleText, standsForItself } from '../../analysis/tokens/samples';
import { quote, type Terminal } from '../../analysis/tokens/terminal';
import { terminals } from '../../analysis/tokens/terminals';
import { initialStateOf, type TokenDefinition, type TokenSection } from '../../grammar/grammar';
import type { Document } from '../../workspace/document';
import { oneLine, written } from '../navigation/source';
import { type GrammarSymbol, isDefined } from '../navigation/symbols';
import { dialectOf } from './dialects';
import { type Block, codeList, fact, type Inline } from './markup';
import { ruleFacts } from './rule-facts';

const MOST_LINES = 12;
const WIDEST_LINE = 200;
const LONGEST_COMMENT = 1200;
const MOST_LISTED = 10;

const SECTION_MEANINGS: Readonly<Record<TokenSection['kind'], string | undefined>> = {
  token: undefined,
  skip: 'Skipped: the parser never sees it.',
  more: 'The start of a longer token: its text is put in front of the next match.',
  special: "A special token: the parser skips it, and code finds it in the next token's specialToken.",
};

/** The hover of a rule, token or lexical state. */
export function describe(document: Document, symbol: GrammarSymbol): Block[] {
  if (!isDefined(symbol)) {
    const isExternal = symbol.kind !== 'string' && document.settings.externals.includes(symbol.name);
    return isExternal ? [[{ code: symbol.name }, ' is defined elsewhere, say the settings.']] : [];
  }
  if (symbol.kind === 'state') return describeState(document, symbol.name);
  return symbol.kind === 'rule' ? describeRule(document, symbol) : describeToken(document, symbol.tokens[0]);
}

function describeRule(document: Document, { name, rules }: GrammarSymbol): Block[] {
  const { grammar, analysis, reading } = document;
  const counted = rules.filter((rule, index) => index === 0 || rule.addsAlternatives);
  const definition = counted
    .slice(0, MOST_LINES + 1)
    .map(dialectOf(document).definitionOf)
    .join('\n');
  const blocks = [excerpt(document, definition), ...comment(rules[0].documentation)];
  if (grammar.builtInRules.includes(rules[0])) blocks.push([`Built into ${reading.label}.`]);
  if (grammar.notice) return blocks;
  if (counted.some(({ isBroken }) => isBroken))
    return [...blocks, ['It has a syntax error, so no more is known of it.']];
  const role = terminals(analysis).roleOf(name);
  if (role === 'syntax') return [...blocks, ...ruleFacts(analysis, name)];
  const meaning = role === 'token' ? 'A token: it spells one word of the input.' : 'A part of other tokens.';
  return [...blocks, [meaning], ...sample(document, terminals(analysis).named(name))];
}

function describeToken(document: Document, token: TokenDefinition): Block[] {
  const { name, nameAt, pattern, isPrivate, section, nextState } = token;
  const { analysis, grammar, reading } = document;
  const source = name ? `<${isPrivate ? '#' : ''}${name}: ${written(pattern.at)}>` : written(nameAt);
  const keyword = section ? written(section.keywordAt) : 'TOKEN';
  // In a section the editor colours it as it does in the file.
  const shown = reading.language === 'javacc' ? `${keyword} : { ${source} }` : source;
  const blocks = [excerpt(document, shown), ...comment(token.documentation)];
  if (isPrivate) return [...blocks, ['Private: a part of other tokens, never matched on its own.']];

  const declared = declaredTerminals(analysis);
  const terminal = declared.all.find(({ definition }) => definition === token);
  const meaning = section
    ? SECTION_MEANINGS[section.kind]
    : 'A token of its own, defined by its first use in a rule.';
  if (meaning) blocks.push([meaning]);
  if (section?.ignoresCase || grammar.semantics.ignoresCase) blocks.push(['It matches in either case.']);
  const states = declared.statesOf(token);
  const inStates = section?.states === 'all' ? ['all'] : codeList(states, 'and', MOST_LISTED);
  const onwards: Inline[] = nextState ? [', then on to ', { code: nextState.name }] : [];
  blocks.push(fact(states.length > 1 ? 'Lexical states' : 'Lexical state', ...inStates, ...onwards));
  return [...blocks, ...sample(document, terminal)];
}

function describeState({ analysis, grammar }: Document, name: string): Block[] {
  const declared = declaredTerminals(analysis);
  const labelOf = (token: TokenDefinition): string =>
    token.name ? `<${token.name}>` : oneLine(written(token.nameAt), 30);
  const listed = (title: string, tokens: readonly TokenDefinition[]): Block[] =>
    tokens.length > 0
      ? [fact(title, ...codeList([...new Set(tokens.map(labelOf))], 'and', MOST_LISTED))]
      : [];
  const members = grammar.tokens.filter(
    (token) => !token.isPrivate && declared.statesOf(token).includes(name),
  );
  const role =
    name === initialStateOf(grammar)
      ? ' is the lexical state that the lexer starts in.'
      : ' is a lexical state.';
  return [
    [{ code: name }, role, ' In it, only its own tokens can match.'],
    ...listed(
      'Tokens',
      members.filter((token) => !token.use || declared.of(token.use)?.definition === token),
    ),
    ...listed(
      'Entered after',
      grammar.tokens.filter(({ nextState }) => nextState?.name === name),
    ),
    ...listed(
      'Left after',
      members.filter(({ nextState }) => nextState && nextState.name !== name),
    ),
  ];
}

/** A plain string is its own sample. */
function sample({ analysis }: Document, terminal: Terminal | undefined): Block[] {
  if (!terminal || terminal.text !== undefined || standsForItself(analysis, terminal)) return [];
  const text = sampleText(analysis, terminal);
  return text === undefined ? [] : [fact('Sample', { code: oneLine(quote(text), WIDEST_LINE) })];
}

function excerpt({ reading }: Document, source: string): Block {
  const lines = source.split(/\r\n?|\n/);
  const shown = lines.length > MOST_LINES ? lines.slice(0, MOST_LINES - 1) : lines;
  const rest = shown === lines ? [] : [`  … ${lines.length - shown.length} more lines`];
  return {
    language: reading.language,
    source: [...shown.map((line) => oneLine(line, WIDEST_LINE)), ...rest].join('\n'),
  };
}

function comment(text: string | undefined): Block[] {
  if (!text) return [];
  return [[text.length > LONGEST_COMMENT ? `${text.slice(0, LONGEST_COMMENT)}…` : text]];
}
