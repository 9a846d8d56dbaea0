import type { Check } from '../check';

/** To override what another file defines is the point of INCLUDE. Within one file it is more likely a slip. */
export const overriddenInFile: Check = function* (document) {
  const { grammar } = document;
  for (const [kind, code] of [
    ['rules', 'duplicate-rule'],
    ['tokens', 'duplicate-token'],
  ] as const) {
    const overridden = grammar.overridden?.[kind] ?? [];
    const latest = new Map(
      overridden.length > 0 ? grammar[kind].map(({ name, nameAt }) => [name, nameAt]) : [],
    );
    for (const { name, nameAt } of overridden) {
      const at = latest.get(name);
      if (!at || !document.offsetsOf(at)) continue;
      yield {
        code,
        severity: 'info',
        at: nameAt,
        message: `This ${name} has no effect: the one on line ${document.lineOf(at)} takes its place.`,
        related: [{ at, message: 'The definition that counts' }],
      };
    }
  }
};
