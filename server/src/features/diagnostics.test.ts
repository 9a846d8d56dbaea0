import { describe, expect, it, vi } from 'vitest';
import { codesOf, diagnosticsOf, expectDiagnostics } from '../checks/testing/expect-diagnostics';
import { MAX_FILE_SIZE } from '../workspace/document';
import { grammar } from '../workspace/testing/open';
import { diagnose } from './diagnostics';

describe('ignore comments', () => {
  it('silence the next declaration only', () => {
    expectDiagnostics(
      'a.jj',
      `
      // parsewright-ignore choice-conflict because it is meant
      void A() : {} { "a" "b" | "a" "c" | B() }
      void B() : {} { "x" "b" | "x" "c" }
      //              ^^^ choice-conflict`,
    );
  });

  it('silence the next alternative only, before or after its bar', () => {
    expectDiagnostics(
      'a.jj',
      `
      void A() : {} {
        /* parsewright-ignore choice-conflict */ "a" "b" | "a" "c"
        // parsewright-ignore choice-conflict, undefined-rule
      | "x" Gone() | "x" "c"
      | "y" "b" | "y" "c"
//      ^^^ choice-conflict
      }`,
    );
  });

  it('silence a whole file, for the codes that they name', () => {
    expect(codesOf('a.ebnf', 'a = a, gone | "stop" ;\n(* parsewright-ignore-file undefined-rule *)')).toEqual(
      ['left-recursion'],
    );
  });

  it('are not read from strings', () => {
    expect(codesOf('a.ebnf', 'a = "parsewright-ignore-file undefined-rule", gone ;')).toEqual([
      'undefined-rule',
    ]);
  });
});

it('takes severities from the settings', () => {
  const document = grammar('a.ebnf', 'a = a, gone | "stop" ;', {
    rules: { 'undefined-rule': 'off', 'left-recursion': 'error' },
  });
  expect(diagnosticsOf(document).map(({ code, severity }) => `${severity} ${code}`)).toEqual([
    'error left-recursion',
  ]);
});

it('goes on after a check fails', () => {
  const document = grammar('a.ebnf', 'a = "x", ( ;\nb = gone ;');
  vi.spyOn(document, 'analysis', 'get').mockImplementation(() => {
    throw new Error('broken');
  });
  const onFailure = vi.fn();
  expect(diagnose(document, onFailure).map(({ code }) => code)).toEqual(['syntax-error']);
  expect(onFailure).toHaveBeenCalledWith(new Error('broken'));
});

it('stops after a thousand of one kind, and says so', () => {
  const codes = codesOf('a.ebnf', 'a = "x" ;\n'.repeat(1500));
  expect(codes).toEqual([...Array(1000).fill('duplicate-rule'), 'limit']);
});

it('refuses a file past the size limit', () => {
  const [only, ...others] = diagnosticsOf(grammar('a.ebnf', ' '.repeat(MAX_FILE_SIZE + 1)));
  expect([only.code, only.severity, others]).toEqual(['limit', 'error', []]);
});
