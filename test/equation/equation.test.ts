import assert from 'node:assert/strict';
import { REAL } from '../../extension/algebra/numeric/arithmetic';
import { Evaluator } from '../../extension/algebra/numeric/evaluator';
import { equationsIn } from '../../extension/equation/find';
import { residualOf } from '../../extension/equation/numeric';
import { outlineOf } from '../outline/support';
import { answer, refused, scanned, tex } from '../support/equations';

function equationsOf(source) {
  const outline = outlineOf(`\\[${source}\\]`);
  return equationsIn(outline, outline.document.formulas[0]).map(({ equation }) => equation);
}

/** Each line's left side less its right, at 2, where each unknown is 3 + 5h + 7h² and any other letter 10. */
function residuals({ sides, scope }) {
  const evaluator = new Evaluator(REAL, 2, (name) => (scope.unknowns.has(name) ? [3, 5, 7] : [10]));
  return sides.map((pair) => Number(evaluator.value(residualOf(pair, scope)).toPrecision(12)));
}

describe('an equation that is not solved is still read', () => {
  for (const [source, letters, wanted] of [
    [`y'=y^2`, 'y(x)', [5 - 9]],
    [`yy''+(y')^2=kt`, 'y(t)', [42 + 25 - 20]],
    [`(y^2)'=2`, 'y(x)', [30 - 2]],
    [`(D+x)(D-1)y=0`, 'y(x)', [14 - 5 + 2 * (5 - 3)]],
    [tex`\dot x=\sqrt[3]{x-11}+|1-x|`, 'x(t)', [5 + 2 - 2]],
    [tex`y'=\sin^{-1}(\sin\frac{y}{4})`, 'y(x)', [5 - 0.75]],
    [tex`\dot x=xy,\ \dot y=x-y^2`, 'x,y(t)', [5 - 9, 5 - 3 + 9]],
    [tex`(2xy+3)\,dx+(x^2+4y)\,dy=0`, 'y(x)', [15 + 16 * 5]],
    [tex`\frac{\mathrm{d}y}{y^2}=t\,\mathrm{d}t`, 'y(t)', [Number((5 / 9 - 2).toPrecision(12))]],
    ['2y(x+1)dy-xdx=0', 'y(x)', [90 - 2]],
    [tex`dy/y=\cos\pi xdx`, 'y(x)', [Number((5 / 3 - 1).toPrecision(12))]],
  ]) {
    it(source, () => {
      const [equation] = equationsOf(source);
      assert.equal(`${equation.unknowns.map(({ name }) => name)}(${equation.variable.name})`, letters);
      assert.deepEqual(residuals(equation), wanted);
    });
  }

  it('with its conditions', () => assert.equal(equationsOf(`yy''=1, y(0)=1, y'(0)^2=4`)[0].conditions.length, 2));

  it('and refused with the reason', () => {
    assert.deepEqual([refused(`y'=x+y^2`).code, refused(tex`dy=(x+y^2)\,dx`).code], ['nonlinear', 'nonlinear']);
  });
});

describe('the differential form', () => {
  it('is solved where it is linear', () => {
    assert.equal(answer(tex`dN=-\lambda N\,dt`, 'general'), tex`c_1e^{-\lambda t}`);
    assert.equal(answer(tex`x\,dy-2y\,dx=0`, 'general'), 'c_1x^2');
  });

  it('is not offered for a substitution in an integral', () => {
    for (const source of [tex`du=2x\,dx`, tex`dx=3\cos\theta\,d\theta`]) assert.deepEqual(scanned(`$${source}$`), []);
  });

  it('is not read into other uses of d', () => {
    for (const source of [
      tex`dY=\lambda Y\,dW`,
      tex`dx=x\,dW`,
      tex`dU=T\,dS-P\,dV`,
      'ax+dy=dx',
      tex`dx\,dy=r\,dr\,d\theta`,
    ])
      assert.deepEqual(equationsOf(source), [], source);
  });
});
