import { type CodeAction, CodeActionKind, type CodeActionParams, type Range } from 'vscode-languageserver';
import type { Diagnostic } from '../../features/diagnostics';
import { undefinedNameAt } from '../../features/fixes/names';
import { quickFixes } from '../../features/fixes/quick-fixes';
import { changesOf } from '../../features/rewriting/apply';
import { refactorings } from '../../features/rewriting/refactorings';
import type { Fix } from '../../grammar/grammar';
import type { Document } from '../../workspace/document';
import { type Context, onDocument, type Service } from '../context';
import { DECLARE_EXTERNAL, declareExternal, runDeclareExternal } from '../declare-external';
import { SHOW_EXAMPLE, type ShowExample } from '../protocol';

const KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorExtract, CodeActionKind.RefactorInline];
const UNDEFINED_NAMES = ['undefined-rule', 'undefined-token', 'external-token'];
/** Each fix is tried out, so a selection of the whole file gets those of its first diagnostics only. */
const MAX_DIAGNOSTICS = 8;

export const codeActions: Service = (context) => {
  context.connection.onCodeAction(
    onDocument(context, (document, params) => actionsFor(context, document, params)),
  );
  context.connection.onExecuteCommand((params) => {
    if (params.command === DECLARE_EXTERNAL) runDeclareExternal(context, params.arguments);
  });
  return {
    codeActionProvider: { codeActionKinds: KINDS },
    executeCommandProvider: { commands: [DECLARE_EXTERNAL] },
  };
};

function actionsFor(
  context: Context,
  document: Document,
  { range, context: { only } }: CodeActionParams,
): CodeAction[] {
  const isWanted = (kind: string): boolean =>
    !only || only.some((wanted) => `${kind}.`.startsWith(`${wanted}.`));
  const actions: CodeAction[] = [];
  if (isWanted(CodeActionKind.QuickFix)) {
    const shown = context.publisher.diagnosticsOf(document);
    const here = shown
      .filter((diagnostic) => touches(document, diagnostic.range, range))
      .slice(0, MAX_DIAGNOSTICS);
    actions.push(...here.flatMap((diagnostic) => fixesFor(context, document, diagnostic, shown)));
  }
  if (KINDS.slice(1).some(isWanted)) {
    const selection = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
    for (const refactoring of refactorings(document, selection)) {
      if (isWanted(refactoring.kind))
        actions.push({ ...actionOf(document, refactoring), kind: refactoring.kind });
    }
  }
  return actions;
}

function fixesFor(
  context: Context,
  document: Document,
  diagnostic: Diagnostic,
  shown: readonly Diagnostic[],
): CodeAction[] {
  const actions: CodeAction[] = quickFixes(document, diagnostic, shown).map((fix) => ({
    ...actionOf(document, fix),
    isPreferred: fix.isPreferred,
  }));
  if (UNDEFINED_NAMES.includes(diagnostic.code)) {
    const external = declareExternal(document.uri, undefinedNameAt(document, diagnostic.finding.at).name);
    if (external) actions.splice(Math.max(1, actions.length - 1), 0, external);
  }
  const { example } = diagnostic.finding;
  if (example && context.client.experimental?.[SHOW_EXAMPLE]) {
    const title = 'Show example';
    const argument: ShowExample = { uri: document.uri, example };
    actions.splice(-1, 0, { title, command: { title, command: SHOW_EXAMPLE, arguments: [argument] } });
  }
  const diagnostics = [context.publisher.toProtocol(diagnostic)];
  return actions.map((action) => ({ ...action, kind: CodeActionKind.QuickFix, diagnostics }));
}

function actionOf(document: Document, fix: Fix): CodeAction {
  const edits = (changesOf(document, fix) ?? []).map((change) => ({
    range: document.rangeAt(change),
    newText: change.text,
  }));
  return { title: fix.title, edit: { changes: { [document.uri]: edits } } };
}

function touches(document: Document, a: Range, b: Range): boolean {
  return (
    document.offsetAt(a.start) <= document.offsetAt(b.end) &&
    document.offsetAt(b.start) <= document.offsetAt(a.end)
  );
}
