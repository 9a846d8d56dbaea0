import { type Connection, TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { DiskFiles, mayIncludeOthers } from '../disk/includes';
import { isGrammarFile } from '../notations/index';
import { Document } from '../workspace/document';
import type { Files, FileText } from '../workspace/family';
import { DEFAULT_SETTINGS, type Settings } from '../workspace/settings';
import type { EditorSettings } from './editor-settings';
import { logFailure } from './failures';

export interface Version {
  readonly document: Document;
  readonly version: number;
}

interface Entry {
  settings: Promise<Settings>;
  latest?: Document;
  /** Another file of its grammar has changed since `latest` was made. */
  isStale?: boolean;
}

const EXTENSIONS: Readonly<Record<string, string>> = { javacc: '.jjt', congocc: '.ccc' };

/** The documents that the editor has open, each parsed when it is first asked for. */
export class OpenDocuments {
  private readonly texts = new TextDocuments(TextDocument);
  private readonly entries = new Map<string, Entry>();
  private readonly notations = new Map<string, string>();
  private readonly changeListeners: ((uri: string) => void)[] = [];
  private readonly closeListeners: ((uri: string) => void)[] = [];
  /** The texts of the open files by their paths, which count before what is on the disk. */
  private readonly unsaved = new Map<string, FileText>();
  private disk = diskWithin(undefined);
  private readonly files: Files = {
    read: (path) => this.unsaved.get(path) ?? this.disk.read(path),
    near: (path) => this.disk.near(path),
  };

  constructor(
    private readonly connection: Connection,
    private readonly settings: EditorSettings,
  ) {
    this.texts.onDidChangeContent(({ document }) => {
      const { uri } = document;
      if (!this.entries.has(uri)) {
        this.entries.set(uri, { settings: this.settingsOf(uri) });
        this.disk.forgetFolders();
      }
      this.announce(uri);
      const path = pathOf(uri);
      if (path === undefined) return;
      this.unsaved.set(path, { uri, text: document.getText() });
      this.refreshDependants(path);
    });
    this.texts.onDidClose(({ document: { uri } }) => {
      this.entries.delete(uri);
      for (const listener of this.closeListeners) listener(uri);
      const path = pathOf(uri);
      if (path !== undefined && this.unsaved.delete(path)) this.refreshDependants(path);
    });
    this.texts.listen(connection);
  }

  get uris(): string[] {
    return [...this.entries.keys()];
  }

  /** The listener hears of a new text and of new settings. */
  onChange(listener: (uri: string) => void): void {
    this.changeListeners.push(listener);
  }

  onClose(listener: (uri: string) => void): void {
    this.closeListeners.push(listener);
  }

  /** Nothing for a document that is not open. */
  async get(uri: string): Promise<Version | undefined> {
    const entry = this.entries.get(uri);
    const settings = await entry?.settings;
    const source = this.texts.get(uri);
    if (!entry || !settings || !source) return undefined;
    const text = source.getText();
    if (entry.isStale || entry.latest?.text !== text || entry.latest.settings !== settings) {
      const files = pathOf(uri) === undefined ? undefined : this.files;
      entry.latest = new Document({ uri, fileName: fileNameOf(source), text, settings, files }, entry.latest);
      entry.isStale = false;
    }
    return { document: entry.latest, version: source.version };
  }

  /** From now on no included file is read from outside these folders. */
  confineTo(folders: readonly string[]): void {
    this.disk = diskWithin(folders);
  }

  changedOnDisk(uris: readonly string[]): void {
    this.disk.forgetFolders();
    for (const path of uris.map(pathOf)) {
      if (path !== undefined && !this.unsaved.has(path)) this.refreshDependants(path);
    }
  }

  overrideNotation(uri: string, notation: string): void {
    this.notations.set(uri, notation);
    this.reloadSettings([uri]);
  }

  reloadSettings(uris = this.uris): void {
    this.settings.forgetFiles();
    for (const uri of uris) {
      const entry = this.entries.get(uri);
      if (!entry) continue;
      entry.settings = this.settingsOf(uri);
      this.announce(uri);
    }
  }

  private refreshDependants(path: string): void {
    for (const [uri, entry] of this.entries) {
      const family = entry.latest?.family;
      if (!family || family.own.path === path) continue;
      const found = mayIncludeOthers(path) ? this.files.read(path) : undefined;
      if (!family.isAffectedBy(path, found && 'text' in found ? found.text : '')) continue;
      entry.isStale = true;
      this.announce(uri);
    }
  }

  private announce(uri: string): void {
    for (const listener of this.changeListeners) listener(uri);
  }

  private async settingsOf(uri: string): Promise<Settings> {
    const settings = await this.settings.of(uri).catch((error: unknown) => {
      logFailure(this.connection, `Reading the settings of ${uri}`, error);
      return DEFAULT_SETTINGS;
    });
    return { ...settings, notation: this.notations.get(uri) ?? settings.notation };
  }
}

function diskWithin(folders: readonly string[] | undefined): DiskFiles {
  return new DiskFiles(folders, (path) => URI.file(path).toString());
}

function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? URI.parse(uri).fsPath : undefined;
}

/** A document with no telling name, such as an untitled one, is read by its language. */
function fileNameOf({ uri, languageId }: TextDocument): string {
  const path = URI.parse(uri).fsPath;
  return isGrammarFile(path) ? path : path + (EXTENSIONS[languageId] ?? '.ebnf');
}
