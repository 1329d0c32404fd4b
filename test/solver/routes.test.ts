import assert from 'node:assert/strict';
import fc from 'fast-check';
import katex from 'katex';
import { applyOperator } from '../../extension/algebra/functions/exp-polynomial';
import { Scalar } from '../../extension/algebra/numbers/scalar';
import { parseFormula } from '../../extension/latex/formula';
import { evaluateForm } from '../../extension/equation/exact/evaluate';
import { resolve } from '../../extension/equation/resolve';
import { derive, isOperatorRoute } from '../../extension/solver/derive';
import { particularSolution } from '../../extension/solver/particular';
import { equation, equationLatex, SEEDED } from '../support/arbitraries';
import { report, tex } from '../support/equations';
import { EXAMPLES } from '../support/examples';

/** The value of a printed line, by the same reader that reads the user's formulas. */
function readBack(latex, { variable }, values) {
  const [{ chain }] = parseFormula(latex, 0, new Map());
  assert.ok(!chain.refused, `${latex}: ${chain.message}`);
  const scope = {
    variable,
    unknowns: new Set(),
    functions: new Set(),
    operatorD: true,
    values,
    invert: particularSolution,
  };
  return evaluateForm(resolve(chain.members[0], scope), scope).rest.onlyClosed;
}

/** Every line that is printed for a term equals that term's answer, up to the kernel. */
function assertLinesFollow(source) {
  const solved = report(source);
  const { problem } = solved.account.solved.solution;
  for (const method of ['auto', ...solved.routes.filter((route) => isOperatorRoute(route) && route !== 'variation')]) {
    const terms = derive(solved.account.solved.solution, method === 'auto' ? undefined : method);
    const sections = solved
      .derivation(method)
      .filter(({ steps }) => steps.some(({ title }) => title === 'Inverse operator' || title === 'Trial form'));
    assert.equal(sections.length, terms.length);
    sections.forEach(({ steps }, index) => {
      const found = terms[index].steps.find(({ rule }) => rule === 'coefficients');
      const values = new Map(found?.names.map((name, k) => [name, found.values[k]]));
      const own = steps.filter(({ title }) => title !== 'Rewriting');
      const lines = own.flatMap(({ title, lines, asides }) => (title === 'Trial form' ? asides : lines));
      lines.forEach(({ right }, k) => {
        const image = applyOperator(problem.operator.expanded, readBack(right, problem, values));
        assert.ok(image.equals(terms[index].forcing.closed), `${source} by ${method}: ${right}`);
        assert.notEqual(right, lines[k - 1]?.right);
      });
      for (const { left, right } of own.find(({ title }) => title === 'Linear equations')?.asides ?? []) {
        assert.ok(readBack(left, problem, values).equals(readBack(right, problem, values)), `${left} ${right}`);
      }
    });
  }
}

const titles = (source, method = 'auto') =>
  report(source)
    .derivation(method)[1]
    .steps.map(({ title }) => title);

describe('derivations', () => {
  for (const [source] of EXAMPLES) it(`follow line by line on every route: ${source}`, () => assertLinesFollow(source));

  for (const source of [
    tex`m\ddot x+b\dot x+kx=F_0\cos\omega t`,
    tex`y''+\omega^2y=x\sin\omega x+e^{-ax}`,
    tex`y'-ay=x^2e^{ax}`,
    tex`y''+3y=\sin(\sqrt3x+1)+2^x`,
    tex`y''+2y'+5y=e^{i\omega t}`,
    tex`y'+iy=\cos x`,
    tex`y''+0.5y=1.25x^2`,
  ]) {
    it(`follow with parameters and constants: ${source}`, () => assertLinesFollow(source));
  }

  it('follow for random equations', () => {
    fc.assert(
      fc.property(equation, (given) => assertLinesFollow(equationLatex(given))),
      { ...SEEDED, numRuns: 80 },
    );
  });

  it('would notice a line that does not follow', () => {
    const { reading } = report(tex`y''+4y=\cos x`);
    const image = applyOperator(reading.operator.expanded, readBack(tex`\frac{1}{D^2+3}\cos x`, reading, new Map()));
    assert.ok(image.equals(reading.forcing.closed.scale(Scalar.of(3, 2))));
  });

  it('render in strict KaTeX, with their details and statements', () => {
    const math = ({ reason, lines, asides = [], statement, details = [] }) => [
      ...reason.flatMap((part) => part.math ?? []),
      ...[...asides, ...lines].map(({ left, right }) => `${left} ${right}`),
      ...(statement ? [statement] : []),
      ...details.flatMap(math),
    ];
    for (const [source] of EXAMPLES) {
      const solved = report(source);
      const formulas = solved.routes.flatMap((route) =>
        solved.derivation(route).flatMap(({ steps }) => steps.flatMap(math)),
      );
      assert.ok(formulas.length > 10);
      for (const formula of new Set(formulas)) katex.renderToString(formula, { strict: 'error' });
    }
  });

  const ROUTES = [
    [tex`y''+y=e^{2x}`, 'auto', ['Eigenvalue substitution']],
    [tex`(D-2)^2(D+1)y=e^{2x}`, 'auto', ['Resonant exponential']],
    [tex`y''-y=e^x`, 'auto', ['Exponential input']],
    [tex`y''-y=e^x`, 'shift', ['Resonant factor', 'Resonant exponential']],
    [
      tex`y''+y'=x`,
      'shift',
      ['Resonant factor', 'Factor by factor', 'Series of the inverse', 'Differentiation', 'Integration'],
    ],
    [
      tex`y''+y'+y=\sin 2x`,
      'real',
      ['Eigenvalue substitution', 'Conjugate', 'Eigenvalue substitution', 'Differentiation'],
    ],
    [tex`y''-2y'+2y=e^x\cos x`, 'real', ['Exponential shift', 'Resonant sine and cosine']],
    [tex`y''+y'=\cos x`, 'complex', ['Euler’s formula', 'Eigenvalue substitution', 'Back to real form']],
    [tex`y''+y=\cos x`, 'undetermined', ['Trial form', 'Substitution', 'Linear equations', 'The coefficients']],
  ];
  for (const [source, method, rules] of ROUTES) {
    it(`take ${source} by ${method}`, () =>
      assert.deepEqual(titles(source, method), [...(method === 'undetermined' ? [] : ['Inverse operator']), ...rules]));
  }

  it('rewrite a product before splitting it', () =>
    assert.deepEqual(titles(tex`y''+y=\sin 3x\cos x`), ['Rewriting', 'Linearity']));

  it('keep an operator in the factors that were typed', () => {
    assert.equal(
      report(tex`(D-1)(D+2)^2y=x`).derivation('auto')[1].steps[0].lines[0].right,
      tex`= \frac{1}{(D-1)(D+2)^2}x`,
    );
  });

  it('refuse a route that does not apply, and name those that do', () => {
    const { code, message } = report(tex`y''+y=x\sin x`).derivation('real');
    assert.equal(code, 'method');
    assert.match(message, /no power of the variable.*These apply: complex, undetermined, variation, laplace\./);
  });
});

describe('operator expressions', () => {
  for (const [source, value] of [
    [tex`\frac{1}{D^2+4}\cos 2x`, tex`\frac{1}{4}x\sin 2x`],
    [tex`D^{-2}x`, tex`\frac{1}{6}x^3`],
    [tex`(D-1)^{-1}e^x`, 'xe^x'],
    [tex`P.I. = \frac{1}{D^3+4D}\sin 2x`, tex`-\frac{1}{8}x\sin 2x`],
    [tex`\text{P.I.} = \frac{1}{D+1}\,3`, '3'],
    [tex`(D^2+1)[x\sin x]`, tex`2\cos x`],
    [tex`y_p = \frac{e^{2t}}{D^2-1}`, tex`\frac{1}{3}e^{2t}`],
    [tex`\frac{D+1}{D^2+1}e^x`, 'e^x'],
    [tex`e^x\frac{1}{D}x + \frac{1}{D-2}e^x`, tex`\frac{1}{2}(x^2-2)e^x`],
  ]) {
    it(source, () => {
      const evaluated = report(source);
      assert.deepEqual(
        evaluated.answers.map(({ parts }) => parts[0].latex),
        [value],
      );
      assert.ok(
        evaluated
          .derivation('auto')
          .flatMap(({ steps }) => steps.flatMap(({ lines }) => lines))
          .some(({ right }) => right === `= ${value}`),
      );
    });
  }
});
