import type { RunView } from '../../../../server/src/features/workbench/jobs';
import { button, element } from '../dom';
import type { SampleEditor } from './sample-editor';

const HEADINGS = {
  waiting: '',
  accepted: 'Accepted',
  ambiguous: 'Ambiguous',
  rejected: 'Rejected',
  limit: 'Stopped',
  refused: 'Not run',
};
/** The message itself names this many. */
const NAMED_IN_MESSAGE = 8;

export function verdictOf(
  state: keyof typeof HEADINGS,
  { message, error }: RunView,
  sample: SampleEditor,
): Node[] {
  if (state === 'waiting') return [element('span', {}, 'Type or open a sample, or press Generate.')];
  const parts: Node[] = [element('strong', {}, HEADINGS[state]), element('span', {}, ` ${message} `)];
  if (!error) return parts;
  const goThere = (): void => {
    sample.select(error);
    sample.focus();
  };
  parts.push(button(`Line ${error.line}, column ${error.column}`, goThere, { class: 'link' }));
  if (error.expected.length > NAMED_IN_MESSAGE) {
    const summary = element('summary', {}, `All ${error.expected.length} that were expected`);
    parts.push(element('details', {}, summary, element('code', {}, error.expected.join('  '))));
  }
  return parts;
}
