import { TextDocument } from 'vscode-languageserver-textdocument';
import { startRule } from '../../analysis/start';
import { type Document, MAX_FILE_SIZE } from '../../workspace/document';
import { convert } from '../convert/convert';
import { subjects } from '../diagram/subjects';
import { readSheet, type SheetFile, type SheetLoader, type SheetProblem } from '../style-sheet/read-sheet';
import { generate } from './generate';
import type { Answer, Job, JobKind, Question, RunView, Trial } from './jobs';
import { printSample } from './print';
import { exampleText, type Run, runSample } from './run';
import type { Note, Refusal } from './run-entry';
import { RunPages } from './run-pages';

/** How style sheets, which the editor names by URI, are found. */
export interface SheetAccess {
  fileOf(uri: string, text: string): SheetFile;
  uriOf(file: SheetFile): string;
  readonly loadBase: SheetLoader;
}

type Answerers = { readonly [Kind in JobKind]: (question: Question<Kind>) => Answer<Kind> };

const MAX_NOTES = 20;
const MAX_SENTENCES = 200;
const PLAIN_SHEET: SheetFile = { id: '', path: '', text: '{}' };

const refusal = (message: string, notes: readonly Note[] = []): Refusal => ({
  status: 'refused',
  hasErrors: false,
  message,
  notes,
});

/** Does the jobs for one version of a grammar. It keeps the last run, for its further pages. */
export class Bench {
  private last?: Trial & { readonly result: RunPages | Refusal };

  private readonly answerers: Answerers = {
    run: (trial) => this.view(trial),
    rows: ({ tree, parent, from, ...trial }) => this.pages(trial)?.rows(tree, parent, from) ?? [],
    tokens: ({ from, ...trial }) => this.pages(trial)?.tokensFrom(from) ?? [],
    generate: (request) => this.sentences(request),
    print: (request) => this.print(request),
    example: (example) => exampleText(this.document, example),
    convert: ({ target }) => convert(this.document, target),
  };

  constructor(
    readonly document: Document,
    private readonly sheets: SheetAccess,
  ) {}

  answer<Kind extends JobKind>({ kind, question }: Job<Kind>): Answer<Kind> {
    return this.answerers[kind](question);
  }

  private result({ sample, rule }: Trial): RunPages | Refusal {
    if (this.last?.sample === sample && this.last.rule === rule) return this.last.result;
    this.last = undefined;
    const run = tooLarge(sample) ?? runSample(this.document, sample, rule);
    const result = run.status === 'refused' ? run : new RunPages(this.document, sample, run);
    this.last = { sample, rule, result };
    return result;
  }

  private pages(trial: Trial): RunPages | undefined {
    const result = this.result(trial);
    return result instanceof RunPages ? result : undefined;
  }

  private view(trial: Trial): RunView {
    const result = this.result(trial);
    const entries = this.entries();
    const files = Array.from(this.document.family?.all ?? [], ({ uri }) => uri);
    if (!(result instanceof RunPages)) {
      const { status, message, notes } = result;
      return { entries, files, status, message, notes: fewOf(notes), tokenCount: 0, tokens: [], trees: [] };
    }
    const { status, error, notes, trees } = result.run;
    const place = error && linesOf(trial.sample).positionAt(error.start);
    return {
      entries,
      files,
      status,
      message: verdictOn(result.run),
      error: place && { ...error, line: place.line + 1, column: place.character + 1 },
      notes: fewOf(notes),
      tokenCount: result.tokenCount,
      tokens: result.tokensFrom(0),
      trees: trees.map((_, index) => result.rows(index)),
    };
  }

  private entries(): RunView['entries'] {
    const all = [...subjects(this.document.analysis).values()];
    const names = (wanted: string): string[] =>
      all.filter(({ kind }) => kind === wanted).map(({ name }) => name);
    return { start: startRule(this.document.analysis), rules: names('rule'), tokens: names('token') };
  }

  private sentences(request: Question<'generate'>): Answer<'generate'> {
    const result = generate(this.document, request);
    const notes = fewOf(result.notes);
    if (result.status === 'refused' || result.sentences.length <= MAX_SENTENCES) return { ...result, notes };
    const message = `These are the first ${MAX_SENTENCES} of ${result.sentences.length}. The generate command writes them all.`;
    return { ...result, sentences: result.sentences.slice(0, MAX_SENTENCES), notes: [{ message }, ...notes] };
  }

  private print({ sample, rule, sheet: chosen }: Question<'print'>): Answer<'print'> {
    const file = chosen ? this.sheets.fileOf(chosen.uri, chosen.text) : PLAIN_SHEET;
    const { sheet, problems } = readSheet(this.document.analysis, file, this.sheets.loadBase);
    const notes = fewOf(problems.slice(0, MAX_NOTES + 1).map((problem) => this.noteOn(problem)));
    if (!sheet) return refusal('The style sheet has errors.', notes);
    const result = tooLarge(sample) ?? printSample(this.document, sample, sheet, rule);
    if (result.status === 'printed' || result.status === 'refused')
      return { ...result, notes: [...notes, ...fewOf(result.notes)] };
    return refusal('Only a sample that is accepted can be printed.', notes);
  }

  private noteOn({ file, start, end, message }: SheetProblem): Note {
    const lines = linesOf(file.text);
    const range = { start: lines.positionAt(start), end: lines.positionAt(end) };
    return { message, location: { uri: this.sheets.uriOf(file), range } };
  }
}

const linesOf = (text: string): TextDocument => TextDocument.create('', '', 0, text);

function tooLarge(sample: string): Refusal | undefined {
  return sample.length > MAX_FILE_SIZE
    ? refusal(`The sample is past the limit of ${MAX_FILE_SIZE.toLocaleString('en')} characters.`)
    : undefined;
}

function verdictOn({ error, trees, rule }: Run): string {
  return error?.message ?? `The sample matches ${rule}${trees.length > 1 ? ' in more than one way' : ''}.`;
}

function fewOf(notes: readonly Note[]): readonly Note[] {
  return notes.length > MAX_NOTES ? [...notes.slice(0, MAX_NOTES), { message: 'There are more.' }] : notes;
}
