import { type Analysis, fact } from '../../analysis/analysis';
import type { GraphNode } from '../../analysis/graph';
import { competitors } from '../../analysis/tokens/lexical-states';
import { DEFAULT_STATE, mentionsOf } from '../../grammar/grammar';
import type { Span } from '../../syntax/tree';
import type { SkippedAction } from '../lexer/lexeme';
import type { Caveat } from '../outcome';
import { codeOf, effectOnInput } from './code-effects';
import { demandsEnd } from './decisions';

const GUESSED = 'This condition was not run: it was taken to be whatever lets the sample go on.';

const verdicts = fact(() => new Map<GraphNode, string | undefined>());

const outerSwitches = fact((analysis): Caveat[] => {
  const { grammar } = analysis;
  const inner = new Set([...grammar.rules, ...grammar.tokens].map(({ at }) => at.declaration));
  return [...competitors(analysis).keys()]
    .filter((state) => state !== DEFAULT_STATE)
    .flatMap((state) => {
      const mention = mentionsOf(grammar, state).find(
        ({ at, use }) => use === 'switch' && !inner.has(at.declaration),
      );
      return mention
        ? { at: mention.at, message: `This code was not run, and may switch the lexer to ${state}.` }
        : [];
    });
});

/** Collects the code that a run passed without running it, where that could change the outcome. */
export class UnrunCode {
  private readonly found = new Map<Span, Caveat>();

  constructor(private readonly analysis: Analysis) {}

  /** Conditions come last: there can be dozens, and they are seldom why a sample is rejected. */
  get caveats(): Caveat[] {
    return [...this.found.values()].sort(
      (a, b) => Number(a.message === GUESSED) - Number(b.message === GUESSED),
    );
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

  /** Code outside every rule and token, such as `main`, may start the lexer in another state. */
  passParserClass(): void {
    for (const { at, message } of outerSwitches(this.analysis)) this.note(at, message, 0);
  }

  private note(at: Span, message: string, offset: number): void {
    if (!this.found.has(at)) this.found.set(at, { at, message, offset });
  }

  private describe(node: GraphNode): string | undefined {
    switch (node.expression.kind) {
      case 'lookahead':
        return demandsEnd(node)
          ? 'This LOOKAHEAD is at no choice. JavaCC says that it ignores it, but its parser fails here unless the input has ended.'
          : GUESSED;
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
    const effect = effectOnInput(this.analysis, code);
    if (effect) return effect;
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
