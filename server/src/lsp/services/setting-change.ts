import type { Settings } from '../../workspace/settings';
import type { Context } from '../context';
import { logFailure } from '../failures';

/** A burst of edits is looked at once, so that no version is parsed only for this. */
const PAUSE = 100;

/** Calls `react` when a setting of an open document has changed. Editors ask again by themselves only after an edit. */
export function onSettingChange(
  { connection, documents }: Context,
  setting: keyof Settings,
  react: () => Promise<unknown>,
): void {
  const values = new Map<string, unknown>();
  const timers = new Map<string, NodeJS.Timeout>();
  const compare = async (uri: string): Promise<void> => {
    const current = await documents.get(uri);
    if (!current) return;
    const value = current.document.settings[setting];
    const hasChanged = values.has(uri) && values.get(uri) !== value;
    values.set(uri, value);
    if (hasChanged) await react();
  };
  documents.onChange((uri) => {
    const look = (): void =>
      void compare(uri).catch((error: unknown) => logFailure(connection, 'A refresh', error));
    clearTimeout(timers.get(uri));
    if (values.has(uri)) timers.set(uri, setTimeout(look, PAUSE).unref());
    else look();
  });
  documents.onClose((uri) => {
    clearTimeout(timers.get(uri));
    timers.delete(uri);
    values.delete(uri);
  });
}
