// The printed lines of the Laplace, eigenvector, series and variation routes, read back by the reader of the user's formulas.
import { fingerprint } from '../../extension/algebra/numeric/vanishing';
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { differentiate, X } from '../../extension/algebra/functions/variable';
import { Scalar } from '../../extension/algebra/numbers/scalar';
import { evaluateForm } from '../../extension/equation/exact/evaluate';
import { resolve } from '../../extension/equation/resolve';
import { columnOf } from '../../extension/equation/systems/matrices';
import { parseFormula } from '../../extension/latex/formula';
import { descendants, plainLetter } from '../../extension/latex/tree';
import { combination, nonzero, SEEDED } from '../support/arbitraries';
import { report, tex } from '../support/equations';

function tree(latex) {
  const [{ chain }] = parseFormula(latex, 0, new Map());
  assert.ok(!chain.refused, `${latex}: ${chain.message}`);
  return chain.members[0];
}

function valueOf(source, variable, values = {}) {
  const none = new Set();
  const scope = {
    variable: plainLetter(variable),
    unknowns: none,
    functions: none,
    operatorD: false,
    values: new Map(Object.entries(values)),
  };
  return evaluateForm(resolve(typeof source === 'string' ? tree(source) : source, scope), scope).rest;
}

const stepsOf = (source, route) =>
  report(source, { method: route })
    .derivation(route)
    .flatMap(({ steps }) => steps);
const rowsOf = (steps, ...titles) =>
  steps.filter(({ title }) => titles.includes(title)).flatMap(({ asides = [], lines }) => [...asides, ...lines]);
const assertSame = (a, b, what) =>
  assert.ok(
    fingerprint([a.sub(b)]).every(({ size }) => size.lt('1e-35')),
    what,
  );
const check = (numRuns, ...rest) => fc.assert(fc.property(...rest), { ...SEEDED, numRuns });

const small = fc.integer({ min: -3, max: 3 });
const RIGHT = ['0', 't', '3e^{-t}', tex`\sin 2t`, tex`te^t\cos t`, 'u(t-1)', 't u(t-2)', tex`\delta(t-1)`];
const operator = fc.tuple(small, small).map(([c, b]) => [c, b, 1]);
const leftSide = (coefficients) => combination(coefficients, (k) => `y${"'".repeat(k)}`);
const image = (coefficients, value) =>
  coefficients.map((weight, k) => value.derivative(k).scale(Scalar.of(weight))).reduce((a, b) => a.add(b));

describe('the printed lines of', () => {
  it('the Laplace route follow from each other, and end in the solution', () =>
    check(60, operator, fc.constantFrom(...RIGHT), small, small, (coefficients, right, y0, y1) => {
      fc.pre(right !== '0' || y0 !== 0);
      const source = `${leftSide(coefficients).replace(/y('*)/g, 'y$1(t)')}=${right}, y(0)=${y0}, y'(0)=${y1}`;
      const steps = stepsOf(source, 'laplace');
      const [[equation], [solved]] = ['Laplace transform', 'The transform of the solution'].map((title) =>
        rowsOf(steps, title),
      );
      const Y = valueOf(solved.right, 's').flat;
      const inS = (latex) => valueOf(latex, 's', { Y: Scalar.parameter('Y') }).flat;
      const atZero = valueOf(equation.left, 's', { Y: Scalar.ZERO }).flat;
      const weight = inS(equation.left).sub(atZero).div(Scalar.parameter('Y'));
      assert.ok(weight.mul(Y).add(atZero).sub(inS(equation.right)).vanishes(), source);
      for (const { left, right: apart } of rowsOf(steps, 'Partial fractions'))
        assertSame(valueOf(left, 's'), valueOf(apart, 's'), apart);
      for (const { left, right: original } of rowsOf(steps, 'Inverse transform').filter((row) =>
        row.left.startsWith('\\mathcal'),
      )) {
        assertSame(valueOf(report(left).answers[0].parts[0].latex, 't'), valueOf(original, 't'), left);
      }
      const y = valueOf(steps.at(-1).lines.at(-1).right, 't');
      assertSame(image(coefficients, y), valueOf(right, 't'), source);
      assert.deepEqual(
        [0, 1].map((k) =>
          y
            .derivative(k)
            .at(Scalar.ZERO)
            .sub(Scalar.of([y0, y1][k]))
            .vanishes(),
        ),
        [true, true],
      );
    }));

  it('the eigenvector route hold for the matrix', () => {
    const entry = fc.integer({ min: -2, max: 3 });
    const full = fc.array(fc.tuple(entry, entry), { minLength: 2, maxLength: 2 });
    // A block triangular matrix has eigenvalues in radicals, and often repeated ones.
    const block = fc.tuple(full, entry, entry, entry).map(([[p, q], a, b, c]) => [
      [...p, a],
      [...q, b],
      [0, 0, c],
    ]);
    check(60, fc.oneof(full, block), (matrix) => {
      fc.pre(matrix.every((row) => row.some((value) => value !== 0)));
      const source = tex`\vec x'=\begin{pmatrix}${matrix.map((row) => row.join('&')).join('\\\\')}\end{pmatrix}\vec x`;
      const steps = stepsOf(source, 'auto');
      const entriesOf = (latex) =>
        descendants(tree(latex))
          .find(({ kind }) => kind === 'matrix')
          .rows.map((row) => row.map((node) => valueOf(node, 't')));
      const times = (rows, column) =>
        rows.map((row) => row.map((weight, k) => weight.mul(column[k])).reduce((a, b) => a.add(b)));
      const A = entriesOf(rowsOf(steps, 'Matrix')[0].right);
      assert.deepEqual(
        A.map((row) => row.map(({ constant }) => constant.integer + 0)),
        matrix.map((row) => row.map((value) => value + 0)),
      );
      const [, polynomial, factored = polynomial] = rowsOf(steps, 'Characteristic polynomial');
      assertSame(valueOf(polynomial.right, 'lambda'), valueOf(factored.right, 'lambda'), source);
      for (const { asides, lines } of steps.filter(({ title }) => title === 'Eigenvectors')) {
        for (const { right } of lines)
          assert.ok(
            times(entriesOf(asides[0].right), entriesOf(right).flat()).every((value) => value.isZero()),
            right,
          );
      }
      const solutions = rowsOf(steps, 'Solution', 'Solutions', 'Superposition');
      assert.equal(solutions.length, matrix.length + 1);
      for (const { right } of solutions) {
        const column = columnOf(tree(right)).map((node) => valueOf(node, 't'));
        times(A, column).forEach((value, k) => assertSame(value, column[k].derivative(), `${source}: ${right}`));
      }
    });
  });

  it('the series route meet the recurrence and the equation, as far as they go', () =>
    check(40, small, small, nonzero(3), small, (a, b, c, d) => {
      const steps = stepsOf(
        `(1+(${a})x^2)y''+(${b})xy'+(${d}+(${c})x)y=0`.replace(/\+\((-?\d)\)/g, '+$1').replaceAll('+-', '-'),
        'series',
      );
      const [recurrence] = steps.find(({ title }) => title === 'Recurrence').lines;
      for (const { right } of rowsOf(steps, 'One solution')) {
        const y = valueOf(right.replace(/ ?\+ ?\\cdots/, ''), 'x');
        const { polynomial } = y.closed;
        const [p, q, r] = [`1+(${a})x^2`, `(${b})x`, `${d}+(${c})x`].map((latex) => valueOf(latex, 'x'));
        const gap = p.mul(y.derivative(2)).add(q.mul(y.derivative())).add(r.mul(y)).closed.polynomial;
        for (let n = 0; n + 2 <= polynomial.degree; n++) {
          assert.ok(gap.coefficient(n).isZero(), right);
          const spelled = recurrence.right.replace(
            /a_(?:n|\{n([-+]\d)\})/g,
            (_, shift = 0) => `\\cdot(${polynomial.coefficient(n + Number(shift)).rational.toFraction()})`,
          );
          assert.ok(
            valueOf(spelled.replace(/(?<=[-+=] ?)\\cdot/g, '').replace(/n/g, `(${n})`), 'x').constant.equals(
              polynomial.coefficient(n + 2),
            ),
            spelled,
          );
        }
      }
    }));

  it('variation of parameters follow from each other, for any right-hand side', () =>
    check(60, operator, fc.constantFrom(...RIGHT.slice(1)), (coefficients, right) => {
      const steps = stepsOf(`${leftSide(coefficients)}=${right}`, 'variation');
      const [u, v] = steps
        .find(({ title }) => title === 'Wronskian')
        .reason.flatMap(({ math }) => (math ? valueOf(math, 't') : []));
      const W = valueOf(rowsOf(steps, 'Wronskian').at(-1).right, 't');
      assertSame(W, u.mul(v.derivative()).sub(v.mul(u.derivative())), 'the Wronskian');
      const [slope1, v1, slope2, v2, particular] = rowsOf(steps, 'Variation of parameters').map((row) =>
        valueOf(row.right, 't'),
      );
      const g = valueOf(right, 't');
      assertSame(slope1.mul(W), g.mul(v).neg(), 'the first slope');
      assertSame(slope2.mul(W), g.mul(u), 'the second slope');
      assertSame(v1.derivative(), slope1, 'the first integral');
      assertSame(v2.derivative(), slope2, 'the second integral');
      assertSame(image(coefficients, particular), g, 'the particular solution');
    }));

  it('a transform obey the rule for a factor t', () =>
    check(30, nonzero(3), nonzero(3), fc.constantFrom('sin', 'cos', 'cosh'), (a, b, wave) => {
      const [F, G] = ['', 't'].map(
        (factor) =>
          valueOf(report(tex`\mathcal{L}\{${factor}e^{${a}t}${`\\${wave}`}(${b}t)\}`).answers[0].parts[0].latex, 's')
            .flat,
      );
      assert.ok(differentiate(F).add(G).vanishes() && !F.mul(X).isZero());
    }));
});
