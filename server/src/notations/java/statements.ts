import { ExpressionChecker } from './expressions';
import { afterModifiers, afterType, takeDimensions, takeModifiers, takeType, takeTypes } from './types';
import { PRIMITIVES, wordSet } from './words';

const AFTER_YIELD_AS_NAME = wordSet('= . [ ++ -- += -= : ;');

export abstract class StatementChecker extends ExpressionChecker {
  /** Takes a class, interface, enum or record, if one is next after the modifiers. */
  protected abstract typeDeclaration(): boolean;

  block(): void {
    const { tokens } = this;
    const opener = tokens.open('{');
    while (!tokens.at('}') && !tokens.at('end')) this.blockStatement();
    tokens.close(opener, '}');
  }

  catchParameter(): void {
    const { tokens } = this;
    const opener = tokens.open('(');
    takeModifiers(tokens);
    takeTypes(tokens, '|');
    tokens.expect('name', 'a name for the exception');
    tokens.close(opener, ')');
  }

  /** What follows the type in a declaration of variables. */
  protected declarators(): void {
    const { tokens } = this;
    do {
      tokens.expect('name', "a variable's name");
      takeDimensions(tokens);
      if (tokens.accept('=')) this.initializer();
    } while (tokens.accept(','));
  }

  protected switchBlock(): void {
    const { tokens } = this;
    tokens.expect('switch');
    this.parenthesized();
    const opener = tokens.open('{');
    while (tokens.at('case') || tokens.at('default')) {
      if (tokens.accept('case')) this.caseLabel();
      else tokens.index++;
      if (!tokens.accept('->')) {
        tokens.expect(':');
        while (!['case', 'default', '}', 'end'].includes(tokens.kind)) this.blockStatement();
      } else if (tokens.at('{') || tokens.at('throw')) this.statement();
      else {
        this.expression();
        tokens.semicolon();
      }
    }
    tokens.close(opener, '}', '"case", "default" or "}"');
  }

  private blockStatement(): void {
    const { tokens } = this;
    if (this.typeDeclaration()) return;
    if (!this.startsYield() && this.localVariables()) tokens.semicolon();
    else this.statement();
  }

  private startsYield(): boolean {
    return this.tokens.isWord('yield') && !AFTER_YIELD_AS_NAME.has(this.tokens.peek());
  }

  private localVariables(): boolean {
    const { tokens } = this;
    const type = tokens.at('synchronized') ? tokens.index : afterModifiers(tokens, tokens.index);
    const next = tokens.kindAt(afterType(tokens, type));
    const isCertain = type > tokens.index || (PRIMITIVES.has(tokens.kind) && next !== '.' && next !== '::');
    if (next !== 'name' && !isCertain) return false;
    tokens.index = type;
    takeType(tokens);
    this.declarators();
    return true;
  }

  private statement(): void {
    const { tokens } = this;
    while (tokens.at('name') && tokens.peek() === ':') tokens.index += 2;
    switch (tokens.kind) {
      case '{':
        return this.block();
      case 'if':
        return this.ifChain();
      case 'for':
        return this.forLoop();
      case 'switch':
        return this.switchBlock();
      case 'try':
        return this.tryStatement();
      case 'while':
      case 'synchronized':
        tokens.index++;
        this.parenthesized();
        return this.body();
      default:
        this.simpleStatement();
        tokens.semicolon();
    }
  }

  /** One that a semicolon ends. */
  private simpleStatement(): void {
    const { tokens } = this;
    if (tokens.accept('break') || tokens.accept('continue')) tokens.accept('name');
    else if (tokens.accept('return')) {
      if (!tokens.at(';') && !tokens.at('}')) this.expression();
    } else if (tokens.accept('assert')) {
      this.expression();
      if (tokens.accept(':')) this.expression();
    } else if (tokens.accept('do')) {
      this.body();
      tokens.expect('while');
      this.parenthesized();
    } else if (tokens.at('throw') || this.startsYield()) {
      tokens.index++;
      this.expression();
    } else if (!tokens.at(';')) this.statementExpression();
  }

  private body(): void {
    const { tokens } = this;
    if (tokens.at('{')) return this.block();
    tokens.enter();
    this.statement();
    tokens.leave();
  }

  private ifChain(): void {
    const { tokens } = this;
    while (tokens.accept('if')) {
      this.parenthesized();
      this.body();
      if (!tokens.accept('else')) return;
    }
    this.body();
  }

  private forLoop(): void {
    const { tokens } = this;
    tokens.index++;
    const opener = tokens.open('(');
    if (!this.localVariables()) this.statementExpressions(';');
    if (tokens.accept(':')) this.expression();
    else {
      tokens.expect(';');
      if (!tokens.at(';')) this.expression();
      tokens.expect(';');
      this.statementExpressions(')');
    }
    tokens.close(opener, ')');
    this.body();
  }

  private statementExpressions(terminator: string): void {
    if (this.tokens.at(terminator)) return;
    do this.statementExpression();
    while (this.tokens.accept(','));
  }

  private tryStatement(): void {
    const { tokens } = this;
    tokens.index++;
    if (tokens.at('(')) {
      const opener = tokens.open('(');
      do if (!this.localVariables()) this.expression();
      while (tokens.accept(';') && !tokens.at(')'));
      tokens.close(opener, ')');
    }
    this.block();
    while (tokens.accept('catch')) {
      this.catchParameter();
      this.block();
    }
    if (tokens.accept('finally')) this.block();
  }
}
