import { commands, type Disposable, Position, Uri } from 'vscode';
import { SHOW_REFERENCES } from '../../server/src/features/navigation/commands';

/** A click on a count peeks at the references. VS Code's own command takes no plain JSON. */
export function peekFromReferenceCounts(): Disposable {
  return commands.registerCommand(SHOW_REFERENCES, (uri: string, at: { line: number; character: number }) =>
    commands.executeCommand(
      'editor.action.findReferences',
      Uri.parse(uri),
      new Position(at.line, at.character),
    ),
  );
}
