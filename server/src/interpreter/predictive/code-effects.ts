import { type Analysis, fact } from '../../analysis/analysis';
import { ruleGraph } from '../../analysis/graph';
import { mentionsOf } from '../../grammar/grammar';
import { type Span, textOf } from '../../syntax/tree';

const STRINGS_AND_COMMENTS = /(["'])(?:(?!\1)[^\\\n]|\\.)*\1|\/\/.*|\/\*[^]*?\*\//g;
const READS =
  /\b(?:getNextToken|jj_consume_token|ReInit|backup|readChar)\s*\(|(?<![\w.]|\w\s{1,9})token\s*=(?!=)/;
const OWN_CALLS =
  /(?<![\w.]|\bnew\s{1,9})(?:this\.)?(?!(?:if|for|while|switch|catch|synchronized)\b)(\w+)\s*\(/g;
const METHOD_HEAD = /^\w+\s*\([^(){};]*\)[\w\s,.]*\{/;

/** Java without its strings and comments. */
export function codeOf(at: Span): string {
  return textOf(at).replace(STRINGS_AND_COMMENTS, ' ');
}

/** What some code, or a method of the grammar that it calls, may do to the input. Judged by the text alone. */
export function effectOnInput(analysis: Analysis, code: string): string | undefined {
  const { byName } = ruleGraph(analysis);
  const reached = new Set([code]);
  for (const text of reached) {
    const calls = [...text.matchAll(OWN_CALLS)].map(([, name]) => name);
    if (/\bSwitchTo\b/.test(text)) return 'switch the lexical state';
    if (READS.test(text) || calls.some((name) => byName.has(name))) return 'read tokens';
    for (const name of calls) for (const body of methodBodies(analysis, name)) reached.add(body);
  }
  return undefined;
}

const knownBodies = fact(() => new Map<string, readonly string[]>());

function methodBodies(analysis: Analysis, name: string): readonly string[] {
  let bodies = knownBodies(analysis).get(name);
  if (!bodies) {
    bodies = mentionsOf(analysis.grammar, name).flatMap(({ at }) => {
      const rest = textOf({ ...at, end: at.declaration.width });
      return METHOD_HEAD.test(rest) ? firstBlock(rest.replace(STRINGS_AND_COMMENTS, ' ')) : [];
    });
    knownBodies(analysis).set(name, bodies);
  }
  return bodies;
}

function firstBlock(code: string): string {
  let depth = 0;
  for (const { 0: brace, index } of code.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth === 0) return code.slice(code.indexOf('{'), index);
  }
  return code;
}
