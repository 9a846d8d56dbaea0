import { DEFAULT_STATE, type Mention } from '../../grammar/grammar';
import { EbnfReading } from '../../notations/ebnf/index';
import { isAbnf } from '../../notations/ebnf/traits';
import { RESERVED, wordSet } from '../../notations/java/words';
import { GENERATED_METHODS, JAVACC_WORDS } from '../../notations/javacc/reserved';
import type { Language } from '../../notations/notation';
import { isNode, type Token } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { congoObjection, isPlainCongoUse } from './congocc-naming';
import { type CodePart, javaPartsOf } from './java-parts';
import { isPlainJavaUse } from './java-uses';
import { isJavaName } from './java-words';
import { parserClassOf } from './parser-class';
import { pathTo } from './source';
import type { GrammarSymbol, SymbolKind } from './symbols';

/** All that navigation must know of a notation beyond the model. */
interface Naming {
  /** Whether a name in code, or in unread text, means the grammar's symbol of that name. */
  isPlainUse(document: Document, mention: Mention, kind: SymbolKind): boolean;
  /** The name that a user means by what they typed. */
  nameFrom(typed: string): string;
  /** Why the symbol cannot have this name, whatever else the grammar defines. */
  objection(document: Document, symbol: GrammarSymbol, name: string): string | undefined;
  /** Names are the same when their keys are. */
  keyOf(document: Document, name: string): string;
  /** The brackets and comments inside a token of embedded code. */
  codePartsOf(token: Token): readonly CodePart[];
}

const GENERATED_FIELDS = wordSet(`${DEFAULT_STATE} tokenImage token token_source`);

const JAVACC: Naming = {
  isPlainUse: isPlainJavaUse,
  nameFrom: (typed) => typed,
  objection({ tree }, symbol, name) {
    if (JAVACC_WORDS.has(name)) return `${name} is a reserved word in JavaCC.`;
    if (RESERVED.has(name)) return `${name} is a reserved word in Java.`;
    if (!isJavaName(name))
      return `"${name}" is not a Java name. Use letters, digits and "_", and no digit first.`;
    const { methods, fields } = parserClassOf(tree);
    if (symbol.kind !== 'rule') {
      if (GENERATED_FIELDS.has(name)) return `The generated parser already has a field named ${name}.`;
      return fields.has(name) ? `The parser class already has a field named ${name}.` : undefined;
    }
    if (GENERATED_METHODS.has(name)) return `The generated parser already has a method named ${name}.`;
    if (methods.has(name)) return `The parser class already has a method named ${name}.`;
    if (!methods.get(symbol.name)?.includes(symbol.rules[0]?.signature?.parameters.length ?? -1))
      return undefined;
    return `The parser class has a method ${symbol.name} with as many parameters, so their calls cannot be told apart.`;
  },
  keyOf: (_, name) => name,
  codePartsOf: (token) => (token.kind.startsWith('java-') ? javaPartsOf(token) : []),
};

const CONGOCC: Naming = {
  ...JAVACC,
  isPlainUse: isPlainCongoUse,
  objection: (document, _, name) => congoObjection(document, name),
};

const EBNF: Naming = {
  // A directive's word counts where it names a rule, as in `%start sum`.
  isPlainUse(_, { at, use }) {
    const token = pathTo(at.declaration, at).at(-1);
    if (use === 'unread' || !token || isNode(token)) return use === 'unread';
    const before = token.text.slice(0, at.start - token.start);
    return /^[%@]+(start|token|left|right|nonassoc|ignore|pass|skip)\b[^\n"']*$/.test(before);
  },
  nameFrom: (typed) => typed.replace(/^[<⟨]\s*(.*?)\s*[>⟩]$/, '$1').replace(/ +/g, ' '),
  objection({ reading }, _, name) {
    if (!(reading instanceof EbnfReading)) return undefined;
    if (isAbnf(reading.traits)) {
      if (/^[a-z][a-z\d-]*$/i.test(name)) return undefined;
      return `"${name}" is not an ABNF name. Use letters, digits and "-", and a letter first.`;
    }
    const isAngled = reading.traits.angles;
    const allowsSpaces = isAngled || reading.traits.spacedNames;
    if (name.includes(' ') && !allowsSpaces)
      return 'A name cannot hold a space in the notation of this file.';
    if (/^[\p{L}_][\p{L}\p{N}\p{M}_ '′-]*$/u.test(name) || (isAngled && !/[<>|"\r\n]/.test(name)))
      return undefined;
    return `"${name}" is not a name. Use letters, digits, "_" and "-", and a letter first.`;
  },
  keyOf({ reading }, name) {
    if (!(reading instanceof EbnfReading)) return name;
    if (isAbnf(reading.traits)) return name.toLowerCase();
    return reading.traits.spacedNames ? name.replaceAll(' ', '') : name;
  },
  codePartsOf: () => [],
};

const NAMINGS: Readonly<Record<Language, Naming>> = { javacc: JAVACC, congocc: CONGOCC, ebnf: EBNF };

export function namingOf({ reading }: Document): Naming {
  return NAMINGS[reading.language];
}
