import { type CommentRule, Disposable, languages, window } from 'vscode';
import type { ActiveReading } from './active-reading';

/**
 * Makes comment toggling use the active document's own marks. VS Code keeps them by language,
 * and one language holds many notations, so they are set again whenever the reading changes.
 */
export function followCommentMarks(active: ActiveReading): Disposable {
  let applied: { readonly key: string; readonly configuration: Disposable } | undefined;
  const listener = active.onDidChange((reading) => {
    const language = window.activeTextEditor?.document.languageId;
    if (!reading || !language) return;
    const { line, block } = reading.comments;
    // Setting a configuration makes the editor scan every open document of that language again.
    const key = JSON.stringify([language, line, block]);
    if (key === applied?.key) return;
    applied?.configuration.dispose();
    const comments: CommentRule | undefined =
      line || block ? { lineComment: line, blockComment: block && [...block] } : undefined;
    applied = { key, configuration: languages.setLanguageConfiguration(language, { comments }) };
  });
  return Disposable.from(listener, { dispose: () => applied?.configuration.dispose() });
}
