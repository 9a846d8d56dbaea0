import { commands, Disposable, type Memento, window } from 'vscode';
import { type LanguageClient, State } from 'vscode-languageclient/node';
import {
  LIST_NOTATIONS,
  type NotationChoice,
  SET_NOTATION,
  type SetNotation,
} from '../../server/src/lsp/protocol';
import type { ActiveReading } from './active-reading';

export const CHOOSE_NOTATION = 'parsewright.chooseNotation';
export const AUTO = 'auto';
const STATE_KEY = 'notationByUri';

/** Lets the user say which notation a file is in, and remembers it with the workspace. */
export function offerNotationChoice(
  client: LanguageClient,
  active: ActiveReading,
  state: Memento,
): Disposable {
  const remembered = (): Record<string, string> => state.get(STATE_KEY, {});
  const send = (choice: SetNotation): Promise<void> => client.sendNotification(SET_NOTATION, choice);

  async function choose(): Promise<void> {
    const reading = active.current;
    if (reading?.language !== 'ebnf') {
      void window.showInformationMessage('Open an EBNF or BNF file to choose its notation.');
      return;
    }
    const notations = await client.sendRequest<NotationChoice[]>(LIST_NOTATIONS);
    const choice = await window.showQuickPick(
      notations.map(({ id, label }) => ({ id, label, description: id === reading.notation ? 'in use' : '' })),
      { title: 'Notation of this file', placeHolder: 'A named notation is checked strictly' },
    );
    if (!choice) return;
    await state.update(STATE_KEY, { ...remembered(), [reading.uri]: choice.id });
    await send({ uri: reading.uri, notation: choice.id });
  }

  return Disposable.from(
    commands.registerCommand(CHOOSE_NOTATION, choose),
    client.onDidChangeState(({ newState }) => {
      if (newState !== State.Running) return;
      for (const [uri, notation] of Object.entries(remembered())) {
        void send({ uri, notation });
      }
    }),
  );
}
