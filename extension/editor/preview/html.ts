import * as vscode from 'vscode';

/** The page holds no text of the user's. That arrives by message, and becomes text nodes. */
export function pageHtml(webview: vscode.Webview, folder: vscode.Uri): string {
  const nonce = crypto.randomUUID();
  const address = (file: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, file)).toString();
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    `style-src ${webview.cspSource}`,
    `font-src ${webview.cspSource}`,
    `script-src 'nonce-${nonce}'`,
  ].join('; ');
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Derivation</title>
    <link rel="stylesheet" href="${address('page.css')}">
  </head>
  <body>
    <script nonce="${nonce}" src="${address('page.js')}"></script>
  </body>
</html>`;
}
