import { dirname } from 'node:path';
import type { ClientCapabilities, Connection } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { SettingsStore } from '../disk/settings-store';
import { type Configuration, configure, DEFAULT_SETTINGS, type Settings } from '../workspace/settings';

/** Each document's settings, from the editor's own and the files beside it. */
export class EditorSettings {
  private readonly store = new SettingsStore((message) => this.complain(message));
  private readonly complaints = new Set<string>();
  private canPull = false;
  private folders: string[] = [];
  private pushed: unknown;

  constructor(private readonly connection: Connection) {}

  initialize(client: ClientCapabilities, folders: readonly string[]): void {
    this.canPull = client.workspace?.configuration === true;
    this.folders = folders.toSorted((a, b) => b.length - a.length);
  }

  /** Takes the settings of a client that sends them rather than being asked. */
  receive(pushed?: { parsewright?: unknown } | null): void {
    this.pushed = pushed?.parsewright ?? this.pushed;
  }

  forgetFiles(): void {
    this.store.forget();
  }

  async of(uri: string): Promise<Settings> {
    const configuration = await this.editorConfiguration(uri);
    const { scheme, fsPath } = URI.parse(uri);
    if (scheme !== 'file') return configure(DEFAULT_SETTINGS, configuration ?? {});
    const folder = this.folders.find((path) => fsPath.startsWith(path)) ?? dirname(fsPath);
    return this.store.settingsFor(fsPath, {
      forFormatting: true,
      editor: configuration && { configuration, folder },
    });
  }

  private async editorConfiguration(scopeUri: string): Promise<Configuration | undefined> {
    const section: unknown = this.canPull
      ? await this.connection.workspace.getConfiguration({ scopeUri, section: 'parsewright' })
      : this.pushed;
    if (!section) return undefined;
    const { readConfiguration } = await import('../workspace/configuration-file');
    // `trace` belongs to the language client.
    const { value = {}, problems } = readConfiguration(JSON.stringify({ ...section, trace: undefined }));
    for (const { message } of problems) this.complain(`In the parsewright settings: ${message}`);
    // An editor sends our defaults as if they were set, and they must not hide .editorconfig.
    const chosen = Object.entries(value.format ?? {}).filter(
      ([key, set]) => set !== Reflect.get(DEFAULT_SETTINGS.format, key),
    );
    return { ...value, format: Object.fromEntries(chosen) };
  }

  private complain(message: string): void {
    if (this.complaints.has(message)) return;
    this.complaints.add(message);
    void this.connection.window.showWarningMessage(message);
  }
}
