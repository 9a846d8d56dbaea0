import { CongoLexer } from './lexer';

const NEW_SETTINGS = /\b(PARSER_(CLASS|PACKAGE)|LEXER_CLASS|BASE_SRC_DIR|DEFAULT_LEXICAL_STATE)\s*=/;
/** Most legacy files hold none of these, and need no closer look. */
const MAY_BE_NEW =
  /=>|\b(INJECT|INCLUDE|SCAN|UNPARSED)\b|^[ \t]*#?\w+[ \t]*(#[\w.]*[ \t]*)?:(?!\s*\{\s*[<"/])/m;

/** JavaCC needs a PARSER_BEGIN, so a `.javacc` file is legacy if it has one, and nothing that JavaCC 21 added. */
export function isJavacc21(text: string): boolean {
  const parserAt = text.search(/\bPARSER_(BEGIN|END)\s*\(/);
  if (parserAt < 0 || NEW_SETTINGS.test(text.slice(0, parserAt))) return true;
  if (!MAY_BE_NEW.test(text)) return false;
  const lexer = new CongoLexer(text);
  let [depth, isInClass, endsDeclaration, wasBalanced] = [0, false, false, true];
  while (lexer.next() !== 'end') {
    const { symbol } = lexer;
    if (lexer.is('PARSER_BEGIN') || lexer.is('PARSER_END')) isInClass = lexer.is('PARSER_BEGIN');
    if (isInClass) continue;
    if (symbol.startsWith('=>') || (depth === 0 && (lexer.is('INJECT') || lexer.is('INCLUDE')))) return true;
    depth += Number(symbol === '{') - Number(symbol === '}');
    wasBalanced &&= depth >= 0;
    endsDeclaration ||= depth === 0 && symbol === ';';
  }
  // A lost brace in a legacy file leaves semicolons outside too.
  return endsDeclaration && wasBalanced && depth === 0;
}
