import type { Grammar } from '../../grammar/grammar';
import type { SyntaxTree } from '../../syntax/syntax-tree';
import type { CommentMarks, Notation, Reading } from '../notation';
import { lower } from './lower';
import { EbnfReader } from './reader';
import { commentMarksOf, isNotationName, labelOf, NAMED_TRAITS, type Traits } from './traits';
import { voteOnTraits } from './vote';

export { NOTATION_LABELS, type NotationName, type Traits } from './traits';

/** A reading of an EBNF file. Its `traits` say how to write more text in the file's own notation. */
export class EbnfReading extends EbnfReader implements Reading {
  readonly language = 'ebnf';
  readonly label: string;
  readonly comments: CommentMarks;

  constructor(
    traits: Traits,
    private readonly lookahead: number,
  ) {
    super(traits);
    this.label = labelOf(traits);
    this.comments = commentMarksOf(traits);
  }

  lower(tree: SyntaxTree): Grammar {
    return lower(tree, this.traits, this.lookahead);
  }
}

export const ebnf = ((text, _fileName, { notation, lookahead }): EbnfReading =>
  new EbnfReading(
    isNotationName(notation) ? NAMED_TRAITS[notation] : voteOnTraits(text),
    lookahead,
  )) satisfies Notation;
