import type { Fault, Grammar } from '../../grammar/grammar';
import type { SyntaxTree } from '../../syntax/syntax-tree';
import { type Declaration, type Range, spanOf } from '../../syntax/tree';
import { readWithRecovery } from '../javacc/reader';
import type { Includes, Notation, Part, Reading } from '../notation';
import type { Symbols } from './conditions';
import { CongoCursor } from './cursor';
import { endOfDeclaration } from './heads';
import { includesIn, includesNamedIn } from './includes';
import { lower } from './lower';
import { parseDeclaration } from './parse-declarations';
import { preprocess, type Preprocessed, viewOf } from './preprocessor';

export { isJavacc21 } from './javacc-21';

export class CongoReading implements Reading {
  readonly language = 'congocc';
  readonly comments = { line: '//', block: ['/*', '*/'] } as const;
  readonly label: string;
  readonly key: string;
  readonly includes: Includes;
  private readonly preprocessed: Preprocessed;

  constructor(text: string, isJavacc21: boolean, symbols: Symbols) {
    const extension = isJavacc21 ? 'javacc' : 'ccc';
    this.preprocessed = preprocess(text, symbols);
    this.label = isJavacc21 ? 'JavaCC 21' : 'CongoCC';
    this.key = `${this.label} ${this.preprocessed.key}`;
    this.includes = {
      in: (tree) => includesIn(tree, extension),
      namedIn: (other) => includesNamedIn(other, extension),
      next: (other) => new CongoReading(other, isJavacc21, this.preprocessed.symbols),
      lower: (root, isFragment) => lower(root, { isJavacc21, isFragment, faultsOf: CongoReading.faultsOf }),
    };
  }

  /** The lines that `#if` has switched off. */
  get inactive(): readonly Range[] {
    return this.preprocessed.inactive;
  }

  read(text: string, offset: number, origin?: number): Declaration {
    const view = origin === undefined ? this.preprocessed : viewOf(text, origin, this.preprocessed);
    const cursorUpTo = (limit?: number): CongoCursor => new CongoCursor(text, view, offset, limit);
    return readWithRecovery(cursorUpTo, parseDeclaration, endOfDeclaration);
  }

  lower(tree: SyntaxTree): Grammar {
    return this.includes.lower({ tree, reading: this, included: new Map() }, false);
  }

  private static faultsOf({ tree, reading }: Part): Fault[] {
    return (reading as CongoReading).preprocessed.faults.map(({ start, end, message }) => {
      const index = tree.indexAt(start);
      const at = spanOf(tree.declarations[index], {
        start: start - tree.offsets[index],
        end: end - tree.offsets[index],
      });
      return { code: 'syntax-error', at, message };
    });
  }
}

/** The build's `-p` symbols are given as its options. The tool itself defines the one for its target language. */
export const congocc: Notation = (text, fileName, { javaccOptions }) => {
  const given = Object.entries(javaccOptions).filter(([, value]) => value !== false);
  const symbols = new Map(given.map(([name, value]) => [name, value === true ? '1' : `${value}`]));
  if (![...symbols.keys()].some((name) => /^__(python|csharp|rust)__$/.test(name)))
    symbols.set('__java__', '1');
  return new CongoReading(text, /\.javacc$/i.test(fileName), symbols);
};
