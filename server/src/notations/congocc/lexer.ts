import { type Lexeme, Lexer } from '../java/lexer';

const LONG_SYMBOL = /=>(\|(\||\+\d))?|\.\.\.|!->/y;
const RAW_OPENER = /\{[JPCR]?%|\{\{[JPCR]?%%/y;

/** By closer, the last search that came to nothing. It keeps a text full of open blocks linear. */
const fruitless = new Map<string, { readonly text: string; readonly from: number }>();

function closerIn(text: string, closer: string, from: number): number {
  const known = fruitless.get(closer);
  if (known && known.from <= from && known.text === text) return -1;
  const at = text.indexOf(closer, from);
  if (at < 0) fruitless.set(closer, { text, from });
  return at;
}

/** JavaCC's lexemes, and as symbols the arrows, `...` and `{% raw code %}`, whose `symbol` is `{%`. */
export class CongoLexer extends Lexer {
  override next(): Lexeme {
    const type = super.next();
    const { symbol } = this;
    if (symbol === '{') this.passRawCode();
    else if (symbol === '=' || symbol === '.' || symbol === '!') {
      const long = this.match(LONG_SYMBOL);
      if (long) [this.symbol, this.end] = [long.slice(0, 3), this.start + long.length];
    }
    return type;
  }

  /** Without its closer, the opener stands alone. */
  private passRawCode(): void {
    const opener = this.match(RAW_OPENER);
    if (!opener) return;
    const closer = opener.endsWith('%%') ? '%%}}' : '%}';
    const at = closerIn(this.text, closer, this.start + opener.length);
    const isClosed = at >= 0 && at + closer.length <= this.limit;
    this.symbol = '{%';
    this.end = isClosed ? at + closer.length : this.start + opener.length;
    this.furthest = Math.max(this.furthest, isClosed ? this.end : this.limit);
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.start;
    const found = pattern.exec(this.text)?.[0];
    return pattern.lastIndex <= this.limit ? found : undefined;
  }
}
