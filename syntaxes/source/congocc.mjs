// CongoCC needs no nesting of its own: outside a regular expression, braces always hold code.
import { NAME, SECTION } from './java.mjs';
import { CALL, DECLARES, KEYWORD, OPERATOR, OPTION, RULE, STATE, VARIABLE } from './javacc.mjs';
import { groups, include, re, token, words } from './rules.mjs';

const fromJavacc = (...names) => include(...names.map((name) => `source.javacc#${name}`));

const SECTIONS = `${SECTION}|REGULAR_TOKEN|INCOMPLETE_TOKEN|UNPARSED|CONTEXTUAL`;
const KEYWORDS =
  'SCAN LOOKAHEAD ASSERT ENSURE FAIL FLAG ATTEMPT RECOVER RECOVER_TO ON_ERROR UNCACHE_TOKENS ' +
  'ACTIVATE_TOKENS DEACTIVATE_TOKENS ACTIVE_TOKENS';

const repository = {
  preprocessor: {
    match: re`^\s*(#\s*(?:if|elif|else|endif|define|undef|pragma|region|endregion)\b)`,
    captures: groups('keyword.control.directive.congocc'),
  },
  setting: {
    match: re`(?:^|^\s+(?=[A-Z_]+\s*=))([A-Z][A-Z_\d]+)\s*(?:=([^;{}<]*))?;`,
    captures: groups(OPTION, fromJavacc('literals')),
  },
  injection: {
    begin: re`\b(INJECT)\b(?:\s+((?:(?:abstract|final|sealed|class|interface)\s+)*)(${NAME}))?`,
    beginCaptures: groups(DECLARES, 'storage.modifier.java', 'entity.name.type.class.congocc'),
    end: re`(?=\{)|^(?!\s*(?:$|[@:,/]|(?:import|extends|implements|permits)\b))`,
    patterns: [
      ...fromJavacc('comments'),
      token('storage.modifier.java', words('extends implements permits')),
      { match: re`(\bimport\b[^;]*;|@\w+(?:\(.*?\))?)`, captures: groups(fromJavacc('java-piece')) },
      token('storage.type.java', NAME),
    ],
  },
  // Code in any of the target languages, which CongoCC does not read either.
  'raw-code': {
    begin: re`\{(\{(?=[JPCR]?%%))?[JPCR]?%`,
    end: re`%%\}\}|%\}`,
    contentName: 'meta.embedded.block.raw.congocc',
  },
  'token-section': {
    patterns: [
      { match: re`(<[\w\s,*$]+>)(?=\s*(?:${SECTIONS})\b)`, captures: groups(fromJavacc('states')) },
      token(DECLARES, re`\b(?:${SECTIONS}|INCLUDE)\b`),
      token('storage.modifier.congocc', words('IGNORE_CASE')),
    ],
  },
  names: {
    patterns: [
      { match: re`\b(LEXICAL_STATE)\s+(${NAME})`, captures: groups(KEYWORD, STATE) },
      { match: re`(?<=[>}"'])\s*:\s*([A-Z][A-Z_\d]*)\b`, captures: groups(STATE) },
      token(KEYWORD, words(KEYWORDS)),
      token('storage.modifier.java', words('public protected private')),
      token('storage.type.primitive.java', words('void boolean int long double')),
      token(VARIABLE, re`${NAME}(?=\s*[.+]?=(?!>))`),
      token(RULE, re`^#?${NAME}(?=\s*(?:[:#]|throws\b))`),
      {
        begin: re`(${NAME})\(`,
        beginCaptures: groups(CALL),
        end: re`\)`,
        patterns: fromJavacc('java-arguments'),
      },
      token(CALL, NAME),
    ],
  },
};

export const congocc = {
  name: 'CongoCC',
  scopeName: 'source.congocc',
  patterns: [
    ...fromJavacc('comments', 'parser-class', 'throws', 'try', 'literals'),
    ...include('preprocessor', 'setting', 'injection', 'raw-code', 'token-section', 'names'),
    token(KEYWORD, re`=>(?:\|(?:\||\+\d)?)?`),
    token(OPERATOR, re`\.\.\.|\\`),
    ...fromJavacc('regular-expression', 'repetition', 'java-block', 'node', 'operators'),
  ],
  repository,
};
