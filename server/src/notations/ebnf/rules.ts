import type { Rule } from '../../grammar/grammar';
import { childOfKind, type Declaration, spanOf, type Token } from '../../syntax/tree';
import { documentationOf } from './documentation';
import { lowerExpression } from './expressions';
import { AS_TOKEN, type Meaning, nameOf, Names } from './names';
import { nameSpanOf, type Scope } from './operands';
import { isAbnf, isForeign, type Traits } from './traits';

/** A rule's declaration, and what its place in the file adds to its own text. */
export interface Definition {
  readonly declaration: Declaration;
  readonly isDeclaredToken: boolean;
  readonly startsFile: boolean;
}

interface Lowered {
  readonly rule: Rule;
  readonly startsFile: boolean;
  /** What its words meant. The rule is good for as long as they mean the same. */
  readonly meanings: ReadonlyMap<string, Meaning | undefined>;
  /** The names that they were last checked against. */
  names: Names;
}

const loweredRules = new WeakMap<Declaration, Lowered>();

export function lowerRules(
  definitions: readonly Definition[],
  builtIn: readonly string[],
  traits: Traits,
): Rule[] {
  const written = writtenNames(definitions, traits);
  const earlier = definitions.findLast(({ declaration }) => loweredRules.has(declaration));
  const known = earlier && loweredRules.get(earlier.declaration)?.names;
  const names = known?.areExactly(written) ? known : new Names(written, builtIn, traits);
  return definitions.map((definition, index) => {
    const name = (isAbnf(traits) && names.spellingOf(written[index])) || written[index];
    const lowered = loweredRules.get(definition.declaration);
    if (!lowered || lowered.rule.name !== name || !isStillGood(lowered, definition, names)) {
      return lowerRule(definition, name, names, traits);
    }
    lowered.names = names;
    return lowered.rule;
  });
}

function writtenNames(definitions: readonly Definition[], { tool }: Traits): string[] {
  const names = definitions.map(({ declaration }) => nameOf(tokenOf(declaration, 'name').text));
  if (tool !== 'rex') return names;
  const ofSyntax = new Set(names.filter((_, index) => !definitions[index].isDeclaredToken));
  return names.map((name, index) =>
    definitions[index].isDeclaredToken && ofSyntax.has(name) ? name + AS_TOKEN : name,
  );
}

function tokenOf({ node }: Declaration, kind: 'name' | 'defines'): Token {
  return childOfKind(node, kind) as Token;
}

function isStillGood(known: Lowered, { isDeclaredToken, startsFile }: Definition, names: Names): boolean {
  if (known.rule.isDeclaredToken !== isDeclaredToken || known.startsFile !== startsFile) return false;
  if (known.names === names) return true;
  for (const [text, before] of known.meanings) {
    const now = names.meaningOf(text);
    if (now !== before && JSON.stringify(now) !== JSON.stringify(before)) return false;
  }
  return known.names.areRepeated === names.areRepeated;
}

function lowerRule(definition: Definition, name: string, names: Names, traits: Traits): Rule {
  const { declaration, isDeclaredToken, startsFile } = definition;
  const { node, faults } = declaration;
  const meanings = new Map<string, Meaning | undefined>();
  const afterName = (childOfKind(node, 'parameters') as Token | undefined)?.text ?? '';
  const parameters: readonly string[] = (/^[(<]/.test(afterName) && afterName.match(/\$?\w+/g)) || [];
  const suffix = isDeclaredToken && traits.tool === 'rex' ? AS_TOKEN : '';
  const scope: Scope = {
    declaration,
    traits,
    meaningOf(word) {
      if (parameters.includes(word)) return { kind: 'prose' };
      const meaning = names.meaningOf(word + suffix);
      meanings.set(word + suffix, meaning);
      return meaning;
    },
  };
  const at = spanOf(declaration, node);
  const isAddition = /^=\/|^[|+]=|[>→⟶]/.test(tokenOf(declaration, 'defines').text);
  const rule: Rule = {
    name,
    nameAt: nameSpanOf(declaration, tokenOf(declaration, 'name')),
    at,
    body: lowerExpression(childOfKind(node, 'choice'), scope, at),
    isBroken: isForeign(traits) || faults.some(({ repair }) => !repair),
    addsAlternatives: isAddition || traits.angles || traits.bareTerminals || names.areRepeated,
    isDeclaredToken,
    documentation: documentationOf(node.children[0] as Token, startsFile),
  };
  loweredRules.set(declaration, { rule, startsFile, meanings, names });
  return rule;
}
