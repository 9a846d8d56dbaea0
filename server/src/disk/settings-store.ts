import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { type Configuration, configure, DEFAULT_SETTINGS, type Settings } from '../workspace/settings';
import { FileError } from './file-error';
import { readTextFile } from './text-file';

export const CONFIGURATION_FILE = 'parsewright.json';

/** A configuration, and the folder that its globs start from. */
export interface Layer {
  readonly configuration: Configuration;
  readonly folder: string;
}

// The validator and the glob matcher load only for users who have settings.
const configurationFiles = (): Promise<typeof import('../workspace/configuration-file')> =>
  import('../workspace/configuration-file');

/** Finds each file's settings. The nearest parsewright.json wins over the editor's, and those over .editorconfig. */
export class SettingsStore {
  private readonly layers = new Map<string, Promise<Layer | undefined>>();

  /** `complain` hears once of each fault in a parsewright.json. The rest of that file still holds. */
  constructor(private readonly complain: (message: string) => void) {}

  /** Only the formatter needs `.editorconfig`, which is slow to load. */
  async settingsFor(
    path: string,
    options: { forFormatting?: boolean; editor?: Layer } = {},
  ): Promise<Settings> {
    const file = resolve(path);
    let settings = DEFAULT_SETTINGS;
    if (options.forFormatting) {
      const { formatSettingsOf } = await import('./editorconfig');
      settings = configure(settings, { format: formatSettingsOf(file) });
    }
    for (const layer of [options.editor, await this.nearest(dirname(file))]) {
      if (!layer) continue;
      const { matchesAny } = await configurationFiles();
      const inFolder = relative(layer.folder, file).replaceAll(sep, '/');
      settings = configure(settings, layer.configuration, (globs) => matchesAny(inFolder, globs));
    }
    return settings;
  }

  /** Call it when a settings file changes. */
  forget(): void {
    this.layers.clear();
  }

  private nearest(folder: string): Promise<Layer | undefined> {
    let layer = this.layers.get(folder);
    if (!layer) {
      if (existsSync(join(folder, CONFIGURATION_FILE))) layer = this.load(folder);
      else layer = dirname(folder) === folder ? Promise.resolve(undefined) : this.nearest(dirname(folder));
      this.layers.set(folder, layer);
    }
    return layer;
  }

  private async load(folder: string): Promise<Layer | undefined> {
    const path = join(folder, CONFIGURATION_FILE);
    try {
      const { text } = readTextFile(path);
      const { value, problems } = (await configurationFiles()).readConfiguration(text);
      const lines = TextDocument.create(path, 'json', 0, text);
      for (const { start, message } of problems) {
        const { line, character } = lines.positionAt(start);
        this.complain(`${path}:${line + 1}:${character + 1}: ${message}`);
      }
      return { configuration: value ?? {}, folder };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.complain(error.message);
      return undefined;
    }
  }
}
