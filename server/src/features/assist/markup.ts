import { type MarkupContent, MarkupKind } from 'vscode-languageserver-types';

/** A paragraph is made of plain strings, and of code. Neither is ever read as Markdown. */
export type Inline = string | { readonly code: string } | { readonly strong: string };

export type Block = readonly Inline[] | { readonly language: string; readonly source: string };

export function render(blocks: readonly Block[], kind: MarkupKind): MarkupContent {
  const value = blocks.map(kind === MarkupKind.Markdown ? asMarkdown : asPlainText).join('\n\n');
  return { kind, value };
}

export function fact(title: string, ...parts: Inline[]): Block {
  return [{ strong: `${title}:` }, ' ', ...parts];
}

/** "a, b or c" in code, and past `most` "a, b or 4 more". */
export function codeList(
  items: readonly string[],
  conjunction: string,
  most: number,
  others: readonly string[] = [],
): Inline[] {
  const cut = items.length > most ? most - 1 : items.length;
  const shown: Inline[] = items.slice(0, cut).map((code) => ({ code }));
  if (cut < items.length) shown.push(`${items.length - cut} more`);
  shown.push(...others);
  return shown.flatMap((item, index) =>
    index === 0 ? [item] : [index === shown.length - 1 ? ` ${conjunction} ` : ', ', item],
  );
}

function asPlainText(block: Block): string {
  if ('source' in block) return block.source;
  return block
    .map((part) => (typeof part === 'string' ? part : 'code' in part ? part.code : part.strong))
    .join('');
}

function asMarkdown(block: Block): string {
  if ('source' in block) {
    const fence = fenceFor(block.source, 3);
    return `${fence}${block.language}\n${block.source}\n${fence}`;
  }
  return block.map(inlineMarkdown).join('');
}

function inlineMarkdown(part: Inline): string {
  if (typeof part === 'string') return escape(part);
  if ('strong' in part) return `**${escape(part.strong)}**`;
  const code = part.code.replace(/[\r\n]+/g, ' ');
  const [fence, padding] = [fenceFor(code, 1), /^[` ]|[` ]$/.test(code) ? ' ' : ''];
  return fence + padding + code + padding + fence;
}

function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

/** Only what could be markup or become a link is escaped, since some editors show the backslashes. */
function escape(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/\n[ \t]+/g, '\n')
    .replace(/[\\`*_[\]<>&#|~$]|(?<=\S)@|:(?=\/\/)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/gim, '\\$&')
    .replace(/^ {2,}/, ' ');
}
