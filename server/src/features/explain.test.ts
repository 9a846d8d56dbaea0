import { describe, expect, it } from 'vitest';
import { CODES } from '../checks/codes';
import { allDiagnosticsOf } from '../checks/testing/expect-diagnostics';
import schema from '../workspace/settings.schema.json';
import { grammar } from '../workspace/testing/open';
import { pageOf, summaryOf } from './explain';

const EXTENSIONS = { javacc: 'jj', congocc: 'ccc', ebnf: 'ebnf' };

function diagnoseSection(page: string, heading: string) {
  const [, language, text] = /```(\w+)\n([^]*?)```/.exec(page.slice(page.indexOf(`## ${heading}`)))!;
  return allDiagnosticsOf(grammar(`page.${EXTENSIONS[language]}`, text));
}

describe.each(CODES)('the page of %s', (code) => {
  it('has an example that shows it', async () => {
    const page = await pageOf(code);
    expect(page.startsWith(`# ${code}\n`)).toBe(true);
    expect(diagnoseSection(page, 'Example').map((found) => found.code)).toContain(code);
  });

  it('has a fix that leaves no fault', async () => {
    const left = diagnoseSection(await pageOf(code), 'Fix');
    expect(
      left
        .filter((found) => found.code === code || ['error', 'warning'].includes(found.severity))
        .map(({ message }) => message),
    ).toEqual([]);
  });
});

it('sums a page up in its first sentence', () => {
  expect(summaryOf('# code\n\nOne thing\nis wrong. More.\n\n## Example')).toBe('One thing is wrong.');
});

it('lets the settings name every code', () => {
  expect(Object.keys(schema.properties.rules.properties)).toEqual(CODES);
});
