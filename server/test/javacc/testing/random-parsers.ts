import { pick, type Random } from '../../../src/interpreter/sentences/random';

const RULE_COUNT = 4;
const TOKENS = ['"a"', '"a"', '"b"', '"b"', '"ab"', '"c"', '<QUOTED>', '<OPEN> <INNER>'];

/** What samples are made of. */
export const PIECES = ['a', 'a', 'b', 'b', 'ab', 'c', ' ', ' ', "'a'", '<a', '#', "'", '[b]'];

/** Wraps productions, whose declarations are left out, in a grammar that traces the ones it enters. */
export function tracedGrammar(bodies: readonly string[], lookahead = 1) {
  const productions = bodies.map((body, r) => `void R${r}() : { trace += " R${r}"; } { ${body} }`);
  return `options { STATIC = false; LOOKAHEAD = ${lookahead}; }
PARSER_BEGIN(P) public class P { public String trace = "Start"; int rounds; } PARSER_END(P)
SKIP : { " " | "[" : NOTE }
<NOTE> SKIP : { "]" : DEFAULT | <~[]> }
SPECIAL_TOKEN : { <HASH: "#" ("b")?> }
MORE : { "'" : QUOTE }
<QUOTE> MORE : { <["a"-"c", " "]> }
<QUOTE> TOKEN : { <QUOTED: "'"> : DEFAULT }
TOKEN : { "a" | "b" | "ab" | "c" | <OPEN: "<"> : TAG }
<TAG> TOKEN : { <INNER: ["a", "b"]> : DEFAULT }
void Start() : {} { R0() <EOF> }
${productions.join('\n')}
`;
}

/** A small grammar full of conflicts. It may have errors, such as left recursion. */
export function randomParser(random: Random) {
  const one = <T>(...items: T[]) => pick(random, items);
  const some = (most: number, make: () => string) =>
    Array.from({ length: 1 + Math.floor(random() * most) }, make);
  const hasConditions = random() < 0.2;
  const call = () => `R${Math.floor(random() * RULE_COUNT)}()`;
  const lookahead = (depth: number): string => {
    if (random() < 0.5) return '';
    if (hasConditions && random() < 0.4) return `LOOKAHEAD(${one('', '1, ', '2, ', '"a" "b", ')}{ 1 < 2 }) `;
    const syntax = () =>
      one(
        call,
        () => sequence(0),
        () => choice(Math.min(depth, 1) - 1),
      )();
    const forms = [() => one('2', '2', '3', '1', '4'), syntax, syntax, () => `${one(1, 2, 3)}, ${syntax()}`];
    return `LOOKAHEAD(${random() < 0.03 ? '0' : depth < 0 ? '2' : one(...forms)()}) `;
  };
  const unit = (depth: number): string => {
    if (depth <= 0 || random() < 0.5) return random() < 0.25 ? call() : pick(random, TOKENS);
    const suffix = one('*', '+', '?', '', '');
    if (suffix) return `( ${choice(depth - 1, true)} )${suffix}`;
    return `( ${choice(depth - 1)}${one('', ' | {}')} )`;
  };
  const sequence = (depth: number) => some(3, () => unit(depth)).join(' ');
  const choice = (depth: number, isRepeated = false): string => {
    const alternatives = some(2, () => sequence(depth));
    const isDecided = isRepeated || alternatives.length > 1 || random() < 0.03;
    return alternatives.map((each) => (isDecided ? lookahead(depth) : '') + each).join(' | ');
  };
  const body = () => `${lookahead(1)}${sequence(2)} | ${one(choice(1), choice(1), choice(1), '{}')}`;
  return tracedGrammar(Array.from({ length: RULE_COUNT }, body), one(1, 1, 2, 3));
}
