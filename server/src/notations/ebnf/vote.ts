import { count, type Outline, outlineOf } from './outline';
import { OPAQUE, type Skeleton, skeletonOf, STRING } from './skeleton';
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
  string: new RegExp(STRING, 'g'),
};

/** Reads each trait from the whole text. No vote counts white space that a formatter would move. */
export function voteOnTraits(text: string): Traits {
  const skeleton = skeletonOf(text);
  const semicolonComments = hasSemicolonComments(skeleton);
  const source = semicolonComments ? skeleton.text.replace(/;[ \t]*[^\s;].*/g, '') : skeleton.text;
  const outline = outlineOf(source);
  const { defines, names, all } = outline;
  const tool = toolOf(text, source, defines);
  const angles = names.filter((name) => name[0] === '<').length * 2 > names.length;
  const [bars, slashes, postfixes] = [count(all, /\|/g), count(all, /\//g), count(all, PATTERNS.postfix)];
  const ending = voteOnTerminator(outline, angles);
  const joiningCommas = all.includes(',') ? count(all, PATTERNS.joiningComma) : 0;
  const hasCommas = joiningCommas > 0 && joiningCommas >= count(all, PATTERNS.sideBySide);

  const abnfMarks =
    (ending.terminator || angles ? 0 : count(all, PATTERNS.prefixRepeat)) +
    (defines === '=' && bars === 0 ? slashes : 0);
  const isAbnf =
    !tool &&
    !angles &&
    !hasCommas &&
    !ending.terminator &&
    !all.includes('{') &&
    skeleton.rangeClasses + skeleton.regexes <= abnfMarks / 10 &&
    (abnfMarks > postfixes * 3 || (semicolonComments && defines === '=' && bars + postfixes === 0));
  const bareTerminals = !tool && !isAbnf && hasBareTerminals(outline, angles);
  const commas = hasCommas && !bareTerminals;
  const dotted = count(all, /[>}\]] ?\.\.\./g);
  const braces = voteOnBraces(outline, bareTerminals, dotted, tool);
  const braced = braces === 'repetition' ? count(all, /\{/g) : 0;
  const usualRepeat = dotted > braced + postfixes ? 'dots' : postfixes > braced ? 'postfix' : 'braces';
  const isPlainBnf = (angles || bareTerminals) && dotted + braced + postfixes === 0;
  const hasClasses = skeleton.rangeClasses > 0 && braced === 0;
  const quoted = skeleton.doubleQuoted + skeleton.singleQuoted;
  const repeats = isAbnf
    ? 'prefix'
    : isPlainBnf
      ? 'recursion'
      : hasClasses && !dotted
        ? 'postfix'
        : usualRepeat;

  return {
    tool,
    defines,
    ...ending,
    bar: slashes > bars && !bareTerminals ? '/' : isAbnf && bars === 0 ? '/' : '|',
    commas,
    angles,
    spacedNames: !angles && !bareTerminals && !isAbnf && !tool && (commas || usesSpacedNames(outline)),
    bareTerminals,
    quote:
      bareTerminals && count(all, PATTERNS.string) * 10 < names.length
        ? ''
        : skeleton.singleQuoted * 2 > quoted
          ? "'"
          : '"',
    escapes: !isAbnf && tool !== 'rex' && skeleton.escapeBalance >= 0,
    ...(isAbnf || tool === 'tatsu' || tool === 'grammar-kit'
      ? { brackets: 'option', classes: false, bracketExceptions: [] }
      : voteOnBrackets(skeleton, outline, bareTerminals, braces)),
    braces,
    repeats,
    regexes: tool === 'tatsu' || (skeleton.regexes > 0 && !isAbnf && skeleton.regexes * 10 > slashes),
    specials: skeleton.specials > 0,
    comments: commentsOf(skeleton, {
      isAbnf,
      bareTerminals,
      semicolonComments,
      defines,
      terminator: ending.terminator,
    }),
    isDocument: outline.proseLines >= 8 || /^```/m.test(text),
  };
}

function hasSemicolonComments({ text, comments }: Skeleton): boolean {
  const trailing = count(text, /\s;+ ?[\w(][^=:;<|\n]*$/gm);
  return (
    (comments.get(';') ?? 0) + trailing > count(text, /;[ \t]*$/gm) &&
    (comments.has(';') || text.includes(STRING) || !/^\s*<|->/m.test(text))
  );
}

function toolOf(text: string, source: string, defines: string): Traits['tool'] {
  if (defines === '::=') {
    if (
      /^\s*\{\s*\w+(?:\(.*\))?\s*=|\{\s*(?:pin|recoverWhile|extends)\s*=|^private \w+\s*::=/m.test(source)
    ) {
      return 'grammar-kit';
    }
    return /^[ \t]*<\?TOKENS\?>/m.test(text) ? 'rex' : undefined;
  }
  if (
    defines === ':' &&
    /<<[^>]*(?:\$\d|nil|import)|^!\w+\s*:[^;]{1,200};|^_\w+\s*:\s*§\s*-\s*§/m.test(source)
  )
    return 'gocc';
  if (defines !== ':' && defines !== '=') return undefined;
  const marks = count(source, /\s(?:@\+?:|\w+\+:|~\s)|\s\$\s*;/g) + count(source, /\s[a-z_]+:[\w({[§]/g) / 2;
  return /^@@\w+\s*::/m.test(source) || (marks >= 2 && defines === '=') ? 'tatsu' : undefined;
}

function voteOnTerminator(
  { bodies, defines }: Outline,
  angles: boolean,
): Pick<Traits, 'terminator' | 'needsTerminator'> {
  const semicolons = bodies.filter((body) => body.includes(';') && /;[ \t]*$/m.test(body)).length;
  const periods = bodies.filter((body) => body.endsWith('.') && !/[.!]\.$/.test(body)).length;
  const ended = Math.max(semicolons, periods);
  // Half is enough where terminators are the custom.
  if (ended === 0 || ended * 2 < bodies.length + (defines === '=' ? 0 : 1))
    return { terminator: '', needsTerminator: false };
  const missing = bodies.length - semicolons - periods;
  // In BNF a semicolon only separates rules.
  return {
    terminator: periods > semicolons ? '.' : ';',
    needsTerminator: !angles && missing <= Math.max(1, bodies.length / 10),
  };
}

function hasBareTerminals({ defines, names, bodies, all }: Outline, angles: boolean): boolean {
  if (all.includes('$$')) return false;
  const strings = count(all, PATTERNS.string);
  if (!angles && strings * 2 > names.length) return false;
  const outside = all.replace(/<[^<>\s][^<>\n]*>/g, OPAQUE);
  const loneMarks = bodies.filter((body) => /^[!-/:-@[-^{-~]$/.test(body) && !/[;.]/.test(body)).length;
  const marks = count(outside, PATTERNS.bareMark) + (loneMarks > 1 ? loneMarks : 0);
  if (angles) return marks >= 3 || marks + count(outside, /[\w\u00c0-\uffff]+|[,!+*/-](?=\s)/g) > strings;
  if (strings * 4 > marks && strings * 10 > names.length) return false;
  const isTextbook =
    /[>→⟶⇒]/.test(defines) ||
    (names.length > 0 && !all.includes(OPAQUE) && names.every((name) => /^[A-Z]'*$/.test(name)));
  return isTextbook || (marks > 0 && marks * 30 > names.length);
}

function usesSpacedNames({ names, all }: Outline): boolean {
  const spaced = names.filter((name) => /\s/.test(name));
  return spaced.length > 2 || spaced.some((name) => all.includes(name));
}

interface CommentClues {
  readonly isAbnf: boolean;
  readonly bareTerminals: boolean;
  readonly semicolonComments: boolean;
  readonly defines: string;
  readonly terminator: string;
}

function commentsOf({ comments: seen }: Skeleton, clues: CommentClues): CommentOpener[] {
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
