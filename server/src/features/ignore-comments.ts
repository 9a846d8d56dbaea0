import type { Finding } from '../checks/check';
import { type Code, CODES } from '../checks/codes';
import { walk } from '../grammar/expression';
import { type Declaration, type Range, type Token, tokensOf } from '../syntax/tree';
import type { Document } from '../workspace/document';

const MARKER = 'parsewright-ignore';
const DIRECTIVE = /parsewright-ignore(-file)?((?:[ \t,]+[a-z]+(?:-[a-z]+)*)*)/g;

interface Directive {
  /** Empty for every code. */
  readonly codes: readonly string[];
  readonly isForFile: boolean;
  /** The token after the comment. */
  readonly token: Token;
}

const directivesByDeclaration = new WeakMap<Declaration, readonly Directive[]>();

function directivesIn(declaration: Declaration): readonly Directive[] {
  let directives = directivesByDeclaration.get(declaration);
  if (!directives) {
    directives = tokensOf(declaration.node).flatMap((token) =>
      token.comments.flatMap(({ text }) =>
        [...text.matchAll(DIRECTIVE)].map(([, file, words]) => ({
          codes: words.split(/[ \t,]+/).filter(Boolean),
          isForFile: file !== undefined,
          token,
        })),
      ),
    );
    directivesByDeclaration.set(declaration, directives);
  }
  return directives;
}

/** Applies `parsewright-ignore CODE` to the next declaration or alternative, and `-file` to the file. */
export class Silencer {
  private readonly hasComments: boolean;
  private readonly inFile = new Set<string>();

  constructor(private readonly document: Document) {
    this.hasComments = document.text.includes(MARKER);
    if (!this.hasComments) return;
    for (const { codes, isForFile } of document.tree.declarations.flatMap(directivesIn)) {
      if (isForFile) for (const code of codes.length ? codes : CODES) this.inFile.add(code);
    }
  }

  silences({ code, at }: Finding): boolean {
    if (!this.hasComments) return false;
    if (this.inFile.has(code)) return true;
    return directivesIn(at.declaration).some((directive) => {
      if (!names(directive, code)) return false;
      const { start, end } = scopeOf(this.document, directive.token, at.declaration);
      return start <= at.start && at.start < end;
    });
  }
}

/** The whole declaration from before it; else the alternative or token definition that comes next in it. */
export function scopeOf({ grammar }: Document, token: Token, declaration: Declaration): Range {
  if (token.start === declaration.node.start) return { start: 0, end: Infinity };
  const { rules, tokens } = grammar;
  const parts: Range[] = tokens
    .filter(({ at, use }) => !use && at.declaration === declaration)
    .map(({ at }) => at);
  for (const { body } of rules.filter(({ at }) => at.declaration === declaration)) {
    parts.push(body.at);
    walk(body, (part) => {
      if (part.kind === 'choice') for (const { at } of part.alternatives) parts.push(at);
    });
  }
  const byStartThenSize = (a: Range, b: Range): number => a.start - b.start || a.end - b.end;
  const tokenAfter = tokensOf(declaration.node).find(({ start }) => start > token.start) ?? token;
  const [next] = parts
    .filter(({ start }) => start === token.start || start === tokenAfter.start)
    .sort(byStartThenSize);
  // In the middle of an alternative, the comment speaks for the rest of it.
  const [around] = parts
    .filter(({ start, end }) => start < token.start && token.start < end)
    .sort(byStartThenSize)
    .reverse();
  return { start: token.start, end: (next ?? around ?? declaration.node).end };
}

function names({ codes }: Directive, code: Code): boolean {
  return codes.length === 0 || codes.includes(code);
}
