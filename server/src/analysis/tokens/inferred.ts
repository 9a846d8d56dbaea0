import { type Expression, partsOf, type Reference } from '../../grammar/expression';
import { type Analysis, type Fact, revisedFact } from '../analysis';
import { areSame } from '../lists';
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
export const inferredTerminals: Fact<Terminals> = revisedFact<Inference>((analysis, earlier) =>
  earlier?.absorbs(analysis) ? earlier : new Inference(analysis, earlier),
);

class Inference implements Terminals {
  readonly all = [UNKNOWN, END_OF_INPUT];
  private readonly byLeaf = new WeakMap<Expression, Terminal>();
  private readonly byName = new Map<string, Terminal>();
  private readonly byText = new Map<string, Terminal>();
  private readonly byFoldedText = new Map<string, Terminal>();
  private readonly byPattern = new Map<string, Terminal>();

  private uses: Uses;
  private rules: TokenRules;
  private readonly externals: readonly string[];
  private readonly ignoresCase: boolean;

  /** Each syntax rule's leaves that may be terminals, by its place in `Uses.names`. */
  private readonly candidates: (readonly Expression[])[] = [];
  /** How many terminals there are before each rule, and after the last. */
  private readonly counts: number[] = [];
  private earlierTerminals: readonly Terminal[];

  /** A terminal of the `earlier` version stays the same object where nothing about it has changed. */
  constructor(analysis: Analysis, earlier: Inference | undefined) {
    this.uses = ruleUses(analysis);
    this.rules = tokenRules(analysis);
    this.externals = analysis.settings.externals;
    this.ignoresCase = analysis.grammar.semantics.ignoresCase;
    this.earlierTerminals = earlier?.all ?? [];
    const known = earlier?.rules === this.rules ? earlier : undefined;
    this.rules.roles.forEach((role, id) => {
      this.counts.push(this.all.length);
      if (role === 'token') this.ofTokenRule(id);
      if (role !== 'syntax') return;
      const isKnown = known && areSame(known.uses.definitions[id], this.uses.definitions[id]);
      this.readLeaves(id, isKnown ? known.candidates[id] : this.candidatesIn(id));
    });
    this.counts.push(this.all.length);
    this.earlierTerminals = [];
  }

  /** Takes in a version whose edited rules only use terminals of earlier rules. If it fails, this one serves only to make the next. */
  absorbs(analysis: Analysis): boolean {
    const [uses, rules] = [ruleUses(analysis), tokenRules(analysis)];
    const isAlike =
      uses.ids === this.uses.ids &&
      areSame(rules.roles, this.rules.roles) &&
      areSame(rules.patterns, this.rules.patterns) &&
      areSame(analysis.settings.externals, this.externals) &&
      analysis.grammar.semantics.ignoresCase === this.ignoresCase;
    if (!isAlike) return false;
    const edited: number[] = [];
    uses.definitions.forEach((now, id) => areSame(now, this.uses.definitions[id]) || edited.push(id));
    if (edited.some((id) => rules.roles[id] !== 'syntax' || this.counts[id + 1] > this.counts[id]))
      return false;
    this.uses = uses;
    this.rules = rules;
    for (const id of edited) this.readLeaves(id, this.candidatesIn(id));
    return edited.every((id) =>
      this.candidates[id].every((leaf) => (this.of(leaf)?.id ?? 0) < this.counts[id]),
    );
  }

  private readLeaves(id: number, leaves: readonly Expression[]): void {
    this.candidates[id] = leaves;
    for (const leaf of leaves) {
      const terminal = this.terminalFor(leaf);
      if (terminal) this.byLeaf.set(leaf, terminal);
    }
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

  private candidatesIn(id: number): Expression[] {
    const { ids, definitions } = this.uses;
    const leaves: Expression[] = [];
    const visit = (expression: Expression): void => {
      if (expression.kind === 'reference') {
        const target = ids.get(expression.name);
        if (target !== undefined && this.rules.roles[target] !== 'token') return;
      }
      const parts = partsOf(expression);
      if (parts.length === 0 || expression.kind === 'inline-token') leaves.push(expression);
      else for (const part of parts) visit(part);
    };
    for (const { body } of definitions[id]) visit(body);
    return leaves;
  }

  private ofTokenRule(id: number): Terminal {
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
    const known = this.earlierTerminals.at(this.all.length);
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
