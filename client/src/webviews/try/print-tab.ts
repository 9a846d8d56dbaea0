import type { Trial } from '../../../../server/src/features/workbench/jobs';
import { button, element, fill } from '../dom';
import { ask, host } from './host';
import { hint, notesOf } from './notes';

const MAX_SHOWN = 50_000;

/** The sample, laid out by a style sheet that is edited in an editor of its own. */
export class PrintTab {
  private readonly sheet = element('span', { class: 'sheet' });
  private readonly output = element('div');
  private readonly open = button('Open in editor', () => host.send({ kind: 'openText', text: this.text }));
  readonly element = element(
    'div',
    {},
    element(
      'div',
      { class: 'toolbar' },
      this.sheet,
      button('Style sheet…', () => host.send({ kind: 'chooseSheet' })),
      this.open,
    ),
    this.output,
  );
  private text = '';

  nameSheet(name: string | undefined): void {
    const edit =
      name &&
      button(name, () => host.send({ kind: 'editSheet' }), { class: 'link', title: 'Edit the style sheet' });
    fill(this.sheet, [edit ?? 'No style sheet: a space between tokens']);
  }

  async update(trial: Trial): Promise<void> {
    const reply = await ask('print', trial);
    if (!reply) return;
    const answer =
      'answer' in reply ? reply.answer : { status: 'refused' as const, message: reply.failure, notes: [] };
    this.text = answer.status === 'printed' ? answer.text : '';
    this.open.disabled = answer.status !== 'printed';
    fill(this.output, [
      answer.status === 'printed'
        ? element('pre', { tabindex: 0 }, this.text.slice(0, MAX_SHOWN))
        : hint(answer.message),
      this.text.length > MAX_SHOWN && hint('This is only the start. Open it in an editor to see it all.'),
      notesOf(answer.notes),
    ]);
  }
}
