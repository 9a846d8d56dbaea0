import { terminals } from '../../../src/analysis/tokens/terminals';
import type { Finding } from '../../../src/checks/check';
import { spelling } from '../../../src/checks/wording';
import { type Expression, partsOf } from '../../../src/grammar/expression';
import type { Document } from '../../../src/workspace/document';
import type { Trial } from './compiled-parsers';

/**
 * A grammar's decisions without its code or lexer, and each finding's example as an input. The trace holds
 * ` #i ` once the branch that finding i blames has been entered, and ends in `failed` if the example is rejected.
 */
export function markedParser({ grammar, analysis }: Document, findings: readonly Finding[]): Trial {
  const table = terminals(analysis);
  const blamed = findings.map(({ decision, alternatives }) => partsOf(decision!)[alternatives?.[0][0] ?? 0]);

  const write = (part: Expression): string => {
    const marks = blamed.flatMap((branch, i) => (branch === part ? `{ trace += " #${i} "; }` : [])).join(' ');
    const items = (part.kind === 'sequence' ? part.items : [part]).map((item) =>
      item === part ? bare(item) : write(item),
    );
    if (!marks) return items.join(' ') || '{}';
    const guard = items[0]?.startsWith('LOOKAHEAD') && part.kind === 'sequence' ? items.shift() : '';
    return `${guard} ${marks} ( ${items.join(' ') || '{}'} )`;
  };
  const bare = (part: Expression): string => {
    if (part.kind === 'end') return '<EOF>';
    const terminal = table.of(part);
    if (terminal) return `"t${terminal.id}"`;
    switch (part.kind) {
      case 'choice':
        return part.alternatives.map(write).join(' | ');
      case 'group':
        return `( ${write(part.body)} )`;
      case 'repeat':
        return `( ${write(part.body)} )${part.max === 1 ? '?' : part.min ? '+' : '*'}`;
      case 'lookahead': {
        const parts = [
          part.amount,
          part.syntax && write(part.syntax),
          part.isSemantic ? '{ 1 < 2 }' : undefined,
        ];
        return `LOOKAHEAD(${parts.filter((each) => each !== undefined).join(', ')})`;
      }
      case 'reference':
        return `R_${part.name}()`;
      default:
        return part.kind === 'action' ? '{}' : '"unknown"';
    }
  };

  const ids = new Map(table.all.toReversed().map((terminal) => [spelling(terminal), terminal.id]));
  const starts = findings.map(({ example }, i) => `"start${i}" R_${example!.rule}()`);
  return {
    text: `options { STATIC = false; LOOKAHEAD = ${grammar.semantics.lookahead}; }
PARSER_BEGIN(P) public class P { public String trace = ""; int rounds; } PARSER_END(P)
SKIP : { " " }
void Start() : {} { try { ( ${starts.join(' | ')} ) <EOF> } catch (ParseException e) { trace += "failed"; } }
${grammar.rules.map(({ name, body }) => `void R_${name}() : {} { ${write(body)} }`).join('\n')}
`,
    inputs: findings.map(({ example }, i) =>
      [`start${i}`, ...example!.tokens.map((token) => `t${ids.get(token)}`)].join(' '),
    ),
  };
}
