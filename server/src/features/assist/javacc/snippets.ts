import { SECTION_KEYWORDS } from '../../../notations/javacc/kinds';
import type { Document } from '../../../workspace/document';
import { isJavaName } from '../../navigation/java-words';
import { escapeSnippet, type Offer } from '../dialect';
import { KEYWORD_MEANINGS } from './explain';

function snippet(label: string, detail: string, ...lines: string[]): Offer {
  return { kind: 'snippet', label, detail, snippet: lines.join('\n') };
}

function keyword(label: string, inserted?: string): Offer {
  return { kind: 'keyword', label, snippet: inserted, documentation: KEYWORD_MEANINGS.get(label) };
}

export const SECTIONS: readonly Offer[] = SECTION_KEYWORDS.map((word) =>
  keyword(word, `${word} : {\n\t${word === 'SKIP' || word === 'MORE' ? '"$1"' : '<${1:NAME}: "$2">'}$0\n}`),
);

export const IN_EXPANSION: readonly Offer[] = [
  keyword('LOOKAHEAD', 'LOOKAHEAD(${1:2})'),
  snippet('try', 'Recover from a syntax error', 'try {', '\t$1', '} catch (ParseException e) {', '\t$0', '}'),
];

const PRODUCTION = ['${1:void} ${2:Name}($3) :', '{}', '{', '\t$0', '}'];

/** What may start a declaration. A file has only one parser class and one block of options. */
export function declarations({ tree, fileName }: Document): Offer[] {
  const lacks = (kind: string): boolean => !tree.declarations.some(({ node }) => node.kind === kind);
  const stem = /([^\\/]*)\.\w+$/.exec(fileName)?.[1];
  return [
    ...(lacks('parser-class') ? [newGrammar(stem && isJavaName(stem) ? stem : 'Parser')] : []),
    snippet('production', 'A new production', ...PRODUCTION),
    snippet('void', 'A new production with no result', 'void ${1:Name}($2) :', ...PRODUCTION.slice(1)),
    ...(lacks('options') ? [keyword('options', 'options {\n\t$0\n}')] : []),
    ...SECTIONS,
    keyword('JAVACODE', 'JAVACODE\n${1:void} ${2:Name}($3) {\n\t$0\n}'),
    ...(lacks('token-manager') ? [keyword('TOKEN_MGR_DECLS', 'TOKEN_MGR_DECLS : {\n\t$0\n}')] : []),
  ];
}

function newGrammar(name: string): Offer {
  const parser = `\${1:${escapeSnippet(name)}}`;
  return snippet(
    'grammar',
    'A new grammar that reads sums',
    'options {\n\tSTATIC = false;\n}\n',
    `PARSER_BEGIN(${parser})`,
    `public class ${parser} {`,
    '\tpublic static void main(String[] args) throws ParseException {',
    `\t\tnew ${parser}(System.in).Start();`,
    '\t}\n}',
    `PARSER_END(${parser})\n`,
    `SKIP : { ${escapeSnippet(String.raw`" " | "\t" | "\r" | "\n"`)} }\n`,
    'TOKEN : {\n\t<NUMBER: (["0"-"9"])+>\n}\n',
    'void Start() :\n{}\n{\n\t${0:<NUMBER> ( "+" <NUMBER> )*} <EOF>\n}\n',
  );
}
