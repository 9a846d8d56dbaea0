import { createHash } from 'node:crypto';
import type { GraphRule } from '../analysis/graph';
import type { Rule } from '../grammar/grammar';

const IRRELEVANT = new Set(['at', 'nameAt', 'carriesCode']);
const known = new WeakMap<Rule, string>();

/** Equal for two versions of a rule that differ only in layout, comments and the text of their code. */
export function fingerprint({ definitions }: GraphRule): string {
  return definitions.map(ofDefinition).join();
}

function ofDefinition(rule: Rule): string {
  let print = known.get(rule);
  if (print === undefined) {
    const { name, body, isBroken, isDeclaredToken } = rule;
    const meaning = JSON.stringify([name, body, isBroken, isDeclaredToken], (key, value: unknown) =>
      IRRELEVANT.has(key) ? undefined : value,
    );
    known.set(rule, (print = createHash('sha1').update(meaning).digest('base64')));
  }
  return print;
}
