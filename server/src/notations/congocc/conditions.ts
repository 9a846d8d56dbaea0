import { MAX_NESTING } from '../../syntax/tree';

/** The preprocessor's symbols, with their values. */
export type Symbols = ReadonlyMap<string, string>;

interface Value {
  readonly holds: boolean;
  /** Set where the value is one symbol, which `==` compares by name. */
  readonly symbol?: string;
}

/** The outcome of the condition of an `#if`, or nothing for text that is no condition. */
export function evaluate(condition: string, symbols: Symbols): boolean | undefined {
  const words = (condition.match(/[\p{L}\p{N}_$]+|[=!]=|&&|\|\||\S/gu) ?? []).reverse();
  let isSound = true;
  const accept = (word: string): boolean => words.at(-1) === word && words.pop() !== undefined;

  function comparison(depth: number): Value {
    const left = either(depth);
    const isUnequal = accept('!=');
    if (!isUnequal && !accept('==')) return left;
    const right = either(depth);
    const isEqual =
      left.symbol && right.symbol
        ? (symbols.get(left.symbol) ?? (symbols.has(right.symbol) ? '' : right.symbol)) === right.symbol
        : left.holds === right.holds;
    return { holds: isEqual !== isUnequal };
  }

  function either(depth: number): Value {
    let value = both(depth);
    while (accept('||')) value = { holds: both(depth).holds || value.holds };
    return value;
  }

  function both(depth: number): Value {
    let value = operand(depth);
    while (accept('&&')) value = { holds: operand(depth).holds && value.holds };
    return value;
  }

  function operand(depth: number): Value {
    const word = (depth < MAX_NESTING && words.pop()) || '';
    if (word === '!') return { holds: !operand(depth + 1).holds };
    if (word === '(') {
      const inner = comparison(depth + 1);
      isSound &&= accept(')');
      return inner;
    }
    isSound &&= /^[\p{L}_$]/u.test(word);
    if (word === 'true' || word === 'false') return { holds: word === 'true' };
    return { holds: symbols.has(word), symbol: word };
  }

  const { holds } = comparison(0);
  return isSound && words.length === 0 ? holds : undefined;
}
