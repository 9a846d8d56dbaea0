// npm run bench -- [--keystrokes N] [--pause MS] [GRAMMAR...]: see docs/performance.md.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ebnfGrammar, javaccGrammar } from './bench/grammars.mjs';
import { type } from './bench/typing.mjs';
import { root } from './lib/paths.mjs';

const RUNS = 7;
const cli = join(root, 'dist', 'cli.js');
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { keystrokes: { type: 'string', default: '100' }, pause: { type: 'string', default: '0' } },
});
const scratch = mkdtempSync(join(tmpdir(), 'parsewright-bench-'));
// Extra certificates slow Node's start, and Parsewright never uses the network.
delete process.env.NODE_EXTRA_CA_CERTS;

const quantile = (numbers, share) =>
  numbers.toSorted((a, b) => a - b)[Math.floor((numbers.length - 1) * share)];

/** The milliseconds of a whole process, or NaN if it is missing or its status is past `worstStatus`. */
function timeOf(program, args, worstStatus) {
  const started = performance.now();
  const { status } = spawnSync(program, args, { cwd: scratch, stdio: 'ignore' });
  return status === null || status > worstStatus ? NaN : performance.now() - started;
}

/** The commands take turns, so that a slow spell of the machine slows them all. */
function medianTimes(path) {
  const own = (...args) => timeOf(process.execPath, [cli, ...args, path], 1);
  const rounds = Array.from({ length: RUNS }, () => [
    /\.jj$/i.test(path) ? timeOf('javacc', ['-GRAMMAR_ENCODING=UTF-8', path], 0) : NaN,
    own('check', '--quick'),
    own('check'),
    own('format', '--check'),
  ]);
  return rounds[0].map((_, command) =>
    quantile(
      rounds.map((round) => round[command]),
      0.5,
    ),
  );
}

async function measure(path) {
  const [javacc, quick, full, format] = medianTimes(path);
  const shown = (ms) => (Number.isNaN(ms) ? '-' : `${Math.round(ms)}`);
  const beside = (ms) => shown(ms) + (javacc && ms ? ` (${(javacc / ms).toFixed(1)}x)` : '');
  const { times, memory } = await type(
    cli,
    path,
    readFileSync(path, 'utf8'),
    Number(values.keystrokes),
    Number(values.pause),
  );
  const half = Math.ceil(memory.length / 2);
  return {
    javacc: shown(javacc),
    'check --quick': beside(quick),
    check: beside(full),
    format: shown(format),
    'keystroke median': shown(quantile(times, 0.5)),
    'keystroke p95': beside(quantile(times, 0.95)),
    'peak MB, each half': memory[0]
      ? [memory.slice(0, half), memory.slice(-half)].map((part) => Math.max(...part)).join(', ')
      : '-',
  };
}

function generated() {
  const texts = {
    '300.jj': javaccGrammar(300),
    '3000.jj': javaccGrammar(3000),
    '2000.ebnf': ebnfGrammar(2000),
    '20000.ebnf': ebnfGrammar(20_000),
  };
  return Object.entries(texts).map(([name, text]) => {
    writeFileSync(join(scratch, `rules-${name}`), text);
    return join(scratch, `rules-${name}`);
  });
}

try {
  const rows = {};
  const given = positionals.map((path) => resolve(process.env.INIT_CWD ?? '.', path));
  for (const path of given.length ? given : generated()) rows[basename(path)] = await measure(path);
  console.log('Milliseconds, and in brackets how many times quicker than javacc:');
  console.table(rows);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
