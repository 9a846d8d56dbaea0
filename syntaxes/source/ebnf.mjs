// One grammar for every EBNF and BNF notation. It sees a line at a time, so it guesses, and the server's
// semantic tokens correct it. Only a block comment spans lines: any other wrong guess ends with its line.
import { groups, include, re, token } from './rules.mjs';

const RULE = 'entity.name.function.ebnf';
const OPERATOR = 'keyword.operator.ebnf';

const WORD = re`[\p{L}_][\p{L}\p{N}_]*+(?:-[\p{L}\p{N}_]++)*+(?:'++(?=[\s|)\]};,]|$))?`;
const ANGLED = re`<[\p{L}\p{N}_][^<>|"=]*>`;
const DEFINES = re`::=|:==|:=|=/|-->|->|<-|→|←|⟶|=`;
const AFTER_ITEM = re`(?=[\s|,;.)\]}*+?]|$)`;

/** `(*` and `/*` are also bare terminals and ABNF repetitions, so they must look like a comment's start. */
const commentStart = (open, close) =>
  re`(?:^\s*${open}|${open}(?=.*${close})|(?<![=|]\s)${open}(?=[\s*]|$)|${open}(?=\s+\w))(?!\))`;

const nestedComment = {
  begin: re`(?<!['"])\(\*(?![)'"])`,
  end: re`\*\)`,
  patterns: include('nested-comment'),
};

function string(kind, quote) {
  const name = `string.quoted.${kind}.ebnf`;
  return [
    token(name, re`${quote}\\${quote}${AFTER_ITEM}`),
    {
      name,
      match: re`(${quote}(?:\\.|[^${quote}\\])*+${quote})`,
      captures: groups([token('constant.character.escape.ebnf', re`\\.`)]),
    },
    token(name, `${quote}[^${quote}]*${quote}`),
  ];
}

const range = (letters) => `(?<![${letters}]{2})[${letters}]-[${letters}](?![${letters}]{2})`;
const CLASS_SIGN = re`\^|["']{2}\]|[^\]"'<\s]*?(?:#x\h|\\\S|\d-\d|${range('a-z')}|${range('A-Z')})`;

const repository = {
  'nested-comment': nestedComment,
  comments: {
    patterns: [
      { ...nestedComment, name: 'comment.block.ebnf', begin: commentStart(re`\(\*`, re`\*\)`) },
      { name: 'comment.block.ebnf', begin: commentStart(re`/\*`, re`\*/`), end: re`\*/` },
      token('comment.line.double-slash.ebnf', re`(?<!:)//.*`),
      token('comment.line.number-sign.ebnf', re`^\s*#(?!x\h|['"]).*|(?<=\s)#+\s+\w.*`),
      token('comment.line.double-dash.ebnf', re`^\s*--(?!>).*`),
      // After a terminator comes nothing, a comment or another rule; after ABNF's `;` comes prose.
      token('comment.line.semicolon.ebnf', re`^;.*\S.*|(?<=\s);+\s*(?![\w\s-]*(?:${DEFINES}))\w.*`),
    ],
  },
  head: {
    match: re`(?:^|(?<=;))\s*(\[\d+\w?\])?\s*(${ANGLED}|${WORD}(?: ${WORD})*+)\s*(${DEFINES}|:(?=\s))`,
    captures: groups('constant.numeric.rule-number.ebnf', RULE, 'keyword.control.definition.ebnf'),
  },
  terminals: {
    patterns: [
      ...string('double', '"'),
      ...string('single', "'"),
      token('string.quoted.other.ebnf', '`[^`]+`'),
      token('string.regexp.class.ebnf', re`\[(?=${CLASS_SIGN})(?:\\\](?=[^\s\[]*\])|[^\]])*\]`),
      token('string.regexp.ebnf', re`(?<![\w/"'>])/(?![\s*/])(?=[^/]*[\\\[])(?:\\.|[^/\\])++/`),
      {
        match: re`(?:^|(?<=[=,|(\[{-]))\s*(\?[^?]+\?)`,
        captures: groups('string.other.special-sequence.ebnf'),
      },
      token('constant.character.ebnf', re`#x\h+|%[xdb]\h+(?:[-.]\h+)*|\bU\+\h+`),
      token('constant.language.empty.ebnf', re`\b[εϵλ]\b`),
    ],
  },
  marks: {
    patterns: [
      token('keyword.control.directive.ebnf', re`^\s*(?:@@?|%)[a-zA-Z]\w*|<\?\w+\?>`),
      token('keyword.control.definition.ebnf', DEFINES),
      token('keyword.control.choice.ebnf', '[|/]'),
      token(OPERATOR, re`\.\.\.?|[…*+?&!~-]`),
      token('punctuation.separator.ebnf', ','),
      token('punctuation.terminator.ebnf', '[;.]'),
    ],
  },
};

export const ebnf = {
  name: 'EBNF',
  scopeName: 'source.ebnf',
  patterns: [
    ...include('comments', 'head', 'terminals'),
    token('variable.other.rule.ebnf', `${ANGLED}|${WORD}`),
    token('constant.numeric.ebnf', re`\d+`),
    ...include('marks'),
  ],
  repository,
};

export const bnf = { name: 'BNF', scopeName: 'source.bnf', patterns: include('source.ebnf') };
