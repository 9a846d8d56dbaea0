import type { Option } from '../../grammar/grammar';
import { type Declaration, spanOf, type SyntaxNode, type Token } from '../../syntax/tree';
import { stringValue } from '../java/literals';
import { nodesIn } from '../javacc/kinds';
import { nameOf } from '../javacc/lower-expressions';

type SettingType = 'boolean' | 'string' | 'number';

const NAMES: Readonly<Record<SettingType, string>> = {
  boolean: `ASSERT_APPLIES_IN_LOOKAHEAD BASE_NODE_IN_PARSER_PACKAGE C_CONTINUATION_LINE ENSURE_FINAL_EOL
    FAULT_TOLERANT FAULT_TOLERANT_DEFAULT FREEMARKER_NODES IGNORE_CASE JAVA_UNICODE_ESCAPE
    LEGACY_GLITCHY_LOOKAHEAD LEXER_USES_PARSER MINIMAL_TOKEN NODE_DEFAULT_VOID NODE_FACTORY NODE_USES_PARSER
    PRESERVE_LINE_ENDINGS PRESERVE_TABS REQUIRE_TOKEN_DECLARATION SMART_NODE_CREATION SPECIAL_TOKENS_ARE_NODES
    TOKEN_CHAINING TOKEN_MANAGER_USES_PARSER TOKENS_ARE_NODES TREE_BUILDING_DEFAULT TREE_BUILDING_ENABLED
    UNPARSED_TOKENS_ARE_NODES USE_CHECKED_EXCEPTION USE_PREPROCESSOR USES_PREPROCESSOR X_JTB_PARSE_TREE
    X_SYNTHETIC_NODES_ENABLED`,
  string: `BASE_NAME BASE_NODE_CLASS BASE_SRC_DIR BASE_TOKEN_CLASS CONSTANTS_CLASS COPYRIGHT_BLURB
    DEACTIVATE_TOKENS DEFAULT_LEXICAL_STATE EXTRA_TOKENS LEXER_CLASS NODE_CLASS NODE_PACKAGE NODE_PREFIX
    OUTPUT_DIRECTORY PARSER_CLASS PARSER_PACKAGE ROOT_API_PACKAGE TERMINATING_STRING TEST_EXTENSION
    TEST_PRODUCTION TURN_OFF_TOKENS`,
  number: 'JDK_TARGET TAB_SIZE TABS_TO_SPACES',
};

/** The settings that CongoCC or JavaCC 21 knows. */
export const SETTING_TYPES: ReadonlyMap<string, SettingType> = new Map(
  Object.entries(NAMES).flatMap(([type, names]) =>
    names.split(/\s+/).map((name) => [name, type as SettingType]),
  ),
);

export interface Setting extends Option {
  /** The name in capitals. */
  readonly key: string;
  /** The names that its value lists, without the `#Class` after each. */
  readonly listed: readonly Token[];
}

export function settingsIn(declaration: Declaration): Setting[] {
  return nodesIn(declaration.node, 'option').map((node) => {
    const name = nameOf(declaration, node.children[0] as Token);
    const written = (node.children.slice(2) as Token[]).filter(({ kind }) => kind !== ';');
    const listed = written.flatMap((token, index) =>
      written[index - 1]?.kind === '#' ? [] : namesIn(token),
    );
    return {
      ...name,
      key: name.name.toUpperCase(),
      at: spanOf(declaration, node),
      value: valueOf(node, written),
      listed,
    };
  });
}

function namesIn(token: Token): Token[] {
  if (token.kind !== 'string') return token.kind === 'name' ? [token] : [];
  return Array.from(token.text.matchAll(/(?<![#\w])\w+/g), ({ 0: text, index }) => {
    const start = token.start + index;
    return { ...token, text, start, end: start + text.length };
  });
}

function valueOf(node: SyntaxNode, written: readonly Token[]): Option['value'] {
  const [first] = written;
  if (!first) return node.children[1]?.kind === '=' ? undefined : true;
  if (first.kind === 'string') return stringValue(first.text);
  if (first.kind === 'number') return parseInt(first.text);
  const text = written.map((token) => token.text).join('');
  return text === 'true' || text === 'false' ? text === 'true' : text;
}
