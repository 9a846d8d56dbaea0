import type { TokenStream } from './token-stream';
import {
  afterModifiers,
  afterType,
  NO,
  takeAnyTypeArguments,
  takeDimensions,
  takeModifiers,
  takeType,
} from './types';
import { PRIMITIVES, wordSet } from './words';

const ASSIGNMENTS = wordSet('= += -= *= /= %= &= |= ^= <<=');
const BINARY = wordSet('+ - * / % & | ^ && || == != < <= <<');
const PREFIX = wordSet('+ - ! ~ ++ --');
const ATOMS = wordSet('literal true false null this super');
const AFTER_CAST = new Set([...ATOMS, ...PRIMITIVES, ...wordSet('name new switch ( ! ~')]);

/** Checks expressions. Precedence cannot make one wrong, so operators are read as a flat list. */
export abstract class ExpressionChecker {
  /** In `case A -> …` the arrow starts no lambda. */
  private isInCaseLabel = false;

  constructor(protected readonly tokens: TokenStream) {}

  abstract block(): void;
  abstract classBody(): void;
  protected abstract switchBlock(): void;

  expression(): void {
    do this.operand();
    while (this.operator());
  }

  /** Only what has an effect may stand as a statement. */
  protected statementExpression(): void {
    const { tokens } = this;
    if (PREFIX.has(tokens.kind) && !tokens.at('++') && !tokens.at('--')) tokens.fail('a statement');
    this.operand('a statement');
    if ((ASSIGNMENTS.has(tokens.kind) || tokens.at('>')) && this.operator()) this.expression();
  }

  arguments(): void {
    const { tokens, isInCaseLabel } = this;
    const opener = tokens.open('(');
    this.isInCaseLabel = false;
    if (!tokens.at(')') && !tokens.at(';') && !tokens.at('}')) {
      do this.expression();
      while (tokens.accept(','));
    }
    this.isInCaseLabel = isInCaseLabel;
    tokens.close(opener, ')', '"," or ")"');
  }

  protected parenthesized(): void {
    const opener = this.tokens.open('(');
    this.expression();
    this.tokens.close(opener, ')');
  }

  protected initializer(): void {
    const { tokens } = this;
    if (!tokens.at('{')) return this.expression();
    const opener = tokens.open('{');
    do if (!tokens.at('}') && !tokens.at(',')) this.initializer();
    while (tokens.accept(','));
    tokens.close(opener, '}', '"," or "}"');
  }

  protected caseLabel(): void {
    const { tokens } = this;
    this.isInCaseLabel = true;
    do if (!tokens.accept('default') && !this.pattern()) this.expression();
    while (tokens.accept(','));
    if (tokens.isWord('when') && tokens.accept('name')) this.expression();
    this.isInCaseLabel = false;
  }

  /** Takes `Type name` or `Record(…)`, if that is next. */
  private pattern(): boolean {
    const { tokens } = this;
    const after = afterType(tokens, afterModifiers(tokens, tokens.index));
    const kind = tokens.kindAt(after);
    const end = kind === 'name' ? after + 1 : kind === '(' ? tokens.afterParens(after) : NO;
    if (end !== NO) tokens.index = end;
    return end !== NO;
  }

  private operator(): boolean {
    const { tokens } = this;
    while (tokens.accept('instanceof')) if (!this.pattern()) takeType(tokens);
    if (BINARY.has(tokens.kind) || ASSIGNMENTS.has(tokens.kind)) tokens.index++;
    else if (tokens.accept('>')) {
      while (tokens.isJoined && tokens.accept('>'));
      if (tokens.isJoined) tokens.accept('=');
    } else if (tokens.accept('?')) {
      this.nested();
      tokens.expect(':');
    } else return false;
    return true;
  }

  private nested(): void {
    this.tokens.enter();
    this.expression();
    this.tokens.leave();
  }

  private operand(expected: string = 'an expression'): void {
    const { tokens } = this;
    for (;;) {
      if (PREFIX.has(tokens.kind)) tokens.index++;
      else if (this.lambda()) return;
      else if (!this.cast()) break;
    }
    this.primary(expected);
    this.suffixes();
  }

  private lambda(): boolean {
    const { tokens } = this;
    const arrow = tokens.at('(')
      ? tokens.afterParens(tokens.index)
      : tokens.at('name')
        ? tokens.index + 1
        : NO;
    if (tokens.kindAt(arrow) !== '->' || this.isInCaseLabel) return false;
    tokens.index = arrow + 1;
    if (tokens.at('{')) this.block();
    else this.nested();
    return true;
  }

  private cast(): boolean {
    const { tokens } = this;
    if (!tokens.at('(')) return false;
    let at = tokens.index;
    do at = afterType(tokens, at + 1);
    while (tokens.kindAt(at) === '&');
    const isCast =
      tokens.kindAt(at) === ')' && (PRIMITIVES.has(tokens.peek()) || AFTER_CAST.has(tokens.kindAt(at + 1)));
    if (isCast) tokens.index = at + 1;
    return isCast;
  }

  private primary(expected: string): void {
    const { tokens } = this;
    if (ATOMS.has(tokens.kind)) tokens.index++;
    else if (tokens.at('(')) this.parenthesized();
    else if (tokens.accept('new')) this.creation();
    else if (tokens.at('switch')) this.switchBlock();
    else if (!this.typeAsOperand()) tokens.expect('name', expected);
  }

  /** `int.class`, `String[].class`, `List<T>::new`. */
  private typeAsOperand(): boolean {
    const { tokens } = this;
    const after = afterType(tokens, tokens.index);
    const kind = tokens.kindAt(after);
    if (kind === '::') tokens.index = after;
    else if (kind === '.' && tokens.kindAt(after + 1) === 'class') tokens.index = after + 2;
    else return false;
    return true;
  }

  private suffixes(): void {
    const { tokens } = this;
    for (;;) {
      if (tokens.at('(')) this.arguments();
      else if (tokens.at('[')) this.index();
      else if (tokens.accept('.')) this.selection();
      else if (tokens.accept('::')) {
        takeAnyTypeArguments(tokens);
        if (!tokens.accept('new')) tokens.expect('name', 'a method\'s name after "::"');
      } else if (!tokens.accept('++') && !tokens.accept('--')) return;
    }
  }

  private selection(): void {
    const { tokens } = this;
    takeAnyTypeArguments(tokens);
    if (tokens.accept('new')) this.creation();
    else if (!tokens.accept('this') && !tokens.accept('super')) tokens.expect('name', 'a name after "."');
  }

  private index(): void {
    const opener = this.tokens.open('[');
    this.expression();
    this.tokens.close(opener, ']');
  }

  private creation(): void {
    const { tokens } = this;
    takeAnyTypeArguments(tokens);
    takeModifiers(tokens);
    takeType(tokens, 'a type after "new"');
    if (tokens.peek(-1) === ']') {
      if (!tokens.at('{')) tokens.fail('"{" and the elements of the array');
      this.initializer();
    } else if (tokens.at('[')) {
      while (tokens.at('[') && tokens.peek() !== ']') this.index();
      takeDimensions(tokens);
    } else {
      this.arguments();
      if (tokens.at('{')) this.classBody();
    }
  }
}
