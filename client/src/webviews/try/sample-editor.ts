import type { Range } from '../../../../server/src/syntax/tree';
import { button, element, fill } from '../dom';

/** Enough of what follows a mark for its line to wrap as the real one does. */
const TAIL = 500;

/**
 * The sample's text box. A text box cannot underline, and hides its selection when it loses the focus, so the
 * marks are drawn on an invisible copy of the text behind it.
 */
export class SampleEditor {
  /** Reading it from a large text box is slow. */
  text = '';
  private readonly area = element('textarea', { id: 'sample', spellcheck: false, autocapitalize: 'off' });
  private readonly backdrop = element('div', { class: 'backdrop', 'aria-hidden': true });
  private readonly origin = element('span', { class: 'origin' });
  private readonly restore = button('Back to what I typed', () => this.restoreTyped(), {
    class: 'link',
    hidden: '',
  });
  readonly element = element(
    'section',
    { class: 'sample' },
    element(
      'div',
      { class: 'caption' },
      element('label', { for: 'sample' }, 'Sample'),
      this.origin,
      this.restore,
    ),
    element('div', { class: 'field' }, this.backdrop, this.area),
  );
  private typed = '';
  private error?: Range;
  private selection?: Range;

  constructor(private readonly onEdit: () => void) {
    this.area.addEventListener('input', () => {
      this.typed = this.area.value;
      this.accept('');
      onEdit();
    });
    this.area.addEventListener('scroll', () => this.alignBackdrop());
    this.area.addEventListener('focus', () => {
      if (!this.selection) return;
      this.selection = undefined;
      this.drawMarks();
    });
  }

  focus(): void {
    this.area.focus();
  }

  reset(text: string): void {
    this.typed = text;
    this.replace(text, '');
  }

  /** Shows a text from elsewhere. What the user typed can be had back. */
  replace(text: string, origin: string): void {
    this.area.value = text;
    this.accept(origin);
  }

  markError(error: Range | undefined): void {
    this.area.setAttribute('aria-invalid', String(error !== undefined));
    if (error?.start === this.error?.start && error?.end === this.error?.end) return;
    this.error = error;
    this.drawMarks();
  }

  select(range: Range): void {
    this.selection = range;
    this.area.setSelectionRange(range.start, range.end);
    const top = this.drawMarks()?.offsetTop ?? 0;
    const { scrollTop, clientHeight } = this.area;
    if (top < scrollTop || top > scrollTop + clientHeight - 20) this.area.scrollTop = top - clientHeight / 3;
  }

  private restoreTyped(): void {
    this.replace(this.typed, '');
    this.focus();
    this.onEdit();
  }

  private accept(origin: string): void {
    this.text = this.area.value;
    this.origin.textContent = origin;
    this.restore.hidden = !origin || !this.typed || this.typed === this.text;
    this.error = this.selection = undefined;
    this.drawMarks();
  }

  private drawMarks(): HTMLElement | undefined {
    const range = this.selection ?? this.error;
    if (!range) return void this.backdrop.replaceChildren();
    const { text } = this;
    const inside = text.slice(range.start, range.end);
    const kind = `${this.selection ? 'selected' : 'error'}${/[^\n]/.test(inside) ? '' : ' empty'}`;
    const mark = element('mark', { class: kind }, inside);
    const copy = element(
      'div',
      {},
      text.slice(0, range.start),
      mark,
      text.slice(range.end, range.end + TAIL),
    );
    fill(this.backdrop, [copy]);
    this.alignBackdrop();
    return mark;
  }

  private alignBackdrop(): void {
    const copy = this.backdrop.firstElementChild;
    if (copy instanceof HTMLElement) copy.style.top = `${-this.area.scrollTop}px`;
  }
}
