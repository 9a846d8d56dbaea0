import { type Expression, partsOf, type Reference } from '../../grammar/expression';
import { type Analysis, reusableFact } from '../analysis';
import { ruleUses, type Uses } from '../start';
import {
  bare,
  END_OF_INPUT,
  onlyCharacter,
  patternLabel,
  quote,
  type RuleRole,
  type Terminal,
  type Terminals,
  UNKNOWN,
} from './terminal';
import { isAllCaps, type TokenRules, tokenRules } from './token-rules';

/** The terminals of a grammar without token sections: its token rules, and what its syntax rules spell in place. */
export const inferredTerminals = reusableFact<Terminals>((analysis, earlier) => {
  const { definitions } = ruleUses(analysis);
  const { roles } = tokenRules(analysis);
  const inference = new Inference(analysis, earlier?.all ?? []);
  for (let id = 0; id < roles.length; id++) {
    if (roles[id] === 'token') inference.ofTokenRule(id);
    else if (roles[id] === 'syntax') for (const { body } of definitions[id]) inference.collect(body);
  }
  return inference;
});

const knownLeaves = new WeakMap<Expression, readonly Expression[]>();

/** What may be a terminal in a rule's body, in source order. */
function leavesOf(body: Expression): readonly Expression[] {
  const known = knownLeaves.get(body);
  if (known) return known;
  const leaves: Expression[] = [];
  const visit = (expression: Expression): void => {
    const parts = expression.kind === 'inline-token' ? [] : partsOf(expression);
    if (parts.length === 0) leaves.push(expression);
    for (const part of parts) visit(part);
  };
  visit(body);
  knownLeaves.set(body, leaves);
  return leaves;
}

class Inference implements Terminals {
  readonly all = [UNKNOWN, END_OF_INPUT];
  private readonly byLeaf = new Map<Expression, Terminal>();
  private readonly byName = new Map<string, Terminal>();
  private readonly byText = new Map<string, Terminal>();
  private readonly byFoldedText = new Map<string, Terminal>();
  private readonly byPattern = new Map<string, Terminal>();

  private readonly uses: Uses;
  private readonly rules: TokenRules;
  private readonly externals: readonly string[];
  private readonly ignoresCase: boolean;

  /** A terminal of the `earlier` version stays the same object where nothing about it has changed. */
  constructor(
    analysis: Analysis,
    private readonly earlier: readonly Terminal[],
  ) {
    this.uses = ruleUses(analysis);
    this.rules = tokenRules(analysis);
    this.externals = analysis.settings.externals;
    this.ignoresCase = analysis.grammar.semantics.ignoresCase;
  }

  of(leaf: Expression): Terminal | undefined {
    return leaf.kind === 'end' ? END_OF_INPUT : this.byLeaf.get(leaf);
  }

  named(name: string): Terminal | undefined {
    return this.byName.get(name);
  }

  patternOf(name: string): Expression | undefined {
    const id = this.uses.ids.get(name);
    return id === undefined ? undefined : this.rules.patterns[id];
  }

  roleOf(name: string): RuleRole {
    const id = this.uses.ids.get(name);
    return id === undefined ? 'syntax' : this.rules.roles[id];
  }

  collect(body: Expression): void {
    for (const leaf of leavesOf(body)) {
      const terminal = this.terminalFor(leaf);
      if (terminal) this.byLeaf.set(leaf, terminal);
    }
  }

  ofTokenRule(id: number): Terminal {
    const [rule] = this.uses.definitions[id];
    const [{ name }, { ignoresCase }, pattern] = [rule, this, this.rules.patterns[id]];
    if (pattern && bare(pattern).kind === 'end') return END_OF_INPUT;
    return (
      this.byName.get(name) ?? this.add(this.byName, name, { label: name, name, ignoresCase, pattern, rule })
    );
  }

  private terminalFor(leaf: Expression): Terminal | undefined {
    switch (leaf.kind) {
      case 'reference':
        return this.ofName(leaf);
      case 'literal':
        return leaf.text ? this.ofString(leaf, leaf.text, leaf.ignoresCase) : undefined;
      case 'characters': {
        const only = onlyCharacter(leaf);
        return only ? this.ofString(leaf, only, false) : this.ofPattern(leaf);
      }
      case 'inline-token':
        return this.ofPattern(leaf);
      default:
        return undefined;
    }
  }

  private ofName({ name }: Reference): Terminal | undefined {
    const id = this.uses.ids.get(name);
    if (id !== undefined) return this.rules.roles[id] === 'token' ? this.ofTokenRule(id) : undefined;
    if (!isAllCaps(name) && !this.externals.includes(name)) return undefined;
    return this.byName.get(name) ?? this.add(this.byName, name, { label: name, name });
  }

  private ofString(pattern: Expression, text: string, isMarked: boolean | undefined): Terminal {
    const ignoresCase = (isMarked || this.ignoresCase) && text.toLowerCase() !== text.toUpperCase();
    const table = ignoresCase ? this.byFoldedText : this.byText;
    const key = ignoresCase ? text.toLowerCase() : text;
    return table.get(key) ?? this.add(table, key, { label: quote(text), text, ignoresCase, pattern });
  }

  private ofPattern(pattern: Expression): Terminal {
    const key = JSON.stringify(pattern, (field, value: unknown) =>
      field === 'at' || field === 'nameAt' ? 0 : value,
    );
    const { ignoresCase } = this;
    const known = this.byPattern.get(key);
    return known ?? this.add(this.byPattern, key, { label: patternLabel(pattern.at), ignoresCase, pattern });
  }

  private add(table: Map<string, Terminal>, key: string, fields: Omit<Terminal, 'id'>): Terminal {
    const known = this.earlier.at(this.all.length);
    const isSame =
      known?.label === fields.label &&
      known.pattern === fields.pattern &&
      known.rule === fields.rule &&
      known.ignoresCase === fields.ignoresCase;
    const terminal = isSame ? known : { id: this.all.length, ...fields };
    this.all.push(terminal);
    table.set(key, terminal);
    return terminal;
  }
}
