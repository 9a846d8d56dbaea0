import { groups, include, re } from './rules.mjs';

const FENCE = '`{3,}|~{3,}';
const MARK = 'punctuation.definition.markdown';

const fence = (language, tags) => ({
  name: 'markup.fenced_code.block.markdown',
  begin: re`(?:^|\G)\s*(${FENCE})\s*((?i:${tags}))(?:[\s:,{].*)?$`,
  beginCaptures: groups(MARK, 'fenced_code.block.language.markdown'),
  end: re`(?:^|\G)\s*(\1[\x60~]*)\s*$`,
  endCaptures: groups(MARK),
  patterns: [
    // `while` ends the grammar at the closing fence, whatever it has left open.
    {
      begin: re`(?:^|\G)(?=.)`,
      while: re`(?:^|\G)(?!\s*(?:${FENCE})\s*$)`,
      contentName: `meta.embedded.block.${language}`,
      patterns: include(`source.${language}`),
    },
  ],
});

export const markdown = {
  scopeName: 'markdown.parsewright.codeblock',
  injectionSelector: 'L:text.html.markdown - markup.fenced_code - markup.raw',
  patterns: [
    fence('javacc', 'javacc|jjtree|jjt|jj|jtb'),
    fence('congocc', 'congocc|ccc'),
    fence('ebnf', 'ebnf|abnf|gbnf'),
    fence('bnf', 'bnf'),
  ],
};
