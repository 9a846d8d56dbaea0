import { type Analysis, fact } from '../../analysis/analysis';
import { type GraphNode, ruleGraph } from '../../analysis/graph';
import { type Span, textOf } from '../../syntax/tree';
import type { SkippedAction } from '../lexer/lexeme';
import type { Caveat } from '../outcome';
import { demandsEnd } from './decisions';

const STRINGS_AND_COMMENTS = /(["'])(?:(?!\1)[^\\\n]|\\.)*\1|\/\/.*|\/\*[^]*?\*\//g;
const READS =
  /\b(?:getNextToken|jj_consume_token|ReInit|backup|readChar)\s*\(|(?<![\w.]|\w\s+)token\s*=(?!=)/;

const codeOf = (at: Span): string => textOf(at).replace(STRINGS_AND_COMMENTS, ' ');
const verdicts = fact(() => new Map<GraphNode, string | undefined>());

/** Collects the code that a run passed without running it, where that could change the outcome. */
export class UnrunCode {
  private readonly found = new Map<Span, Caveat>();

  constructor(private readonly analysis: Analysis) {}

  get caveats(): Caveat[] {
    return [...this.found.values()];
  }

  /** An action, a LOOKAHEAD, the body of a JAVACODE production, or a `try` block in which the parser failed. */
  pass(node: GraphNode, offset: number): void {
    const known = verdicts(this.analysis);
    if (!known.has(node)) known.set(node, this.describe(node));
    const message = known.get(node);
    const at = node.kind === 'unknown' ? node.rule.definitions[0].nameAt : node.expression.at;
    if (message) this.note(at, message, offset);
  }

  passLexical({ terminal, start }: SkippedAction): void {
    const at = terminal.definition?.actionAt;
    if (at) this.note(at, `The action of ${terminal.label} was not run, and may change the tokens.`, start);
  }

  private note(at: Span, message: string, offset: number): void {
    if (!this.found.has(at)) this.found.set(at, { at, message, offset });
  }

  private describe(node: GraphNode): string | undefined {
    switch (node.expression.kind) {
      case 'lookahead':
        return demandsEnd(node)
          ? 'This LOOKAHEAD is at no choice. JavaCC says that it ignores it, but its parser fails here unless the input has ended.'
          : 'This condition was not run: it was taken to be whatever lets the sample go on.';
      case 'action': {
        const effect = this.effectOf(node);
        return effect && `This action was not run, and may ${effect}.`;
      }
      case 'group':
        return /\bcatch\b/.test(codeOf(node.expression.at))
          ? 'The catch block of this try was not run, and may recover from the error.'
          : undefined;
      default:
        return `The code of ${node.rule.name} was not run: it was taken to read no token.`;
    }
  }

  private effectOf(action: GraphNode): string | undefined {
    const code = codeOf(action.expression.at);
    const { byName } = ruleGraph(this.analysis);
    const calls = [...code.matchAll(/(?<![\w.]|\bnew\s+)(\w+)\s*\(/g)];
    if (/\bSwitchTo\b/.test(code)) return 'switch the lexical state';
    if (READS.test(code) || calls.some(([, name]) => byName.has(name))) return 'read tokens';
    if (/\bthrow\b/.test(code)) return 'reject the sample';
    return /\breturn\b/.test(code) && !endsRule(action) ? `leave ${action.rule.name} early` : undefined;
  }
}

function endsRule(node: GraphNode): boolean {
  const { parent, index } = node;
  if (!parent) return true;
  const later = parent.kind === 'sequence' ? parent.children.slice(index + 1) : [];
  return (
    parent.max === 1 && later.every(({ expression }) => expression.kind === 'action') && endsRule(parent)
  );
}
