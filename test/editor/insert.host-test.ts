import { expect } from 'chai';
import * as vscode from 'vscode';
import { closeAll, open, run, squeezed, withSetting } from './harness';

async function after(command, language, marked) {
  const { document } = await open(language, marked);
  await run(`heaviside.${command}`);
  return document.getText();
}

describe('insertion', () => {
  afterEach(closeAll);

  it('follows the statement of the problem, with the answer that meets its conditions', async () => {
    const text = await after('insertSolution', 'latex', "Solve $y'=y$ with $y(0)=2$.‸");
    expect(text).to.equal("Solve $y'=y$ with $y(0)=2$.\nThe solution is $y(x) = 2e^x$.");
  });

  it('follows a display with a display', async () => {
    const before = "\\begin{equation}\n  y''-y=3e^{2x}\n\\end{equation}\n";
    const text = await after('insertParticular', 'latex', `${before.replace('=', '‸=')}Next.\n`);
    expect(text.slice(0, before.length)).to.equal(before);
    expect(squeezed(text.slice(before.length))).to.equal('Aparticularsolutionis\\[y_p(x)=e^{2x}.\\]Next.');
  });

  it('gives the general solution in Markdown', async () => {
    const text = await after('insertGeneral', 'markdown', "$$\ny''+y‸=x\n$$\n");
    expect(squeezed(text)).to.contain('c_1\\cosx+c_2\\sinx+x$$');
  });

  it('gives the solution that meets the conditions', async () => {
    const text = await after('insertFitted', 'latex', "$y'+‸y=2,\\quad y(0)=3$");
    expect(squeezed(text)).to.match(/\\Rightarrowy\(x\)=(e\^\{-x\}\+2|2\+e\^\{-x\})\$$/);
  });

  for (const selected of ["«$y'+y=2$»", "$«y'+y=2»$"]) {
    it(`works on the selection ${selected}`, async () => {
      expect(await after('insertParticular', 'markdown', selected)).to.equal("$y'+y=2$ $\\Rightarrow y_p(x) = 2$");
    });
  }

  it('serves several cursors in one undo step', async () => {
    const { document } = await open('latex', "$y'‸+y‸=2$. $y'+‸y=3$");
    await run('heaviside.insertParticular');
    expect(document.getText()).to.equal("$y'+y=2$ $\\Rightarrow y_p(x) = 2$. $y'+y=3$ $\\Rightarrow y_p(x) = 3$");
    await run('undo');
    expect(document.getText()).to.equal("$y'+y=2$. $y'+y=3$");
  });

  it('solves what it can when one of the cursors is refused', async () => {
    const text = await after('insertParticular', 'latex', "$y'‸=x+y^2$. $y'+‸y=3$");
    expect(text).to.equal("$y'=x+y^2$. $y'+y=3$ $\\Rightarrow y_p(x) = 3$");
  });

  it('keeps CRLF line ends', async () => {
    const text = await after('insertParticular', 'latex', "a\r\nb\r\n\\[\r\ny'+‸y=2\r\n\\]\r\nNext.");
    expect(text).to.match(/\\\]\r\n.*\r\n\\\[\s*y_p\(x\) = 2\.\s*\\\]\r\nNext\.$/);
    expect(text).not.to.match(/[^\r]\n/);
  });

  it('writes a derivation that reaches the answer', async () => {
    const text = await after('insertDerivation', 'markdown', "$$\ny''-y‸=3e^{2x}\n$$\n");
    expect(squeezed(text)).to.match(/\\frac\{1\}\{D\^\{?2\}?-1\}.*=&?e\^\{2x\}/);
  });

  for (const [command, marked] of [
    ['insertParticular', "$y'‸=x+y^2$"],
    ['insertGeneral', 'Only ‸prose.'],
    ['insertFitted', "$y'+‸y=2$"],
  ]) {
    it(`${command} leaves ${marked} alone`, async () => {
      expect(await after(command, 'latex', marked)).to.equal(marked.replace('‸', ''));
    });
  }

  it('leaves other languages alone', async () => {
    expect(await after('insertParticular', 'plaintext', "$y'+‸y=2$")).to.equal("$y'+y=2$");
  });

  it('never lands in the wrong place when the text changes meanwhile', async () => {
    const editor = await open('latex', "$y'+‸y=2$. End");
    const inserting = run('heaviside.insertParticular');
    const typed = await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'Typed: '));
    await inserting;
    const prefix = typed ? 'Typed: ' : '';
    expect(editor.document.getText()).to.be.oneOf([
      `${prefix}$y'+y=2$. End`,
      `${prefix}$y'+y=2$ $\\Rightarrow y_p(x) = 2$. End`,
    ]);
  });

  for (const [setting, value, command, expected] of [
    ['output.particularName', 'Y', 'insertParticular', 'Y(x)='],
    ['output.constantLetter', 'K', 'insertGeneral', 'K_1'],
    ['output.constantLetter', 'not a letter', 'insertGeneral', 'c_1'],
    ['output.upright', 'always', 'insertGeneral', '\\mathrm{e}'],
    ['output.functionBrackets', 'always', 'insertParticular', '\\cos(x)'],
    ['output.form', 'expanded', 'insertParticular', '\\frac{2}{5}\\cosx'],
    ['output.numbers', 'decimal', 'insertParticular', '0.4'],
    ['method', 'complex', 'insertDerivation', 'e^{ix}'],
  ]) {
    it(`obeys ${setting} = ${value}`, () =>
      withSetting(`heaviside.${setting}`, value, async () => {
        expect(squeezed(await after(command, 'latex', "\\[y'+2‸y=\\cos x\\]"))).to.contain(expected);
      }));
  }
});
