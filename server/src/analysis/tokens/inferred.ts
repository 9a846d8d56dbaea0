import { type Expression, partsOf, type Reference } from '../../grammar/expression';
import type { Rule } from '../../grammar/grammar';
import type { Analysis } from '../analysis';
import { ruleDefinitions } from '../definitions';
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
export function inferredTerminals(analysis: Analysis): Terminals {
  const inference = new Inference(analysis, tokenRules(analysis));
  for (const [name, definitions] of ruleDefinitions(analysis)) {
    const role = inference.roleOf(name);
    if (role === 'token') inference.ofTokenRule(definitions[0]);
    else if (role === 'syntax') for (const { body } of definitions) inference.collect(body);
  }
  return inference;
}

class Inference implements Terminals {
  readonly all = [UNKNOWN, END_OF_INPUT];
  private readonly byLeaf = new Map<Expression, Terminal>();
  private readonly byName = new Map<string, Terminal>();
  private readonly byText = new Map<string, Terminal>();
  private readonly byFoldedText = new Map<string, Terminal>();
  private readonly byPattern = new Map<string, Terminal>();

  constructor(
    private readonly analysis: Analysis,
    private readonly rules: TokenRules,
  ) {}

  of(leaf: Expression): Terminal | undefined {
    return leaf.kind === 'end' ? END_OF_INPUT : this.byLeaf.get(leaf);
  }

  named(name: string): Terminal | undefined {
    return this.byName.get(name);
  }

  patternOf(name: string): Expression | undefined {
    return this.rules.patterns.get(name);
  }

  roleOf(name: string): RuleRole {
    return this.rules.roles.get(name) ?? 'syntax';
  }

  collect(expression: Expression): void {
    const terminal = this.terminalFor(expression);
    if (terminal) this.byLeaf.set(expression, terminal);
    else for (const part of partsOf(expression)) this.collect(part);
  }

  ofTokenRule(rule: Rule): Terminal {
    const { name } = rule;
    const { ignoresCase } = this.analysis.grammar.semantics;
    const pattern = this.patternOf(name);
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
    const rule = ruleDefinitions(this.analysis).get(name)?.[0];
    if (rule) return this.roleOf(name) === 'token' ? this.ofTokenRule(rule) : undefined;
    if (!isAllCaps(name) && !this.analysis.settings.externals.includes(name)) return undefined;
    return this.byName.get(name) ?? this.add(this.byName, name, { label: name, name });
  }

  private ofString(pattern: Expression, text: string, isMarked: boolean | undefined): Terminal {
    const ignoresCase =
      (isMarked || this.analysis.grammar.semantics.ignoresCase) && text.toLowerCase() !== text.toUpperCase();
    const [table, key] = ignoresCase ? [this.byFoldedText, text.toLowerCase()] : [this.byText, text];
    return table.get(key) ?? this.add(table, key, { label: quote(text), text, ignoresCase, pattern });
  }

  private ofPattern(pattern: Expression): Terminal {
    const key = JSON.stringify(pattern, (field, value: unknown) => (/^(at|nameAt)$/.test(field) ? 0 : value));
    const { ignoresCase } = this.analysis.grammar.semantics;
    const known = this.byPattern.get(key);
    return known ?? this.add(this.byPattern, key, { label: patternLabel(pattern.at), ignoresCase, pattern });
  }

  private add(table: Map<string, Terminal>, key: string, fields: Omit<Terminal, 'id'>): Terminal {
    const terminal = { id: this.all.length, ...fields };
    this.all.push(terminal);
    table.set(key, terminal);
    return terminal;
  }
}
