import type { Analysis } from '../analysis/analysis';
import { sampleText } from '../analysis/tokens/samples';
import type { Terminal } from '../analysis/tokens/terminal';
import type { Tree } from '../interpreter/general/tree';
import { constructOf, type Parting, walkTree } from './parting';

const BLANK_NAME =
  /comment|white.?space|new.?line|line.?(break|end|term)|^(_+|s|sp|spaces?|[orc]?-?wsp?|eol|nl)$/i;

const LETTER_NAME = /(letter|digit|char|character|alpha|alnum|lowercase|uppercase)s?$/i;
/** A range that is written as a string: `"a...z"`. */
const QUOTED_RANGE = /^\w\s*(\.{2,3}|…|-)\s*\w$/;

type Reading = Pick<Parting, 'trees'> & { readonly sentence: readonly Terminal[] };

/** Tells the ambiguities that no reader of a grammar minds: those of white space and of a word's letters. */
export class Spelling {
  private readonly blanks = new Map<Terminal, boolean>();

  constructor(private readonly analysis: Analysis) {}

  explains(reading: Reading): boolean {
    return this.spellsWord(reading) || this.differsInBlanks(reading);
  }

  /** Two letters or quotes stand side by side, which a lexer would read as parts of one token. */
  private spellsWord({ trees, sentence }: Reading): boolean {
    const letters = new Set<number>();
    walkTree(trees[0], ({ rule, start, end }) => {
      if (end === start + 1 && (rule ? LETTER_NAME.test(rule.name) : isLetter(sentence[start])))
        letters.add(start);
    });
    return [...letters].some((position) => letters.has(position + 1));
  }

  private differsInBlanks({ trees, sentence }: Reading): boolean {
    const [{ start, end }] = trees;
    const solidBefore = [0];
    for (const terminal of sentence.slice(start, end))
      solidBefore.push(solidBefore[solidBefore.length - 1] + (this.isBlank(terminal) ? 0 : 1));
    if (solidBefore[end - start] === end - start) return false;
    const shape = (root: Tree): string => {
      const nodes: string[] = [];
      walkTree(root, (tree) => {
        const [from, to] = [solidBefore[tree.start - start], solidBefore[tree.end - start]];
        if (from < to && tree.rule) nodes.push(`${constructOf(tree).rule.id} ${from} ${to}`);
      });
      return nodes.join();
    };
    return shape(trees[0]) === shape(trees[1]);
  }

  private isBlank(terminal: Terminal): boolean {
    let isBlank = this.blanks.get(terminal);
    if (isBlank === undefined) {
      const text = terminal.text ?? sampleText(this.analysis, terminal);
      isBlank =
        text?.trim() === '' ||
        ((!terminal.pattern || !!terminal.rule) && BLANK_NAME.test(terminal.name ?? ''));
      this.blanks.set(terminal, isBlank);
    }
    return isBlank;
  }
}

function isLetter({ name, text, pattern, rule }: Terminal): boolean {
  if (text !== undefined) return text === '"' || text === "'" || QUOTED_RANGE.test(text);
  return pattern?.kind === 'characters' || ((!pattern || !!rule) && LETTER_NAME.test(name ?? ''));
}
