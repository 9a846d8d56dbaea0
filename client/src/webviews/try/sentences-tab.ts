import { element, fill } from '../dom';
import { ask } from './host';
import { hint, notesOf } from './notes';
import { RowList } from './row-list';

const MAX_SHOWN = 300;

/** Generated sentences. Choosing one makes it the sample. */
export class SentencesTab {
  readonly element = element('div');
  private seed = 0;

  constructor(private readonly onChoose: (sentence: string) => void) {}

  reset(): void {
    this.seed = 0;
    fill(this.element, [hint('Generate writes sentences that together cover the alternatives.')]);
  }

  /** Each call takes the next seed. */
  async generate(rule: string | undefined): Promise<readonly string[]> {
    const seed = ++this.seed;
    fill(this.element, [hint('Generating…')]);
    const reply = await ask('generate', { rule, seed });
    if (!reply) return [];
    if ('failure' in reply) fill(this.element, [hint(reply.failure)]);
    else if (reply.answer.status === 'refused')
      fill(this.element, [hint(reply.answer.message), notesOf(reply.answer.notes)]);
    else {
      const { sentences, notes } = reply.answer;
      fill(this.element, [
        hint(`Seed ${seed}. Choose a sentence to try it.`),
        this.listOf(sentences),
        notesOf(notes),
      ]);
      return sentences;
    }
    return [];
  }

  private listOf(sentences: readonly string[]): HTMLElement {
    const list = new RowList('listbox', 'Sentences');
    for (const sentence of sentences) {
      const shown = sentence.slice(0, MAX_SHOWN).replace(/\r\n?|\n/g, '↵') || '(empty)';
      const content = [element('span', { class: 'excerpt' }, shown)];
      list.element.append(
        list.row({ class: 'sentence' }, content, { select: () => this.onChoose(sentence) }),
      );
    }
    return list.element;
  }
}
