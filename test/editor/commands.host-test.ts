import { expect } from 'chai';
import * as vscode from 'vscode';
import { closeAll, eventually, open, run } from './harness';

const previews = () =>
  vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .filter(({ input }) => input instanceof vscode.TabInputWebview);

describe('commands', () => {
  afterEach(closeAll);

  it('are all registered', async () => {
    await open('latex', '‸');
    const { commands } = vscode.extensions.getExtension('heaviside.heaviside').packageJSON.contributes;
    expect(await vscode.commands.getCommands()).to.include.members(commands.map(({ command }) => command));
  });

  it("have a key that none of VS Code's own commands has", async () => {
    const uri = vscode.Uri.parse('vscode://defaultsettings/keybindings.json');
    const bindings = (await vscode.workspace.openTextDocument(uri)).getText();
    const owners = [...bindings.matchAll(/"key": "(?:ctrl|cmd)\+k h",\s*"command": "([^"]+)"/g)];
    expect(owners.map((match) => match[1])).to.deep.equal(['heaviside.insertSolution']);
  });

  it('open one preview, beside the editor, which keeps the focus', async () => {
    const { document } = await open('latex', "$y''+y‸=x$");
    await run('heaviside.showDerivation');
    await run('heaviside.showDerivation');
    await eventually(() => previews().length > 0);
    expect(previews().map(({ group }) => group.viewColumn)).to.deep.equal([vscode.ViewColumn.Two]);
    await eventually(() => vscode.window.activeTextEditor?.document === document);
  });

  for (const language of ['latex', 'markdown']) {
    it(`open an untitled ${language} sample, with one wrong answer to find`, async () => {
      await run('heaviside.openSample', language);
      const { document } = await eventually(() => vscode.window.activeTextEditor);
      expect(document).to.include({ isUntitled: true, languageId: language });
      expect(await run('heaviside.checkDocument')).to.include({ wrong: 1 });
    });
  }

  it("use the cursor when a menu passes them the file's address", async () => {
    const { document } = await open('latex', "$y'+‸y=2$");
    await run('heaviside.insertParticular', document.uri);
    expect(document.getText()).to.contain('y_p(x) = 2');
  });
});
