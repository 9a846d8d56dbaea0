// Java inside a grammar. Brackets, comments and text blocks are followed here; the editor's Java grammar
// colours only the pieces between them, each on its own, so half-typed Java cannot colour what follows.
import { groups, include, re, token } from './rules.mjs';

export const NAME = re`[\p{L}_$][\p{L}\p{N}_$]*+`;
export const SECTION = 'TOKEN|SKIP|MORE|SPECIAL_TOKEN';

const PRODUCTION_HEAD = re`(?!case\b|return\b)(?:[\w.<>,\[\]]++[ \t]++)+${NAME}\s*\([^()]*\)[\w\s,.#]*:`;
/** A declaration in column 1 ends whatever was left open above it. */
const NEXT_DECLARATION = re`^(?=${PRODUCTION_HEAD}|(?:${SECTION})\s*:\s*(?:\{\s*)?$|INJECT\s)`;

export const closedBy = (end) => `${end}|${NEXT_DECLARATION}`;

const LITERAL = re`"(?!"")(?:\\.|[^"\\])*+"|'(?:\\.|[^'\\])*+'`;
const SLASH = re`/(?![/*])`;
const EMBEDDED = 'meta.embedded.block.java';

const piece = (pattern) => ({ match: `((?:${pattern})++)`, captures: groups(include('java-piece')) });

/** Java between `begin` and `end`. */
export const javaBetween = (begin, end, rules = 'java-statements') => ({
  begin,
  end: closedBy(end),
  contentName: EMBEDDED,
  patterns: include(rules),
});

export const javaParentheses = (begin = re`\(`) => javaBetween(begin, re`\)`, 'java-arguments');

const BEFORE_PARSER_END = re`(?:^|\G)(?!(?!\s*\*)(?:(?!//)[^"])*?\bPARSER_END\s*\()`;

export const java = {
  // Whole lines of the parser class go to the Java grammar at once; `while` takes them back at PARSER_END.
  'java-unit': {
    patterns: [
      {
        begin: BEFORE_PARSER_END,
        while: BEFORE_PARSER_END,
        contentName: EMBEDDED,
        patterns: include('java-piece'),
      },
      { name: EMBEDDED, match: re`(.+?)(?=\bPARSER_END\s*\()`, captures: groups(include('java-piece')) },
    ],
  },
  'java-block': javaBetween(re`\{`, re`\}`),
  'java-statements': {
    patterns: [
      ...include('comments', 'java-text-block'),
      { begin: re`\{`, end: closedBy(re`\}`), patterns: include('java-statements') },
      piece(re`${LITERAL}|${SLASH}|%(?!\})|[^{}"'/%]`),
    ],
  },
  'java-arguments': {
    patterns: [
      ...include('comments', 'java-text-block', 'java-block'),
      {
        begin: re`(?:(${NAME})\s*)?\(`,
        beginCaptures: groups('entity.name.function.java'),
        end: closedBy(re`\)`),
        patterns: include('java-arguments'),
      },
      piece(re`${LITERAL}|${SLASH}|${NAME}(?!\s*\()|[^\p{L}_$(){}"'/]`),
    ],
  },
  'java-text-block': {
    name: 'string.quoted.triple.java',
    begin: '"""',
    end: closedBy('"""'),
    patterns: [token('constant.character.escape.java', re`\\.`)],
  },
  'java-piece': {
    patterns: [
      ...include('source.java'),
      // The Java grammar knows the types in a method's head only when it has seen the class open.
      token('storage.type.java', re`\b\p{Lu}\w*\p{Ll}\w*\b(?=(?:<[^()]*>)?\s+\w)`),
    ],
  },
};
