import { closest, distance } from 'fastest-levenshtein';
import type { Fault } from '../../../grammar/grammar';
import type { Declaration } from '../../../syntax/tree';
import type { ReadingSettings } from '../../notation';
import { type KnownOption, OPTIONS } from '../option-table';
import {
  fitsOption,
  optionValue,
  type OptionSetting,
  type OptionValues,
  optionValues,
  settingsIn,
} from '../options';
import { type FaultContext, FaultList } from './context';

const VALUES = {
  boolean: 'true or false',
  number: 'a number above 0',
  string: 'a string in quotes',
} as const;
const VISITOR_DETAILS = ['VISITOR_DATA_TYPE', 'VISITOR_RETURN_TYPE', 'VISITOR_EXCEPTION'];

export function optionFaults(
  declaration: Declaration,
  { tool }: FaultContext,
  values: OptionValues,
  { javaccOptions }: ReadingSettings,
): Fault[] {
  const list = new FaultList(declaration);
  const fromBuild = optionValues([], javaccOptions);
  const heeded = new Map<string, OptionSetting>();
  for (const setting of settingsIn(declaration)) {
    const { name, nameAt, at, value, written } = setting;
    const key = name.toUpperCase();
    const known = OPTIONS.get(key);
    const earlier = heeded.get(key);
    const removal = list.replacing(at, '', `Remove ${name}`);
    if (value === undefined || !written) continue;
    if (!known) unknownOption(list, setting);
    else if (tool && tool !== known.tool && (known.tool === 'JJTree' || known.tool === 'JTB')) {
      const extension = known.tool === 'JTB' ? '.jtb' : '.jjt';
      const message = `${name} is an option of ${known.tool}, for ${extension} files. ${tool} ignores it.`;
      list.add('invalid-option', nameAt, message, removal);
    } else if (!fitsOption(key, value)) {
      list.add(
        'invalid-option',
        written,
        `${name} takes ${allowedValues(known)}, so this setting is ignored.`,
      );
    } else if (earlier) {
      const details = { ...removal, ...list.pointingAt(earlier.at, 'This one counts') };
      list.add('invalid-option', nameAt, `${name} is set already, so this setting is ignored.`, details);
    } else {
      heeded.set(key, setting);
      if (fromBuild.has(key) && fromBuild.get(key) !== value) {
        const message = `The build sets ${name} to ${JSON.stringify(fromBuild.get(key))}, which overrides this.`;
        list.add('invalid-option', nameAt, message);
      }
      const needed = unmetNeed(key, values);
      if (needed)
        list.add('invalid-option', nameAt, `${name} has no effect ${needed}.`, { severity: 'info' });
    }
  }
  return list.faults;
}

function allowedValues({ type, choices }: KnownOption): string {
  return choices?.map((choice) => `"${choice}"`).join(' or ') ?? VALUES[type];
}

function unmetNeed(key: string, values: OptionValues): string | undefined {
  if (optionValue(values, key) === OPTIONS.get(key)?.default) return undefined;
  if (VISITOR_DETAILS.includes(key) && !optionValue(values, 'VISITOR')) return 'unless VISITOR is true';
  return key === 'TOKEN_MANAGER_USES_PARSER' && optionValue(values, 'STATIC')
    ? 'unless STATIC is false'
    : undefined;
}

function unknownOption(list: FaultList, { name, nameAt, at }: OptionSetting): void {
  const likely = closest(name.toUpperCase(), [...OPTIONS.keys()]);
  const isSlip = distance(name.toUpperCase(), likely) <= Math.min(3, name.length / 4);
  const problem = `JavaCC 7 has no option ${name}, so it is ignored.`;
  if (!isSlip) return list.add('invalid-option', nameAt, problem, list.replacing(at, '', `Remove ${name}`));
  list.add(
    'invalid-option',
    nameAt,
    `${problem} Did you mean ${likely}?`,
    list.replacing(nameAt, likely, `Change to ${likely}`),
  );
}
