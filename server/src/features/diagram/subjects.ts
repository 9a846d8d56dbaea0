import { fact } from '../../analysis/analysis';
import { ruleDefinitions } from '../../analysis/definitions';
import { terminals } from '../../analysis/tokens/terminals';
import { type Expression, type Reference, referencesIn } from '../../grammar/expression';
import type { Span } from '../../syntax/tree';
import type { Document } from '../../workspace/document';

/** What has a diagram of its own: a rule or a named token. */
export interface Subject {
  /** Unique in the grammar, and fit for a link as it stands. */
  readonly id: string;
  readonly name: string;
  readonly kind: 'rule' | 'token';
  readonly nameAt: Span;
  readonly definitions: readonly { readonly at: Span; readonly body: Expression }[];
  readonly documentation?: string;
  readonly isBroken: boolean;
}

/** A JavaCC token may have a production's name, so each kind of name has its own ids. */
export function idOf({ to, name }: Pick<Reference, 'to' | 'name'>): string {
  return `${to}-${name.replace(/[^\w-]/g, (unit) => `.${unit.charCodeAt(0).toString(16)}.`)}`;
}

/** By id: the rules in source order, then the tokens of a declared lexer. */
export const subjects = fact((analysis): ReadonlyMap<string, Subject> => {
  const all = new Map<string, Subject>();
  const { rules, tokens } = analysis.grammar;
  for (const name of new Set(rules.map((rule) => rule.name))) {
    const definitions = ruleDefinitions(analysis).get(name) ?? [];
    const id = idOf({ to: 'rule', name });
    all.set(id, {
      id,
      name,
      kind: terminals(analysis).roleOf(name) === 'syntax' ? 'rule' : 'token',
      nameAt: definitions[0].nameAt,
      definitions,
      documentation: definitions.find((rule) => rule.documentation)?.documentation,
      isBroken: definitions.some((rule) => rule.isBroken),
    });
  }
  for (const { name, nameAt, at, pattern, documentation, isBroken } of tokens) {
    const id = name && idOf({ to: 'token', name });
    if (!id || all.has(id)) continue;
    const definitions = [{ at, body: pattern }];
    all.set(id, { id, name, kind: 'token', nameAt, definitions, documentation, isBroken });
  }
  return all;
});

/** For each id, the subjects that name it. */
export const users = fact((analysis): ReadonlyMap<string, ReadonlySet<Subject>> => {
  const byId = new Map<string, Set<Subject>>();
  for (const subject of subjects(analysis).values()) {
    for (const id of subject.definitions.flatMap(({ body }) => referencesIn(body).map(idOf)))
      byId.set(id, (byId.get(id) ?? new Set<Subject>()).add(subject));
  }
  return byId;
});

export function subjectNamed({ analysis }: Document, name: string): Subject | undefined {
  const all = subjects(analysis);
  return all.get(idOf({ to: 'rule', name })) ?? all.get(idOf({ to: 'token', name }));
}

export function subjectAt(document: Document, offset: number): Subject | undefined {
  const holdsOffset = ({ at }: { at: Span }): boolean => {
    const range = document.offsetsOf(at);
    return range !== undefined && range.start <= offset && offset <= range.end;
  };
  return [...subjects(document.analysis).values()].find(({ definitions }) => definitions.some(holdsOffset));
}
