import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { format, type FormatOptions } from './format';

const MESSY = '(* café *)\na="é"|"b";\n';
const TIDY = '(* café *)\na = "é" | "b" ;\n';

let folder: string;
beforeEach(() => void (folder = fs.mkdtempSync(join(tmpdir(), 'parsewright-'))));
afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

function write(name: string, content: string | Buffer = MESSY) {
  fs.writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const read = (path: string) => fs.readFileSync(path, 'utf8');

async function run(paths: string[], options: FormatOptions = {}, input: string | Buffer = '') {
  const capture = (stream) => {
    const chunks = [];
    vi.spyOn(stream, 'write').mockImplementation((chunk) => chunks.push(Buffer.from(chunk)) > 0);
    return chunks;
  };
  const [out, errors] = [capture(process.stdout), capture(process.stderr)];
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)]));
  const status = await format(paths, options);
  return { status, stdout: Buffer.concat(out).toString(), stderr: Buffer.concat(errors).toString() };
}

describe('in place', () => {
  test.each([
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le')],
    ['Windows-1252', (text) => Buffer.from(text.replace('f', '\x80'), 'latin1')],
    ['bytes that Windows-1252 lacks', (text) => Buffer.from(text.replace('f', '\x81'), 'latin1')],
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
    ['no final line end', (text) => Buffer.from(text.trimEnd())],
  ])('keeps %s', async (_, save) => {
    const path = write('a.ebnf', save(MESSY));
    expect(await run([path])).toEqual({ status: 0, stdout: `${path}\n`, stderr: '' });
    expect(fs.readFileSync(path)).toEqual(save(TIDY));
  });

  test('writes nothing when nothing changes', async () => {
    const path = write('a.ebnf', TIDY);
    const writing = vi.spyOn(fs, 'writeFileSync');
    expect(await run([path])).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(writing).not.toHaveBeenCalled();
  });

  test('keeps permissions, and leaves no other file', async () => {
    const path = write('a.ebnf');
    fs.chmodSync(path, 0o773);
    const { mode } = fs.statSync(path);
    await run([path]);
    expect([read(path), fs.statSync(path).mode, fs.readdirSync(folder)]).toEqual([TIDY, mode, ['a.ebnf']]);
  });

  test.each(['symlinkSync', 'linkSync'] as const)('keeps a link made by %s', async (makeLink) => {
    const [path, link] = [write('a.ebnf'), join(folder, 'b.ebnf')];
    fs[makeLink](path, link);
    await run([link]);
    expect([read(path), fs.statSync(link).ino]).toEqual([TIDY, fs.statSync(path).ino]);
  });

  test('takes a name as long as the system allows', async () => {
    const path = write(`${'a'.repeat(250)}.ebnf`);
    await run([path]);
    expect(read(path)).toBe(TIDY);
  });

  test('a read-only file is an error, and stops no other', async () => {
    const [locked, other] = [write('a.ebnf'), write('b.ebnf')];
    fs.chmodSync(locked, 0o444);
    expect(await run([folder])).toMatchObject({
      status: 2,
      stderr: `parsewright: Cannot write ${locked}: it is read-only.\n`,
    });
    expect([read(locked), read(other)]).toEqual([MESSY, TIDY]);
  });

  test.each([
    ['a plain file', false],
    ['a file with a hard link', true],
  ])('a disk that fills up midway leaves %s as it was', async (_, isLinked) => {
    const path = write('a.ebnf');
    if (isLinked) fs.linkSync(path, join(folder, 'link'));
    const names = fs.readdirSync(folder);
    const { writeFileSync } = fs;
    vi.spyOn(fs, 'writeFileSync').mockImplementation((target, bytes: Buffer, options) => {
      const fits = bytes.length <= Buffer.byteLength(MESSY);
      writeFileSync(target, fits ? bytes : bytes.subarray(0, 18), options);
      if (!fits) throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
    });
    expect(await run([path])).toEqual({
      status: 2,
      stdout: '',
      stderr: `parsewright: Cannot write ${path}: the disk is full.\n`,
    });
    expect([read(path), fs.readdirSync(folder)]).toEqual([MESSY, names]);
  });

  test('obeys .editorconfig, and parsewright.json over it', async () => {
    write('.editorconfig', 'root = true\n[*]\nindent_size = 4\nmax_line_length = 10\n');
    write('parsewright.json', '{ "format": { "width": 0 }, "exclude": ["b.ebnf"] }');
    const [path, excluded] = [write('a.ebnf', 'a\n="long"|"longer";\n'), write('b.ebnf')];
    await run([folder]);
    expect([read(path), read(excluded)]).toEqual(['a\n    = "long" | "longer" ;\n', MESSY]);
  });
});

test('--check lists the files that would change, and writes none', async () => {
  const [messy, tidy] = [write('a.ebnf'), write('b.ebnf', TIDY)];
  expect(await run([folder], { check: true })).toEqual({ status: 1, stdout: `${messy}\n`, stderr: '' });
  expect(await run([tidy], { check: true })).toMatchObject({ status: 0 });
  expect(read(messy)).toBe(MESSY);
});

describe('standard input', () => {
  const filter = (name, input, check = false) => run([], { stdinFilepath: join(folder, name), check }, input);

  test.each([MESSY, TIDY])('comes out formatted', async (input) => {
    expect(await filter('a.ebnf', input)).toEqual({ status: 0, stdout: TIDY, stderr: '' });
  });

  test('comes out as it went in when it is no grammar', async () => {
    expect(await filter('a.txt', MESSY)).toEqual({
      status: 2,
      stdout: MESSY,
      stderr: expect.stringContaining('not a grammar'),
    });
  });

  test('can be checked', async () => {
    expect(await filter('a.ebnf', MESSY, true)).toMatchObject({
      status: 1,
      stdout: `${join(folder, 'a.ebnf')}\n`,
    });
  });

  test('is named in place of files, not beside them', async () => {
    expect((await run([])).status).toBe(2);
    expect((await run([write('a.ebnf')], { stdinFilepath: 'b.ebnf' })).status).toBe(2);
  });
});
