import fc from 'fast-check';
import { seeded } from '../../../src/syntax/testing/properties';
import { HEAD } from '../../../src/workspace/testing/open';
import type { Source } from './reference';

const oneOf = fc.constantFrom;
const some = (part: fc.Arbitrary<string>, minLength: number, maxLength: number, separator: string) =>
  fc.array(part, { minLength, maxLength, size: 'max' }).map((parts) => parts.join(separator));
const joined = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const weighted = (...choices: [weight: number, part: fc.Arbitrary<string>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const seldom = (part: fc.Arbitrary<string>, odds = 5) => weighted([odds, fc.constant('')], [1, part]);

const TERMINAL = oneOf('"a"', '"b"', '"c"', '"d"', '<E>', '"e"');
const LOOKAHEAD = joined(
  'LOOKAHEAD(',
  fc.oneof(
    oneOf('0', '1', '2', '3', '{ ok() }', '1, { ok() }', '2, { ok() }'),
    joined(oneOf('', '', '1, ', '2, '), some(TERMINAL, 1, 2, ' '), seldom(fc.constant(', { ok() }'))),
  ),
  ') ',
);
const OPTIONS = fc
  .subarray(
    ['LOOKAHEAD = 2;', 'FORCE_LA_CHECK = true;', 'CHOICE_AMBIGUITY_CHECK = 3;', 'OTHER_AMBIGUITY_CHECK = 2;'],
    { maxLength: 2 },
  )
  .map((options) => `options { ${options.join(' ')} }\n`);

/** Each bracket and alternative starts a line, so that lines tell the choices apart. */
function expansion(depth: number, callees: string[]): fc.Arbitrary<string> {
  const leaf = weighted(
    [12, TERMINAL],
    [1, oneOf('{}', '{ n++; }')],
    [5, oneOf('"f"', ...callees.map((name) => `${name}()`))],
  );
  const inner = depth > 0 ? expansion(depth - 1, callees) : leaf;
  const unit = weighted(
    [7, leaf],
    [1, joined('\n[ ', inner, ' ]')],
    [2, joined('\n( ', inner, oneOf(' )', ' )*', ' )+', ' )?'))],
  );
  return some(joined(seldom(LOOKAHEAD), some(unit, 1, 3, ' ')), 1, 3, '\n| ');
}

function sample(grammar: fc.Arbitrary<string>, count: number): Source[] {
  return fc
    .sample(grammar, { ...seeded(count), unbiased: true })
    .map((text, index) => ({ name: `random-${index}.jj`, text }));
}

/** Grammars that exercise choices, loops, LOOKAHEAD and the options that steer JavaCC's checks. */
export function randomProductions(count: number): Source[] {
  const names = ['A', 'B', 'C'];
  const rules = names.map((name, index) =>
    joined(
      `void ${name}() : {} {\n`,
      weighted([9, expansion(1, names.slice(index + 1))], [1, expansion(1, [...names, 'code'])]),
      '\n}\n',
    ),
  );
  return sample(
    joined(OPTIONS, HEAD, 'TOKEN : { <E: "e"> }\n', ...rules, 'JAVACODE void code() {}\n'),
    count,
  );
}

function pattern(depth: number): fc.Arbitrary<string> {
  const leaf = oneOf('"a"', '"b"', '"ab"', '"A"', '["a"-"c"]', '["a","B"]', '~["a"]', '<PART>');
  if (depth === 0) return leaf;
  const unit = weighted(
    [3, leaf],
    [1, joined('(', pattern(depth - 1), oneOf(')', ')+', ')*', ')?', '){2}', '){1,2}'))],
  );
  return some(some(unit, 1, 2, ' '), 1, 2, ' | ');
}

/** Grammars that exercise token sections: order, case, states, and strings written in productions. */
export function randomTokens(count: number): Source[] {
  const definition = (name: string) =>
    joined(`<${name}: `, fc.oneof(pattern(0), pattern(2)), '>', seldom(oneOf(' : DEFAULT', ' : OTHER')));
  const section = (first: string, second: string) =>
    joined(
      seldom(oneOf('<OTHER> ', '<*> ', '<DEFAULT, OTHER> '), 3),
      weighted([5, fc.constant('TOKEN')], [1, oneOf('SKIP', 'MORE', 'SPECIAL_TOKEN')]),
      seldom(fc.constant(' [IGNORE_CASE]')),
      ' : {\n',
      definition(first),
      '\n| ',
      definition(second),
      '\n}\n',
    );
  return sample(
    joined(
      seldom(fc.constant('options { IGNORE_CASE = true; }\n'), 8),
      HEAD,
      'TOKEN : { <#PART: ["b"-"d"]> }\n<OTHER> TOKEN : { <LAST: "z"> }\n',
      section('T1', 'T2'),
      section('T3', 'T4'),
      'void S() : {} {\n',
      some(
        weighted([8, oneOf('"a"', '"ab"', '"B"', '"q"', '<T1>', '<T4>')], [1, oneOf('<PART>', '<T5>')]),
        1,
        2,
        '\n',
      ),
      '\n}\n',
    ),
    count,
  );
}
