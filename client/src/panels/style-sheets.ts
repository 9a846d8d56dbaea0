import { type QuickPickItem, type Uri, window, workspace } from 'vscode';
import { fileBeside, stemOf } from './grammars';

const NEW_SHEET = `{
  "width": 80,
  "indent": 2,
  "default": { "between": "space" },
  "rules": {}
}
`;
const MAX_LISTED = 200;

const usualSheetOf = (grammar: Uri): Uri | undefined => fileBeside(grammar, `${stemOf(grammar)}.style.json`);

/** `NAME.style.json` beside the grammar, if it is there. */
export async function sheetBeside(grammar: Uri): Promise<Uri | undefined> {
  const sheet = usualSheetOf(grammar);
  return (
    sheet &&
    workspace.fs.stat(sheet).then(
      () => sheet,
      () => undefined,
    )
  );
}

export async function chooseSheet(grammar: Uri): Promise<Uri | undefined> {
  // A search can be refused, and then the other two ways remain.
  const found = await workspace
    .findFiles('**/*.style.json', '**/node_modules/**', MAX_LISTED)
    .then(undefined, () => []);
  const items: (QuickPickItem & { choose(): Promise<Uri | undefined> })[] = [
    ...found.map((uri) => ({ label: workspace.asRelativePath(uri), choose: async () => uri })),
    { label: '$(folder-opened) Browse…', choose: () => browse(grammar) },
    { label: '$(add) New style sheet…', choose: () => create(grammar) },
  ];
  return (await window.showQuickPick(items, { title: 'Style sheet to print with' }))?.choose();
}

async function browse(grammar: Uri): Promise<Uri | undefined> {
  const filters = { 'Style sheets': ['json'] };
  return (await window.showOpenDialog({ defaultUri: fileBeside(grammar, '.'), filters }))?.[0];
}

async function create(grammar: Uri): Promise<Uri | undefined> {
  const sheet = await window.showSaveDialog({ title: 'New Style Sheet', defaultUri: usualSheetOf(grammar) });
  if (sheet) await workspace.fs.writeFile(sheet, Buffer.from(NEW_SHEET));
  return sheet;
}
