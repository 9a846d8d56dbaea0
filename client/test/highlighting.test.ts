import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { eventually, open } from './testing/editor';
import { test } from './testing/suite';

// The default dark theme's colours.
const CONTROL = 'rgb(197, 134, 192)';
const FUNCTION = 'rgb(220, 220, 170)';
const STRING = 'rgb(206, 145, 120)';

async function expectColours(page: Page, colours: Record<string, string>) {
  for (const [text, colour] of Object.entries(colours)) {
    const token = page.locator('.view-line span span', { hasText: text }).first();
    await eventually(async () =>
      assert.equal(await token.evaluate((span) => getComputedStyle(span).color), colour, text),
    );
  }
}

test('highlighting: JavaCC, with Java coloured as Java', async (page) => {
  await open('colours.jj', 'int Sum() : {} { LOOKAHEAD(2) "plus" { return compute(); } }\n');
  await expectColours(page, { LOOKAHEAD: CONTROL, plus: STRING, return: CONTROL, compute: FUNCTION });
});

test('highlighting: half-typed Java does not colour the next production', async (page) => {
  await open('half.jj', 'void A() : {} { "a" { x = f(y ? new Z( } }\nvoid B() : {} { LOOKAHEAD(2) "b" }\n');
  await expectColours(page, { LOOKAHEAD: CONTROL });
});

test('highlighting: EBNF, whatever the case of the extension', async (page) => {
  const { document } = await open('COLOURS.EBNF', `slash = '\\' | "word" ;\n`);
  assert.equal(document.languageId, 'ebnf');
  await expectColours(page, { '|': CONTROL, word: STRING });
});

test('highlighting: a fence in Markdown', async (page) => {
  await open('notes.md', '# Notes\n\n```ebnf\ngreeting = "hello" ;\n```\n');
  await expectColours(page, { greeting: FUNCTION, hello: STRING });
});
