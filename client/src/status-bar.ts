import { Disposable, StatusBarAlignment, window } from 'vscode';
import type { ActiveReading } from './active-reading';
import { AUTO, CHOOSE_NOTATION } from './notation-choice';

/** Beside the editor's own item for the language. */
const PRIORITY = 100;

export function showNotationInStatusBar(active: ActiveReading): Disposable {
  const item = window.createStatusBarItem('notation', StatusBarAlignment.Right, PRIORITY);
  item.name = 'Grammar Notation';
  const listener = active.onDidChange((reading) => {
    if (!reading) return item.hide();
    const choosable = reading.language === 'ebnf';
    const chosen = choosable && reading.notation !== AUTO;
    item.text = `${chosen ? '$(pinned) Held to' : 'Read as'} ${reading.label}`;
    item.command = choosable ? CHOOSE_NOTATION : undefined;
    item.tooltip =
      `Parsewright ${chosen ? 'holds this file to' : 'reads this file as'} ${reading.label}.` +
      (choosable ? ' Click to choose another notation.' : '');
    item.show();
  });
  return Disposable.from(item, listener);
}
