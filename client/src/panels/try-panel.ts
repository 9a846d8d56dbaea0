import {
  CancellationTokenSource,
  commands,
  Disposable,
  type ExtensionContext,
  type Memento,
  type TextDocument,
  Uri,
  type WebviewPanel,
  window,
  workspace,
} from 'vscode';
import { type LanguageClient, State, type StaticFeature } from 'vscode-languageclient/node';
import type { Answer, Job, JobKind, Trial } from '../../../server/src/features/workbench/jobs';
import { SHOW_EXAMPLE, type ShowExample, RUN_JOB, type JobParams } from '../../../server/src/lsp/protocol';
import {
  columnOf,
  fileBeside,
  grammarEditor,
  isGrammar,
  messageOf,
  nameOf,
  reveal,
  showFailure,
} from './grammars';
import type { FromTry, ToTry } from './messages';
import { chooseSheet, sheetBeside } from './style-sheets';
import { openWebview } from './webview';

/** A longer sample is kept only while the panel is open. */
const MAX_REMEMBERED = 20_000;

const SHOWS_EXAMPLES: StaticFeature = {
  fillClientCapabilities(capabilities) {
    capabilities.experimental = { ...capabilities.experimental, [SHOW_EXAMPLE]: true };
  },
  initialize: () => undefined,
  getState: () => ({ kind: 'static' }),
  clear: () => undefined,
};

export function offerTryGrammar(client: LanguageClient, context: ExtensionContext): Disposable {
  client.registerFeature(SHOWS_EXAMPLES);
  let open: TryPanel | undefined;
  function show(grammar: Uri): TryPanel {
    if (open) open.panel.reveal();
    else {
      open = new TryPanel(client, context.extensionUri, context.workspaceState, grammar);
      open.panel.onDidDispose(() => (open = undefined));
    }
    open.follow(grammar);
    return open;
  }
  return Disposable.from(
    commands.registerCommand('parsewright.tryGrammar', (button?: unknown) => {
      const editor = grammarEditor(client, button);
      if (editor) show(editor.document.uri);
    }),
    commands.registerCommand(SHOW_EXAMPLE, ({ uri, example }: ShowExample) =>
      show(Uri.parse(uri)).showExample(example),
    ),
    { dispose: () => open?.panel.dispose() },
  );
}

/** Carries the page's questions to the server, and tells it when the answers may have changed. */
class TryPanel {
  readonly panel: WebviewPanel;
  private readonly loaded = withResolver();
  private readonly running = new Map<JobKind, CancellationTokenSource>();
  private readonly trials = new Map<string, Trial>();
  private sampleFile?: TextDocument;
  private sheet?: Uri;
  /** Going to a file that the grammar includes is no change of grammar. */
  private files: readonly string[] = [];
  private isClosed = false;

  constructor(
    private readonly client: LanguageClient,
    extension: Uri,
    private readonly memory: Memento,
    private grammar: Uri,
  ) {
    this.panel = openWebview(extension, 'try', this.title, { preserveFocus: false });
    const changed = (): void => void (this.panel.visible && this.send({ kind: 'changed' }));
    let wasVisible = true;
    const listeners = Disposable.from(
      this.panel.webview.onDidReceiveMessage((message: FromTry) => this.receive(message).catch(showFailure)),
      this.panel.onDidChangeViewState(() => {
        if (!wasVisible) changed();
        wasVisible = this.panel.visible;
      }),
      window.onDidChangeActiveTextEditor((active) => {
        if (active && isGrammar(client, active.document) && !this.files.includes(`${active.document.uri}`))
          this.follow(active.document.uri);
      }),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (!contentChanges.length) return;
        if (`${document.uri}` === `${this.sampleFile?.uri}`) this.sendSampleFile(document);
        else if (isGrammar(client, document) || `${document.uri}` === `${this.sheet}`) changed();
      }),
      // It may be the settings, or a style sheet that is extended.
      workspace.onDidSaveTextDocument(({ uri }) => uri.path.endsWith('.json') && changed()),
      workspace.onDidOpenTextDocument(({ uri }) => `${uri}` === `${this.grammar}` && changed()),
      client.onDidChangeState(({ newState }) => newState === State.Running && changed()),
    );
    this.panel.onDidDispose(() => {
      this.isClosed = true;
      listeners.dispose();
      for (const job of this.running.values()) job.cancel();
    });
  }

  follow(grammar: Uri): void {
    if (`${grammar}` === `${this.grammar}`) return;
    this.grammar = grammar;
    this.files = [];
    this.panel.title = this.title;
    this.sampleFile = undefined;
    for (const job of this.running.values()) job.cancel();
    void this.announceGrammar();
  }

  async showExample(example: ShowExample['example']): Promise<void> {
    const sample = await this.request({ kind: 'example', question: example });
    await this.loaded.promise;
    this.sampleFile = undefined;
    if (typeof sample === 'string')
      this.send({ kind: 'sample', sample, rule: example.rule, origin: 'example' });
  }

  private get title(): string {
    return `Try: ${nameOf(this.grammar)}`;
  }

  private send(message: ToTry): void {
    if (!this.isClosed) void this.panel.webview.postMessage(message);
  }

  private async announceGrammar(): Promise<void> {
    const { grammar } = this;
    const trial = this.trials.get(`${grammar}`) ?? this.memory.get<Trial>(`trial ${grammar}`, { sample: '' });
    this.send({ kind: 'grammar', trial });
    const chosen = this.memory.get<string>(`sheet ${grammar}`);
    const sheet = chosen ? Uri.parse(chosen) : await sheetBeside(grammar);
    if (grammar === this.grammar) this.useSheet(sheet);
  }

  private async receive(message: FromTry): Promise<void> {
    switch (message.kind) {
      case 'ready':
        await this.announceGrammar();
        return this.loaded.resolve();
      case 'ask':
        return this.answer(message.id, message.job);
      case 'reveal':
        return reveal(message.location);
      case 'openSample':
        return this.openSample();
      case 'editSample':
        if (this.sampleFile?.isClosed !== false)
          this.sampleFile = await workspace.openTextDocument({ content: message.text });
        return void (await window.showTextDocument(this.sampleFile, columnOf(this.sampleFile.uri)));
      case 'leaveSampleFile':
        return void (this.sampleFile = undefined);
      case 'chooseSheet':
        return this.chooseSheet();
      case 'editSheet':
        return this.editSheet();
      case 'openText': {
        const document = await workspace.openTextDocument({ content: message.text });
        return void (await window.showTextDocument(document, columnOf(this.grammar)));
      }
    }
  }

  private async answer(id: number, job: Job): Promise<void> {
    if (job.kind === 'run') this.remember(job.question);
    try {
      const answer = await this.request(job);
      if (answer && typeof answer === 'object' && 'files' in answer) this.files = answer.files;
      const failure = answer === null ? `Open ${nameOf(this.grammar)} to try it.` : undefined;
      this.send({ kind: 'answer', id, answer: answer ?? undefined, failure });
    } catch (error) {
      this.send({ kind: 'answer', id, failure: messageOf(error) });
    }
  }

  /** A job takes the place of the last of its kind. Gives nothing if that happens to it, and null for a closed grammar. */
  private async request(job: Job): Promise<Answer<JobKind> | null | undefined> {
    this.running.get(job.kind)?.cancel();
    const source = new CancellationTokenSource();
    const { token } = source;
    this.running.set(job.kind, source);
    try {
      const params: JobParams = { uri: this.grammar.toString(), job: await this.withSheet(job) };
      const answer = await this.client.sendRequest<Answer<JobKind> | null>(RUN_JOB, params, token);
      return token.isCancellationRequested ? undefined : answer;
    } catch (error) {
      if (token.isCancellationRequested) return undefined;
      throw error;
    }
  }

  private async withSheet(job: Job): Promise<Job> {
    if (job.kind !== 'print' || !this.sheet) return job;
    const document = await workspace.openTextDocument(this.sheet);
    return {
      ...job,
      question: { ...job.question, sheet: { uri: `${document.uri}`, text: document.getText() } },
    };
  }

  private remember(trial: Trial): void {
    const known = this.trials.get(`${this.grammar}`);
    if (known?.sample === trial.sample && known.rule === trial.rule) return;
    this.trials.set(`${this.grammar}`, trial);
    if (trial.sample.length <= MAX_REMEMBERED && this.grammar.scheme !== 'untitled')
      void this.memory.update(`trial ${this.grammar}`, trial);
  }

  private async openSample(): Promise<void> {
    const chosen = await window.showOpenDialog({
      title: 'Open Sample',
      defaultUri: fileBeside(this.grammar, '.'),
    });
    if (!chosen) return;
    this.sampleFile = await workspace.openTextDocument(chosen[0]);
    this.sendSampleFile(this.sampleFile);
  }

  private sendSampleFile(document: TextDocument): void {
    this.send({ kind: 'sample', sample: document.getText(), origin: nameOf(document.uri) });
  }

  private async chooseSheet(): Promise<void> {
    const sheet = await chooseSheet(this.grammar);
    if (!sheet) return;
    await this.memory.update(`sheet ${this.grammar}`, `${sheet}`);
    this.useSheet(sheet);
    await this.editSheet();
  }

  private async editSheet(): Promise<void> {
    if (this.sheet)
      await window.showTextDocument(this.sheet, { viewColumn: columnOf(this.sheet), preview: false });
  }

  private useSheet(sheet: Uri | undefined): void {
    this.sheet = sheet;
    this.send({ kind: 'sheet', name: sheet && nameOf(sheet) });
  }
}

function withResolver(): { readonly promise: Promise<void>; resolve(): void } {
  let resolve = (): void => undefined;
  const promise = new Promise<void>((settle) => (resolve = settle));
  return { promise, resolve };
}
