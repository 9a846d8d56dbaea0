import type { ParameterInformation, SignatureHelp } from 'vscode-languageserver-types';
import type { Document } from '../../../workspace/document';
import { symbolsOf } from '../../navigation/symbols';
import { headOf } from './definition';
import { placeAt } from './place';

/** The innermost call of a production with parameters, within the block at an offset. */
export function signatureAt(document: Document, offset: number): SignatureHelp | undefined {
  for (const { callee = '', closer, commas, zone } of placeAt(document, offset).frames.toReversed()) {
    if (closer === '}' || zone !== 'java') break;
    const rule = symbolsOf(document.grammar).find('rule', callee)?.rules.at(0);
    if (!rule?.signature?.parameters.length) continue;
    const label = headOf(rule);
    let end = label.indexOf(`${rule.name}(`);
    const parameters = rule.signature.parameters.map((parameter): ParameterInformation => {
      const start = label.indexOf(parameter, end);
      return { label: [start, (end = start + parameter.length)] };
    });
    const isVariadic = rule.signature.parameters.at(-1)?.includes('...');
    return {
      signatures: [{ label, parameters, documentation: rule.documentation }],
      activeSignature: 0,
      activeParameter: isVariadic ? Math.min(commas, parameters.length - 1) : commas,
    };
  }
  return undefined;
}
