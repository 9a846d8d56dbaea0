import { expect, it } from 'vitest';
import { codesOf, expectDiagnostics } from '../testing/expect-diagnostics';

it('says so when an automaton is too large, and keeps what it has proven', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: (["a","b"])* "a" (["a","b"]){40}> | <B: (["a","b"])+> | <C: "ab"> }
      //         ^ limit: Comparing A
      //                                                                     ^ shadowed-token
      `,
  );
});

it('does not unfold counted repeats', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: ((("a"){1000}){1000}){1000}> | <B: "aa"> }
      `,
  );
});

const times = (count: number, make: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join('');

it.each([
  ['a long chain of names', `${times(300, (i) => `| <#T${i}: "a${i}" | <T${i + 1}>>`)} | <#T300: "b">`],
  [
    'a pattern that doubles at each name',
    `${times(60, (i) => `| <#T${i}: <T${i + 1}> <T${i + 1}>>`)} | <#T60: ("a")?>`,
  ],
])('leaves out %s, with one notice', (_, parts) => {
  expect(codesOf('a.jj', `TOKEN : { <B: ("a")+> | <A: <T0>> ${parts} }`)).toEqual(['limit']);
});

it('says so when <*> stands for too many tokens in too many states', () => {
  const text = times(460, (i) => `<S${i}> SKIP : { "a" : S${(i + 1) % 460} } <*> MORE : { "w${i}" : S0 }\n`);
  expect(codesOf('a.jj', text)).toEqual(['limit']);
});
