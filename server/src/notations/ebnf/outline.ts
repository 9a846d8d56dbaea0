import { DEFINING_SYMBOL, WORD } from './lexemes';

const HEAD = new RegExp(
  String.raw`(?:^|;|\.(?= ))[ \t]*(?:\d+[.):][ \t]+)?[!?]?(<[^<>\n]{1,200}>|${WORD}'*(?:[ \t]+${WORD}){0,9})` +
    String.raw`(?:::\w+|\[[\w, ]{1,80}\]|\([\w, $.]{0,80}\))?\s{0,200}(${DEFINING_SYMBOL})`,
  'gmu',
);

interface Head {
  readonly name: string;
  readonly defines: string;
  readonly start: number;
  readonly end: number;
}

/** The rules of a skeleton, roughly. */
export interface Outline {
  readonly defines: string;
  readonly names: readonly string[];
  readonly bodies: readonly string[];
  /** All bodies, each on lines of its own. */
  readonly all: string;
  /** The lines that belong to no rule. */
  readonly proseLines: number;
}

export function outlineOf(source: string): Outline {
  const heads: Head[] = [];
  const votes = new Map<string, number>();
  for (const match of source.matchAll(HEAD)) {
    const [whole, name, defines] = match;
    const start = match.index + (/^[;.]/.test(whole) ? 1 : 0);
    heads.push({ name, defines, start, end: match.index + whole.length });
    // A colon also ends a heading or a label, and an equals sign may be a terminal.
    const isLabel = /^[ \t]+\w+[:=]$/.test(whole) && /\S/.test(source[match.index + whole.length] ?? '');
    const weight =
      isLabel || (name.includes(' ') && defines === ':')
        ? 0.05
        : defines === '::='
          ? 3
          : defines === ':'
            ? 0.6
            : 1;
    votes.set(defines, (votes.get(defines) ?? 0) + weight);
  }
  votes.delete('=/');
  const [defines] = [...votes].reduce((best, each) => (each[1] > best[1] ? each : best), ['=', 0]);
  const rules = heads.filter(
    (head) => head.defines === defines || head.defines === '::=' || head.defines === '=/',
  );
  const tails = rules.map(({ end }, index) => source.slice(end, rules[index + 1]?.start).trim());
  const bodies = tails.map(withoutProse);
  const prose =
    source.slice(0, heads[0]?.start ?? 0) +
    tails.map((tail, index) => tail.slice(bodies[index].length)).join('');
  return {
    defines,
    names: rules.map(({ name }) => name),
    bodies,
    all: ` ${bodies.join('\n ')}\n`,
    proseLines: count(prose, /^[ \t]*[^\s|;][^|\n]*$/gm),
  };
}

function withoutProse(body: string): string {
  const prose = body.search(/[^\s|,]\s{0,80}\n[ \t]*\n[^\s|;.)]/);
  return prose < 0 ? body : body.slice(0, prose + 1);
}

export function count(text: string, pattern: RegExp): number {
  let found = 0;
  for (pattern.lastIndex = 0; pattern.test(text);) found++;
  return found;
}
