import type { Option, Semantics } from '../../grammar/grammar';
import { type Declaration, isNode, spanOf, type SyntaxElement } from '../../syntax/tree';
import { stringValue } from '../java/literals';
import type { ReadingSettings } from '../notation';
import { nodesIn, tokenIn } from './kinds';
import { nameOf } from './lower-expressions';
import { OPTIONS, type OptionValue } from './option-table';

export interface OptionSetting extends Option {
  readonly written?: SyntaxElement;
}

/** The options that JavaCC would heed, by their names in capitals. */
export type OptionValues = ReadonlyMap<string, OptionValue>;

const cache = new WeakMap<Declaration, readonly OptionSetting[]>();

export function settingsIn(declaration: Declaration): readonly OptionSetting[] {
  const settings = cache.get(declaration) ?? readSettings(declaration);
  cache.set(declaration, settings);
  return settings;
}

function readSettings(declaration: Declaration): OptionSetting[] {
  return nodesIn(declaration.node, 'option').flatMap((node) => {
    const name = tokenIn(node, 'name');
    const written = node.children.at(2);
    return name
      ? { ...nameOf(declaration, name), at: spanOf(declaration, node), value: valueOf(written), written }
      : [];
  });
}

function valueOf(written: SyntaxElement | undefined): OptionValue | undefined {
  const token = written && isNode(written) ? tokenIn(written, 'string') : written;
  if (token?.kind === 'string') return stringValue(token.text);
  if (token?.kind === 'number') return parseInt(token.text);
  return token?.kind === 'name' ? token.text === 'true' : undefined;
}

export function fitsOption(name: string, value: OptionValue): boolean {
  const known = OPTIONS.get(name);
  if (!known) return false;
  if (typeof value !== known.type) return name === 'NODE_FACTORY' && typeof value === 'boolean';
  return typeof value === 'number' ? value > 0 : (known.choices?.includes(`${value}`.toLowerCase()) ?? true);
}

/** The command line wins over the file, and in the file the first good setting wins. */
export function optionValues(
  inFile: readonly Option[],
  fromBuild: ReadingSettings['javaccOptions'],
): OptionValues {
  const values = new Map<string, OptionValue>();
  const built = Object.entries(fromBuild).map(([name, value]) => ({ name, value: fromCommandLine(value) }));
  for (const { name, value } of [...built, ...inFile]) {
    const key = name.toUpperCase();
    if (value !== undefined && !values.has(key) && fitsOption(key, value)) values.set(key, value);
  }
  return values;
}

function fromCommandLine(value: OptionValue): OptionValue {
  if (typeof value !== 'string') return value;
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  return /^\d+$/.test(value) ? Number(value) : value;
}

export function optionValue(values: OptionValues, name: string): OptionValue | undefined {
  return values.get(name) ?? OPTIONS.get(name)?.default;
}

export function semanticsOf(values: OptionValues): Semantics {
  const isOn = (name: string): boolean => optionValue(values, name) === true;
  const amount = (name: string): number => Number(optionValue(values, name));
  return {
    decisions: 'predictive',
    lexer: isOn('USER_TOKEN_MANAGER') ? 'external' : 'declared',
    lookahead: amount('LOOKAHEAD'),
    ignoresCase: isOn('IGNORE_CASE'),
    maxCodePoint: 0xffff,
    forcesLookaheadCheck: isOn('FORCE_LA_CHECK'),
    choiceCheckDepth: amount('CHOICE_AMBIGUITY_CHECK'),
    loopCheckDepth: amount('OTHER_AMBIGUITY_CHECK'),
    checksSanity: isOn('SANITY_CHECK'),
  };
}
