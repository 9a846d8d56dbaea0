export type OptionValue = string | number | boolean;

export interface KnownOption {
  readonly type: 'string' | 'number' | 'boolean';
  readonly default: OptionValue;
  readonly meaning: string;
  /** The tool that reads it. JavaCC 8 reads those of JavaCC too. */
  readonly tool: 'JavaCC' | 'JavaCC 8' | 'JJTree' | 'JTB';
  /** The strings allowed, in lower case, where not all are. */
  readonly choices?: readonly string[];
}

type Rows = Readonly<Record<string, readonly [initial: OptionValue, meaning: string, choices?: string[]]>>;

const JAVACC: Rows = {
  LOOKAHEAD: [1, 'How many tokens every choice looks at. Above 1, JavaCC stops warning of conflicts.'],
  CHOICE_AMBIGUITY_CHECK: [
    2,
    'How many tokens deep JavaCC compares alternatives when it reports a conflict.',
  ],
  OTHER_AMBIGUITY_CHECK: [1, 'How many tokens deep JavaCC compares a loop or option with what follows it.'],
  FORCE_LA_CHECK: [false, 'Checks for conflicts even at choices that have a LOOKAHEAD.'],
  SANITY_CHECK: [true, 'Checks for left recursion, conflicts and loops that can be empty.'],
  STATIC: [true, 'Makes all members of the parser and token manager static, so only one parser can exist.'],
  IGNORE_CASE: [false, 'Makes every token match in either case.'],
  UNICODE_INPUT: [false, 'Builds the token manager for all 16-bit characters, not only the first 256.'],
  JAVA_UNICODE_ESCAPE: [false, 'Turns \\uXXXX in the input into its character before tokens are matched.'],
  USER_TOKEN_MANAGER: [false, 'Generates only a TokenManager interface: your own code supplies the tokens.'],
  USER_CHAR_STREAM: [false, 'Generates only a CharStream interface: your own code supplies the characters.'],
  BUILD_PARSER: [true, 'Generates the parser class.'],
  BUILD_TOKEN_MANAGER: [true, 'Generates the token manager class.'],
  TOKEN_MANAGER_USES_PARSER: [false, 'Gives the token manager a field "parser". Needs STATIC = false.'],
  COMMON_TOKEN_ACTION: [false, 'Calls CommonTokenAction(Token), from TOKEN_MGR_DECLS, for every token.'],
  CACHE_TOKENS: [
    false,
    'Fetches the next token before it is needed: quicker, but unfit for interactive input.',
  ],
  KEEP_LINE_COLUMN: [true, 'Records the line and column of every token.'],
  ERROR_REPORTING: [true, 'Makes a ParseException list the tokens that were expected.'],
  DEBUG_PARSER: [false, 'Prints each production entered and each token consumed.'],
  DEBUG_LOOKAHEAD: [false, 'Prints what DEBUG_PARSER does, and the steps of each lookahead.'],
  DEBUG_TOKEN_MANAGER: [false, 'Prints each step of the token manager.'],
  DEPTH_LIMIT: [
    0,
    'Makes the parser give up when productions nest deeper than this. Unset, there is no limit.',
  ],
  NO_DFA: [false, 'Matches string tokens with the general automaton instead of dedicated code.'],
  SUPPORT_CLASS_VISIBILITY_PUBLIC: [true, 'Makes Token and the other supporting classes public.'],
  GENERATE_BOILERPLATE: [true, 'Generates Token, ParseException and the other supporting classes.'],
  GENERATE_ANNOTATIONS: [false, 'Puts annotations in the generated code.'],
  GENERATE_CHAINED_EXCEPTION: [false, 'Passes on the cause when the generated code wraps an exception.'],
  GENERATE_GENERICS: [false, 'Uses generic types in the generated code.'],
  GENERATE_STRING_BUILDER: [false, 'Uses StringBuilder rather than StringBuffer in the generated code.'],
  JDK_VERSION: ['1.5', 'The Java version that the generated code is written for.'],
  JAVA_TEMPLATE_TYPE: [
    'classic',
    'Whether the parser reads from java.io (classic) or from a Provider (modern).',
    ['classic', 'modern'],
  ],
  OUTPUT_DIRECTORY: ['.', 'The folder that the generated files go to.'],
  OUTPUT_LANGUAGE: ['java', 'The language of the actions and of the generated code.', ['java', 'c++']],
  GRAMMAR_ENCODING: ['', "The grammar file's character encoding."],
  TOKEN_EXTENDS: ['', 'The class that Token extends.'],
  TOKEN_FACTORY: ['', 'The class whose newToken method creates the tokens.'],
  TOKEN_SUPER_CLASS: ['', 'The base class of Token in C++.'],
  PARSER_SUPER_CLASS: ['', 'The base class of the parser in C++.'],
  TOKEN_MANAGER_SUPER_CLASS: ['', 'The class that the token manager extends.'],
  PARSER_CODE_GENERATOR: ['', "A class that writes the parser in JavaCC's stead."],
  TOKEN_MANAGER_CODE_GENERATOR: ['', "A class that writes the token manager in JavaCC's stead."],
  NAMESPACE: ['', 'The C++ namespace of the generated code.'],
  TOKEN_INCLUDE: ['', 'A C++ header for the token class to include.'],
  PARSER_INCLUDE: ['', 'A C++ header for the parser to include.'],
  TOKEN_MANAGER_INCLUDE: ['', 'A C++ header for the token manager to include.'],
  IGNORE_ACTIONS: [false, 'Leaves the actions out of the generated parser.'],
  STOP_ON_FIRST_ERROR: [false, 'Makes the C++ parser return at its first error.'],
  STACK_LIMIT: ['', 'How many bytes of stack the C++ parser may use.'],
};

const JAVACC_8: Rows = {
  CODE_GENERATOR: ['', 'The generator to use: Java, C++ or C#.'],
  JAVA_PACKAGE: ['', 'The package of the generated classes.'],
  LEGACY_EXCEPTION_HANDLING: [true, 'Throws TokenMgrError and ParseException as older versions did.'],
  LIBRARY: ['', 'The name of the shared C++ library that the parser is part of.'],
  USE_ARRAY: [false, "Keeps the C++ token manager's tables in std::array."],
  TOKEN_CLASS: ['', 'Your own C++ token class.'],
  TOKEN_NAMESPACE: ['', 'The namespace of your own C++ token class.'],
  TOKEN_CONSTANTS_INCLUDE: ['', 'The C++ header that holds the token constants.'],
  TOKEN_CONSTANTS_NAMESPACE: ['', 'The C++ namespace of the token constants.'],
};

const JJTREE: Rows = {
  MULTI: [false, 'Generates a class for each kind of node, not SimpleNode for all.'],
  NODE_DEFAULT_VOID: [false, 'Builds a node only for productions that ask for one with #Name.'],
  NODE_SCOPE_HOOK: [false, 'Calls jjtreeOpenNodeScope and jjtreeCloseNodeScope around every node.'],
  NODE_USES_PARSER: [false, "Passes the parser to each node's constructor."],
  BUILD_NODE_FILES: [true, 'Generates the node classes that do not exist yet.'],
  TRACK_TOKENS: [false, 'Makes each node remember its first and last token.'],
  NODE_PREFIX: ['AST', "What the node classes' names start with."],
  NODE_PACKAGE: ['', "The package of the node classes, when it is not the parser's."],
  NODE_EXTENDS: ['', 'The class that SimpleNode extends.'],
  NODE_CLASS: ['', 'Your own subclass of SimpleNode, which the nodes extend.'],
  NODE_FACTORY: ['', 'The class whose jjtCreate method creates the nodes.'],
  NODE_INCLUDES: ['', 'A C++ header for the nodes to include.'],
  NODE_DIRECTORY: ['', 'The folder that the node classes go to.'],
  SINGLE_TREE_FILE: [true, 'Puts all node classes in one file (JavaCC 8).'],
  OUTPUT_FILE: ['', 'The name of the .jj file that JJTree writes.'],
  JJTREE_OUTPUT_DIRECTORY: ['', "The folder for JJTree's files, when it is not OUTPUT_DIRECTORY."],
  VISITOR: [false, 'Generates a visitor interface, and jjtAccept in every node.'],
  VISITOR_DATA_TYPE: ['', 'The type of the argument that a visitor passes along.'],
  VISITOR_RETURN_TYPE: ['Object', "The type that a visitor's methods return."],
  VISITOR_EXCEPTION: ['', "The exception that a visitor's methods may throw."],
  VISITOR_METHOD_NAME_INCLUDES_TYPE_NAME: [false, "Names each visit method after its node's class."],
};

const JTB: Rows = {
  JTB_CHM: [false, "Generates methods that list a node's children."],
  JTB_CL: [false, 'Prints the generated classes.'],
  JTB_D: ['', 'The folder under which the nodes and visitors go.'],
  JTB_DL: [false, 'Makes the visitors track their depth.'],
  JTB_DO: [false, 'Marks the optional parts in the generated grammar.'],
  JTB_E: [false, "Skips JTB's own checks of the grammar."],
  JTB_EG: ['', 'An external generator to run on the nodes.'],
  JTB_F: [false, "Names the nodes' fields after what they hold."],
  JTB_HKD: ['', 'The folder of the hook classes.'],
  JTB_HK: [false, 'Generates hooks that run as a node is entered and left.'],
  JTB_HKP: ['', 'The package of the hook classes.'],
  JTB_IA: [false, 'Writes the visits of base nodes inline.'],
  JTB_JD: [false, 'Writes comments that suit Javadoc.'],
  JTB_ND: ['', 'The folder of the node classes.'],
  JTB_NOPLG: [false, 'Generates the files one after another.'],
  JTB_NOSIG: [false, "Leaves out the annotations that check a visitor against the nodes' shapes."],
  JTB_NOVIS: [false, 'Generates no visitors.'],
  JTB_NP: ['', 'The package of the node classes.'],
  JTB_NPFX: ['', "What the node classes' names start with."],
  JTB_NS: ['', 'The class that every node extends.'],
  JTB_NSFX: ['', "What the node classes' names end with."],
  JTB_O: ['', 'The name of the .jj file that JTB writes.'],
  JTB_P: ['', 'The package under which the nodes and visitors go.'],
  JTB_PP: [false, 'Gives each node a link to its parent.'],
  JTB_PRINTER: [false, 'Generates visitors that print and format the tree.'],
  JTB_SCHEME: [false, 'Generates a tree builder for Scheme.'],
  JTB_TK: [false, 'Keeps special tokens in the tree.'],
  JTB_TKJJ: [false, 'Prints special tokens into the generated grammar.'],
  JTB_VA: [false, 'Gives the visitors a variable number of arguments.'],
  JTB_VD: ['', 'The folder of the visitors.'],
  JTB_VIS: ['', 'The visitors to generate, with their result and argument types.'],
  JTB_VP: ['', 'The package of the visitors.'],
  JTB_W: [false, 'Leaves existing node files as they are.'],
};

function entries(tool: KnownOption['tool'], rows: Rows): [string, KnownOption][] {
  return Object.entries(rows).map(([name, [initial, meaning, choices]]) => [
    name,
    { type: typeof initial as KnownOption['type'], default: initial, meaning, tool, choices },
  ]);
}

/** By name in capitals: JavaCC ignores the case of an option's name. */
export const OPTIONS: ReadonlyMap<string, KnownOption> = new Map([
  ...entries('JavaCC', JAVACC),
  ...entries('JavaCC 8', JAVACC_8),
  ...entries('JJTree', JJTREE),
  ...entries('JTB', JTB),
]);
