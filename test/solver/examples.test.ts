import assert from 'node:assert/strict';
import { answer, report, tex } from '../support/equations';
import { EXAMPLES } from '../support/examples';

function table(kind, rows) {
  for (const [equation, expected] of rows) it(equation, () => assert.equal(answer(equation, kind), expected));
}

describe('the examples of the paper', () => table('particular', EXAMPLES));

describe('particular solutions', () =>
  table('particular', [
    [tex`y''+y=\sin^2x`, tex`\frac{1}{6}\cos 2x + \frac{1}{2}`],
    [tex`y''+y=\sin 2x\cos x`, tex`-\frac{1}{16}\sin 3x - \frac{1}{4}x\cos x`],
    [tex`y''-y=\sinh x`, tex`\frac{1}{2}x\cosh x`],
    [tex`y''+y=\cosh x`, tex`\frac{1}{2}\cosh x`],
    [tex`y''+3y'+2y=\cosh x`, tex`\frac{1}{12}e^x + \frac{1}{2}xe^{-x}`],
    [tex`y''+y=e^x+e^{-x}`, tex`\frac{1}{2}e^x + \frac{1}{2}e^{-x}`],
    [tex`(D^2+1)^3y=\cos x`, tex`-\frac{1}{48}x^3\sin x`],
    [tex`y''+0.01y=\cos 0.1x`, tex`5x\sin 0.1x`],
    [tex`y'+y=e^{x/2}`, tex`\frac{2}{3}e^{x/2}`],
    [tex`y'-y=-1`, '1'],
    [tex`y''+y=\sin^2x+\cos^2x-1`, '0'],
    [tex`\theta''(s)+\theta=s`, 's'],
  ]));

describe('general solutions', () => {
  table('general', [
    [tex`y''+y=x`, tex`c_1\cos x + c_2\sin x + x`],
    [tex`y''+3y'+2y=0`, tex`c_1e^{-x} + c_2e^{-2x}`],
    [tex`y''+0.2y'+0.01y=0`, tex`(c_1+c_2x)e^{-0.1x}`],
    [tex`y''-y'-y=0`, tex`c_1e^{(1+\sqrt{5})x/2} + c_2e^{(1-\sqrt{5})x/2}`],
    [tex`y''+2y'+5y=0`, tex`e^{-x}(c_1\cos 2x+c_2\sin 2x)`],
    [tex`y^{(4)}+2y''+y=0`, tex`(c_1+c_2x)\cos x + (c_3+c_4x)\sin x`],
    [tex`y^{(5)}-y^{(4)}=0`, tex`c_1 + c_2x + c_3x^2 + c_4x^3 + c_5e^x`],
    [tex`y^{(4)}+4y=0`, tex`e^x(c_1\cos x+c_2\sin x) + e^{-x}(c_3\cos x+c_4\sin x)`],
    [tex`6y'''-7y''+y=0`, tex`c_1e^{-x/3} + c_2e^{x/2} + c_3e^x`],
  ]);

  const EXACT = { numbers: 'exact' };
  const definitions = (source) =>
    report(source, EXACT)
      .answer('general')
      .definitions.flatMap(({ formulas }) => formulas);

  it('names the real roots of an irreducible cubic', () => {
    assert.equal(answer(tex`y'''-3y'+y=0`, 'general', EXACT), 'c_1e^{r_1x} + c_2e^{r_2x} + c_3e^{r_3x}');
    // The roots are 2cos 80°, 2cos 40° and 2cos 160°.
    assert.deepEqual(definitions(tex`y'''-3y'+y=0`), [
      tex`r_1 \approx 0.347296`,
      tex`r_2 \approx 1.53209`,
      tex`r_3 \approx -1.87939`,
    ]);
  });

  it('keeps a named complex pair real', () => {
    assert.equal(
      answer(tex`y'''+y'+y=0`, 'general', EXACT),
      tex`c_1e^{r_1x} + e^{\alpha x}(c_2\cos\beta x+c_3\sin\beta x)`,
    );
  });

  it('finds the multiplicity of named roots exactly', () => {
    const squared = tex`y^{(6)}-6y^{(4)}+2y'''+9y''-6y'+y=0`;
    assert.equal(answer(squared, 'general', EXACT), '(c_1+c_2x)e^{r_1x} + (c_3+c_4x)e^{r_2x} + (c_5+c_6x)e^{r_3x}');
  });

  it('tells apart roots that floats would merge', () => {
    const close = tex`(D^3-3D+1)(D^3-3D+1+10^{-30})y=0`;
    assert.equal(definitions(close).length, 6);
    assert.match(answer(close, 'general'), /r_6/);
  });

  it('gives SymPy 17 digits or more', () => {
    assert.match(
      report(tex`y'''-3y'+y=0`)
        .answer('general')
        .parts[0].text(),
      /^c_1\*exp\(0\.34729635533386069/,
    );
  });
});
