import { StatementChecker } from './statements';
import {
  afterAnnotations,
  afterModifiers,
  takeAnyTypeArguments,
  takeDimensions,
  takeModifiers,
  takeType,
  takeTypes,
} from './types';

/** Checks the syntax of Java up to version 21, and throws a Stop at the first fault. */
export class JavaChecker extends StatementChecker {
  compilationUnit(): void {
    const { tokens } = this;
    const first = afterAnnotations(tokens, 0);
    if (tokens.kindAt(first) === 'package') {
      tokens.index = first + 1;
      this.importedName();
    }
    while (!tokens.at('end')) {
      if (tokens.accept('import')) {
        tokens.accept('static');
        this.importedName();
      } else if (!tokens.accept(';') && !this.typeDeclaration()) {
        takeModifiers(tokens);
        tokens.fail('a class or an import');
      }
    }
  }

  classBody(): void {
    this.members(this.tokens.open('{'));
  }

  parameters(): void {
    const { tokens } = this;
    const opener = tokens.open('(');
    if (!tokens.at(')')) {
      do {
        takeModifiers(tokens);
        takeType(tokens, "a parameter's type");
        tokens.index = afterAnnotations(tokens, tokens.index);
        tokens.accept('...');
        if (!tokens.accept('this')) tokens.expect('name', "a parameter's name after its type");
        takeDimensions(tokens);
      } while (tokens.accept(','));
    }
    tokens.close(opener, ')', '"," or ")"');
  }

  protected typeDeclaration(): boolean {
    const { tokens } = this;
    let at = afterModifiers(tokens, tokens.index);
    if (tokens.kindAt(at) === '@') at++;
    const kind = tokens.kindAt(at);
    const isRecord =
      tokens.isWord('record', at) &&
      tokens.kindAt(at + 1) === 'name' &&
      ['(', '<'].includes(tokens.kindAt(at + 2));
    if (kind !== 'class' && kind !== 'interface' && kind !== 'enum' && !isRecord) return false;
    tokens.index = at + 1;
    tokens.expect('name', `a name for the ${kind}`);
    takeAnyTypeArguments(tokens);
    if (isRecord) this.parameters();
    if (tokens.accept('extends')) {
      if (kind === 'class') takeType(tokens);
      else takeTypes(tokens, ',');
    }
    if (tokens.accept('implements')) takeTypes(tokens, ',');
    if (tokens.isWord('permits') && tokens.accept('name')) takeTypes(tokens, ',');
    const opener = tokens.open('{');
    if (kind === 'enum') this.enumConstants();
    this.members(opener);
    return true;
  }

  private importedName(): void {
    const { tokens } = this;
    do tokens.expect('name', 'a name');
    while (tokens.accept('.') && !tokens.accept('*'));
    tokens.semicolon();
  }

  private enumConstants(): void {
    const { tokens } = this;
    do {
      takeModifiers(tokens);
      if (!tokens.accept('name')) continue;
      if (tokens.at('(')) this.arguments();
      if (tokens.at('{')) this.classBody();
    } while (tokens.accept(','));
    if (!tokens.at('}')) tokens.expect(';', '",", ";" or "}"');
  }

  private members(opener: number): void {
    const { tokens } = this;
    while (!tokens.at('}') && !tokens.at('end')) {
      if (!tokens.accept(';') && !this.typeDeclaration()) this.member();
    }
    tokens.close(opener, '}');
  }

  private member(): void {
    const { tokens } = this;
    takeModifiers(tokens);
    // A record's compact constructor has a name and no parameters.
    if (tokens.at('name') && tokens.peek() === '{') tokens.index++;
    if (tokens.at('{')) return this.block();
    takeAnyTypeArguments(tokens);
    const isConstructor = tokens.at('name') && tokens.peek() === '(';
    if (!isConstructor) takeType(tokens, 'a field, a method or a class');
    if (tokens.peek() !== '(') {
      this.declarators();
      return tokens.semicolon();
    }
    tokens.expect('name', "a method's name");
    this.parameters();
    takeDimensions(tokens);
    if (tokens.accept('throws')) takeTypes(tokens, ',');
    if (tokens.accept('default')) {
      tokens.index = afterAnnotations(tokens, tokens.index);
      if (!tokens.at(';')) this.initializer();
    }
    if (isConstructor || !tokens.accept(';')) this.block();
  }
}
