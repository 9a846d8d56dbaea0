import type { TokenDefinition } from '../../grammar/grammar';
import { textOf } from '../../syntax/tree';

const STRINGS_AND_COMMENTS = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[^]*?\*\//g;
const STEERS = /\b(?:SwitchTo|throw|backup|readChar|(?:curLexState|kind|jjmatchedKind)\s*=(?!=))/;
/** A method of the token manager itself, which may do any of that. */
const OWN_CALL =
  /(?<!\.|\bnew\s+)\b(?!(?:if|for|while|switch|catch|return)\b)[A-Za-z_]\w*\s*\(|\bthis\.\w+\s*\(/;

const verdicts = new WeakMap<TokenDefinition, boolean>();

/** Whether a token's action may change what the lexer gives, judged by its text alone. */
export function actionMaySteer(definition: TokenDefinition): boolean {
  if (!definition.actionAt) return false;
  let verdict = verdicts.get(definition);
  if (verdict === undefined) {
    const code = textOf(definition.actionAt).replace(STRINGS_AND_COMMENTS, ' ');
    verdicts.set(definition, (verdict = STEERS.test(code) || OWN_CALL.test(code)));
  }
  return verdict;
}
