import type { Declaration, SyntaxElement, SyntaxFault, SyntaxNode, Token } from './tree';

/** Collects one declaration: tokens are added in order, and a node wraps all that came since a mark. */
export class TreeBuilder<Kind extends string = string> {
  readonly faults: SyntaxFault[] = [];
  private readonly elements: SyntaxElement[] = [];
  private width = 0;

  add(token: Token): void {
    this.elements.push(token);
    this.width = token.end;
  }

  mark(): number {
    return this.elements.length;
  }

  wrap(mark: number, kind: Kind): SyntaxNode<Kind> {
    const children = this.elements.splice(mark);
    const node = { kind, start: children[0]?.start ?? this.width, end: this.width, children };
    this.elements.push(node);
    return node;
  }

  finish(kind: Kind, reach: number): Declaration {
    const node = this.wrap(0, kind);
    return { node, width: this.width, reach: Math.max(reach, this.width), faults: this.faults };
  }
}
