import type { Analysis } from '../../analysis/analysis';
import type { Characters, Expression, Reference, Repeat, Unknown } from '../../grammar/expression';
import { idOf, type Subject, subjects } from './subjects';
import { BARE, type Box, fork, isBare, line, remark, type Track } from './track';

/** Past these, a picture helps nobody. What is left out is marked. */
const MAX_BOXES = 2000;
const MAX_DEPTH = 60;

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** What a subject matches, without its code and lookahead. */
export function trackOf(analysis: Analysis, { definitions }: Subject): Track {
  return fork(
    new TrackLayer(subjects(analysis)).layAll(
      definitions.map(({ body }) => body),
      0,
    ),
  );
}

class TrackLayer {
  private boxes = 0;

  constructor(private readonly subjects: ReadonlyMap<string, Subject>) {}

  layAll(expressions: readonly Expression[], depth: number): Track[] {
    const tracks: Track[] = [];
    for (const expression of expressions) {
      if (this.boxes >= MAX_BOXES)
        return [...tracks, remark(`… ${(expressions.length - tracks.length).toLocaleString('en')} more`)];
      tracks.push(this.lay(expression, depth + 1));
    }
    return tracks;
  }

  private lay(expression: Expression, depth: number): Track {
    if (depth > MAX_DEPTH) return this.box('remark', '… nested too deeply');
    switch (expression.kind) {
      case 'sequence':
        return line(this.layAll(expression.items, depth));
      case 'choice':
        return fork(this.layAll(expression.alternatives, depth));
      case 'group':
        return this.lay(expression.body, depth);
      case 'repeat':
        return repeated(this.lay(expression.body, depth + 1), expression);
      case 'reference':
        return this.named(expression);
      case 'literal':
        return expression.text ? this.box('text', shownText(expression.text)) : BARE;
      case 'characters':
        return this.box('characters', shownClass(expression));
      case 'inline-token':
        return expression.name
          ? this.named({ to: 'token', name: expression.name })
          : { kind: 'frame', label: 'one token', body: this.lay(expression.pattern, depth + 1) };
      case 'end':
        return this.box('token', 'EOF');
      case 'predicate': {
        const label = expression.isNegated ? 'not followed by' : 'followed by';
        return { kind: 'frame', label, body: this.lay(expression.body, depth + 1) };
      }
      case 'exception':
        return line([
          this.lay(expression.body, depth + 1),
          { kind: 'frame', label: 'but not', body: this.lay(expression.except, depth + 1) },
        ]);
      case 'unknown':
        return this.box('remark', shownUnknown(expression));
      default:
        return BARE;
    }
  }

  private named(reference: Pick<Reference, 'to' | 'name'>): Box {
    const subject = this.subjects.get(idOf(reference));
    return { ...this.box(subject?.kind ?? reference.to, visible(reference.name)), target: subject?.id };
  }

  private box(style: Box['style'], label: string): Box {
    this.boxes++;
    return { kind: 'box', style, label };
  }
}

function repeated(body: Track, { min, max }: Repeat): Track {
  if (max === 0 || isBare(body)) return BARE;
  let count: string | undefined;
  if (min === max) count = `${min} times`;
  else if (max < Infinity) count = min ? `${min} to ${max} times` : `up to ${max} times`;
  else if (min > 1) count = `${min} or more times`;
  const taken: Track = max === 1 ? body : { kind: 'loop', body, ...(count && { wayBack: remark(count) }) };
  return min === 0 ? fork([BARE, taken]) : taken;
}

/** Escapes whatever would not show, which takes in all that XML forbids. */
export function visible(text: string): string {
  return text.replace(/(?! )[\p{C}\p{Z}]/gu, (hidden) => {
    const digits = (hidden.codePointAt(0) ?? 0).toString(16).padStart(4, '0');
    return ESCAPES[hidden] ?? (digits.length > 4 ? `\\u{${digits}}` : `\\u${digits}`);
  });
}

function shownText(text: string): string {
  return visible(text).replace(/^ +| +$/g, (spaces) => '␣'.repeat(spaces.length));
}

function shownClass({ ranges, isNegated }: Characters): string {
  const shown = (point: number): string => shownText(String.fromCodePoint(Math.min(point, 0x10ffff)));
  const members = ranges.map(([first, last]) =>
    first === last ? shown(first) : `${shown(first)}–${shown(last)}`,
  );
  if (!members.length) return isNegated ? 'any character' : 'no character';
  return `${isNegated ? 'not ' : ''}${members.join(' ')}`;
}

function shownUnknown({ reason, text }: Unknown): string {
  if (reason === 'prose') return visible(text.replace(/\s+/g, ' ').trim());
  if (reason === 'failure') return text;
  return reason === 'code' ? 'code' : 'syntax error';
}
