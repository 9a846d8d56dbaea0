export function areSame<T>(a: readonly T[], b: readonly T[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** The one stretch in which two lists differ. */
export interface Splice<T> {
  readonly start: number;
  readonly removed: readonly T[];
  readonly added: readonly T[];
}

export function spliceBetween<T>(before: readonly T[], after: readonly T[]): Splice<T> {
  const most = Math.min(before.length, after.length);
  let start = 0;
  let tail = 0;
  while (start < most && before[start] === after[start]) start++;
  while (start + tail < most && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return {
    start,
    removed: before.slice(start, before.length - tail),
    added: after.slice(start, after.length - tail),
  };
}
