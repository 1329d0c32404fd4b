import { expect } from 'chai';
import * as vscode from 'vscode';
import { closeAll, hoverAt, open, run, withSetting } from './harness';

const text = (hover) => hover.contents.map(({ value }) => value).join('\n');

function targetOf(hover, command) {
  const query = new RegExp(`command:${command}\\?(\\S+)`).exec(text(hover))[1];
  return JSON.parse(decodeURIComponent(query))[0];
}

describe('hover', () => {
  afterEach(closeAll);

  it('typesets the equation and its solutions', async () => {
    const editor = await open('latex', "See $y''+y‸=x$.");
    const hover = await hoverAt(editor);
    expect(editor.document.getText(hover.range)).to.equal("y''+y=x");
    const images = [...text(hover).matchAll(/data:image\/svg\+xml;base64,([^)]+)/g)].map((match) => atob(match[1]));
    expect(images).to.have.length.of.at.least(3);
    for (const image of images) expect(image).to.match(/^<svg .*<path /);
  });

  for (const marked of ['$a^2+‸b^2=c^2$', "The product $aa'‸=a^2$", "Pro‸se. $y'=y$"]) {
    it(`is silent at ${marked}`, async () => {
      expect(await hoverAt(await open('markdown', marked))).to.equal(undefined);
    });
  }

  it('names an equation that it cannot solve, and the reason', async () => {
    const { document, selection } = await open('markdown', "Solve $y''‸+\\sin y=x$.");
    const hovers = await run('vscode.executeHoverProvider', document.uri, selection.active);
    expect(
      hovers
        .map(text)
        .join()
        .replace(/\\|&nbsp;/g, (mark) => (mark === '\\' ? '' : ' ')),
    ).to.match(/nonlinear second-order equation/);
  });

  it('gives only a hint, or nothing, as the setting says', async () => {
    const editor = await open('latex', "$y'=‸xy^2$");
    await withSetting('heaviside.hover', 'hints', async () => {
      const hint = text(await hoverAt(editor));
      expect(hint).to.match(/nonlinear.*separating/);
      expect(hint.match(/data:image/g)).to.have.length(1);
    });
    await withSetting('heaviside.hover', 'off', async () => expect(await hoverAt(editor)).to.equal(undefined));
  });

  it('trusts only commands of its own', async () => {
    const { contents } = await hoverAt(await open('latex', "$y''+y‸=x$"));
    const trusted = contents.filter(({ isTrusted }) => isTrusted);
    expect(trusted).to.have.length(1);
    for (const command of trusted[0].isTrusted.enabledCommands) expect(command).to.match(/^heaviside\./);
    expect(contents.some(({ supportHtml }) => supportHtml)).to.equal(false);
  });

  it('links to the preview in place of an answer that is too large', async () => {
    const hover = await hoverAt(await open('latex', "$y''+3y'+5y‸=x^{30}e^x\\sin x$"));
    expect(text(hover)).to.match(/in\sthe\spreview\]\(command:heaviside\.showDerivation/);
  });

  it('acts on its own equation, wherever the cursor has gone', async () => {
    const editor = await open('latex', "$y'+‸y=2$");
    const target = targetOf(await hoverAt(editor), 'heaviside.insertParticular');
    const other = await open('latex', "$y'+‸y=3$");
    await run('heaviside.insertParticular', target);
    expect(editor.document.getText()).to.equal("$y'+y=2$ $\\Rightarrow y_p(x) = 2$");
    expect(other.document.getText()).to.equal("$y'+y=3$");
  });

  it('does nothing once the document has changed', async () => {
    const editor = await open('latex', "$y'+‸y=2$");
    const target = targetOf(await hoverAt(editor), 'heaviside.insertParticular');
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), "$y'+y=3$ "));
    await run('heaviside.insertParticular', target);
    expect(editor.document.getText()).to.equal("$y'+y=3$ $y'+y=2$");
  });
});
