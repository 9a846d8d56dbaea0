import { it } from 'vitest';
import { expectDiagnostics } from './testing/expect-diagnostics';

it('marks the rule that never ends, and not its callers', () => {
  expectDiagnostics(
    'a.jj',
    `
    void List() : {} { "(" Tail() | "[" List() }
    void Tail() : {} { "," Tail() }
    //   ^^^^ unproductive-rule: it always needs itself again`,
  );
});

it('marks a ring of rules once', () => {
  expectDiagnostics(
    'a.ebnf',
    `
    ping = "ping", pong ;
//  ^^^^ unproductive-rule: pong, which leads back to it
    pong = "pong", ping ;`,
  );
});

it('gives an undefined name the benefit of the doubt', () => {
  expectDiagnostics(
    'a.ebnf',
    `
    list = "more", list | gone ;
    //                    ^^^^ undefined-rule`,
  );
});
