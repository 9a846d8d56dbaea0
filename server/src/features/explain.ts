import type { Code } from '../checks/codes';

/** A diagnostic's page from the manual, in Markdown. The build embeds every page. */
export async function pageOf(code: Code): Promise<string> {
  const page: { default: string } = await import(`../../../docs/diagnostics/${code}.md`);
  return page.default;
}

/** The first sentence under a page's title. */
export function summaryOf(page: string): string {
  const [, paragraph = ''] = page.split(/\r?\n\r?\n/);
  return paragraph.replace(/\s+/g, ' ').replace(/(?<=\.) .*/, '');
}
