import * as vscode from 'vscode';

export const run = vscode.commands.executeCommand;

export const squeezed = (text) => text.replace(/\s/g, '');

/** Opens an untitled document. `‸` marks a cursor and `«…»` a selection. */
export async function open(language, marked) {
  const unmark = (text) => text.replace(/[‸«»]/g, '');
  const content = unmark(marked);
  const document = await vscode.workspace.openTextDocument({ language, content });
  const editor = await show(document);
  // Soon after it starts, VS Code may hand out a closed untitled document again, with its old text.
  if (document.getText() !== content) {
    await editor.edit((edit) => {
      edit.setEndOfLine(content.includes('\r') ? vscode.EndOfLine.CRLF : vscode.EndOfLine.LF);
      edit.replace(new vscode.Range(0, 0, document.lineCount, 0), content);
    });
  }
  const at = (index) => document.positionAt(unmark(marked.slice(0, index)).length);
  editor.selections = [...marked.matchAll(/‸|«[^»]*»/g)].map(
    (match) => new vscode.Selection(at(match.index), at(match.index + match[0].length)),
  );
  return editor;
}

/** Shows a document, with the cursor just inside some text if that is given. */
export async function show(document, text = undefined) {
  await vscode.extensions.getExtension('heaviside.heaviside').activate();
  const editor = await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  if (text) {
    const position = editor.document.positionAt(editor.document.getText().indexOf(text) + 1);
    editor.selection = new vscode.Selection(position, position);
  }
  return editor;
}

export async function closeAll() {
  const tabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  while (tabs().some((tab) => tab.isDirty)) await run('workbench.action.revertAndCloseActiveEditor');
  await run('workbench.action.closeAllEditors');
  await run('notifications.clearAll');
}

/** Asks until the answer is truthy. Mocha's own limit ends a wait that would never end. */
export async function eventually(ask) {
  for (let tries = 0; tries < 300; tries++) {
    const answer = await ask();
    if (answer) return answer;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`Never came true: ${ask}`);
}

export async function withSetting(name, value, body) {
  const set = (to) => vscode.workspace.getConfiguration().update(name, to, vscode.ConfigurationTarget.Global);
  await set(value);
  try {
    await body();
  } finally {
    await set(undefined);
  }
}

export async function hoverAt({ document, selection }) {
  const hovers = await run('vscode.executeHoverProvider', document.uri, selection.active);
  return hovers.find(({ contents }) => contents.some(({ value }) => value.includes('command:heaviside.')));
}

export async function copied(what, format = 'sympy') {
  await vscode.env.clipboard.writeText('nothing');
  await run('heaviside.copySolution', { what, format });
  return vscode.env.clipboard.readText();
}

/** VS Code cancels the request if another extension registers its own actions meanwhile. */
export async function actionsAt(document, range, wanted) {
  try {
    const actions = await run('vscode.executeCodeActionProvider', document.uri, range);
    return (actions ?? []).filter(({ kind }) => kind?.value === wanted);
  } catch (error) {
    if (error.name !== 'Canceled') throw error;
    return actionsAt(document, range, wanted);
  }
}

export function replace({ document }, old, text) {
  const start = document.getText().indexOf(old);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(start), document.positionAt(start + old.length)),
    text,
  );
  return vscode.workspace.applyEdit(edit);
}
