import type { Expression } from '../../grammar/expression';
import type { TokenDefinition } from '../../grammar/grammar';
import { type DeclaredTerminals, declaredTerminals } from './declared';
import { lexerFact } from './lexer-fact';
import { tokenPatterns } from './patterns';
import { bare, type Terminal } from './terminal';

/**
 * For a token that is a choice, the alternatives that JavaCC says "can never be matched as" it: the names
 * of earlier tokens of its state. JavaCC says so of private ones too, wrongly, and never of single characters.
 */
export const lostChoices = lexerFact((analysis): ReadonlyMap<Terminal, readonly Terminal[]> => {
  const lost = new Map<Terminal, Terminal[]>();
  if (analysis.grammar.semantics.lexer !== 'declared') return lost;
  // A successor of JavaCC gives no such warning, and may switch the earlier token off.
  if (analysis.grammar.semantics.decisions === 'first-fit') return lost;
  const declared = declaredTerminals(analysis);
  const statesOf = ({ definition }: Terminal): string =>
    declared.statesOf(definition as TokenDefinition).join();
  for (const token of declared.all) {
    const { pattern, definition } = token;
    if (!pattern || definition?.isPrivate || bare(pattern).kind !== 'choice') continue;
    if (!tokenPatterns(analysis).of(token).isExact) continue;
    const earlier = namedAlternatives(declared, pattern).filter(
      (part) => part.id < token.id && statesOf(part) === statesOf(token),
    );
    if (earlier.length) lost.set(token, earlier);
  }
  return lost;
});

function namedAlternatives(declared: DeclaredTerminals, choice: Expression): Terminal[] {
  const found = new Set<Terminal>();
  const pending = new Set([bare(choice)]);
  for (const expression of pending) {
    if (expression.kind === 'choice') for (const part of expression.alternatives) pending.add(bare(part));
    const part = expression.kind === 'reference' ? declared.named(expression.name) : undefined;
    if (!part?.pattern) continue;
    const meaning = bare(part.pattern);
    if (meaning.kind === 'choice') pending.add(meaning);
    else if (meaning.kind !== 'characters' && part.text?.length !== 1) found.add(part);
  }
  return [...found];
}
