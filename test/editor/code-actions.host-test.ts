import { expect } from 'chai';
import * as vscode from 'vscode';
import { actionsAt, closeAll, eventually, open, run } from './harness';

const KIND = 'refactor.rewrite.heaviside';

/** VS Code may drop a request that is made while an editor is still opening. */
function offered({ document, selection }) {
  return eventually(async () => {
    const actions = await actionsAt(document, selection, KIND);
    return actions.length > 0 && actions;
  });
}

describe('code actions', () => {
  afterEach(closeAll);

  it('insert the solutions and the derivation, and open the preview', async () => {
    const actions = await offered(await open('markdown', "$y''+y‸=x$"));
    expect(actions.map(({ command }) => command.command)).to.deep.equal([
      'heaviside.insertParticular',
      'heaviside.insertGeneral',
      'heaviside.insertDerivation',
      'heaviside.showDerivation',
    ]);
  });

  it('are not offered for other formulas', async () => {
    const editor = await open('latex', "$a+b=c$\n$y''+y‸=x$");
    await offered(editor);
    expect(await actionsAt(editor.document, new vscode.Range(0, 2, 0, 2), KIND)).to.deep.equal([]);
  });

  it('act on their own equation', async () => {
    const editor = await open('latex', "$y'+y=3$\n$y'+‸y=2$");
    const [{ command }] = await offered(editor);
    editor.selection = new vscode.Selection(0, 2, 0, 2);
    await run(command.command, ...command.arguments);
    expect(editor.document.getText()).to.equal("$y'+y=3$\n$y'+y=2$ $\\Rightarrow y_p(x) = 2$");
  });
});
