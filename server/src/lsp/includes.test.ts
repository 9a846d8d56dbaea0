import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import type {
  CompletionItem,
  Diagnostic,
  DocumentSymbol,
  Hover,
  Location,
  SemanticTokens,
  WorkspaceEdit,
} from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { connect } from './testing/client';

const MAIN = 'INCLUDE "parts/atoms.ccc"\nPair : Atom "," Atom <EOF> ;\nSign : "-" ;\n';
const ATOMS = 'TOKEN : <NUMBER: (["0"-"9"])+> ;\n/** One number. */\nAtom : [Sign] <NUMBER> ;\n';

/** The workspace is the folder `work`, and names are relative to it. */
async function workspace(files: Record<string, string>, isTrusted?: boolean) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'parsewright-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const pathOf = (name: string) => join(root, 'in', 'work', name);
  const write = (name: string, text: string) => {
    mkdirSync(dirname(pathOf(name)), { recursive: true });
    writeFileSync(pathOf(name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  const { open, connection } = await connect({ folders: [pathOf('')], isTrusted });
  return {
    pathOf,
    open: (name: string) => open(pathOf(name), files[name]),
    save(name: string, text: string) {
      write(name, text);
      const changes = [{ uri: URI.file(pathOf(name)).toString(), type: 2 }];
      return connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
    },
  };
}

const faults = (diagnostics: Diagnostic[]) =>
  diagnostics.filter(({ severity }) => severity! <= 2).map(({ message }) => message);
const places = (locations: Location[]) =>
  locations.map(({ uri, range }) => `${basename(uri)}:${range.start.line + 1}`).sort();
const isFaulty = ({ diagnostics }: { diagnostics: Diagnostic[] }) => faults(diagnostics).length > 0;
const isClean = (batch: { diagnostics: Diagnostic[] }) => !isFaulty(batch);

describe('a grammar of two files', () => {
  const FILES = { 'main.ccc': MAIN, 'parts/atoms.ccc': ATOMS };

  it('has no fault in either, and each has its own outline', async () => {
    const { open } = await workspace(FILES);
    const atoms = await open('parts/atoms.ccc');
    expect(await atoms.diagnostics()).toEqual([]);
    const main = await open('main.ccc');
    expect(await main.diagnostics()).toEqual([]);
    expect((await main.ask<DocumentSymbol[]>('documentSymbol')).map(({ name }) => name)).toEqual([
      'Pair',
      'Sign',
    ]);
  });

  it('shows a fault only in its own file', async () => {
    const { open } = await workspace({ ...FILES, 'parts/atoms.ccc': `${ATOMS}Other : Missing ;` });
    expect(faults(await (await open('main.ccc')).diagnostics())).toEqual([]);
    expect(faults(await (await open('parts/atoms.ccc')).diagnostics())).toEqual([
      'No rule is named Missing.',
    ]);
  });

  it('is navigated as one', async () => {
    const main = await (await workspace(FILES)).open('main.ccc');
    const position = main.positionOf('Atom ","');
    expect(places(await main.ask('definition', { position }))).toEqual(['atoms.ccc:3']);
    expect(places(await main.ask('references', { position, context: { includeDeclaration: true } }))).toEqual(
      ['atoms.ccc:3', 'main.ccc:2', 'main.ccc:2'],
    );
    expect(JSON.stringify(await main.ask<Hover>('hover', { position }))).toContain('One number.');
    const offered = await main.ask<CompletionItem[]>('completion', { position });
    expect(offered.map(({ label }) => label)).toEqual(expect.arrayContaining(['Atom', '<NUMBER>', 'SCAN']));
  });

  it('is renamed as one, with its node class and the other grammars that share the file', async () => {
    const other = 'INCLUDE "parts/atoms.ccc"\nSign : "+" ;\nList : (Atom)* ;\nINJECT Atom : {}\n';
    const main = await (
      await workspace({ ...FILES, 'other.ccc': other, 'apart.ccc': 'Atom : "a" ;' })
    ).open('main.ccc');
    const { changes } = await main.ask<WorkspaceEdit>('rename', {
      position: main.positionOf('Atom ","'),
      newName: 'Unit',
    });
    const edited = Object.entries(changes!).flatMap(([uri, edits]) =>
      edits.map(({ range }) => ({ uri, range })),
    );
    expect(places(edited)).toEqual(['atoms.ccc:3', 'main.ccc:2', 'main.ccc:2', 'other.ccc:3', 'other.ccc:4']);
    await expect(
      main.ask('rename', { position: main.positionOf('Atom ","'), newName: 'List' }),
    ).rejects.toThrow('already a rule named List');
  });

  it('follows unsaved edits, until they are thrown away', async () => {
    const { open } = await workspace(FILES);
    const [main, atoms] = [await open('main.ccc'), await open('parts/atoms.ccc')];
    await main.diagnostics();
    await atoms.change(ATOMS.replace('Atom', 'Unit'));
    expect(faults(await main.diagnostics(isFaulty))[0]).toContain('No rule is named Atom');
    await atoms.close();
    expect(await main.diagnostics(isClean)).toEqual([]);
  });

  it('follows the disk', async () => {
    const { open, save } = await workspace({ 'main.ccc': MAIN });
    const main = await open('main.ccc');
    expect(faults(await main.diagnostics())).toEqual([
      'Cannot include parts/atoms.ccc: there is no such file.',
    ]);
    await save('parts/atoms.ccc', ATOMS);
    await main.diagnostics(isClean);
    await save('parts/atoms.ccc', 'Unit : "u" ;');
    expect(faults(await main.diagnostics(isFaulty))[0]).toContain('No rule is named Atom');
  });

  it('finds an includer that appears later', async () => {
    const { open, save } = await workspace({ 'parts/atoms.ccc': ATOMS });
    const atoms = await open('parts/atoms.ccc');
    expect(faults(await atoms.diagnostics())).toEqual(['No rule is named Sign.']);
    await save('main.ccc', MAIN);
    expect(await atoms.diagnostics(isClean)).toEqual([]);
  });
});

it('lets a later definition override an included one', async () => {
  const main = await (
    await workspace({ 'a.ccc': 'INCLUDE "b.ccc"\nB : "b" ;', 'b.ccc': 'A : B <EOF> ;\nB : B "x" ;' })
  ).open('a.ccc');
  expect(await main.diagnostics()).toEqual([]);
});

it('hands #define on to included files, and dims what is switched off', async () => {
  const files = {
    'a.ccc': '#define X\nINCLUDE "b.ccc"\nA : B ;',
    'b.ccc': '#if X\nB : "b" ;\n#else\noff\n#endif\n',
  };
  const part = await (await workspace(files)).open('b.ccc');
  expect(await part.diagnostics()).toEqual([]);
  const { data } = await part.ask<SemanticTokens>('semanticTokens/full');
  expect(data.slice(-5, -2)).toEqual([2, 0, 'off'.length]);
});

it('ends a cycle', async () => {
  const { open } = await workspace({
    'a.ccc': 'INCLUDE "b.ccc"\nA : B ;',
    'b.ccc': 'INCLUDE "a.ccc"\nB : "b" [A] ;',
  });
  for (const name of ['a.ccc', 'b.ccc']) expect(faults(await (await open(name)).diagnostics())).toEqual([]);
});

it('reads only regular files', async () => {
  const main = await (
    await workspace({ 'a.ccc': 'INCLUDE "parts"\nA : B ;', 'parts/b.txt': '' })
  ).open('a.ccc');
  expect(faults(await main.diagnostics())).toEqual(['Cannot include parts: it is a folder.']);
});

describe('a file outside the workspace', () => {
  const FILES = {
    'a.ccc': 'INCLUDE "../b.ccc"\nA : B ;',
    'c.ccc': 'INCLUDE "link.ccc"\nA : B ;',
    '../b.ccc': 'B : "b" ;',
  };

  it('is read where the workspace is trusted', async () => {
    expect(await (await (await workspace(FILES, true)).open('a.ccc')).diagnostics()).toEqual([]);
  });

  it.each(['a.ccc', 'c.ccc'])('is not read by %s where it is not', async (name) => {
    const { open, pathOf } = await workspace(FILES, false);
    symlinkSync(pathOf('../b.ccc'), pathOf('link.ccc'));
    expect(faults(await (await open(name)).diagnostics())).toEqual([
      expect.stringContaining('outside this workspace'),
    ]);
  });
});
