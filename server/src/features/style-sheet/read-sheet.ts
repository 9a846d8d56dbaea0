import type { Node } from 'jsonc-parser';
import type { Analysis } from '../../analysis/analysis';
import { ruleGraph } from '../../analysis/graph';
import { END_OF_INPUT, quote } from '../../analysis/tokens/terminal';
import { terminals } from '../../analysis/tokens/terminals';
import { chain, didYouMean, list, Speller } from '../../checks/wording';
import { lexerFor } from '../../interpreter/lexer/lexer';
import { type JsonProblem, readJson } from '../../workspace/json-file';
import { combine, type Commands, GAPS, NO_COMMANDS, overlay, type RuleLayout, type Sheet } from './sheet';
import schema from './style-sheet.schema.json';

export interface SheetFile {
  /** The same for every path that leads to the file. */
  readonly id: string;
  /** As messages name it. */
  readonly path: string;
  readonly text: string;
}

/** Gives the sheet that another extends, or a sentence on why it cannot be read. */
export type SheetLoader = (reference: string, from: SheetFile) => SheetFile | string;

export interface SheetProblem extends JsonProblem {
  readonly file: SheetFile;
  readonly severity: 'error' | 'warning';
}

const MAX_EXTENDS = 100;
const COMMANDS = new Map<string, Commands>([
  ...GAPS.map((gap): [string, Commands] => [gap, { gap, shift: 0 }]),
  ['indent', { gap: undefined, shift: 1 }],
  ['outdent', { gap: undefined, shift: -1 }],
]);
/** A wrong command gets a better message here than the schema's pattern could give. */
const SHAPE = { ...schema, definitions: { ...schema.definitions, commands: { type: 'string' } } };

/** Reads a style sheet and those that it extends. There is a sheet only when none of them has an error. */
export function readSheet(
  analysis: Analysis,
  first: SheetFile,
  load: SheetLoader,
): { sheet?: Sheet; problems: SheetProblem[] } {
  const readers = [new SheetReader(analysis, first)];
  for (const reader of readers) {
    const reference = reader.nodeAt('extends');
    if (!reference) break;
    const base = load(reference.value, reader.file);
    const files = readers.map(({ file }) => file);
    if (typeof base === 'string') reader.report(reference, base);
    else if (files.some(({ id }) => id === base.id)) {
      const loop = [...files.slice(files.findIndex(({ id }) => id === base.id)), base];
      reader.report(
        reference,
        `These style sheets extend each other in a loop: ${chain(loop.map(({ path }) => path))}.`,
      );
    } else if (files.length >= MAX_EXTENDS)
      reader.report(reference, `A chain of extends may have ${MAX_EXTENDS} style sheets at most.`);
    else readers.push(new SheetReader(analysis, base));
  }
  const plain: Sheet = {
    width: schema.properties.width.default,
    indent: schema.properties.indent.default,
    default: { group: false, between: COMMANDS.get('space'), before: new Map(), after: new Map() },
    rules: new Map(),
  };
  const sheet = readers.reduceRight((base, reader) => reader.over(base), plain);
  const problems = readers.flatMap((reader) => reader.problems.sort((a, b) => a.start - b.start));
  return problems.some(({ severity }) => severity === 'error') ? { problems } : { sheet, problems };
}

class SheetReader {
  readonly problems: SheetProblem[];
  /** Absent when the file does not have the shape of a style sheet. */
  private readonly root: Node | undefined;

  constructor(
    private readonly analysis: Analysis,
    readonly file: SheetFile,
  ) {
    const { root, problems } = readJson(file.text, SHAPE);
    this.problems = problems.map((problem) => ({ ...problem, file, severity: 'error' }));
    this.root = problems.length ? undefined : root;
  }

  nodeAt(key: string): Node | undefined {
    return this.root && entriesOf(this.root).findLast(([name]) => name.value === key)?.[1];
  }

  report({ offset, length }: Node, message: string, severity: SheetProblem['severity'] = 'error'): void {
    this.problems.push({ start: offset, end: offset + length, message, file: this.file, severity });
  }

  over(base: Sheet): Sheet {
    const { byName } = ruleGraph(this.analysis);
    const speller = new Speller(byName.keys());
    const rules = new Map(base.rules);
    for (const [key, layout] of entriesOf(this.nodeAt('rules'))) {
      const name: string = key.value;
      if (!byName.has(name))
        this.report(key, `The grammar has no rule ${name}.${didYouMean(speller.nearest(name))}`);
      else if (terminals(this.analysis).roleOf(name) !== 'syntax')
        this.report(key, `${name} spells a token, which is always printed as it was written.`, 'warning');
      rules.set(name, overlay(rules.get(name), this.layoutOf(layout)));
    }
    return {
      width: this.nodeAt('width')?.value ?? base.width,
      indent: this.nodeAt('indent')?.value ?? base.indent,
      default: overlay(base.default, this.layoutOf(this.nodeAt('default'))),
      rules,
    };
  }

  private layoutOf(layout: Node | undefined): RuleLayout {
    const fields = new Map(entriesOf(layout).map(([key, value]) => [key.value, value]));
    const side = (name: string): Map<string, Commands> =>
      new Map(
        entriesOf(fields.get(name)).map(([key, value]) => [this.childKey(key), this.commandsOf(value)]),
      );
    const between = fields.get('between');
    return {
      group: fields.get('group')?.value,
      between: between && this.commandsOf(between),
      before: side('before'),
      after: side('after'),
    };
  }

  private childKey(key: Node): string {
    const { analysis } = this;
    const name: string = key.value;
    if (!ruleGraph(analysis).byName.has(name) && !isToken(analysis, name))
      this.report(
        key,
        `${quote(name)} is no rule, token or text of the grammar, so it has no effect.`,
        'warning',
      );
    return name;
  }

  private commandsOf(value: Node): Commands {
    const words = (value.value as string).trim().split(/\s+/);
    for (const word of words.filter((each) => !COMMANDS.has(each))) {
      const names = [...COMMANDS.keys()];
      const hint =
        didYouMean(new Speller(names).nearest(word)) ||
        ` The commands are ${list(names, 'and', names.length)}.`;
      this.report(value, `${quote(word)} is not a command.${hint}`);
    }
    return words.reduce((all, word) => combine(all, COMMANDS.get(word)), NO_COMMANDS);
  }
}

function entriesOf(object: Node | undefined): (readonly Node[])[] {
  return object?.type === 'object' ? (object.children ?? []).map(({ children = [] }) => children) : [];
}

function isToken(analysis: Analysis, key: string): boolean {
  if (terminals(analysis).all.some(({ name, text }) => name === key || text === key)) return true;
  const lexer = lexerFor(analysis, key);
  const read = lexer.read(lexer.start);
  return read.kind === 'token' && read.terminal !== END_OF_INPUT && read.text === key;
}
