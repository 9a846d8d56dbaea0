import { isDeepStrictEqual } from 'node:util';

/** The shape of a diagram, before it has a size. */
export type Track = Box | Line | Fork | Loop | Frame;

export interface Box {
  readonly kind: 'box';
  /** `text` stands for itself, and a `remark` is about the grammar. */
  readonly style: 'rule' | 'token' | 'text' | 'characters' | 'remark';
  readonly label: string;
  /** The id of the subject that it names. */
  readonly target?: string;
}

/** With no items, it is bare track. */
interface Line {
  readonly kind: 'line';
  readonly items: readonly Track[];
}

export interface Fork {
  readonly kind: 'fork';
  readonly branches: readonly Track[];
  /** It has a way round all its branches. */
  readonly isOptional: boolean;
}

/** Its body once or more. */
export interface Loop {
  readonly kind: 'loop';
  readonly body: Track;
  /** A separator, or a remark on how often. */
  readonly wayBack?: Track;
}

interface Frame {
  readonly kind: 'frame';
  readonly label: string;
  readonly body: Track;
}

export const BARE: Track = { kind: 'line', items: [] };

export const remark = (label: string): Box => ({ kind: 'box', style: 'remark', label });

export const isBare = (track: Track): boolean => itemsOf(track).length === 0;

function itemsOf(track: Track): readonly Track[] {
  return track.kind === 'line' ? track.items : [track];
}

/** Joins tracks end to end, making one loop of `x (sep x)*` and of `(x sep)* x`. */
export function line(parts: readonly Track[]): Track {
  const given = parts.flatMap(itemsOf);
  const items: Track[] = [];
  for (let index = 0; index < given.length; index++) {
    const turns = turnsOf(given[index]);
    const behind = turns && listOf(turns, 'first', (length) => items.slice(-length));
    const ahead = turns && listOf(turns, 'last', (length) => given.slice(index + 1, index + 1 + length));
    if (behind) items.length -= itemsOf(behind.body).length;
    else if (ahead) index += itemsOf(ahead.body).length;
    items.push(behind ?? ahead ?? given[index]);
  }
  return items.length === 1 ? items[0] : { kind: 'line', items };
}

export function fork(alternatives: readonly Track[]): Track {
  const branches = alternatives.flatMap((each) =>
    each.kind === 'fork' ? each.branches : isBare(each) ? [] : [each],
  );
  const isOptional = alternatives.some((each) => (each.kind === 'fork' ? each.isOptional : isBare(each)));
  if (branches.length > 1 || (isOptional && branches.length)) return { kind: 'fork', branches, isOptional };
  return branches[0] ?? BARE;
}

/** The alternatives of a plain `( … )*`. */
function turnsOf(track: Track): readonly Track[] | undefined {
  if (track.kind !== 'fork' || !track.isOptional || track.branches.length > 1) return undefined;
  const [loop] = track.branches;
  if (loop.kind !== 'loop' || loop.wayBack) return undefined;
  return loop.body.kind === 'fork' && !loop.body.isOptional ? loop.body.branches : [loop.body];
}

/** The one loop that a repeat makes with its neighbours, if each turn is those and a separator. */
function listOf(
  turns: readonly Track[],
  separatorComes: 'first' | 'last',
  neighbours: (length: number) => readonly Track[],
): Loop | undefined {
  const whole = fork(turns);
  if (isDeepStrictEqual(itemsOf(whole), neighbours(itemsOf(whole).length)))
    return { kind: 'loop', body: whole };

  const split = turns.map(itemsOf).map((items) => ({
    separator: items[separatorComes === 'first' ? 0 : items.length - 1],
    element: separatorComes === 'first' ? items.slice(1) : items.slice(0, -1),
  }));
  const { length } = split[0].element;
  const isList =
    length > 0 &&
    split.every(
      ({ separator, element }) => isOneStep(separator) && isDeepStrictEqual(element, neighbours(length)),
    );
  if (!isList) return undefined;
  return {
    kind: 'loop',
    body: line(split[0].element),
    wayBack: fork(split.map(({ separator }) => separator)),
  };
}

/** The way back runs from right to left, where anything longer than one box would be misread. */
function isOneStep(track: Track): boolean {
  return (
    track.kind === 'box' || (track.kind === 'fork' && track.branches.every(({ kind }) => kind === 'box'))
  );
}
