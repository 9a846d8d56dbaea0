import { declaredTerminals } from '../../analysis/tokens/declared';
import { quote } from '../../analysis/tokens/terminal';
import type { TokenDefinition } from '../../grammar/grammar';
import type { Check } from '../check';
import { inState, placeOf } from './naming';

export const duplicateToken: Check = function* (document) {
  if (document.grammar.semantics.lexer === 'inferred') return;
  const { definitions, clashes } = declaredTerminals(document.analysis);
  const reported = new Set<TokenDefinition>();
  for (const definition of document.grammar.tokens) {
    const { name, nameAt, use } = definition;
    const first = name === undefined ? undefined : definitions.get(name);
    if (!first || first === definition || definition.isBroken || first.isBroken) continue;
    reported.add(definition);
    const advice = use ? `Write <${name}> to use it.` : 'Join the two patterns with |, or rename one.';
    yield {
      code: 'duplicate-token',
      at: nameAt,
      message: `${name} is already defined on line ${document.lineOf(first.nameAt)}. ${advice}`,
      related: [{ at: first.nameAt, message: 'First defined here' }],
    };
  }

  for (const { kind, definition, text, earlier, state } of clashes) {
    if (!definition.section || kind === 'partly-covered' || reported.has(definition)) continue;
    reported.add(definition);
    const line = `line ${document.lineOf(placeOf(earlier))}`;
    const where = `${earlier.name ? `, as ${earlier.name}` : ''} on ${line}${kind === 'covered' ? ', which ignores case' : ''}`;
    const advice = earlier.definition?.section
      ? 'This one could never match: remove it.'
      : 'A string in a rule defines a token, so move this definition above that rule.';
    yield {
      code: 'duplicate-token',
      at: definition.nameAt,
      message: `${quote(text)} is already defined${inState(document, state)}${where}. ${advice}`,
      related: [{ at: placeOf(earlier), message: 'First defined here' }],
    };
  }
};
