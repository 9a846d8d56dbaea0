import { HEAD } from '../../../src/workspace/testing/open';

const times = (n: number, make: (i: number) => string, gap = '') =>
  Array.from({ length: n }, (_, i) => make(i)).join(gap);
const nest = (n: number, open: string, inner: string, close: string) =>
  open.repeat(n) + inner + close.repeat(n);
const rule = (body: string) => `${HEAD}void S() : {} { ${body} }\n`;
const token = (pattern: string) => `${rule('<A>')}TOKEN : { <A: ${pattern}> }\n`;

/** Grammars that are n deep or n long in one respect, by file name. The rules of `*.ll.ebnf` are checked for LL(k). */
export const EXTREMES: Record<string, (n: number) => string> = {
  'sequence.ebnf': (n) => `a = ${times(n, () => 'b', ', ')} ;\nb = "x" | "y", a ;`,
  'sequence.jj': (n) => rule(times(n, (i) => `"w${i % 9}" `)),
  'options.ll.ebnf': (n) => `a = "go"${', [ "opt" ]'.repeat(n)} ;`,
  'options.jj': (n) => rule(`( ${times(n, (i) => `[ "w${i}" ] `)} )*`),
  'alternatives.ll.ebnf': (n) => `a = ${times(n, (i) => `"w${i}"`, ' | ')} ;`,
  'alternatives.jj': (n) => rule(times(n, (i) => `"w${i}"`, '\n| ')),
  'same-start.ll.ebnf': (n) => `a = ${times(n, (i) => `"go", "w${i}"`, ' | ')} ;`,
  'same-start.jj': (n) => rule(times(n, (i) => `"go" "w${i}"`, ' | ')),
  'long-prefix.jj': (n) => rule(`${'"a" '.repeat(n)} "b" | ${'"a" '.repeat(n)} "c"`),
  'postfix.ebnf': (n) => `a ::= "x"${'*'.repeat(n)}`,
  'prefix.ebnf': (n) => `a <- ${'!'.repeat(n)}"x" / "y"`,
  'counts.abnf': (n) => `a = ${nest(Math.min(n, 30), '99(', '"x" b', ')')}\nb = "y" / "(" a ")"`,
  'exceptions.ebnf': (n) => `a ::= [a-z]${' - "x"'.repeat(n)}`,
  'brackets.ebnf': (n) => `a = ${nest(n, '(', '"x"', ')')} ;`,
  'deepest.ll.ebnf': () => `a = ${nest(190, '{ "x", [', '"y"', '] }').replaceAll(/\[|\]/g, '')} ;`,
  'deepest.jj': () => rule(nest(190, '( "x" | "y" ', 'S()', ')+')),
  'lookaheads.jj': (n) => rule(`${nest(n, 'LOOKAHEAD(', '"x"', ') "x"')} | "x"`),
  'chain.ll.ebnf': (n) => `${times(n, (i) => `r${i} = "w${i}" | r${i + 1} ;\n`)}r${n} = "x" ;`,
  'empty-chain.ebnf': (n) =>
    `s = { r0 }, "end" ;\n${times(n, (i) => `r${i} = [ "w${i}" ], r${i + 1} ;\n`)}r${n} = ;`,
  'chain.jj': (n) =>
    HEAD + times(n, (i) => `void R${i}() : {} { "w${i}" | ${i + 1 < n ? `R${i + 1}()` : '"x"'} }\n`),
  'cycle.ebnf': (n) => times(n, (i) => `r${i} = r${(i + 1) % n}, "a" | "b" ;\n`),
  'left-recursions.ebnf': (n) => times(n, (i) => `r${i} = r${i}, "a" | "b", r${(i + 1) % n} | "c" ;\n`),
  'doubling.ebnf': () =>
    `s = r0 | r0 ;\n${times(60, (i) => `r${i} = r${i + 1}, r${i + 1} ;\n`)}r60 = "leaf" ;`,
  'doubling-class.ebnf': () =>
    `s ::= t s?\nt ::= ( r0 - "q" )+\n${times(60, (i) => `r${i} ::= r${i + 1} | r${i + 1}\n`)}r60 ::= [a-z]`,
  'spelling-chain.ebnf': (n) =>
    `s ::= t s?\nt ::= ( r0 - "q" )+\n${times(n, (i) => `r${i} ::= r${i + 1}\n`)}r${n} ::= [a-z]`,
  'conflicts.jj': (n) =>
    HEAD + times(n, (i) => `void R${i}() : {} { "a" "b" | "a" [ R${(i + 1) % n}() ] }\n`),
  'undefined.ebnf': (n) => times(n, (i) => `rule${i} = rule${i + 1}, missing${i} ;\n`),
  'duplicates.ebnf': (n) => 'a = "x" ;\n'.repeat(n),
  'heads.bnf': (n) => times(n, (i) => `<a> ::= <a> w${i}\n`) + '<a> ::= x\n',
  'unused.ebnf': (n) => times(n, (i) => `r${i} = "x" ; `),
  'syntax-errors.jj': (n) => HEAD + times(n, (i) => `void R${i}() : {} { ( "a" }\n`),
  'token-chain.jj': (n) =>
    `${token('<T0>')}TOKEN : { ${times(n, (i) => `<#T${i}: "a" <T${i + 1}>> | `)}<#T${n}: "x"> }`,
  'tokens.jj': (n) =>
    `${rule('<T0>')}TOKEN : { ${times(n, (i) => `<T${i}: "w${i}" (["a"-"z"])*>`, '\n| ')} }`,
  'shadowed.jj': (n) => `${token('(~[])+')}${times(n, (i) => `TOKEN : { <T${i}: "w${i}"> }\n`)}`,
  'states.jj': (n) =>
    rule('"x"') + times(n, (i) => `<S${i}> SKIP : { "a" : S${i + 1} }\n<*> MORE : { "w${i}" }\n`),
  'long-string.jj': (n) => token(`"${'ab'.repeat(n * 5)}"`),
  'long-pattern.jj': (n) => token('("a")? '.repeat(n)),
  'long-class.jj': (n) =>
    token(`[${times(n, (i) => `"${String.fromCharCode(256 + ((i * 2) % 50_000))}"`, ',')}]`),
  'long-name.ebnf': (n) => `a = ${'b'.repeat(n * 5)} ;\n${'b'.repeat(n * 5 - 1)}c = "x" ;`,
  'java-sum.jj': (n) =>
    rule(`"x" { int n = 1${' + 1'.repeat(n)}; n = ${'-~'.repeat(n)}1; a${'.b()'.repeat(n)}; }`),
  'java-else.jj': (n) =>
    rule(
      `"x" { ${'if (a) b(); else '.repeat(n)} c(); a = ${'b ? c : '.repeat(n)} d; ${'a = '.repeat(n)} 1; }`,
    ),
  'java-types.jj': (n) =>
    rule(`"x" { ${nest(n, 'L<', 'T', '>')} a = ${'(T) x -> '.repeat(n)} 1; ${'l: '.repeat(n)}; }`),
  'comments.jj': (n) => rule(`${'/* c */ // d\n'.repeat(n)} "x" | "x"`),
  'sequence.ccc': (n) => `S : ${times(n, (i) => `"w${i % 9}" `)} ;`,
  'chain.ccc': (n) => times(n, (i) => `R${i} : "w${i}" | ${i + 1 < n ? `R${i + 1}` : '"x"'} ;\n`),
  'brackets.ccc': (n) => `S : ${nest(n, '( SCAN 2 => ', '"x"', ')')} ;`,
};
