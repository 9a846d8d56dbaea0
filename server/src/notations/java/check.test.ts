import { expect, test } from 'vitest';
import { type Fragment, javaFault } from './check';

function faultIn(text: string, fragment: Fragment = 'block') {
  const fault = javaFault(
    { kind: 'java', text, start: 0, end: text.length, trivia: '', comments: [] },
    fragment,
  );
  return fault && `${text.slice(fault.start, fault.end)}: ${fault.message}`;
}

test.each([
  'Class<?> c = X.class, d = int[].class, e = a.B[].class;',
  'Map<String, List<? extends int[]>> m = new HashMap<>(); n >>>= a < b ? c >> 2 : d >= e ? 1 : 0;',
  'f(a < b, c > d); x = (a) - b; y = (A & B) z; w = (int) -1; v = (a) ? b : c;',
  'list.forEach(x -> { f(x); }); g((a, b) -> a + b, String::valueOf, List<A>::new, (F) () -> 1);',
  'var s = """\n  "a" \\""" b\n  """; char c = \'\\\'\', d = \'\\u0041\'; n = 1_000L + 0x1.8p-1 + .5e+3f + 0xE-1;',
  'n = switch (o) { case A, B -> 1; case P(int x) when x > 0 -> { yield x; } default -> throw e; };',
  'if (o instanceof final String s && !s.isEmpty()) return; else if (a) break out; else ;',
  'try (var r = open(); w) { } catch (final A | B e) { } finally { }',
  'out: for (int i = 0, j[] = {}; ; i++, j--) for (@A final T t : ts) do continue; while (a);',
  'record R<T>(T t) implements I { R { } } enum E { A(1) { }, B, ; } synchronized (a) { assert b : c; }',
  'a = new int[2][]; b = new A[] { null, }; c = o.new I() { <T> void f(T... t) throws E { } }; this.<A>f();',
  'record = yield + sealed; when.f();',
])('%s is Java', (code) => expect(faultIn(`{ ${code} }`)).toBeUndefined());

test.each([
  ['n = 1', '1: Expected ";" at the end'],
  ['return n\n f();', 'n: Expected ";" at the end'],
  ['f(a, b;', '(: This "(" is not closed'],
  ['f(a b);', 'b: Expected "," or ")"'],
  ['n = ;', ';: Expected an expression'],
  ['if n > 1 f();', 'n: Expected "("'],
  ['else f();', 'else: Expected a statement'],
  ['n == 1;', '==: Expected ";"'],
  ['Map<int, A> m;', 'Write Integer for int'],
  ['int 2n;', '2n: This is neither'],
  ["c = 'ab';", "'ab': Single quotes hold exactly one"],
  ['s = "a\\.b";', '\\.: \\. is no escape'],
  ['switch (n) { f(); }', 'f: Expected "case"'],
])('%s is not', (code, expected) => expect(faultIn(`{ ${code} }`)).toContain(expected));

test.each([
  [
    'compilation-unit',
    '@A package a; import static a.B.*; sealed interface I permits C { default void f() {} } @interface N { int[] v() default {1}; }',
    'void f() {}',
  ],
  ['class-body', '{ static { } int a, b[] = {}; abstract <T> T f(); }', '{ f(); }'],
  ['parameters', '(final @A(1) List<A> a, int... b)', '(a, b)'],
  ['arguments', '(a, f(b))', '(int a)'],
  ['condition', '{ a && !b }', '{ a; }'],
  ['node-condition', '(> 1)', '(1 1)'],
] as const)('a %s has its own syntax', (fragment, sound, broken) => {
  expect(faultIn(sound, fragment)).toBeUndefined();
  expect(faultIn(broken, fragment)).toContain('Expected');
});
