import type { Mention } from '../../grammar/grammar';
import { type Declaration, isNode, tokensOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { isJavaName, type JavaWords, javaWordsOf } from './java-words';
import { cached } from './collections';
import { type ParserClass, parserClassOf } from './parser-class';
import { pathTo } from './source';
import { type SymbolKind, symbolsOf } from './symbols';

/** A name in a piece of Java, and what stands around it. */
interface Site {
  readonly code: JavaWords;
  readonly index: number;
  readonly declaration: Declaration;
  readonly parser: ParserClass;
}

/** The types of a production's variables. All its blocks are parts of one method, and share them. */
const variablesOf = cached(({ node }: Declaration): ReadonlyMap<string, string> => {
  const blocks = tokensOf(node).filter(({ kind }) => kind === 'java-block' || kind === 'java-parens');
  return new Map(blocks.flatMap((block) => javaWordsOf(block).variablesIn(0)));
});

/** Whether a name in Java means the grammar's rule, token or state, and not a namesake. */
export function isPlainJavaUse({ tree, grammar }: Document, { at, use }: Mention, kind: SymbolKind): boolean {
  const token = pathTo(at.declaration, at).at(-1);
  if (!token || isNode(token) || token.kind === 'java-type' || token.kind === 'java-target') return false;
  const code = javaWordsOf(token);
  const index = code.indexAt(at.start);
  if (index === undefined) return false;
  const site = { code, index, declaration: at.declaration, parser: parserClassOf(tree) };
  if (use === 'unread' && isInAngles(site)) return kind !== 'rule';
  if (kind !== 'rule') return isConstant(site);
  if (!isCall(site, use === 'unread')) return false;
  const name = code.words[index];
  if (!site.parser.methods.has(name)) return true;
  // The parser class overloads it, so the number of arguments must tell.
  const signature = symbolsOf(grammar).find('rule', name)?.rules[0]?.signature;
  return code.itemsIn(index + 1) === signature?.parameters.length;
}

/** `<NAME>`, `<NAME:` or `<#NAME:`, in grammar that a syntax error kept from being read. */
function isInAngles({ code: { words }, index }: Site): boolean {
  return /^[<#]$/.test(words[index - 1] ?? '') && /^[>:]$/.test(words[index + 1] ?? '');
}

function isCall(site: Site, isUnread: boolean): boolean {
  const { code, index, declaration } = site;
  const { words } = code;
  if (words[index + 1] !== '(' || /^(new|@|#)$/.test(words[index - 1] ?? '')) return false;
  if (words[index - 1] === '.') return isParser(site, index - 2);
  if (isUnread) return true;
  const isInLexer = declaration.node.kind.startsWith('token-');
  const isMethodHead = code.followsType(index) || words[(code.partnerOf(index + 1) ?? -1) + 1] === '{';
  return !isInLexer && !isMethodHead;
}

/** Whether the expression that ends at an index is the parser or its class. */
function isParser(site: Site, last: number): boolean {
  const { code, parser, declaration } = site;
  const { words } = code;
  if (words[last] === ')') {
    const opener = code.partnerOf(last) ?? 0;
    const isBracketed = words[opener + 1] === 'new' && !isJavaName(words[opener - 1]);
    return words[isBracketed ? opener + 2 : opener - 1] === parser.name;
  }
  const isInLexer = declaration.node.kind.startsWith('token-');
  if (words[last] === parser.name || words[last] === (isInLexer ? 'parser' : 'this')) return true;
  return typeOf({ ...site, index: last }) === parser.name;
}

function isConstant(site: Site): boolean {
  const { code, index, parser } = site;
  const { words } = code;
  const [before, after] = [words[index - 1] ?? '', words[index + 1] ?? ''];
  // A constant is a number: it is not called, has no members and is no type.
  if (/^[(.[]$/.test(after) || isJavaName(after) || /^(new|instanceof|@|#)$/.test(before)) return false;
  if (before === '.') {
    const owners = ['', 'Constants', 'TokenManager'].map((suffix) => `${parser.name}${suffix}`);
    return [...owners, 'token_source'].includes(words[index - 2]) || isParser(site, index - 2);
  }
  const isCast =
    before === '(' && after === ')' && isJavaName(words[index + 2]) && isValueStart(words[index - 2]);
  if (isCast || (after === '>' && /^[<,]$/.test(before)) || isEnumConstant(site)) return false;
  return before === 'case' ? isSwitchOnNumber(site) : typeOf(site) === undefined;
}

function isValueStart(before: string | undefined): boolean {
  return !isJavaName(before) && !/^(if|while)$/.test(before ?? '');
}

function isEnumConstant({ code, index }: Site): boolean {
  return code.words[code.openerOf(index) - 2] === 'enum';
}

/** The labels of a switch on an enum are that enum's constants. */
function isSwitchOnNumber(site: Site): boolean {
  const { code, index } = site;
  const last = code.openerOf(index) - 2;
  const subject = code.words.slice(code.partnerOf(last + 1), last + 1);
  const type = subject.length === 2 ? typeOf({ ...site, index: last }) : undefined;
  return type ? /^(int|Integer|short)$/.test(type) : /kind|jj_nt|LexState/i.test(subject.join(' '));
}

/** The last word of the type of the variable that a name means, where the grammar declares one. */
function typeOf({ code, index, declaration, parser }: Site): string | undefined {
  const name = code.words[index];
  const near = code.declarationsOf(name).findLast((declared) => code.reaches(declared, index));
  if (near !== undefined) return code.typeAt(near);
  if (!declaration.node.kind.endsWith('production')) return undefined;
  return variablesOf(declaration).get(name) ?? parser.fields.get(name);
}
