import type { RunView, TokenRow, Trial } from '../../../../server/src/features/workbench/jobs';
import { element } from '../dom';
import { ask, reveal } from './host';
import { hint } from './notes';
import { RowList } from './row-list';
import type { SampleEditor } from './sample-editor';

/** A string is coloured apart from a token with a name, as in a diagram. */
export const tokenClass = (name: string): string => (name.startsWith('"') ? 'literal' : 'token');

export function tokenList({ tokens, tokenCount }: RunView, trial: Trial, sample: SampleEditor): HTMLElement {
  if (!tokenCount) return hint('No token has been read.');
  const list = new RowList('listbox', 'Tokens');

  function render(token: TokenRow): HTMLElement {
    const { name, text, role, location } = token;
    const kind = role === 'token' ? tokenClass(name) : 'aside';
    const content = [
      element('span', { class: 'name' }, name || 'skipped'),
      ' ',
      element('span', { class: 'excerpt' }, text),
      element('small', {}, role === 'special' && ' special'),
    ];
    return list.row({ class: kind }, content, {
      select: () => sample.select(token),
      activate: () => reveal(location),
    });
  }

  function page(rows: readonly TokenRow[], from: number): HTMLElement[] {
    const next = from + rows.length;
    const load = async (): Promise<HTMLElement[]> => {
      const reply = await ask('tokens', { ...trial, from: next });
      return reply && 'answer' in reply && reply.answer.length ? page(reply.answer, next) : [];
    };
    return [...rows.map(render), ...(next < tokenCount ? [list.moreRow({}, tokenCount - next, load)] : [])];
  }

  list.element.classList.add('tokens');
  list.element.append(...page(tokens, 0));
  return list.element;
}
