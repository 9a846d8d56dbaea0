import { terminals } from '../../analysis/tokens/terminals';
import { holdsCode } from '../../grammar/code';
import { type Expression, partsOf, type Reference, referencesIn, walk } from '../../grammar/expression';
import { type Fix, mentionsOf, type Rule } from '../../grammar/grammar';
import type { Span } from '../../syntax/tree';
import { type Document, MAX_FILE_SIZE } from '../../workspace/document';
import { Rewrite } from './rewrite';

/** On a call, puts the rule's body in its place. On a definition, does so for every call and removes the rule. */
export function inlineRule(document: Document, host: Rule, at: Span): Fix | undefined {
  const { grammar } = document;
  const isHere = ({ start, end }: Span): boolean => start <= at.start && at.end <= end;
  const call = referencesIn(host.body).find((use) => use.to === 'rule' && isHere(use.at));
  const name = call?.name ?? (isHere(host.nameAt) ? host.name : undefined);
  const [rule, ...others] = grammar.rules.filter((other) => other.name === name);
  if (!rule || others.length || !canMove(rule)) return undefined;

  const callsIn = (user: Rule): Reference[] =>
    referencesIn(user.body).filter((use) => use.to === 'rule' && use.name === name);
  const users = call ? [host] : grammar.rules.filter((user) => callsIn(user).length);
  const calls = call ? [call] : users.flatMap(callsIn);
  if (!calls.length || calls.some((use) => use.carriesCode) || users.some((user) => user.isBroken))
    return undefined;
  if (calls.length * (rule.body.at.end - rule.body.at.start) > MAX_FILE_SIZE) return undefined;
  if (!call && (users.includes(rule) || mentionsOf(grammar, rule.name).length)) return undefined;

  // Among the items of a syntax rule, white space could come between a token's characters.
  const roleOf = (each: Rule): string => terminals(document.analysis).roleOf(each.name);
  const isSpelt = roleOf(rule) !== 'syntax' && rule.body.kind !== 'literal';
  if (isSpelt && users.some((user) => roleOf(user) === 'syntax')) return undefined;

  const rewrite = new Rewrite(document, call ? host : rule);
  // Its node would be missing from the tree that the parser builds.
  if (rewrite.writer.ruleWithoutNode) return undefined;
  for (const user of users) {
    const parents = parentsIn(user.body);
    for (const use of call ? calls : callsIn(user)) {
      const text = rewrite.copy(rule.body.at) || rewrite.writer.empty;
      rewrite.replaceText(use.at, needsBrackets(rule.body, parents.get(use)) ? rewrite.group(text) : text);
    }
  }
  if (!call) rewrite.remove(rule.at);
  return rewrite.finish(call ? `Inline ${name} here` : `Inline ${name} everywhere and remove it`);
}

/** A pattern written in a rule is a token of its own, and a copy would be a second one. */
function canMove({ body, isBroken, carriesCode, isDeclaredToken }: Rule): boolean {
  let isFixed = isBroken || carriesCode || isDeclaredToken || holdsCode(body);
  walk(body, ({ kind }) => (isFixed ||= kind === 'inline-token' || kind === 'unknown'));
  return !isFixed;
}

function parentsIn(root: Expression): Map<Expression, Expression> {
  const parents = new Map<Expression, Expression>();
  walk(root, (parent) => partsOf(parent).forEach((part) => parents.set(part, parent)));
  return parents;
}

function needsBrackets(body: Expression, parent: Expression | undefined): boolean {
  if (!parent || parent.kind === 'group') return false;
  if (parent.kind === 'sequence' || parent.kind === 'choice') {
    // Among other alternatives, its own would change which LOOKAHEAD steers what, or be ordered in another way.
    return body.kind === 'choice' || (body.kind === 'sequence' && body.items[0]?.kind === 'lookahead');
  }
  return !['reference', 'literal', 'characters', 'group'].includes(body.kind);
}
