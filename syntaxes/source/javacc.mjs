import { closedBy, java, javaBetween, javaParentheses, NAME, SECTION } from './java.mjs';
import { groups, include, re, token, words } from './rules.mjs';

export const KEYWORD = 'keyword.control.javacc';
export const DECLARES = 'storage.type.javacc';
export const RULE = 'entity.name.function.javacc';
export const CALL = 'entity.name.function.call.javacc';
export const STATE = 'entity.name.namespace.state.javacc';
export const OPTION = 'support.type.property-name.javacc';
export const OPERATOR = 'keyword.operator.javacc';
export const VARIABLE = 'variable.other.javacc';
const TOKEN = 'variable.other.constant.token.javacc';
const NODE = 'entity.name.type.node.javacc';

const string = (kind, quote) => ({
  name: `string.quoted.${kind}.javacc`,
  begin: quote,
  end: `${quote}|$`,
  patterns: [token('constant.character.escape.javacc', re`\\(?:u+\h{4}|[0-7]{1,3}|.)`)],
});

const parserMark = (word) => re`\b(${word})\s*\(\s*(${NAME})?\s*\)`;
const parserMarkScopes = groups(DECLARES, 'entity.name.type.class.javacc');

/** A `.javacc` file may be JavaCC 21: from the first thing that only it allows, the rest is coloured so. */
const restIsCongocc = (sign) => ({ begin: sign, end: '(?!)', patterns: include('source.congocc') });

const expansionBlock = (end) => ({ begin: re`\{`, end: closedBy(end), patterns: include('expansion') });

/** What JavaCC and CongoCC write alike. */
const shared = {
  ...java,
  comments: {
    patterns: [
      token('comment.line.double-slash.javacc', re`//.*\n?`),
      { name: 'comment.block.javacc', begin: re`/\*`, end: re`\*/` },
    ],
  },
  literals: {
    patterns: [
      string('double', '"'),
      string('single', "'"),
      token('constant.numeric.javacc', re`\b\d+\b`),
      token('constant.language.javacc', words('true false')),
    ],
  },
  operators: { patterns: [token('keyword.control.choice.javacc', re`\|`), token(OPERATOR, '[*+?~=!-]')] },
  repetition: token('keyword.operator.quantifier.javacc', re`\{\s*\d+\s*(?:,\s*\d*\s*)?\}`),
  'regular-expression': {
    name: 'meta.token.javacc',
    begin: re`<(?=\s*(?:#?\s*${NAME}\s*(?:[:>/]|$)|["'(\[~</#]|$))`,
    end: closedBy(re`>|(?=[};]|\{(?!\s*\d))`),
    captures: { 0: { name: 'punctuation.definition.tag.javacc' } },
    patterns: [
      ...include('comments', 'literals', 'regular-expression', 'repetition', 'operators'),
      token('storage.modifier.private.javacc', '#'),
      token(TOKEN, NAME),
    ],
  },
  states: {
    match: re`<([\w\s,*$]+)>`,
    captures: groups([token(STATE, re`${NAME}|\*`)]),
  },
  node: {
    patterns: [
      { ...javaParentheses(re`(#\s*${NAME})\(`), beginCaptures: groups(NODE) },
      { ...javaParentheses(re`(#${NAME})\s+\((?=\s*[>\d])`), beginCaptures: groups(NODE) },
      token(NODE, re`#\s*${NAME}`),
    ],
  },
  throws: {
    begin: re`\b(throws)\b`,
    beginCaptures: groups('storage.modifier.java'),
    end: closedBy('(?=[:{#;])'),
    patterns: [...include('comments'), token('storage.type.java', NAME)],
  },
  try: {
    patterns: [
      {
        begin: re`\b(try)\b`,
        beginCaptures: groups(KEYWORD),
        end: closedBy(re`(?<=\})`),
        patterns: [...include('comments'), expansionBlock(re`\}`)],
      },
      { ...javaParentheses(re`\b(catch)\s*\(`), beginCaptures: groups(KEYWORD) },
      token(KEYWORD, words('catch finally')),
    ],
  },
};

const declarations = {
  options: {
    begin: re`\b(options)\b(?=\s*(?:[{/]|$))`,
    beginCaptures: groups(DECLARES),
    end: closedBy(re`\}|(?=\bPARSER_BEGIN\b)`),
    patterns: [...include('comments', 'literals', 'operators'), token(OPTION, NAME)],
  },
  'parser-class': {
    begin: parserMark('PARSER_BEGIN'),
    end: parserMark('PARSER_END'),
    captures: parserMarkScopes,
    patterns: include('java-unit'),
  },
  'token-manager': {
    match: re`\b(TOKEN_MGR_DECLS)\b\s*:?`,
    captures: groups(DECLARES),
  },
  'token-section': {
    name: 'meta.token-section.javacc',
    begin: re`\b(${SECTION})\b`,
    beginCaptures: groups(DECLARES),
    end: closedBy(re`(?<=\})`),
    patterns: [
      ...include('comments'),
      token('storage.modifier.javacc', words('IGNORE_CASE')),
      {
        begin: re`\{`,
        end: closedBy(re`\}`),
        patterns: [
          ...include('comments', 'literals', 'regular-expression', 'java-block', 'operators'),
          token(STATE, NAME),
        ],
      },
      restIsCongocc(`(?=[<"'#])`),
    ],
  },
  // Java declarations, then the expansion. The first block leaves its `}` to open the rule for the second.
  'production-body': {
    name: 'meta.production.javacc',
    begin: '(?<!:):(?!:)',
    end: closedBy(re`(?<=\})`),
    patterns: [
      ...include('comments'),
      javaBetween(re`\{`, re`(?=\})`),
      {
        begin: re`\}`,
        end: closedBy(re`\}`),
        patterns: [...include('comments'), expansionBlock(re`(?=\})`)],
      },
    ],
  },
  'production-head': {
    patterns: [
      token(DECLARES, words('JAVACODE CPPCODE')),
      token('storage.modifier.java', words('public protected private static')),
      token('storage.type.primitive.java', words('void boolean byte char short int long float double')),
      ...include('throws', 'node'),
      token(RULE, re`${NAME}(?=\s*\()`),
      javaParentheses(),
      token('storage.type.java', NAME),
    ],
  },
  expansion: {
    patterns: [
      ...include('comments', 'literals', 'regular-expression', 'java-block', 'node', 'try'),
      token(KEYWORD, words('LOOKAHEAD')),
      { ...javaParentheses(re`(${NAME})\s*\(`), beginCaptures: groups(CALL) },
      token(VARIABLE, NAME),
      ...include('operators'),
    ],
  },
};

const JAVACC_21_SIGN = [
  re`\s*(?:INJECT|INCLUDE)\b`,
  re`[A-Z_]+\s*(?:=[^;{}]*)?;`,
  re`(?!(?:${SECTION}|TOKEN_MGR_DECLS)\b)${NAME}\s*(?:#\w*\s*)?:(?!:)`,
].join('|');

export const javacc = {
  name: 'JavaCC',
  scopeName: 'source.javacc',
  patterns: [
    restIsCongocc(`^(?=${JAVACC_21_SIGN})`),
    ...include('comments', 'options', 'parser-class', 'token-manager', 'token-section'),
    // Not the type arguments of a production's result.
    { match: re`(?<![\w$])(<[\w\s,*$]+>)`, captures: groups(include('states')) },
    ...include('production-body', 'java-block', 'production-head', 'literals'),
  ],
  repository: { ...shared, ...declarations },
};
