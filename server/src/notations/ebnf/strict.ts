import type { SyntaxFault } from '../../syntax/tree';
import { endsItem, isOperand, type TokenKind } from './kinds';
import { faultAt, shown } from './messages';
import type { EbnfToken } from './source';
import { NOTATION_LABELS, type NotationName, type Traits } from './traits';

type Spellings = Partial<Record<TokenKind, RegExp>>;

const ANY = /^/;
const QUOTED = /^["']/;
const PLAIN_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** The tokens that each notation has, and how it spells them. */
const SPELLINGS: Readonly<Record<NotationName, Spellings>> = {
  iso: {
    name: /^\p{L}[\p{L}\p{N}\s]*$/u,
    defines: /^=$/,
    terminator: ANY,
    string: /^["'].+.$/,
    special: /^\?/,
    bar: /^[|/!]$/,
    comma: ANY,
    open: /^[^?]+$/,
    close: ANY,
    count: ANY,
    times: ANY,
    minus: /^-$/,
  },
  w3c: {
    'rule-number': /^\[/,
    name: /^[\p{L}_][\p{L}\p{N}_.-]*$/u,
    defines: /^::=$/,
    string: QUOTED,
    class: ANY,
    character: /^#x/,
    action: /^\[/,
    bar: /^\|$/,
    open: /^\($/,
    close: ANY,
    postfix: /^[?*+]$/,
    minus: /^-$/,
  },
  wirth: {
    name: PLAIN_NAME,
    defines: /^=$/,
    terminator: /^\.$/,
    string: /^["`]/,
    dots: ANY,
    bar: /^\|$/,
    open: /^.$/,
    close: ANY,
  },
  bnf: {
    name: ANY,
    defines: /^::=$/,
    string: ANY,
    terminal: ANY,
    special: ANY,
    epsilon: ANY,
    dots: ANY,
    bar: ANY,
  },
  abnf: {
    name: /^[a-z][a-z\d-]*$/i,
    defines: /^=\/?$/,
    string: /^["%]/,
    character: /^%/,
    special: /^</,
    bar: /^\/$/,
    open: /^[([]$/,
    close: ANY,
    prefix: /^[\d*]+$/,
  },
  peg: {
    name: PLAIN_NAME,
    defines: /^(?:<-|←)$/,
    string: QUOTED,
    class: ANY,
    any: ANY,
    bar: /^\/$/,
    open: /^\($/,
    close: ANY,
    postfix: /^[?*+]$/,
    prefix: /^[&!]$/,
  },
};

/** The first place where a well-formed rule departs from the notation that the file is held to. */
export function strictFaults(tokens: readonly EbnfToken[], traits: Traits): SyntaxFault[] {
  if (!traits.strict) return [];
  const label = NOTATION_LABELS[traits.strict];
  const spellings = SPELLINGS[traits.strict];
  for (const [index, token] of tokens.entries()) {
    const { kind, text } = token;
    if (traits.angles && index === 0 && text[0] !== '<') {
      return [
        faultAt(token, `Found ${shown(text)}, but ${label} writes the name of a rule as \`<${text}>\`.`),
      ];
    }
    if (!spellings[kind]?.test(text)) {
      const usual =
        kind === 'defines'
          ? traits.defines
          : kind === 'bar'
            ? traits.bar
            : kind === 'terminator'
              ? traits.terminator
              : '';
      if (!usual)
        return [
          faultAt(
            token,
            `${shown(text)} is not ${kind === 'name' ? 'a name in ' : 'part of '}${label}, which the \`notation\` setting names.`,
          ),
        ];
      const fault = faultAt(token, `Found ${shown(text)}, but ${label} writes \`${usual}\`.`);
      return [{ ...fault, repair: { title: `Write "${usual}"`, text: usual } }];
    }
    const before = tokens[index - 1];
    if (
      traits.commas &&
      index > 0 &&
      endsItem(before.kind) &&
      // One name may go on in the next line.
      (before.kind !== 'name' || kind !== 'name') &&
      (isOperand(kind) || kind === 'open' || kind === 'count')
    ) {
      const fault = faultAt(
        before,
        `Expected \`,\` between ${shown(before.text)} and ${shown(text)}: ${label} joins items with commas.`,
      );
      return [{ ...fault, repair: { title: 'Insert ","', text: `${before.text},` } }];
    }
  }
  return [];
}
