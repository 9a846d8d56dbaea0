import { baseStyle } from '../../../printer/file';
import { type LayoutRule, override, type Style, styled } from '../../../printer/layout';
import { isNode } from '../../../syntax/tree';
import type { NodeKind } from '../kinds';
import { codeBlock, codeParentheses } from './code';
import { declarationRules } from './declarations';
import { expansionRules } from './expansions';
import type { Part, Rules } from './parts';
import { patternLayout, patternRules } from './patterns';

/** The rules in which a successor differs. `shared` gives JavaCC's rule for a kind. */
type Differences = (part: Part, shared: (kind: NodeKind) => LayoutRule) => Rules;

/** The style of JavaCC, JJTree and JTB. */
export function javaccStyle(useTabs: boolean, differences?: Differences): Style {
  const part: Part = (element) => {
    if (isNode(element)) return element;
    if (element.kind === 'java-block') return codeBlock(element, useTabs);
    return element.kind === 'java-parens' ? codeParentheses(element, useTabs) : element;
  };
  const own: Style = override(baseStyle, {
    ...declarationRules(part),
    ...expansionRules(part, useTabs),
    pattern: (node) => styled(inPatterns, patternLayout(node)),
  } satisfies Rules);
  const style = differences
    ? override(
        own,
        differences(part, (kind) => own.rules[kind] ?? own.default),
      )
    : own;
  const inPatterns = override(style, patternRules);
  return style;
}
