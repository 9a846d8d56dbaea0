import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { prepareRename, type Refusal, rename } from '../../features/navigation/rename';
import type { Service } from '../context';
import { onPosition } from './position';

export const renaming: Service = (context) => {
  const { connection, client } = context;
  connection.onPrepareRename(
    onPosition(context, (document, offset) => orError(prepareRename(document, offset))),
  );
  connection.onRenameRequest(
    onPosition(context, (document, offset, { newName }) => orError(rename(document, offset, newName))),
  );
  return { renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true };
};

/** An editor shows the message of an error to the user. */
function orError<Result extends object>(result: Result | Refusal): Result | ResponseError<void> {
  return 'refusal' in result ? new ResponseError(LSPErrorCodes.RequestFailed, result.refusal) : result;
}
