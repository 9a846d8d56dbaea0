import { baseStyle } from '../../../printer/file';
import { override, type Style, styled } from '../../../printer/layout';
import { isNode } from '../../../syntax/tree';
import { codeBlock, codeParentheses } from './code';
import { declarationRules } from './declarations';
import { expansionRules } from './expansions';
import type { Part, Rules } from './parts';
import { patternLayout, patternRules } from './patterns';

/** The style of JavaCC, JJTree and JTB. */
export function javaccStyle(useTabs: boolean): Style {
  const part: Part = (element) => {
    if (isNode(element)) return element;
    if (element.kind === 'java-block') return codeBlock(element, useTabs);
    return element.kind === 'java-parens' ? codeParentheses(element, useTabs) : element;
  };
  const style: Style = override(baseStyle, {
    ...declarationRules(part),
    ...expansionRules(part, useTabs),
    pattern: (node) => styled(inPatterns, patternLayout(node)),
  } satisfies Rules);
  const inPatterns = override(style, patternRules);
  return style;
}
