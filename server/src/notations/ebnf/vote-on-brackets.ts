import type { Outline } from './outline';
import type { Sightings } from './skeleton';
import type { Traits } from './traits';

export function voteOnBraces(
  outline: Outline,
  isBare: boolean,
  dotted: number,
  tool: Traits['tool'],
): Traits['braces'] {
  const { all } = outline;
  const braces = all.count(/\}/g);
  if (
    tool === 'grammar-kit' ||
    all.count(/\{[^{}]{0,200}(?:\$\$|\breturn [^{}]{0,200}(?:;|\w[(.]\w))/g) * 4 > braces
  )
    return 'code';
  // Where braces need an operator to repeat, those without one are terminals.
  if (isBare && all.count(/\}[*+?]/g) * 2 > braces) return 'terminal';
  if (dotted >= 2 && all.has(/\} ?\.\.\./g)) return 'group';
  if (!isBare || braces === 0 || all.has(/\{[^{}\n]{1,200}\|[^{}\n]{1,200}\}|\{\s*[,;(]|\}[*+?]/g))
    return 'repetition';
  // Who writes lists by recursion has no braces to repeat with.
  return outline.total('recursive') >= Math.max(1, braces) ? 'terminal' : 'repetition';
}

export function voteOnBrackets(
  seen: Sightings,
  outline: Outline,
  isBare: boolean,
  braces: Traits['braces'],
): Pick<Traits, 'brackets' | 'classes' | 'bracketExceptions'> {
  const { all, defines } = outline;
  const words = [...seen.bracketWords].sort();
  const defined = new Set(
    words.length > 0 ? outline.names.filter((name) => seen.bracketWords.has(name)) : [],
  );
  const isName = (word: string): boolean =>
    defined.has(word) || (/^[A-Z_]{4,}$/.test(word) && repeatsLetter(word));
  const options = seen.options + words.filter(isName).length;
  const casePairs = words.filter((word) => !defined.has(word) && /^(.)(?!\1$)\1$/i.test(word)).length;
  const marks = isBare || options > seen.markClasses ? 0 : seen.markClasses;
  const classes = seen.rangeClasses + marks + casePairs;
  const isW3c =
    options === 0 && !isBare && (defines === '<-' || (defines === '::=' && all.has(/[\w)][*+?]/g)));
  if (classes > options * 2 || isW3c) {
    return { brackets: 'class', classes: true, bracketExceptions: words.filter(isName) };
  }
  const isLetterSet = (word: string): boolean =>
    !defined.has(word) && /^(?:(.)\1|[^aeiouAEIOU_]{2,}|\w-\w.*)$/i.test(word) && !/^[A-Z]+$|^ws$/.test(word);
  return {
    brackets: braces === 'terminal' ? 'terminal' : 'option',
    classes: classes > 0,
    bracketExceptions: classes > 0 ? words.filter(isLetterSet) : [],
  };
}

function repeatsLetter(word: string): boolean {
  return new Set(word).size < word.length;
}
