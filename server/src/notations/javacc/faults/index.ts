// The faults that JavaCC finds without resolving any name.
import type { Fault, Grammar, Option, TokenDefinition } from '../../../grammar/grammar';
import type { SyntaxTree } from '../../../syntax/syntax-tree';
import { type Declaration, isNode, sourceOf, spanOf, type SyntaxNode } from '../../../syntax/tree';
import type { ReadingSettings } from '../../notation';
import { optionValue, type OptionValues } from '../options';
import { type FaultContext, FaultList } from './context';
import { checkExpansions } from './expansions';
import { checkJava, checkUnicodeEscapes } from './java';
import { checkParserClass, layoutFaults } from './layout';
import { optionFaults } from './options';
import { checkTokenSection, softenedIfUnused } from './patterns';
import { type TemplateMark, templateMarks, templateNotice } from './template';

interface Findings {
  readonly contextKey: string;
  readonly faults: readonly Fault[];
  readonly marks: readonly TemplateMark[];
  /** Its first JJTree mark, where the tool takes none. */
  readonly treeMark?: SyntaxNode;
}

const cache = new WeakMap<Declaration, Findings>();

export function findFaults(
  tree: SyntaxTree,
  { tokens, options }: Pick<Grammar, 'tokens' | 'options'>,
  context: FaultContext,
  values: OptionValues,
  settings: ReadingSettings,
): Pick<Grammar, 'faults' | 'notice'> {
  const contextKey = JSON.stringify(context);
  const faults: Fault[][] = [];
  const marks: TemplateMark[] = [];
  let treeMark: Fault | undefined;
  tree.declarations.forEach((declaration, index) => {
    let found = cache.get(declaration);
    if (found?.contextKey !== contextKey) {
      const source = tree.text.slice(tree.offsets[index], tree.offsets[index] + declaration.width);
      cache.set(declaration, (found = { contextKey, ...examine(declaration, source, context) }));
    }
    if (found.faults.length > 0) faults.push(found.faults.map((fault) => softenedIfUnused(fault, tokens)));
    if (declaration.node.kind === 'options')
      faults.push(optionFaults(declaration, context, values, settings));
    if (found.marks.length > 0) marks.push(...found.marks);
    if (found.treeMark && !treeMark) {
      const message = `${context.tool} does not know JJTree's #Node marks. Name the file .jjt, and run jjtree on it first.`;
      treeMark = { code: 'syntax-error', at: spanOf(declaration, found.treeMark), message };
    }
  });
  const notice = templateNotice(marks);
  if (notice) return { faults: [], notice };
  faults.push(layoutFaults(tree.declarations), repeatedEndActions(tokens), treeMark ? [treeMark] : []);
  if (optionValue(values, 'COMMON_TOKEN_ACTION') && !context.isCpp)
    faults.push(missingCommonAction(tree, options));
  return { faults: faults.flat() };
}

function examine(
  declaration: Declaration,
  source: string,
  context: FaultContext,
): Omit<Findings, 'contextKey'> {
  const list = new FaultList(declaration);
  const { node } = declaration;
  const isSound = declaration.faults.length === 0;
  checkUnicodeEscapes(list, source);
  if (!context.isCpp) checkJava(list);
  if (node.kind === 'token-section') checkTokenSection(list, context);
  else if (node.kind === 'production' && isSound) checkExpansions(list, context);
  else if (node.kind === 'parser-class' && isSound) checkParserClass(list, context);
  else if (node.kind === 'token-manager' && context.hasUserTokenManager) {
    const message = 'USER_TOKEN_MANAGER is on, so these declarations are ignored.';
    list.add('invalid-declaration', node.children[0], message, { severity: 'warning' });
  }
  const takesNoMarks = (context.tool === 'JavaCC' || context.tool === 'JTB') && source.includes('#');
  const treeMark = takesNoMarks ? firstDescriptor(node) : undefined;
  const isUnreadable = !isSound || treeMark || list.faults.some(({ code }) => code === 'syntax-error');
  const marks = isUnreadable ? templateMarks(declaration, context.isCpp) : [];
  return { faults: list.faults, marks, treeMark: isSound ? treeMark : undefined };
}

function firstDescriptor(node: SyntaxNode): SyntaxNode | undefined {
  if (node.kind === 'node-descriptor') return node;
  for (const child of node.children) {
    const found = isNode(child) ? firstDescriptor(child) : undefined;
    if (found) return found;
  }
  return undefined;
}

function repeatedEndActions(tokens: readonly TokenDefinition[]): Fault[] {
  const [first, ...others] = tokens.filter(({ pattern, section }) => pattern.kind === 'end' && section);
  return others.map(({ nameAt }) => ({
    code: 'invalid-token',
    at: nameAt,
    message: '<EOF> can get an action or a next state only once.',
    related: [{ at: first.nameAt, message: 'The first one' }],
  }));
}

function missingCommonAction({ declarations }: SyntaxTree, options: readonly Option[]): Fault[] {
  const named = (wanted: string): Option | undefined =>
    options.find(({ name }) => name.toUpperCase() === wanted);
  const setting = named('COMMON_TOKEN_ACTION');
  const isDeclared = declarations.some(
    (each) => each.node.kind === 'token-manager' && sourceOf(each).includes('CommonTokenAction'),
  );
  if (!setting || isDeclared || named('TOKEN_MANAGER_SUPER_CLASS')) return [];
  const message =
    'With this option the token manager calls void CommonTokenAction(Token t), which TOKEN_MGR_DECLS does not declare.';
  return [{ code: 'invalid-option', at: setting.nameAt, message }];
}
