import {
  type Connection,
  type Diagnostic as ProtocolDiagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
} from 'vscode-languageserver';
import { type Diagnostic, diagnose, withProofs } from '../features/diagnostics';
import type { Document } from '../workspace/document';
import { BackgroundSearch } from './ambiguity/background-search';
import { logFailure } from './failures';
import type { OpenDocuments, Version } from './open-documents';
import { READING_CHANGED, type ReadingChanged } from './protocol';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** Pushes each document's diagnostics as soon as its queued edits are in. */
export class Publisher {
  /** See InitializationOptions. */
  pagesUri?: string;
  private readonly waiting = new Map<string, NodeJS.Immediate>();
  private readonly readings = new Map<string, string>();
  private readonly checked = new WeakMap<Document, readonly Diagnostic[]>();
  private readonly search?: BackgroundSearch;

  constructor(
    private readonly connection: Connection,
    private readonly documents: OpenDocuments,
    searchWorkerFile?: string,
  ) {
    if (searchWorkerFile)
      this.search = new BackgroundSearch(connection, searchWorkerFile, ({ uri }) => this.schedule(uri));
    documents.onChange((uri) => this.schedule(uri));
    documents.onClose((uri) => {
      clearImmediate(this.waiting.get(uri));
      this.waiting.delete(uri);
      this.readings.delete(uri);
      this.search?.close(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
  }

  /** What the editor shows for this version, for hovers and quick fixes. */
  diagnosticsOf(document: Document): readonly Diagnostic[] {
    const diagnostics =
      this.checked.get(document) ?? diagnose(document, (error) => this.logCheckFailure(document, error));
    this.checked.set(document, diagnostics);
    return withProofs(document, diagnostics, this.search?.findingsFor(document) ?? []);
  }

  toProtocol({ code, severity, message, range, related }: Diagnostic): ProtocolDiagnostic {
    return {
      source: 'parsewright',
      code,
      severity: SEVERITIES[severity],
      message,
      range,
      relatedInformation: [...related],
      tags: code.startsWith('unused-') ? [DiagnosticTag.Unnecessary] : undefined,
      codeDescription: this.pagesUri ? { href: `${this.pagesUri}${code}.md` } : undefined,
    };
  }

  // The connection hands over one queued message a turn, so waiting two turns lets a later edit take this one's place.
  private schedule(uri: string, turns = 2): void {
    clearImmediate(this.waiting.get(uri));
    const next = (): void => {
      if (turns > 1) return this.schedule(uri, turns - 1);
      this.waiting.delete(uri);
      this.documents
        .get(uri)
        .then((version) => version && this.publish(version))
        .catch((error: unknown) => logFailure(this.connection, `Checking ${uri}`, error));
    };
    this.waiting.set(uri, setImmediate(next));
  }

  private async publish({ document, version }: Version): Promise<void> {
    const diagnostics = this.diagnosticsOf(document).map((diagnostic) => this.toProtocol(diagnostic));
    await Promise.all([
      this.connection.sendDiagnostics({ uri: document.uri, version, diagnostics }),
      this.announceReading(document),
    ]);
    // A newer version is on its way, or the document has closed.
    if (!this.waiting.has(document.uri) && this.documents.uris.includes(document.uri))
      this.search?.update(document);
  }

  private async announceReading({
    uri,
    reading: { language, label, comments },
    settings,
  }: Document): Promise<void> {
    const reading: ReadingChanged = { uri, language, label, comments, notation: settings.notation };
    if (this.readings.get(uri) === JSON.stringify(reading)) return;
    this.readings.set(uri, JSON.stringify(reading));
    await this.connection.sendNotification(READING_CHANGED, reading);
  }

  private logCheckFailure(document: Document, error: unknown): void {
    logFailure(this.connection, `A check of ${document.uri}`, error);
  }
}
