import { randomBytes } from 'node:crypto';
import { Uri, ViewColumn, type WebviewPanel, window } from 'vscode';

/** Opens a panel beside the editor, which runs `dist/webviews/NAME.js` and can load nothing else but its style. */
export function openWebview(
  extension: Uri,
  name: 'diagram' | 'try',
  title: string,
  { preserveFocus }: { preserveFocus: boolean },
): WebviewPanel {
  const folder = Uri.joinPath(extension, 'dist', 'webviews');
  const panel = window.createWebviewPanel(
    `parsewright.${name}`,
    title,
    { viewColumn: ViewColumn.Beside, preserveFocus },
    { enableScripts: true, enableForms: false, localResourceRoots: [folder], retainContextWhenHidden: true },
  );
  const address = (type: string): Uri => panel.webview.asWebviewUri(Uri.joinPath(folder, `${name}.${type}`));
  const nonce = randomBytes(16).toString('hex');
  panel.iconPath = Uri.joinPath(extension, 'client', 'media', 'icon.png');
  panel.webview.html = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" nonce="${nonce}" href="${address('css')}">
</head>
<body><script nonce="${nonce}" src="${address('js')}"></script></body>
</html>`;
  return panel;
}
