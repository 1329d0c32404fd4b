import { expect } from 'chai';
import * as vscode from 'vscode';
import { actionsAt, closeAll, eventually, hoverAt, open, run, show, withSetting, replace } from './harness';

const tex = String.raw;
const WRONG = "Solve $y'+y=5$.\nThen $y_p=‸4$.";

const warningsOf = ({ uri }) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Heaviside');
const warned = (document, test = () => true) => eventually(() => warningsOf(document).find(test));
const cleared = (document) => eventually(() => warningsOf(document).length === 0);

async function quickFixes(document) {
  const { range } = await warned(document);
  return eventually(async () => {
    const actions = await actionsAt(document, range, 'quickfix');
    return actions.length > 0 && actions;
  });
}

describe('answer checks', () => {
  afterEach(closeAll);

  it('warn of a wrong answer, with links to the equation and the first slip', async () => {
    const { document } = await open('latex', tex`‸$y'+y=e^x$, so $y_p=\frac{1}{D+1}e^x=\frac{e^x}{1+2}=\frac13e^x$.`);
    const { code, severity, range, message, relatedInformation } = await warned(document);
    expect([code, severity]).to.deep.equal(['wrong-solution', vscode.DiagnosticSeverity.Warning]);
    expect(message).to.contain('With 2 for this 3, it satisfies the equation on line 1.');
    expect(document.getText(range)).to.equal('3');
    expect(relatedInformation.map(({ location }) => document.getText(location.range))).to.deep.equal([
      "y'+y=e^x",
      tex`\frac{e^x}{1+2}`,
    ]);
  });

  it('follow the text, and clear when it is mended', async () => {
    const editor = await open('markdown', WRONG);
    await warned(editor.document);
    await replace(editor, 'Then $y_p=4', '\n\nThen $y_p=7');
    const { range } = await warned(editor.document, ({ message }) => message.includes('this 7'));
    expect(range.start.line).to.equal(3);
    await replace(editor, '7', '5');
    await cleared(editor.document);
  });

  it('begin when an equation is typed into a file that had none', async () => {
    const editor = await open('markdown', '‸Prose.');
    const other = await open('markdown', WRONG);
    await replace(editor, 'Prose.', 'More prose.');
    await warned(other.document);
    await replace(editor, 'More prose.', WRONG.replace('‸', ''));
    expect((await warned(editor.document)).code).to.equal('wrong-solution');
  });

  it('clear when the file is closed, and come back when it is opened', async () => {
    const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'answers.tex');
    await warned((await show(uri)).document);
    await closeAll();
    await cleared({ uri });
    expect((await warned((await show(uri)).document)).range.start.line).to.equal(2);
  });

  it('clear when the language is no longer served', async () => {
    const { document } = await open('latex', WRONG);
    await warned(document);
    await cleared(await vscode.languages.setTextDocumentLanguage(document, 'plaintext'));
  });

  it('follow the macros that an answer draws on', async () => {
    await withSetting('markdown.math.macros', { '\\load': '5' }, async () => {
      const { document } = await open('markdown', WRONG.replace('5', '\\load'));
      await warned(document);
      await withSetting('markdown.math.macros', { '\\load': '4' }, () => cleared(document));
    });
  });

  it('replace the answer by a quick fix, in one undo step', async () => {
    const { document } = await open('latex', WRONG);
    const [fix] = await quickFixes(document);
    expect(fix.isPreferred).to.equal(true);
    await vscode.workspace.applyEdit(fix.edit);
    expect(document.getText()).to.equal("Solve $y'+y=5$.\nThen $y_p=5$.");
    await cleared(document);
    await run('undo');
    await eventually(() => document.getText() === WRONG.replace('‸', ''));
  });

  for (const [language, directive] of [
    ['latex', '$y_p=4$. % heaviside: ignore'],
    ['markdown', '$y_p=4$ <!-- heaviside: ignore -->.'],
  ]) {
    it(`add the ignore directive by a quick fix, in ${language}`, async () => {
      const { document } = await open(language, WRONG);
      await vscode.workspace.applyEdit((await quickFixes(document)).at(-1).edit);
      expect(document.lineAt(1).text).to.equal(`Then ${directive}`);
      await cleared(document);
    });
  }

  it('reach from an answer key to the file of its exercises', async () => {
    const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'book', 'sheet-solutions.md');
    const { document } = await show(await vscode.workspace.openTextDocument(uri));
    const { range, relatedInformation } = await eventually(() => warningsOf(document)[0]);
    expect(document.getText(range)).to.equal('3');
    expect(relatedInformation[0].location.uri.path).to.match(/book\/sheet\.md$/);
  });

  it('take their severity from the settings', async () => {
    const { document } = await open('latex', WRONG);
    await warned(document);
    await withSetting('heaviside.check.severity', 'error', () =>
      warned(document, ({ severity }) => severity === vscode.DiagnosticSeverity.Error),
    );
  });

  it('can be turned off, and are still counted on command', async () => {
    const text = `${WRONG} In fact $y_p=‸5$. A trial form is $y_p=A$.`.replace('‸', '');
    const editor = await open('latex', text);
    await warned(editor.document);
    await withSetting('heaviside.check.enabled', false, async () => {
      await cleared(editor.document);
      expect(await hoverAt(editor)).to.equal(undefined);
      expect(await run('heaviside.checkDocument')).to.deep.equal({ verified: 1, wrong: 1, unchecked: 1 });
      await warned(editor.document);
      await replace(editor, 'Solve', 'Now solve');
      await cleared(editor.document);
    });
  });

  it('say in the hover why an answer was not checked', async () => {
    const { document, selection } = await open('latex', "Solve $y'+y=5$.\nThen $y_p=‸A$.");
    const hovers = await run('vscode.executeHoverProvider', document.uri, selection.active);
    expect(hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join()).to.match(/Not checked.*trial/);
  });

  it('say in the hover that an answer was verified, and link to the steps of its equation', async () => {
    const editor = await open('latex', "Solve $y'+y=5$.\nThen $y_p=‸5$.");
    const hover = await hoverAt(editor);
    const text = hover.contents.map(({ value }) => value).join('\n');
    expect(editor.document.getText(hover.range)).to.equal('y_p=5');
    expect(text).to.match(/Verified.*line 1/);
    const [{ selection }] = JSON.parse(decodeURIComponent(/heaviside\.showDerivation\?(\S+)/.exec(text)[1]));
    expect(selection.start).to.be.within('Solve $'.length, "Solve $y'+y=5".length);
  });
});
