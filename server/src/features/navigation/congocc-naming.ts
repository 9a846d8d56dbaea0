import type { Mention, Rule } from '../../grammar/grammar';
import { RESERVED_WORDS } from '../../notations/congocc/cursor';
import { RESERVED } from '../../notations/java/words';
import { nodeIn, tokenIn } from '../../notations/javacc/kinds';
import type { Document } from '../../workspace/document';
import { isJavaName } from './java-words';
import { pathTo, written } from './source';
import { type SymbolKind, symbolsOf } from './symbols';

const CONTEXT = 40;

/** A rule is a method, and mostly a class of nodes too. Tokens and states are constants of enums. */
export function isPlainCongoUse({ grammar }: Document, { at, use }: Mention, kind: SymbolKind): boolean {
  const token = pathTo(at.declaration, at).at(-1);
  if (!token || !/^(java-(block|parens|message|type|unit)|raw-code|unread)$/.test(token.kind)) return false;
  if (use === 'unread') return token.kind === 'unread';
  const before = written({ ...at, start: Math.max(0, at.start - CONTEXT), end: at.start });
  if (kind === 'rule') {
    const isCall = use === 'call' && !/\bnew\s+$/.test(before);
    const rule = symbolsOf(grammar).find('rule', written(at))?.rules[0];
    return (
      use !== 'member' && !before.endsWith('@') && (isCall || (rule !== undefined && namesItsNode(rule)))
    );
  }
  const owner = /(\w+)\s*\.\s*$/.exec(before)?.[1];
  return (
    use !== 'call' && (owner ? owner === (kind === 'token' ? 'TokenType' : 'LexicalState') : use !== 'member')
  );
}

/** A name in lower case is more likely a variable's than its class's. */
function namesItsNode({ name, at }: Rule): boolean {
  const header = nodeIn(at.declaration.node, 'header');
  const node = tokenIn(header && nodeIn(header, 'node-descriptor'), 'java-type')?.text ?? name;
  return /^\p{Lu}/u.test(name) && [name, 'abstract', 'interface'].includes(node);
}

export function congoObjection({ reading }: Document, name: string): string | undefined {
  if (RESERVED_WORDS.has(name) || /^(EOF|ENSURE|INCLUDE|INJECT|CONTEXTUAL)$/.test(name))
    return `${name} is a reserved word in ${reading.label}.`;
  if (RESERVED.has(name)) return `${name} is a reserved word in Java.`;
  return isJavaName(name)
    ? undefined
    : `"${name}" is not a Java name. Use letters, digits and "_", and no digit first.`;
}
