import { expect } from 'chai';
import * as vscode from 'vscode';
import { closeAll, eventually, hoverAt, replace, run, squeezed } from './harness';

const TYPE = 'jupyter-notebook';

/** Shows a new notebook. A text that opens with # is a cell of code. */
async function openNotebook(...texts) {
  await vscode.extensions.getExtension('heaviside.heaviside').activate();
  const { Code, Markup } = vscode.NotebookCellKind;
  const cells = texts.map((text) =>
    text.startsWith('#')
      ? new vscode.NotebookCellData(Code, text, 'python')
      : new vscode.NotebookCellData(Markup, text, 'markdown'),
  );
  const notebook = await vscode.workspace.openNotebookDocument(TYPE, new vscode.NotebookData(cells));
  await vscode.window.showNotebookDocument(notebook);
  return notebook.getCells().map((cell) => cell.document);
}

const warningsIn = ({ uri }) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Heaviside');

function hoverOn(document, text) {
  const position = document.positionAt(document.getText().indexOf(text) + 1);
  return hoverAt({ document, selection: new vscode.Selection(position, position) });
}

describe('a notebook', () => {
  let serializer;
  before(async () => {
    // The web host has the notebook editor, but not the code that reads and writes .ipynb files.
    const isMissing = !vscode.env.remoteName && vscode.env.uiKind === vscode.UIKind.Web;
    const empty = { deserializeNotebook: () => new vscode.NotebookData([]), serializeNotebook: () => new Uint8Array() };
    serializer = isMissing ? vscode.workspace.registerNotebookSerializer(TYPE, empty) : undefined;
  });
  after(() => serializer?.dispose());
  afterEach(closeAll);

  it('carries macros and conditions across cells, and inserts in the right one', async () => {
    const [, , posed, given] = await openNotebook(
      '$\\newcommand{\\load}{2}$',
      '# code',
      "Solve $y'+y=\\load$.",
      'It starts at $y(0)=3$.',
    );
    const hover = await hoverOn(posed, "y'");
    expect(posed.getText(hover.range)).to.equal("y'+y=\\load");
    const [, argument] = /command:heaviside\.insertFitted\?([^)\s]+)/.exec(hover.contents[0].value);
    await run('heaviside.insertFitted', ...JSON.parse(decodeURIComponent(argument)));
    expect(posed.getText()).to.equal("Solve $y'+y=\\load$.");
    expect(squeezed(given.getText())).to.contain('y(x)=e^{-x}+2');
  });

  it('checks an answer against an equation in another cell, and follows edits to either', async () => {
    const [posed, , answer] = await openNotebook("Solve $y'+2y=0$.", '# code', 'The general solution is $y=Ce^{-3x}$.');
    const [warning] = await eventually(() => warningsIn(answer).length > 0 && warningsIn(answer));
    expect(answer.getText(warning.range)).to.equal('3');
    const { uri, range } = warning.relatedInformation[0].location;
    expect([uri.toString(), posed.getText(range), warningsIn(posed)]).to.deep.equal([
      posed.uri.toString(),
      "y'+2y=0",
      [],
    ]);

    await vscode.window.showTextDocument(answer);
    const fixes = () => run('vscode.executeCodeActionProvider', answer.uri, warning.range, 'quickfix');
    const mend = await eventually(async () => (await fixes()).find(({ isPreferred }) => isPreferred));
    await vscode.workspace.applyEdit(mend.edit);
    expect(answer.getText()).to.contain('$y=Ce^{-2x}$');
    await eventually(() => warningsIn(answer).length === 0);
    await replace({ document: posed }, '2y', '5y');
    await eventually(() => warningsIn(answer).length === 1);
  });
});
