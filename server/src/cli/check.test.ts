import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { check, type CheckOptions } from './check';
import { explain } from './explain';
import { folderWith, run } from './testing/run';

const CLEAN = 'list = "item", { ",", "item" } ;\n';
const TYPO = 'list = itme, item ;\nitem = "word" ;\n';
const WARNED = 'list = { [ "item" ] } ;\n';

async function checked(
  files: Record<string, string | Buffer>,
  paths = ['.'],
  options: Partial<CheckOptions> = {},
) {
  const folder = folderWith(files);
  const result = await run(() =>
    check(
      paths.map((path) => join(folder, path)),
      { reporter: 'json', ...options },
    ),
  );
  const reports = () => JSON.parse(result.stdout).files;
  return {
    ...result,
    reports,
    paths: () => reports().map(({ path }) => relative(folder, path).replaceAll('\\', '/')),
    codes: () =>
      reports().map(({ diagnostics }) =>
        diagnostics.map(({ severity, code }) => `${severity} ${code}`).join(),
      ),
  };
}

describe('the exit status', () => {
  it('is 1 for errors, and for warnings only past --max-warnings', async () => {
    expect((await checked({ 'a.ebnf': CLEAN })).status).toBe(0);
    expect((await checked({ 'a.ebnf': TYPO })).status).toBe(1);
    expect((await checked({ 'a.ebnf': WARNED }, ['.'], { maxWarnings: 1 })).status).toBe(0);
    expect((await checked({ 'a.ebnf': WARNED }, ['.'], { maxWarnings: 0 })).status).toBe(1);
  });

  it.each([
    ['gone.jj', 'there is no such file'],
    ['notes.txt', 'is not a grammar'],
    ['picture.jj', 'it is not a text file'],
    ['*.ccc', 'No grammar file matches'],
  ])('is 2 for %s, which gets one line and stops no other file', async (path, cause) => {
    const files = {
      'a.ebnf': CLEAN,
      'notes.txt': 'text',
      'picture.jj': Buffer.from([137, 80, 0, 0, 0, 1, 2, 3]),
    };
    const { status, stderr, paths } = await checked(files, [path, 'a.ebnf']);
    expect([status, paths()]).toEqual([2, ['a.ebnf']]);
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(cause)]);
  });
});

describe('finding files', () => {
  it('takes folders and globs, each file once, whatever the case of its extension', async () => {
    const files = { 'a b/é.EBNF': CLEAN, 'a b/deep/c.bnf': CLEAN, 'd.ebnf': CLEAN, 'e.txt': '' };
    expect((await checked(files, ['a b', '*.ebnf', 'd.ebnf'])).paths()).toEqual([
      'a b/deep/c.bnf',
      'a b/é.EBNF',
      'd.ebnf',
    ]);
  });

  it('skips what .gitignore and exclude name', async () => {
    const { paths } = await checked({
      '.gitignore': 'build/\n*.bnf\n',
      'keep/.gitignore': '!b.bnf\n',
      'parsewright.json': '{ "exclude": ["vendor"] }',
      'build/a.ebnf': TYPO,
      'lib/vendor/a.ebnf': TYPO,
      'keep/b.bnf': CLEAN,
      'c.bnf': TYPO,
    });
    expect(paths()).toEqual(['keep/b.bnf']);
  });
});

describe('parsewright.json', () => {
  it('lets the nearest file win, and later overrides', async () => {
    const { codes } = await checked({
      'parsewright.json': `{ // Comments are allowed.
        "rules": { "undefined-rule": "warning" },
        "overrides": [{ "files": "b.ebnf", "rules": { "undefined-rule": "hint" } }] }`,
      'a.ebnf': TYPO,
      'b.ebnf': TYPO,
      'inner/parsewright.json': '{}',
      'inner/c.ebnf': TYPO,
    });
    expect(codes()).toEqual(['warning undefined-rule', 'hint undefined-rule', 'error undefined-rule']);
  });

  it('names a wrong key or value with its place, and keeps the rest', async () => {
    const settings = '{\n  "lookahed": 1,\n  "rules": { "empty-loop": "loud" },\n  "externals": ["itme"]\n}';
    const { status, stderr, codes } = await checked({ 'parsewright.json': settings, 'a.ebnf': TYPO });
    expect(stderr).toContain(
      'parsewright.json:2:3: "lookahed" is not a known key. Did you mean "lookahead"?',
    );
    expect(stderr).toContain(':3:28: "rules.empty-loop" must be one of error, warning, info, hint, off.');
    expect([status, codes()]).toEqual([2, ['']]);
  });

  it.each(['', '{ "start": ', '[]'])('says that %j is not a settings file', async (settings) => {
    const { status, stderr } = await checked({ 'parsewright.json': settings, 'a.ebnf': CLEAN });
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/parsewright\.json:1:\d+: (This is not valid JSON|Expected an object)/),
    ]);
  });
});

describe('reporters', () => {
  const output = async (reporter: CheckOptions['reporter'], text = TYPO) =>
    (await checked({ 'a.ebnf': text }, ['.'], { reporter })).stdout;

  it('json counts from 1', async () => {
    expect((await checked({ 'a.ebnf': TYPO })).reports()[0]).toMatchObject({
      language: 'ebnf',
      notation: 'ISO 14977',
      rules: [
        { name: 'list', line: 1, column: 1 },
        { name: 'item', line: 2, column: 1 },
      ],
      diagnostics: [{ line: 1, column: 8, endLine: 1, endColumn: 12, related: [{ line: 2, column: 1 }] }],
    });
  });

  it('pretty lines its carets up after tabs and wide characters', async () => {
    const lines = (await output('pretty', 'list =\t"漢", gone ;\n')).split('\n');
    expect(lines[0]).toMatch(/a\.ebnf:1:13: error: No rule is named gone\. \[undefined-rule\]$/);
    expect(lines.slice(1, 3)).toEqual([' 1 | list =    "漢", gone ;', '   |                 ^^^^']);
    expect(lines.at(-2)).toBe('1 error in 1 file.');
  });

  it("pretty keeps a grammar's control characters from the terminal", async () => {
    expect(await output('pretty', 'list = "\x1b[2J", gone ;\n')).toContain('"\ufffd[2J"');
  });

  it('github writes annotations', async () => {
    expect(await output('github')).toMatch(
      /^::error file=.*a\.ebnf,line=1,endLine=1,col=8,endColumn=12,title=undefined-rule::No rule is named itme\..*\n$/,
    );
  });

  it('sarif describes each rule that it uses', async () => {
    const { version, runs } = JSON.parse(await output('sarif'));
    expect(version).toBe('2.1.0');
    expect(runs[0].tool.driver.rules).toMatchObject([
      { id: 'undefined-rule', shortDescription: { text: 'A rule uses a name that no rule has.' } },
    ]);
    expect(runs[0].results).toMatchObject([
      {
        ruleId: 'undefined-rule',
        level: 'error',
        locations: [{ physicalLocation: { region: { startLine: 1, startColumn: 8 } } }],
      },
    ]);
  });
});

it('explains a code, and offers the near one for a slip', async () => {
  expect(await run(() => explain('empty-loop'))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^# empty-loop/),
  });
  expect(await run(() => explain('empty-lop'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean empty-loop?'),
  });
});
