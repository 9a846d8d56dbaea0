import { CODES } from '../../checks/codes';
import { pageOf } from '../../features/explain';
import type { Service } from '../context';
import { EXPLAIN } from '../protocol';

export const explain: Service = ({ connection }) => {
  connection.onRequest(EXPLAIN, (params: { code: string }) => {
    const code = CODES.find((known) => known === params.code);
    return code ? pageOf(code) : null;
  });
  return {};
};
