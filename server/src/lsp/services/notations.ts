import { NOTATION_LABELS } from '../../notations/ebnf/traits';
import type { Service } from '../context';
import { LIST_NOTATIONS, type NotationChoice, SET_NOTATION, type SetNotation } from '../protocol';

export const notations: Service = ({ connection, documents }) => {
  connection.onRequest(LIST_NOTATIONS, (): NotationChoice[] =>
    Object.entries(NOTATION_LABELS).map(([id, label]) => ({ id, label })),
  );
  connection.onNotification(SET_NOTATION, ({ uri, notation }: SetNotation) =>
    documents.overrideNotation(uri, notation),
  );
  return {};
};
