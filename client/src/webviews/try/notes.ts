import type { Note } from '../../../../server/src/features/workbench/run-entry';
import { button, element } from '../dom';
import { reveal } from './host';

export function notesOf(notes: readonly Note[]): HTMLElement | false {
  const items = notes.map(({ message, location }) =>
    element(
      'li',
      {},
      `${message} `,
      location && button(`Line ${location.range.start.line + 1}`, () => reveal(location), { class: 'link' }),
    ),
  );
  return items.length > 0 && element('ul', { class: 'notes', 'aria-label': 'Notes' }, ...items);
}

export const hint = (text: string): HTMLElement => element('p', { class: 'hint' }, text);
