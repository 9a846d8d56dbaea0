import type { LookBehind } from '../../grammar/expression';
import type { Calls } from './walk';

export function looksBehind(
  { isBackward, steps, isAnchored, isNegated }: LookBehind,
  calls: Calls | undefined,
): boolean {
  const open: string[] = [];
  for (let call = calls; call; call = call.outer) open.push(call.name);
  if (!isBackward) open.reverse();
  // How many of the open rules the steps so far can have passed, least first.
  let passed = [0];
  for (const step of steps) {
    const fits = (name: string): boolean =>
      step === '.' || (step.startsWith('~') ? name !== step.slice(1) : name === step);
    const [least = Infinity] = passed;
    passed =
      step === '...'
        ? [...open.keys(), open.length].filter((count) => count >= least)
        : passed.filter((count) => count < open.length && fits(open[count])).map((count) => count + 1);
  }
  return (isAnchored ? passed.includes(open.length) : passed.length > 0) !== isNegated;
}
