import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { formatDocument } from '../../../features/format/format';
import { applyEdits } from '../../../features/format/white-space-edits';
import { open } from '../../../workspace/testing/open';

function once(text: string) {
  const { edits, refusal } = formatDocument(open('a.ccc', text));
  expect(refusal).toBeUndefined();
  return applyEdits(text, edits);
}

function formatted(text: string) {
  const result = once(text);
  expect(once(result)).toBe(result);
  return result;
}

it.each(['Recipes', 'Tokens'])('leaves %s.ccc as it is', (name) => {
  const text = readFileSync(`test-fixtures/congocc/${name}.ccc`, 'utf8');
  expect(formatted(text)).toBe(text);
});

it('keeps a short declaration on its line', () => {
  expect(formatted('TAB_SIZE=4;\nTOKEN#K:<A:"a">|<B:"b">;\n#A#B(2):SCAN~B=>x=C(1)!  =>||[D];\n')).toBe(
    'TAB_SIZE = 4;\nTOKEN #K : <A: "a"> | <B: "b"> ;\n#A #B(2) : SCAN ~B => x = C(1)! =>|| [ D ] ;\n',
  );
});

it('puts the semicolon of a longer one under its name', () => {
  expect(formatted('A :\n{int i;}\n      B |\n   C;\nD :\n E;\n')).toBe(
    'A :\n  { int i; }\n  B\n| C\n;\nD :\n  E\n;\n',
  );
});

it('leaves what is switched off byte for byte', () => {
  const off = '  #if X  \n\tB:"b"  ; \n\n\n\n  not a grammar\n #endif';
  expect(formatted(`A:"a";\n${off}\nC:"c";\n`)).toBe(`A : "a" ;\n${off}\nC : "c" ;\n`);
});

it('leaves a declaration with a directive inside it', () => {
  const cut = 'A:"a"|\n#if X\n  "b"|\n#endif\n     "c";\n';
  expect(formatted(`${cut}C:"c";\n`)).toBe(`${cut}C : "c" ;\n`);
});

it('never shifts raw code, which may be Python', () => {
  expect(formatted('A :\n        {P%\n    if x:\n        y()\n%} "a";\n')).toContain(
    '{P%\n    if x:\n        y()\n%}',
  );
});
