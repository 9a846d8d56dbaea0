import { initialStateOf } from '../../grammar/grammar';
import { fact } from '../analysis';
import { components } from '../components';
import { declaredTerminals } from './declared';
import { lexerFact } from './lexer-fact';
import { competitors } from './lexical-states';
import { tokenPatterns } from './patterns';
import { bare, type Terminal } from './terminal';
import { isMentioned } from './uses';

/**
 * The groups of lexical states that lead to each other and that nothing else enters. States entered only
 * from such a group are left out: they have the same cause.
 */
export const unenteredStates = fact((analysis): string[][] => {
  const { grammar } = analysis;
  const initial = initialStateOf(grammar);
  // With no token in DEFAULT, code elsewhere must choose the first state.
  if (grammar.semantics.lexer !== 'declared' || !competitors(analysis).get(initial)?.length) return [];
  const declared = declaredTerminals(analysis);
  const names = [...declared.states.keys()];
  const ids = new Map(names.map((name, id) => [name, id]));
  const targets = names.map((): number[] => []);
  for (const definition of grammar.tokens) {
    const target = definition.nextState && ids.get(definition.nextState.name);
    if (target === undefined) continue;
    for (const state of declared.statesOf(definition)) targets[ids.get(state) as number].push(target);
  }
  // A state that is kept shut on purpose holds kinds of token that only code gives, such as INDENT.
  const isForCode = (state: string): boolean => {
    const own = (competitors(analysis).get(state) ?? []).filter(
      ({ definition }) => definition && declared.statesOf(definition).length === 1,
    );
    return own.length > 0 && own.every(({ name }) => isMentioned(grammar, name));
  };
  const isEntered = new Uint8Array(names.length);
  return components(names.length, (id) => targets[id])
    .reverse()
    .filter((group) => {
      const isRoot = group.every((id) => !isEntered[id]);
      for (const id of group) for (const target of targets[id]) isEntered[target] = 1;
      return isRoot;
    })
    .map((group) => group.sort((a, b) => a - b).map((id) => names[id]))
    .filter(
      (group) => !group.some((name) => name === initial || isMentioned(grammar, name) || isForCode(name)),
    );
});

/** A token whose match of the empty text leads, maybe by way of others, to such a match in a state already passed. */
export interface EmptyMatchLoop {
  readonly state: string;
  /** The first few that follow it. */
  readonly others: readonly Terminal[];
}

const MAX_FOLLOWERS = 4;

export const emptyMatchLoops = lexerFact((analysis): ReadonlyMap<Terminal, EmptyMatchLoop> => {
  const loops = new Map<Terminal, EmptyMatchLoop>();
  if (analysis.grammar.semantics.lexer !== 'declared') return loops;
  const compiled = tokenPatterns(analysis);
  const canBeEmpty = (token: Terminal): boolean =>
    token.text === undefined ? compiled.of(token).isExact && compiled.of(token).term.isNullable : !token.text;
  const emptyIn = new Map<string, Terminal[]>();
  for (const [state, tokens] of competitors(analysis)) {
    // Where `~[]` takes any character, the empty match is never the longest.
    if (!tokens.some(isAnyCharacter)) emptyIn.set(state, tokens.filter(canBeEmpty));
  }
  const after = ({ definition }: Terminal, state: string): string => definition?.nextState?.name ?? state;
  const endless = new Map<string, boolean>();
  const isEndless = (from: string): boolean => {
    const passed = new Set<string>();
    let state = from;
    for (
      let token;
      !endless.has(state) && !passed.has(state) && (token = emptyIn.get(state)?.[0]);
      state = after(token, state)
    )
      passed.add(state);
    const verdict = endless.get(state) ?? passed.has(state);
    for (const each of passed) endless.set(each, verdict);
    return verdict;
  };
  for (const [state, tokens] of emptyIn) {
    for (const token of tokens) {
      if (loops.has(token) || !isEndless(after(token, state))) continue;
      const passed = new Map([[state, token]]);
      for (const [at, last] of passed) {
        const next = after(last, at);
        if (!passed.has(next) && passed.size <= MAX_FOLLOWERS)
          passed.set(next, emptyIn.get(next)?.[0] as Terminal);
      }
      loops.set(token, { state, others: [...passed.values()].slice(1) });
    }
  }
  return loops;
});

function isAnyCharacter({ pattern }: Terminal): boolean {
  const whole = pattern && bare(pattern);
  return whole?.kind === 'characters' && whole.isNegated && !whole.ranges.length;
}
