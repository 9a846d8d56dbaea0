import { OPTIONS } from '../../../notations/javacc/option-table';
import { isNode, type Range } from '../../../syntax/tree';
import type { Document } from '../../../workspace/document';
import { holds, pathTo, spansAt } from '../../navigation/source';
import { type Block, codeList, fact } from '../markup';

export const KEYWORD_MEANINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    TOKEN:
      'Tokens that the parser is given. The longest match wins, and among equals the earliest definition.',
    SKIP: 'Text that is thrown away between tokens, such as white space.',
    MORE: 'Text that starts a longer token: it is kept, and put in front of the next match.',
    SPECIAL_TOKEN:
      "Text that the parser skips, such as a comment. Code finds it in the next token's specialToken.",
    LOOKAHEAD:
      'Says when to take the choice that it starts: if this many tokens fit it, if the input starts with this expansion, or if this Java condition holds.',
    IGNORE_CASE: "Makes this section's tokens match in either case.",
    JAVACODE: 'A production written in Java. JavaCC cannot see which tokens it takes, so it fits any input.',
    TOKEN_MGR_DECLS: 'Fields and methods of the token manager, for the actions of tokens to use.',
    PARSER_BEGIN: 'Starts the Java class to which JavaCC adds a method for each production.',
    EOF: 'The end of the input. A start rule that ends with it rejects any text left over.',
  }),
);

export function explain(document: Document, offset: number): { range: Range; blocks: Block[] } | undefined {
  const [place] = spansAt(document, offset);
  const option = document.grammar.options.find(
    ({ at }) => at.declaration === place.declaration && holds(at, place),
  );
  const token = pathTo(place.declaration, place).at(-1);
  const at = option?.at ?? (token && !isNode(token) && { ...place, start: token.start, end: token.end });
  const range = at && document.offsetsOf(at);
  const meaning = KEYWORD_MEANINGS.get(token?.kind ?? '');
  const blocks = option ? explainOption(document, option.name.toUpperCase()) : meaning && [[meaning]];
  return range && blocks ? { range, blocks } : undefined;
}

function explainOption({ settings }: Document, name: string): Block[] | undefined {
  const known = OPTIONS.get(name);
  if (!known) return undefined;
  const blocks: Block[] = [[{ code: name }, `, an option of ${known.tool}`], [known.meaning]];
  const choices = known.choices?.map((choice) => JSON.stringify(choice));
  if (choices) blocks.push(fact('Values', ...codeList(choices, 'or', choices.length)));
  blocks.push(fact('Default', known.default === '' ? 'none' : { code: JSON.stringify(known.default) }));
  const built = Object.entries(settings.javaccOptions).find(([key]) => key.toUpperCase() === name);
  if (built) blocks.push(['The build sets it to ', { code: `${built[1]}` }, ', which wins over this line.']);
  return blocks;
}
