import { readHoverContent } from '../settings';
import * as vscode from 'vscode';
import { isRefusal } from '../../latex/refusal';
import type { Bookmark, Saved } from '../../preview/messages';
import { SHOW_DERIVATION } from '../commands/ids';
import { reportRefusals } from '../report';
import type { Solver } from '../solver';
import { registerCommand, withProgress } from '../work';
import { pageHtml } from './html';
import { Preview } from './preview';

const VIEW_TYPE = 'heaviside.preview';

/** There is one preview at a time. */
export function registerPreview(
  solver: Solver,
  extensionUri: vscode.Uri,
): vscode.Disposable & { readonly isPractising: () => boolean } {
  const folder = vscode.Uri.joinPath(extensionUri, 'dist', 'preview');
  const options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  let current: Preview | undefined;

  function adopt(panel: vscode.WebviewPanel, bookmark: Bookmark, practice = false): void {
    current = new Preview(panel, solver, bookmark, practice);
    panel.onDidDispose(() => (current = undefined));
    panel.webview.options = options;
    panel.webview.html = pageHtml(panel.webview, folder);
  }

  const registrations = vscode.Disposable.from(
    registerCommand(SHOW_DERIVATION, async ({ document, selections: [selection], settings }, argument) => {
      const reply = await withProgress((signal) =>
        solver.serve('worksheet', document, { selection, settings }, signal),
      );
      // A button passes the file, and opens the preview wherever the cursor is.
      if (isRefusal(reply) && !reply.plotted && !(argument instanceof vscode.Uri))
        return reportRefusals(document, [reply]);
      // A hover whose link was clicked would stay open, over the preview.
      await vscode.commands.executeCommand('editor.action.hideHover');
      const place = { uri: document.uri.toString(), selection };
      current?.show(place);
      const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      if (!current)
        adopt(
          vscode.window.createWebviewPanel(VIEW_TYPE, 'Derivation', beside, options),
          { ...place, pinned: false },
          readHoverContent(document) === 'hints',
        );
      if (current) current.goesToPlot = (argument as { plot?: unknown } | null | undefined)?.plot === true;
    }),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel(panel, state: Saved | undefined) {
        if (state?.bookmark && !current) adopt(panel, state.bookmark, state.practice);
        else panel.dispose();
        return Promise.resolve();
      },
    }),
  );
  return Object.assign(registrations, { isPractising: () => current?.isPractising ?? false });
}
