import type { Expression, Lexing, Lookahead, LookBehind } from '../../grammar/expression';
import type { NameUse } from '../../grammar/grammar';
import { type Declaration, isNode, type SyntaxElement, type SyntaxNode, type Token } from '../../syntax/tree';
import { isOperand, nodeIn, tokenIn, tokensIn } from '../javacc/kinds';
import { ExpressionLowering, nameOf } from '../javacc/lower-expressions';

export class CongoLowering extends ExpressionLowering {
  readonly otherUses: NameUse[] = [];
  /** The lexical state that each string in an expansion is read in, where the production names one. */
  readonly states = new Map<Expression, string>();
  /** The strings in single quotes. */
  readonly contextual = new Set<Expression>();
  /** A production marked `#scan` is only ever scanned, so all of its conditions count there. */
  private readonly isForScans: boolean;
  private state?: string;

  constructor(
    declaration: Declaration,
    private readonly isJavacc21: boolean,
  ) {
    super(declaration);
    const header = nodeIn(declaration.node, 'header');
    this.isForScans = tokenIn(header && nodeIn(header, 'node-descriptor'), 'java-type')?.text === 'scan';
    const ownState = tokenIn(nodeIn(declaration.node, 'own-state'), 'name');
    this.state = ownState && this.use('state', ownState);
  }

  /** A production's body, in its own lexical state if it has one. */
  inOwnState(body: Expression): Expression {
    const { state } = this;
    const lexing = { state, activates: [], deactivates: [] };
    return state ? { kind: 'group', at: body.at, body, lexing } : body;
  }

  use(to: NameUse['to'], token: Token, defines: boolean = false): string {
    const name = nameOf(this.declaration, token);
    this.otherUses.push({ ...name, to, defines });
    return name.name;
  }

  override lower(element: SyntaxElement, isPattern: boolean, carriesCode: boolean = false): Expression {
    const own = isNode(element) ? this.lowerOwn(element, carriesCode) : undefined;
    const lowered = own ?? super.lower(element, isPattern, carriesCode);
    if (!isPattern && element.kind === 'string') {
      if (this.state) this.states.set(lowered, this.state);
      if (!this.isJavacc21 && !isNode(element) && element.text.startsWith("'")) this.contextual.add(lowered);
    }
    return lowered;
  }

  protected override codeOf(character: string): number {
    return character.codePointAt(0) ?? 0;
  }

  protected override isWholeCall(): boolean {
    return true;
  }

  private lowerOwn(node: SyntaxNode, carriesCode: boolean): Expression | undefined {
    const at = this.span(node);
    const [first, second] = node.children;
    switch (node.kind) {
      case 'scan':
      case 'lookahead':
      case 'assertion':
        return this.guard(node);
      case 'up-to-here': {
        const amount = Number((first as Token).text.at(-1)) || 0;
        return { kind: 'lookahead', at, role: 'up-to-here', amount, isSemantic: false };
      }
      case 'cardinality':
        return { kind: 'lookahead', at, role: 'always', isSemantic: true };
      case 'effect':
        return { kind: 'action', at };
      case 'failure':
        return { kind: 'unknown', at, reason: 'failure', text: 'FAIL' };
      case 'attempt':
        return this.attempt(node);
      case 'lexing':
        return this.lexing(node);
      case 'marked':
        if (first.kind === 'java-block' && second.kind === '#')
          return { kind: 'action', at, runsInScans: true };
        return this.lower(first, false, true);
      case 'assignment':
        return node.children.length > 2 ? this.lower(node.children[2], false, true) : this.unknown(node);
      case 'group':
      case 'optional':
        // What is assigned or made a node must keep its brackets.
        return carriesCode
          ? { kind: 'group', at, body: super.lower(node, false), hasHandlers: true }
          : undefined;
      default:
        return undefined;
    }
  }

  private guard(node: SyntaxNode): Lookahead {
    const has = (kind: Parameters<typeof tokenIn>[1]): boolean => tokenIn(node, kind) !== undefined;
    const probe = node.children.find(
      (child) => isOperand(child) && child.kind !== 'java-block' && child.kind !== 'look-behind',
    );
    const path = nodeIn(node, 'look-behind');
    const number = tokenIn(node, 'number');
    const isSemantic = has('java-block') || has('raw-code');
    const guard: Lookahead = {
      kind: 'lookahead',
      at: this.span(node),
      syntax: probe && this.lower(probe, false),
      isSemantic,
      isAskedInScans: has('#') || this.isForScans,
      isNegated: has('~'),
      behind: path && this.lookBehind(path),
    };
    if (node.kind === 'assertion') {
      const isInScans = has('ENSURE') || guard.isAskedInScans || (this.isJavacc21 && probe !== undefined);
      return { ...guard, role: !has('ASSERT') ? 'scanning' : isInScans ? 'always' : 'parsing' };
    }
    if (number) return { ...guard, amount: parseInt(number.text) };
    // JavaCC 21 scans a whole alternative after a bare SCAN or `=>`, and CongoCC one token of it.
    const isBare = !probe && !isSemantic && !path;
    return isBare && (this.isJavacc21 || !has('SCAN')) ? { ...guard, amount: Infinity } : guard;
  }

  private lookBehind({ children }: SyntaxNode): LookBehind {
    const isNegated = children[0].kind === '~';
    const tokens = children.slice(Number(isNegated)) as Token[];
    const steps = tokens.flatMap((token, index) => {
      if (token.kind !== 'name') return token.kind.startsWith('.') ? [token.kind] : [];
      return [(tokens[index - 1].kind === '~' ? '~' : '') + this.use('rule', token)];
    });
    const isAnchored = /^[/\\]$/.test(tokens[tokens.length - 1].kind);
    return { isBackward: tokens[0].kind === '\\', steps, isAnchored, isNegated };
  }

  private attempt(node: SyntaxNode): Expression {
    const [attempted, recovery] = this.operands(node, false);
    const at = this.span(node);
    if (!attempted) return this.unknown(node);
    const last = node.children[node.children.length - 1];
    const isCode = !recovery || recovery.kind === 'action';
    const handler: Expression = isCode
      ? { kind: 'unknown', at: this.span(last), reason: 'code', text: 'RECOVER' }
      : recovery;
    return { kind: 'choice', at, alternatives: [attempted, handler], isOrdered: true, isAttempt: true };
  }

  private lexing(node: SyntaxNode): Expression {
    const outer = this.state;
    const lexing = this.settingsOf(node);
    this.state = lexing.state ?? outer;
    const body = this.inside(node, false);
    this.state = outer;
    return { kind: 'group', at: this.span(node), body, lexing };
  }

  private settingsOf(node: SyntaxNode): Lexing {
    const { text: keyword } = node.children[0] as Token;
    const [activates, deactivates]: string[][] = [[], []];
    if (keyword === 'LEXICAL_STATE') {
      const [state] = tokensIn(node, 'name').map((token) => this.use('state', token));
      return { state, activates, deactivates };
    }
    node.children.forEach((child, index) => {
      if (isNode(child) || child.kind !== 'name') return;
      const sign = node.children[index - 1].kind;
      const isOff = sign === '-' || (sign !== '+' && keyword === 'DEACTIVATE_TOKENS');
      (isOff ? deactivates : activates).push(this.use('token', child));
    });
    return { activates, deactivates };
  }
}
