import type { Enclose, Writer } from '../writer';
import type { Traits } from './traits';

export function ebnfWriter(traits: Traits): Writer {
  const { angles, defines, terminator, repeats, bareTerminals } = traits;
  const quote = traits.quote || '"';
  const call = (name: string): string => (angles ? `<${name}>` : name);
  const group: Enclose = (text) => `( ${text} )`;
  const atom: Enclose = (text, isAtom) => (isAtom ? text : group(text, false));
  const bracket: Enclose = (text) => `[ ${text} ]`;
  const marks: Record<Traits['repeats'], Pick<Writer, 'group' | 'option' | 'loop'>> = {
    braces: { group, option: bracket, loop: (text) => `{ ${text} }` },
    postfix: {
      group,
      option: (text, isAtom) => `${atom(text, isAtom)}?`,
      loop: (text, isAtom) => `${atom(text, isAtom)}*`,
    },
    prefix: { group, option: bracket, loop: (text, isAtom) => `*${atom(text, isAtom)}` },
    dots: {
      group: (text) => `{ ${text} }`,
      option: bracket,
      loop: (text, isAtom) => `[ ${isAtom ? text : `{ ${text} }`}... ]`,
    },
    // Where terminals are bare, new brackets could be read as terminals.
    recursion: bareTerminals ? {} : { group },
  };
  return {
    joiner: traits.commas ? ', ' : ' ',
    bar: traits.bar,
    empty: traits.quote ? quote + quote : 'ε',
    // A PEG that repeats nothing yet still has no braces, and where brackets make a class they make no option.
    ...marks[defines === '<-' ? 'postfix' : repeats],
    ...(traits.brackets === 'class' && repeats === 'braces' && { option: marks.postfix.option }),
    call,
    rule: (name, body) => `${call(name)} ${defines} ${body}${terminator && ` ${terminator}`}`,
    placeholder: `${quote}...${quote}`,
    extentOf: ({ at }) => at,
  };
}
