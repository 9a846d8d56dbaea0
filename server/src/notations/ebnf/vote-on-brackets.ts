import { count, type Outline } from './outline';
import type { Skeleton } from './skeleton';
import type { Traits } from './traits';

export function voteOnBraces(
  outline: Outline,
  isBare: boolean,
  dotted: number,
  tool: Traits['tool'],
): Traits['braces'] {
  const { names, bodies, all } = outline;
  const braces = count(all, /\{/g);
  if (tool === 'grammar-kit' || count(all, /\{[^{}]{0,200}(?:\$\$|\breturn [^{}]{0,200};)/g) * 4 > braces)
    return 'code';
  // Where braces need an operator to repeat, those without one are terminals.
  if (isBare && count(all, /\}[*+?]/g) * 2 > braces) return 'terminal';
  if (dotted >= 2 && /\} ?\.\.\./.test(all)) return 'group';
  if (!isBare || braces === 0 || /\{[^{}\n]{1,200}\|[^{}\n]{1,200}\}|\{\s*[,;(]|\}[*+?]/.test(all))
    return 'repetition';
  // Who writes lists by recursion has no braces to repeat with.
  const recursive = bodies.filter((body, index) => body.includes(names[index])).length;
  return recursive >= Math.max(1, braces) ? 'terminal' : 'repetition';
}

export function voteOnBrackets(
  skeleton: Skeleton,
  { names, all, defines }: Outline,
  isBare: boolean,
  braces: Traits['braces'],
): Pick<Traits, 'brackets' | 'classes' | 'bracketExceptions'> {
  const defined = new Set(skeleton.bracketWords.length > 0 ? names : []);
  const words = [...new Set(skeleton.bracketWords)].sort();
  const isName = (word: string): boolean =>
    defined.has(word) || (/^[A-Z_]{4,}$/.test(word) && repeatsLetter(word));
  const options = skeleton.options + words.filter(isName).length;
  const casePairs = words.filter((word) => !defined.has(word) && /^(.)(?!\1$)\1$/i.test(word)).length;
  const marks = isBare || options > skeleton.markClasses ? 0 : skeleton.markClasses;
  const classes = skeleton.rangeClasses + marks + casePairs;
  const isW3c =
    options === 0 && !isBare && (defines === '<-' || (defines === '::=' && /[\w)][*+?]/.test(all)));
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
