import type { CommentMarks } from '../notation';

/** All that steers the reading of a file. It is plain data, and its JSON is the reader's key. */
export interface Traits {
  /** The notation that the file is held to. Without one, whatever has a clear meaning is accepted. */
  readonly strict?: NotationName;
  /** A tool whose additions to the notation are read. */
  readonly tool?: 'rex' | 'tatsu' | 'ebnf-studio' | 'gbnf' | 'grammar-kit' | 'gocc';
  /** The file's usual defining symbol. */
  readonly defines: string;
  readonly terminator: ';' | '.' | '';
  /** So few rules lack the terminator that each of them is a slip. */
  readonly needsTerminator: boolean;
  /** The file's usual mark between alternatives. */
  readonly bar: '|' | '/';
  /** Commas join the items of a sequence. */
  readonly commas: boolean;
  /** Rules are defined as `<name>`. */
  readonly angles: boolean;
  /** Words side by side are one name. */
  readonly spacedNames: boolean;
  /** Words and marks without quotes are terminals. */
  readonly bareTerminals: boolean;
  /** The file's usual quote, or none where terminals are never quoted. */
  readonly quote: '"' | "'" | '';
  /** A backslash in a string starts an escape. */
  readonly escapes: boolean;
  /** What `[ ]` means where its content could be either. */
  readonly brackets: 'option' | 'class' | 'terminal';
  /** The file has character classes, whatever `brackets` says. */
  readonly classes: boolean;
  /** The words `w` for which `[w]` means the opposite of `brackets`. */
  readonly bracketExceptions: readonly string[];
  readonly braces: 'repetition' | 'group' | 'code' | 'terminal';
  /** How the file usually repeats: `{ x }`, `x*`, ABNF's `*x`, SQL's `x...`, or by recursion alone. */
  readonly repeats: 'braces' | 'postfix' | 'prefix' | 'dots' | 'recursion';
  /** `/a+/` is a regular expression. */
  readonly regexes: boolean;
  /** `? words ?` may follow an item, where it could also be two options. */
  readonly specials: boolean;
  /** The marks that start a comment, the file's usual one first. */
  readonly comments: readonly CommentOpener[];
  /** The rules stand in a document, so a line between them is a slip only if it is very like a rule. */
  readonly isDocument: boolean;
  /** All the rules stand in braces, after a title. */
  readonly isWrapped: boolean;
}

export type CommentOpener = '(*' | '/*' | '//' | '#' | '--' | ';' | '%';

export type NotationName = 'iso' | 'w3c' | 'wirth' | 'bnf' | 'abnf' | 'peg';

/** The values of the `notation` setting. */
export const NOTATION_LABELS: Readonly<Record<NotationName | 'auto', string>> = {
  auto: 'Read from the text',
  iso: 'ISO 14977',
  w3c: 'W3C EBNF',
  wirth: 'Wirth EBNF',
  bnf: 'BNF',
  abnf: 'ABNF',
  peg: 'PEG',
};

const TOOL_LABELS: Readonly<Record<NonNullable<Traits['tool']>, string>> = {
  rex: 'REx',
  tatsu: 'TatSu',
  'ebnf-studio': 'EbnfStudio',
  gbnf: 'GBNF',
  'grammar-kit': 'Grammar-Kit',
  gocc: 'gocc',
};

const PLAIN: Traits = {
  defines: '=',
  terminator: '',
  needsTerminator: false,
  bar: '|',
  commas: false,
  angles: false,
  spacedNames: false,
  bareTerminals: false,
  quote: '"',
  escapes: false,
  brackets: 'option',
  classes: false,
  bracketExceptions: [],
  braces: 'repetition',
  repeats: 'braces',
  regexes: false,
  specials: false,
  comments: [],
  isDocument: false,
  isWrapped: false,
};

const WITH_CLASSES: Traits = { ...PLAIN, brackets: 'class', classes: true, repeats: 'postfix' };

export const NAMED_TRAITS: Readonly<Record<NotationName, Traits>> = {
  iso: {
    ...PLAIN,
    strict: 'iso',
    terminator: ';',
    needsTerminator: true,
    commas: true,
    spacedNames: true,
    specials: true,
    comments: ['(*'],
  },
  w3c: { ...WITH_CLASSES, strict: 'w3c', defines: '::=', comments: ['/*'] },
  wirth: {
    ...PLAIN,
    strict: 'wirth',
    terminator: '.',
    needsTerminator: true,
    escapes: true,
    comments: ['/*', '//', '(*'],
  },
  bnf: {
    ...PLAIN,
    strict: 'bnf',
    defines: '::=',
    angles: true,
    bareTerminals: true,
    brackets: 'terminal',
    braces: 'terminal',
    repeats: 'recursion',
    comments: [';'],
  },
  abnf: { ...PLAIN, strict: 'abnf', bar: '/', repeats: 'prefix', comments: [';'] },
  peg: { ...WITH_CLASSES, strict: 'peg', defines: '<-', bar: '/', escapes: true, comments: ['#'] },
};

export function isNotationName(name: string): name is NotationName {
  return Object.hasOwn(NAMED_TRAITS, name);
}

export function isAbnf(traits: Traits): boolean {
  return traits.repeats === 'prefix';
}

/** The tool's files are a language of their own: they get an outline and no more. */
export function isForeign({ tool }: Traits): boolean {
  return tool === 'grammar-kit' || tool === 'gocc';
}

/** The name of the nearest well-known notation. */
export function labelOf(traits: Traits): string {
  if (traits.strict) return NOTATION_LABELS[traits.strict];
  if (traits.tool) return TOOL_LABELS[traits.tool];
  if (isAbnf(traits)) return NOTATION_LABELS.abnf;
  if (traits.angles) return traits.repeats === 'dots' ? 'SQL-standard BNF' : NOTATION_LABELS.bnf;
  if (traits.bareTerminals) return NOTATION_LABELS.bnf;
  if (traits.bar === '/' && !traits.commas) return NOTATION_LABELS.peg;
  if (traits.defines === '=' && traits.terminator && traits.repeats !== 'postfix') {
    if (traits.commas) return NOTATION_LABELS.iso;
    if (traits.terminator === '.') return NOTATION_LABELS.wirth;
  }
  const isW3c = traits.defines === '::=' && !traits.terminator && traits.repeats === 'postfix';
  return isW3c ? NOTATION_LABELS.w3c : 'EBNF';
}

export function commentMarksOf({ comments: [usual] }: Traits): CommentMarks {
  if (usual === '(*') return { block: ['(*', '*)'] };
  if (usual === '/*') return { block: ['/*', '*/'] };
  return usual === '//' ? { line: usual, block: ['/*', '*/'] } : { line: usual };
}
