import { Lexer } from '../../../notations/java/lexer';
import { SECTION_KEYWORDS } from '../../../notations/javacc/kinds';
import type { Range } from '../../../syntax/tree';
import type { Document } from '../../../workspace/document';
import { isJavaName } from '../../navigation/java-words';

/** `file` is between declarations, `head` before a declaration's braces, and `text` in a comment or string. */
export type Zone =
  'file' | 'head' | 'options' | 'states' | 'tokens' | 'pattern' | 'expansion' | 'java' | 'text';

/** An open bracket, and what it holds. */
export interface Frame {
  readonly zone: Zone;
  readonly closer: string;
  /** The name before an opening parenthesis, unless that is another object's method or a constructor. */
  readonly callee?: string;
  commas: number;
}

export interface Place {
  readonly zone: Zone;
  /** Outermost first. */
  readonly frames: readonly Frame[];
  /** The declaration's words and marks before the place. */
  readonly words: readonly string[];
}

const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')', '[': ']', '<': '>' };

/** Where an offset is, from the text before it alone: while someone types, the tree there is broken. */
export function placeAt({ tree, text }: Document, offset: number): Place {
  let index = tree.indexAt(offset);
  // What an unfinished declaration could not take goes to the ones after it.
  const isLoose = (): boolean =>
    tree.declarations[index].node.kind === 'stray' ||
    tree.offsets[index] + tree.declarations[index].node.start >= offset;
  if (index > 0 && isLoose() && tree.declarations[index - 1].faults.length > 0) index--;

  const lexer = new Lexer(text, offset);
  const comments: Range[] = (lexer.comments = []);
  const walker = new Walker();
  let isInText = false;
  for (lexer.seek(tree.offsets[index]); lexer.type !== 'end'; lexer.next()) {
    isInText = lexer.type.startsWith('open-') && lexer.end >= offset;
    walker.take(lexer.image);
  }
  const comment = comments.at(-1);
  isInText ||= comment?.end === offset && text.startsWith('//', comment.start);
  return { zone: isInText ? 'text' : walker.zone, frames: walker.frames, words: walker.words };
}

class Walker {
  readonly frames: Frame[] = [];
  words: string[] = [];
  private blocks = 0;

  get zone(): Zone {
    const outside = this.words.length === 0 ? 'file' : this.words[0] === 'PARSER_BEGIN' ? 'java' : 'head';
    return this.frames.at(-1)?.zone ?? outside;
  }

  take(word: string): void {
    const { frames, zone } = this;
    const frame = frames.at(-1);
    const closer = Object.hasOwn(CLOSERS, word) ? CLOSERS[word] : undefined;
    const inner = closer ? this.zoneOpenedBy(word) : undefined;
    if (closer && inner) frames.push({ zone: inner, closer, callee: this.calleeBefore(word), commas: 0 });
    else if (frame && word === ',') frame.commas++;
    else if (word === frame?.closer) frames.pop();
    else if (word === '}')
      frames.length = Math.max(
        0,
        frames.findLastIndex((each) => each.closer === '}'),
      );
    this.words.push(word);
    if (frames.length === 0 && this.endsDeclaration(word, zone)) [this.words, this.blocks] = [[], 0];
  }

  private endsDeclaration(word: string, zone: Zone): boolean {
    const [first] = this.words;
    if (first === 'PARSER_BEGIN') return this.words.at(-4) === 'PARSER_END';
    return word === '}' && (zone !== 'java' || /^(JAVACODE|CPPCODE|TOKEN_MGR_DECLS)$/.test(first));
  }

  private calleeBefore(opener: string): string | undefined {
    const [owner, before, name] = [3, 2, 1].map((back) => this.words.at(-back));
    const isOwn = before === '.' ? owner === 'this' : before !== 'new';
    return opener === '(' && this.zone !== 'head' && isOwn && isJavaName(name) ? name : undefined;
  }

  /** Nothing where the mark is no bracket. */
  private zoneOpenedBy(opener: string): Zone | undefined {
    const { zone, words } = this;
    const last = words.at(-1);
    if (zone === 'java' || zone === 'options') return opener === '<' ? undefined : zone;
    if (zone === 'file') return opener === '<' ? 'states' : 'java';
    if (zone === 'head') return opener === '{' ? this.nextBlock() : opener === '<' ? undefined : 'java';
    if (zone === 'pattern' || opener === '<') return 'pattern';
    if (opener === '{') return last === 'try' ? 'expansion' : 'java';
    const isCode = opener === '(' && (last === 'catch' || (isJavaName(last) && last !== 'LOOKAHEAD'));
    return isCode ? 'java' : zone;
  }

  private nextBlock(): Zone {
    const [first] = this.words;
    if (first === 'options') return 'options';
    if (first === '<' || SECTION_KEYWORDS.some((keyword) => keyword === first)) return 'tokens';
    return this.blocks++ === 0 ? 'java' : 'expansion';
  }
}
