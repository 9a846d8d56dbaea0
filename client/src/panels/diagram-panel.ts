import {
  commands,
  Disposable,
  type TextEditor,
  type Uri,
  type WebviewPanel,
  window,
  workspace,
} from 'vscode';
import { type LanguageClient, State } from 'vscode-languageclient/node';
import type { Diagram, DiagramRequest } from '../../../server/src/features/diagram/diagram';
import { DIAGRAM, type DiagramParams } from '../../../server/src/lsp/protocol';
import { exportDiagrams } from './export-diagrams';
import { grammarEditor, isGrammar, messageOf, nameOf, reveal, showFailure } from './grammars';
import type { FromDiagram, ToDiagram } from './messages';
import { openWebview } from './webview';

/** Edits and moves of the cursor that come closer together than this are drawn once. */
const DELAY_MS = 40;

type Target = Omit<DiagramRequest, 'width'>;

function requestDiagram(
  client: LanguageClient,
  grammar: Uri,
  request: DiagramRequest,
): Promise<Diagram | null> {
  return client.sendRequest(DIAGRAM, { uri: grammar.toString(), ...request } satisfies DiagramParams);
}

function cursorOf({ selection: { active } }: TextEditor): Target {
  return { position: { line: active.line, character: active.character } };
}

export function offerDiagrams(client: LanguageClient, extension: Uri): Disposable {
  let open: DiagramPanel | undefined;
  const command = (name: string, run: (editor: TextEditor) => unknown): Disposable =>
    commands.registerCommand(`parsewright.${name}`, (button?: unknown) => {
      const editor = grammarEditor(client, button);
      return editor && run(editor);
    });
  return Disposable.from(
    command('showDiagram', (editor) => {
      if (open) open.panel.reveal(undefined, true);
      else {
        open = new DiagramPanel(client, extension, editor);
        open.panel.onDidDispose(() => (open = undefined));
      }
      open.follow(editor);
    }),
    command('exportRule', async (editor) => {
      const rule = await requestDiagram(client, editor.document.uri, { ...cursorOf(editor), width: 0 });
      await exportDiagrams(client, editor.document.uri, rule ?? undefined);
    }),
    command('exportGrammar', ({ document }) => exportDiagrams(client, document.uri)),
    { dispose: () => open?.panel.dispose() },
  );
}

/** Shows the rule at the cursor of the grammar that was last active. */
class DiagramPanel {
  readonly panel: WebviewPanel;
  private shown?: Diagram;
  /** The ids that links were followed from. */
  private trail: string[] = [];
  /** Unknown until the page has loaded. */
  private width?: number;
  private timer?: NodeJS.Timeout;
  private latestRequest = 0;
  /** A link may lead to an included file, which the cursor of this editor does not show. */
  private isFollowingCursor = true;

  constructor(
    private readonly client: LanguageClient,
    extension: Uri,
    private editor: TextEditor,
  ) {
    this.panel = openWebview(extension, 'diagram', 'Diagram', { preserveFocus: true });
    const listeners = Disposable.from(
      this.panel.webview.onDidReceiveMessage((message: FromDiagram) =>
        this.receive(message).catch(showFailure),
      ),
      this.panel.onDidChangeViewState(() => this.redrawSoon()),
      window.onDidChangeActiveTextEditor((active) => {
        if (active && isGrammar(client, active.document)) this.follow(active);
      }),
      window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor.document === this.editor.document) this.follow(textEditor);
      }),
      workspace.onDidChangeTextDocument(({ document }) => {
        if (isGrammar(client, document)) this.redrawSoon();
      }),
      workspace.onDidCloseTextDocument(() => this.redrawSoon()),
      client.onDidChangeState(({ newState }) => {
        if (newState === State.Running) this.redrawSoon();
      }),
    );
    this.panel.onDidDispose(() => {
      listeners.dispose();
      clearTimeout(this.timer);
      this.latestRequest++;
    });
  }

  follow(editor: TextEditor): void {
    if (editor.document !== this.editor.document) {
      this.shown = undefined;
      this.trail = [];
    }
    this.editor = editor;
    this.isFollowingCursor = true;
    this.panel.title = `Diagram: ${nameOf(editor.document.uri)}`;
    this.redrawSoon();
  }

  private async receive(message: FromDiagram): Promise<void> {
    switch (message.kind) {
      case 'width':
        this.width = message.width;
        return this.redrawSoon();
      case 'go':
        if (this.shown && this.shown.id !== message.id) this.trail.push(this.shown.id);
        return this.goTo(message.id);
      case 'back':
        return this.goTo(this.trail.pop() ?? this.shown?.id);
      case 'export':
        return exportDiagrams(
          this.client,
          this.editor.document.uri,
          message.format === 'svg' ? this.shown : undefined,
        );
    }
  }

  private async goTo(id: string | undefined): Promise<void> {
    this.isFollowingCursor = false;
    await this.draw({ id });
    if (this.shown?.location) await reveal(this.shown.location);
  }

  private redrawSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      void this.draw({ ...(this.isFollowingCursor && cursorOf(this.editor)), id: this.shown?.id });
    }, DELAY_MS);
  }

  private async draw(target: Target): Promise<void> {
    clearTimeout(this.timer);
    if (this.width === undefined || !this.panel.visible) return;
    const { uri, isClosed } = this.editor.document;
    const request = ++this.latestRequest;
    let reason = isClosed ? 'Open a grammar to see its diagrams.' : `${nameOf(uri)} has no rule to draw.`;
    const diagram = await requestDiagram(this.client, uri, { ...target, width: this.width }).catch(
      (error) => {
        reason = `The diagram could not be drawn: ${messageOf(error)}`;
      },
    );
    if (request !== this.latestRequest) return;
    this.shown = diagram ?? undefined;
    const message: ToDiagram = diagram
      ? { kind: 'diagram', diagram, canGoBack: this.trail.length > 0 }
      : { kind: 'nothing', reason };
    void this.panel.webview.postMessage(message);
  }
}
