import { count, Counted, sum, Tally } from './counted';
import { DEFINING_SYMBOL, lazyPattern, WORD } from './lexemes';
import { OPAQUE, STRING } from './skeleton';

const HEAD = lazyPattern(
  String.raw`(?:^|;|\.(?= ))[ \t]*(?:\d+[.):][ \t]+)?[!?]?(<[^<>\n]{1,200}>|${WORD}'*(?:[ \t]+${WORD}){0,9})` +
    String.raw`(?:::\w+|\[[\w, ]{1,80}\]|\([\w, $.]{0,80}\)|[ \t]+${STRING}(?=\s+=\s))?\s{0,200}(${DEFINING_SYMBOL})`,
  'gmu',
);

/** The last rule may have the brace after it that closes all of them. */
const ENDS_IN_PERIOD = /(?<![.!])\.(?:\s*\n\} ?§?)?$/;

interface Head {
  readonly name: string;
  readonly defines: string;
  readonly start: number;
  readonly end: number;
}

/** How many rules there are of each kind, and how many lines belong to none. */
type Census = Record<
  'angled' | 'endInSemicolon' | 'endInPeriod' | 'loneMarks' | 'recursive' | 'proseLines',
  number
>;

interface Part {
  readonly names: readonly string[];
  readonly spacedNames: readonly string[];
  readonly census: Census;
  readonly all: Counted;
  unangled?: Counted;
}

/** A skeleton's text, with whatever looks like the head of a rule. */
export class Draft extends Counted {
  readonly votes = new Map<string, number>();
  private readonly heads: Head[] = [];
  private readonly parts = new Map<string, Part>();

  constructor(text: string) {
    super(text);
    HEAD().lastIndex = 0;
    for (let match; (match = HEAD().exec(text));) {
      const { 0: whole, 1: name, 2: defines, index } = match;
      const end = index + whole.length;
      this.heads.push({ name, defines, start: index + Number(whole[0] === ';' || whole[0] === '.'), end });
      // A colon also ends a heading or a label, and an equals sign may be a terminal.
      const isLabel = /^[ \t]+\w+[:=]$/.test(whole) && /\S/.test(text[end] ?? '');
      const isWeak = isLabel || (defines === ':' && name.includes(' '));
      const weight = isWeak ? 1 : defines === '::=' ? 60 : defines === ':' ? 12 : 20;
      this.votes.set(defines, (this.votes.get(defines) ?? 0) + weight);
    }
  }

  partFor(defines: string): Part {
    const part = this.parts.get(defines) ?? partOf(this.text, this.heads, defines);
    this.parts.set(defines, part);
    return part;
  }
}

function partOf(source: string, heads: readonly Head[], defines: string): Part {
  const rules = heads.filter(
    (head) => head.defines === defines || head.defines === '::=' || head.defines === '=/',
  );
  const names = rules.map(({ name }) => name);
  const tails = rules.map(({ end }, index) => source.slice(end, rules[index + 1]?.start).trim());
  const bodies = tails.map(withoutProse);
  const prose =
    source.slice(0, heads[0]?.start ?? 0) +
    tails.map((tail, index) => tail.slice(bodies[index].length)).join('');
  const census = {
    angled: names.filter((name) => name[0] === '<').length,
    endInSemicolon: bodies.filter((body) => body.includes(';') && /;[ \t]*$/m.test(body)).length,
    endInPeriod: bodies.filter((body) => ENDS_IN_PERIOD.test(body.slice(-20))).length,
    loneMarks: bodies.filter((body) => /^(?![;.])[!-/:-@[-^{-~]$/.test(body)).length,
    recursive: bodies.filter((body, index) => body.includes(names[index])).length,
    proseLines: count(prose, /^[ \t]*[^\s|;][^|\n]*$/gm),
  };
  const spacedNames = names.filter((name) => name[0] !== '<' && /\s/.test(name));
  return { names, spacedNames, census, all: new Counted(` ${bodies.join('\n ')}\n`) };
}

function withoutProse(body: string): string {
  const prose = body.includes('\n') ? body.search(/[^\s|,]\s{0,80}\n[ \t]*\n[^\s|;.)]/) : -1;
  return prose < 0 ? body : body.slice(0, prose + 1);
}

/** The rules of a file, roughly. */
export class Outline {
  readonly defines: string;
  readonly ruleCount: number;
  /** All bodies, each on lines of its own. */
  readonly all: Tally;
  private readonly parts: readonly Part[];

  constructor(drafts: readonly Draft[]) {
    const votes = new Map<string, number>();
    for (const draft of drafts)
      for (const [symbol, weight] of draft.votes) votes.set(symbol, (votes.get(symbol) ?? 0) + weight);
    votes.delete('=/');
    [this.defines] = [...votes].reduce((best, each) => (each[1] > best[1] ? each : best), ['=', 0]);
    this.parts = drafts.map((draft) => draft.partFor(this.defines));
    this.ruleCount = sum(this.parts, ({ names }) => names.length);
    this.all = new Tally(this.parts.map(({ all }) => all));
  }

  total(kind: keyof Census): number {
    return sum(this.parts, ({ census }) => census[kind]);
  }

  get names(): string[] {
    return ([] as string[]).concat(...this.parts.map(({ names }) => names));
  }

  get spacedNames(): string[] {
    return this.parts.flatMap(({ spacedNames }) => spacedNames);
  }

  /** All bodies, with a mark for each `<name>`. */
  get unangled(): Tally {
    const unangled = (part: Part): Counted =>
      (part.unangled ??= new Counted(part.all.text.replace(/<[^<>\s][^<>\n]*>/g, OPAQUE)));
    return new Tally(this.parts.map(unangled));
  }
}
