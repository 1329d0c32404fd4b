import { expect } from 'chai';
import { closeAll, copied, open, squeezed } from './harness';

describe('copying', () => {
  afterEach(closeAll);

  it('gives LaTeX or SymPy', async () => {
    await open('latex', "$y''-y‸=3e^{2x}$");
    expect(squeezed(await copied('particular', 'latex'))).to.match(/e\^\{2x\}$/);
    expect(await copied('particular', 'sympy')).to.equal('exp(2*x)');
  });

  it('gives a line for each equation under the cursors', async () => {
    await open('markdown', "$y'‸+y‸=2$ and $y'+‸y=3$");
    expect(await copied('particular')).to.equal('2\n3');
  });

  it('keeps the clipboard when the equation is refused', async () => {
    await open('latex', "$y'‸=x+y^2$");
    expect(await copied('particular')).to.equal('nothing');
  });
});
