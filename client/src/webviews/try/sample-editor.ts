import type { Range } from '../../../../server/src/syntax/tree';
import { button, element, fill } from '../dom';
import { host } from './host';

/** A text box is slow with more than this. Of a longer sample it shows an excerpt, which cannot be edited. */
const MAX_SHOWN = 20_000;
/** How much an excerpt shows before the place that it is for. */
const LEAD = 2000;

const link = (label: string, onClick: () => void): HTMLButtonElement =>
  button(label, onClick, { class: 'link' });

/**
 * The sample's text box. A text box cannot underline, and hides its selection when it loses the focus, so the
 * marks are drawn on an invisible copy of the text behind it.
 */
export class SampleEditor {
  /** With its own line ends, which the text box shows as LF whatever they are. */
  text = '';
  private readonly area = element('textarea', { id: 'sample', spellcheck: false, autocapitalize: 'off' });
  private readonly backdrop = element('div', { class: 'backdrop', 'aria-hidden': true });
  private readonly origin = element('span', { class: 'origin' });
  private readonly restore = link('Back to what I typed', () => this.edit(this.typed));
  private readonly clear = link('Clear', () => this.edit(''));
  private readonly open = link('Edit in editor', () => host.send({ kind: 'editSample', text: this.text }));
  private readonly lineEnds = link('LF', () => this.switchLineEnds());
  readonly element = element(
    'section',
    { class: 'sample' },
    element(
      'div',
      { class: 'caption' },
      element('label', { for: 'sample' }, 'Sample'),
      ...[this.origin, this.restore, this.clear, this.open, this.lineEnds],
    ),
    element('div', { class: 'field' }, this.backdrop, this.area),
  );
  private typed = '';
  private usesCrlf = false;
  private excerptStart = 0;
  private error?: Range;
  private selection?: Range;

  constructor(private readonly onEdit: () => void) {
    this.lineEnds.title = 'Switch the line ends';
    this.area.addEventListener('input', () => this.readTyped());
    this.area.addEventListener('scroll', () => this.alignBackdrop());
    this.area.addEventListener('focus', () => {
      this.selection = undefined;
      this.drawMarks();
    });
    this.reset('');
    // Until the grammar's last sample has come, which would replace what was typed.
    this.area.readOnly = true;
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
    this.usesCrlf = text.includes('\r\n');
    this.accept(text, origin);
    this.showFrom(0);
  }

  markError(error: Range | undefined): void {
    this.area.ariaInvalid = String(error !== undefined);
    if (error?.start === this.error?.start && error?.end === this.error?.end) return;
    this.error = error;
    // The text never moves under someone who is typing.
    if (error && !this.selection && (this.isLarge || !this.area.matches(':focus'))) this.scrollTo(error);
    else this.drawMarks();
  }

  select(range: Range): void {
    this.selection = range;
    this.scrollTo(range);
    this.area.setSelectionRange(this.shownOffset(range.start), this.shownOffset(range.end));
  }

  private get isLarge(): boolean {
    return this.text.length > MAX_SHOWN;
  }

  private edit(text: string): void {
    this.reset(text);
    this.focus();
    this.onEdit();
  }

  private switchLineEnds(): void {
    this.usesCrlf = !this.usesCrlf;
    this.readTyped();
  }

  private readTyped(): void {
    this.typed = this.usesCrlf ? this.area.value.replaceAll('\n', '\r\n') : this.area.value;
    this.accept(this.typed, '');
    if (this.isLarge) this.showFrom(0);
    this.onEdit();
  }

  private accept(text: string, origin: string): void {
    this.text = text;
    const { isLarge } = this;
    const size = isLarge && `an excerpt of ${text.length.toLocaleString('en')} characters`;
    this.origin.textContent = [origin, size].filter(Boolean).join(', ');
    this.lineEnds.textContent = this.usesCrlf ? 'CRLF' : 'LF';
    this.area.readOnly = this.lineEnds.hidden = isLarge;
    this.restore.hidden = !this.typed || this.typed === text;
    this.clear.hidden = !isLarge || !this.restore.hidden;
    this.open.hidden = !isLarge;
    this.error = this.selection = undefined;
    this.drawMarks();
  }

  private showFrom(start: number): void {
    this.excerptStart = start;
    this.area.value = this.text.slice(start, start + MAX_SHOWN);
  }

  private scrollTo({ start }: Range): void {
    if (this.isLarge && (start < this.excerptStart || start > this.excerptStart + MAX_SHOWN - LEAD))
      this.showFrom(Math.max(0, start - LEAD));
    const top = this.drawMarks()?.offsetTop ?? 0;
    const { scrollTop, clientHeight } = this.area;
    if (top < scrollTop || top > scrollTop + clientHeight * 0.8) this.area.scrollTop = top - clientHeight / 3;
  }

  private shownOffset(offset: number): number {
    const end = Math.min(offset, this.excerptStart + MAX_SHOWN);
    return this.text.slice(this.excerptStart, end).replaceAll('\r\n', '\n').length;
  }

  private drawMarks(): HTMLElement | undefined {
    const range = this.selection ?? this.error;
    if (!range || range.end < this.excerptStart || range.start > this.excerptStart + MAX_SHOWN)
      return void this.backdrop.replaceChildren();
    const shown = this.area.value;
    const [start, end] = [this.shownOffset(range.start), this.shownOffset(range.end)];
    const inside = shown.slice(start, end);
    const kind = `${this.selection ? 'selected' : 'error'}${/[^\n]/.test(inside) ? '' : ' empty'}`;
    const mark = element('mark', { class: kind }, inside);
    fill(this.backdrop, [element('div', {}, shown.slice(0, start), mark, shown.slice(end))]);
    this.alignBackdrop();
    return mark;
  }

  private alignBackdrop(): void {
    const copy = this.backdrop.firstElementChild;
    if (copy instanceof HTMLElement) copy.style.top = `${-this.area.scrollTop}px`;
  }
}
