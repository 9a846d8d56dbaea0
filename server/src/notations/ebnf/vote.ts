import { type Chunk, chunksOf } from './chunks';
import { Tally } from './counted';
import { WRAPPER } from './lexemes';
import { Outline } from './outline';
import { addedUp, OPAQUE, type Sightings, STRING } from './skeleton';
import type { CommentOpener, Traits } from './traits';
import { voteOnBraces, voteOnBrackets } from './vote-on-brackets';

const ITEM_END = String.raw`[\w\u00c0-\uffff>)\]}${STRING}${OPAQUE}]`;
const ITEM_START = String.raw`[\w\u00c0-\uffff<([{${STRING}${OPAQUE}]`;
const PATTERNS = {
  postfix: new RegExp(
    String.raw`[\w>)\]${STRING}${OPAQUE}](?<!\d)(?:[*+?]|\s[*+?](?=\s*(?:[|)\];]|$)))`,
    'gm',
  ),
  prefixRepeat: new RegExp(String.raw`[\s([/]\d*\*\d*[a-zA-Z([%<${STRING}]|%[xdb][\dA-F]|\s\d[A-Z(]`, 'g'),
  joiningComma: new RegExp(String.raw`(?:${ITEM_END}|[*+?])\s*,\s*${ITEM_START}`, 'g'),
  // Two words side by side prove nothing, since they may be one name.
  sideBySide: new RegExp(String.raw`[)\]}${STRING}]\s*${ITEM_START}|\w\s*[([{${STRING}]`, 'g'),
  bareMark: new RegExp(
    String.raw`[ \t](?:[=<>%^@]|[<>=!:]=|&&|<<|>>|[+*](?=[ \t]+${ITEM_START}))(?=\s)`,
    'g',
  ),
  // The closing one, since a brace that is still being typed has no vote. Those of `x{2,3}` have none either.
  brace: /\}(?<!\{[\d, ]{1,12}\})/g,
  string: new RegExp(STRING, 'g'),
};

/** Reads each trait from the whole text. No vote counts white space that a formatter would move. */
export function voteOnTraits(text: string, chunks: readonly Chunk[] = chunksOf(text)): Traits {
  const written = new Tally(chunks.map((chunk) => chunk.written));
  const seen = addedUp(chunks.map(({ skeleton }) => skeleton));
  const semicolonComments = hasSemicolonComments(new Tally(chunks.map(({ draft }) => draft)), seen);
  const drafts = chunks.map((chunk) =>
    semicolonComments ? chunk.draftWithoutSemicolonComments : chunk.draft,
  );
  const outline = new Outline(drafts);
  const { defines, ruleCount, all } = outline;
  const tool = toolOf(written, new Tally(drafts), defines);
  const angles = outline.total('angled') * 2 > ruleCount;
  const [bars, slashes, postfixes] = [all.count(/\|/g), all.count(/\//g), all.count(PATTERNS.postfix)];
  const ending = voteOnTerminator(outline, angles);
  const joiningCommas = all.has(/,/g) ? all.count(PATTERNS.joiningComma) : 0;
  const hasCommas = joiningCommas > 0 && joiningCommas >= all.count(PATTERNS.sideBySide);

  const abnfMarks =
    (ending.terminator || angles ? 0 : all.count(PATTERNS.prefixRepeat)) +
    (defines === '=' && bars === 0 ? slashes : 0);
  const isAbnf =
    !tool &&
    !angles &&
    !hasCommas &&
    !ending.terminator &&
    !all.has(/\}/g) &&
    seen.rangeClasses + seen.regexes <= abnfMarks / 10 &&
    (abnfMarks > postfixes * 3 || (semicolonComments && defines === '=' && bars + postfixes === 0));
  const bareTerminals = !tool && !isAbnf && hasBareTerminals(outline, angles);
  const dotted = all.count(/[>}\]] ?\.\.\./g);
  const braces = voteOnBraces(outline, bareTerminals, dotted, tool);
  const commas = hasCommas && !bareTerminals && braces !== 'code';
  const braced = braces === 'repetition' ? all.count(PATTERNS.brace) : 0;
  const usualRepeat = dotted > braced + postfixes ? 'dots' : postfixes > braced ? 'postfix' : 'braces';
  const isPlainBnf = (angles || bareTerminals) && dotted + braced + postfixes === 0;
  const hasClasses = seen.rangeClasses > 0 && braced === 0;
  const quoted = seen.doubleQuoted + seen.singleQuoted;
  const repeats = isAbnf
    ? 'prefix'
    : isPlainBnf
      ? 'recursion'
      : hasClasses && !dotted
        ? 'postfix'
        : usualRepeat;

  // llama.cpp's notation, whose start rule is always `root`.
  const isGbnf =
    defines === '::=' &&
    !ending.terminator &&
    !bareTerminals &&
    braced === 0 &&
    written.has(/^[ \t]*root\s*::=/gm);

  return {
    tool: tool ?? (isGbnf ? 'gbnf' : undefined),
    defines,
    ...ending,
    bar: slashes > bars && !bareTerminals ? '/' : isAbnf && bars === 0 ? '/' : '|',
    commas,
    angles,
    spacedNames: !angles && !bareTerminals && !isAbnf && !tool && (commas || usesSpacedNames(outline)),
    bareTerminals,
    quote:
      bareTerminals && all.count(PATTERNS.string) * 10 < ruleCount
        ? ''
        : seen.singleQuoted * 2 > quoted
          ? "'"
          : '"',
    escapes: !isAbnf && tool !== 'rex' && seen.escapeBalance >= 0,
    ...(isAbnf || (tool && tool !== 'rex' && tool !== 'gocc')
      ? { brackets: 'option', classes: false, bracketExceptions: [] }
      : voteOnBrackets(seen, outline, bareTerminals, braces)),
    braces,
    repeats,
    regexes: tool === 'tatsu' || (seen.regexes > 0 && !isAbnf && seen.regexes * 10 > slashes),
    specials: seen.specials > 0,
    comments: commentsOf(seen, {
      isAbnf,
      bareTerminals,
      semicolonComments,
      defines,
      terminator: ending.terminator,
    }),
    isDocument: outline.total('proseLines') >= 8 || written.has(/^```/gm),
    isWrapped: WRAPPER.test(text.slice(0, 300)) && braces !== 'code',
  };
}

function hasSemicolonComments(source: Tally, { comments }: Sightings): boolean {
  const trailing = source.count(/\s;+ ?[\w(][^=:;<|\n]*$/gm);
  return (
    (comments.get(';') ?? 0) + trailing > source.count(/;[ \t]*$/gm) &&
    (comments.has(';') || source.has(PATTERNS.string) || !source.has(/^[ \t]*<|->/gm))
  );
}

function toolOf(written: Tally, source: Tally, defines: string): Traits['tool'] {
  if (defines === '::=') {
    if (
      source.has(/^[ \t]*\{\s*\w+(?:\(.*\))?\s*=|\{\s*(?:pin|recoverWhile|extends)\s*=|^private \w+\s*::=/gm)
    )
      return 'grammar-kit';
    if (written.has(/^[ \t]*<\?TOKENS\?>/gm)) return 'rex';
    return source.has(/\\L[LA]:|^%\w+[ \t]*(?:::|\+)=|^\w+[-!][ \t]+::=/gm) ? 'ebnf-studio' : undefined;
  }
  if (
    defines === ':' &&
    source.has(/<<[^>]*(?:\$\d|nil|import)|^!\w+\s*:[^;]{1,200};|^_\w+\s*:\s*§\s*-\s*§/gm)
  )
    return 'gocc';
  if (defines !== ':' && defines !== '=') return undefined;
  if (source.has(/^@@\w+\s*::/gm)) return 'tatsu';
  const marks = source.count(/\s(?:@\+?:|\w+\+:|~\s)|\s\$\s*;/g) + source.count(/\s[a-z_]+:[\w({[§]/g) / 2;
  // PEG.js has labels too, but parts its choices with slashes.
  const isTatsu = marks >= 2 && defines === '=' && source.count(/\s\/\s/g) <= source.count(/\|/g);
  return isTatsu && !source.has(/\{\s*return\b/g) ? 'tatsu' : undefined;
}

function voteOnTerminator(outline: Outline, angles: boolean): Pick<Traits, 'terminator' | 'needsTerminator'> {
  const { ruleCount, defines } = outline;
  const [semicolons, periods] = [outline.total('endInSemicolon'), outline.total('endInPeriod')];
  const ended = Math.max(semicolons, periods);
  // Half is enough where terminators are the custom.
  if (ended === 0 || ended * 2 < ruleCount + (defines === '=' ? 0 : 1))
    return { terminator: '', needsTerminator: false };
  const missing = ruleCount - semicolons - periods;
  // In BNF a semicolon only separates rules.
  return {
    terminator: periods > semicolons ? '.' : ';',
    needsTerminator: !angles && missing <= Math.max(1, ruleCount / 10),
  };
}

function hasBareTerminals(outline: Outline, angles: boolean): boolean {
  const { defines, ruleCount, all } = outline;
  if (all.has(/\$\$/g)) return false;
  const strings = all.count(PATTERNS.string);
  if (!angles && strings * 2 > ruleCount) return false;
  const outside = outline.unangled;
  const loneMarks = outline.total('loneMarks');
  const marks = outside.count(PATTERNS.bareMark) + (loneMarks > 1 ? loneMarks : 0);
  if (angles) return marks >= 3 || marks + outside.count(/[\w\u00c0-\uffff]+|[,!+*/-](?=\s)/g) > strings;
  if (strings * 4 > marks && strings * 10 > ruleCount) return false;
  const isTextbook =
    /[>→⟶⇒]/.test(defines) ||
    (ruleCount > 0 && !all.includes(OPAQUE) && outline.names.every((name) => /^[A-Z]'*$/.test(name)));
  return isTextbook || (marks > 0 && marks * 30 > ruleCount);
}

function usesSpacedNames({ spacedNames, all }: Outline): boolean {
  return spacedNames.length > 2 || spacedNames.some((name) => all.includes(name));
}

interface CommentClues {
  readonly isAbnf: boolean;
  readonly bareTerminals: boolean;
  readonly semicolonComments: boolean;
  readonly defines: string;
  readonly terminator: string;
}

function commentsOf({ comments: seen }: Sightings, clues: CommentClues): CommentOpener[] {
  const { isAbnf, bareTerminals, semicolonComments, defines, terminator } = clues;
  const isOpener = (opener: CommentOpener): boolean => {
    if (opener === ';') return isAbnf || semicolonComments;
    if (opener === '%' || bareTerminals || (isAbnf && opener !== '//'))
      return seen.has(opener) && (!isAbnf || opener !== '(*');
    return true;
  };
  const openers = (['(*', '/*', '//', '#', '--', ';', '%'] as const).filter(isOpener);
  const customary =
    isAbnf || semicolonComments
      ? ';'
      : defines === '<-'
        ? '#'
        : defines === '=' || (terminator && defines !== ':')
          ? '(*'
          : '/*';
  const usual = openers.reduce<CommentOpener>(
    (best, each) => ((seen.get(each) ?? 0) > (seen.get(best) ?? 0) && !isAbnf ? each : best),
    customary,
  );
  return [usual, ...openers.filter((opener) => opener !== usual)];
}
