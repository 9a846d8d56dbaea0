import type { SyntaxTree } from '../../syntax/syntax-tree';
import { type Declaration, isNode, type Token } from '../../syntax/tree';
import { stringValue } from '../java/literals';
import type { Include } from '../notation';

/** The grammars inside the tool's jar, by the names that INCLUDE takes, with their files' names. */
const BUILT_IN: ReadonlyMap<string, string> = new Map([
  ...Object.entries({ JAVA: 'Java', PYTHON: 'Python', CSHARP: 'CSharp', RUST: 'Rust' }).flatMap(
    ([name, file]) => [
      [name, file] as const,
      [`${name}_LEXER`, `${file}Lexer`] as const,
      [`${name}_IDENTIFIER_DEF`, `${file}IdentifierDef`] as const,
    ],
  ),
  ...Object.entries({ PREPROCESSOR: 'Preprocessor', JSON: 'JSON', JSONC: 'JSONC', LUA: 'Lua' }),
]);

export function locationsIn({ node }: Declaration): Token[] {
  return node.children.filter(
    (child): child is Token => !isNode(child) && /^(name|string)$/.test(child.kind),
  );
}

export function locationOf({ kind, text }: Token): string {
  return kind === 'string' ? stringValue(text) : text;
}

/** What a location may define, if it is one in the tool's jar. */
export function builtInContents(location: string): 'tokens' | 'anything' | undefined {
  if (!BUILT_IN.has(location) && !location.startsWith('/include/')) return undefined;
  return /(lexer|identifier_?def)(\.\w+)?$/i.test(location) ? 'tokens' : 'anything';
}

export function isJavaFile(location: string): boolean {
  return /\.java?$/i.test(location);
}

/** A file beside the grammar takes the place of the built-in one of its name. */
function pathOf(location: string, extension: string): string {
  const file = BUILT_IN.get(location);
  return file ? `${file}.${extension}` : location;
}

export function includesIn({ declarations }: SyntaxTree, extension: string): Include[] {
  return declarations.flatMap((declaration) => {
    if (declaration.node.kind !== 'include') return [];
    const locations = locationsIn(declaration).map(locationOf);
    const paths = locations.filter((each) => !isJavaFile(each)).map((each) => pathOf(each, extension));
    return paths.length > 0 ? { declaration, paths } : [];
  });
}

export function includesNamedIn(text: string, extension: string): string[] {
  if (!text.includes('INCLUDE')) return [];
  const lists = text.matchAll(
    /\bINCLUDE(?<!\/\/[^\r\n]{0,80})\w*[\s(]*((?:"[^"\r\n]*"|\w+)(?:\s*!\s*(?:"[^"\r\n]*"|\w+))*)/g,
  );
  return [...lists].flatMap(([, list]) =>
    (list.match(/"[^"]*"|\w+/g) ?? []).map((each) => pathOf(each.replaceAll('"', ''), extension)),
  );
}
