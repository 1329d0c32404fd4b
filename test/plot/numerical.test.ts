import assert from 'node:assert/strict';
import fc from 'fast-check';
import { dynamicsOf } from '../../extension/plot/numerical/dynamics';
import { numericalOf } from '../../extension/plot/numerical/sliders';
import { solved } from '../../extension/plot/numerical/solution';
import { ask, marked } from '../support/editing';
import { tex } from '../support/equations';
import { plot } from '../support/plots';

const small = fc.integer({ min: -3, max: 3 });
const positive = fc.integer({ min: 1, max: 4 });
const forcings = fc.constantFrom('0', 'x', tex`\cos 2x`, 'xe^{-x}', 'H(x-1)', tex`2\delta(x-1.234)+H(x-2)\sin x`);

const SOLVABLE = fc.oneof(
  fc
    .tuple(small, small, forcings, small, small)
    .map(([a, b, g, y, v]) => `y''+(${a})y'+(${b})y=${g},\\ y(0)=${y},\\ y'(0)=${v}`),
  fc.tuple(positive, small, small).map(([a, b, y]) => `(D+${a})(D^2+1)y=${b}x,\\ y(1)=${y},\\ y'(1)=0,\\ y''(1)=1`),
  fc
    .tuple(small, positive, small, small)
    .map(([a, b, c, d]) => `x'=(${a})x+${b}y,\\ y'=(${c})x+(${d})y+e^{-t},\\ x(0)=1,\\ y(0)=-1`),
  fc.tuple(positive, positive, positive).map(([r, k, y]) => `y'=${r}y(${k}-y),\\ y(0)=${y}/3`),
  fc.tuple(positive, small).map(([a, y]) => `(xy)'+${a}y=x^2,\\ y(1)=${y}`),
  fc.tuple(positive, positive).map(([a, y]) => `y'+y=-${a}xy^3,\\ y(0)=${y}`),
  fc.tuple(positive, small).map(([a, v]) => `x^2y''+xy'+${a}y=\\ln x,\\ y(1)=1,\\ y'(1)=${v}`),
);

function numericalPart(source) {
  const { open } = marked(`$${source}$`);
  return numericalOf(dynamicsOf(open.findingsIn(open.document.formulas[0])[0].equation), [], {}).numerical;
}

describe('a numerical solution', () => {
  it('is within 1e-6 of the exact one, or of that share of its size where that is above 1', () => {
    fc.assert(
      fc.property(SOLVABLE, (source) => {
        const exact = plot(source).graph.traces.filter(({ role }) => role === 'main');
        const { field, start, dynamics } = numericalPart(source);
        const columns = solved(field, start, exact[0].xs).columns.filter((_, k) => dynamics.components[k].order === 0);
        exact.forEach(({ label, xs, ys }, j) => {
          assert.doesNotMatch(label.plain, /numerical/);
          const compared = ys.flatMap((y, k) => (y === null ? [] : [[xs[k], y, columns[j][k]]]));
          assert.ok(compared.length > 300, source);
          for (const [x, y, found] of compared)
            assert.ok(Math.abs(found - y) <= 1e-6 * Math.max(1, Math.abs(y)), `${source}: ${found} for ${y} at ${x}`);
        });
      }),
      { numRuns: 150, seed: 18, endOnFailure: true },
    );
  });

  const endOf = (source, x) => {
    const { traces, marks, notes } = plot(source, { graph: { view: { x } } }).graph;
    const { xs, ys, label } = traces.find(({ role }) => role === 'main');
    assert.match(label.plain, /\(numerical\)/);
    return { last: xs[ys.findLastIndex((y) => y !== null)], mark: marks[0], note: notes[0] };
  };

  it('stops at a blow-up, and marks it', () => {
    const { last, mark, note } = endOf("y'=x^2+y^2, y(0)=0", [0, 3]);
    assert.deepEqual([last, mark.shape, note], [2, 'wall', 'The solution blows up at x ≈ 2.003.']);
    assert.ok(Math.abs(mark.at[0] - 2.003147359) < 1e-7);
  });

  for (const [source, end] of [
    [tex`(x-1)y'=\sin y\cdot e^{xy}, y(0)=1`, 1],
    [tex`y'=\frac{\sin(xy)}{x-2}, y(0)=1`, 2],
    [tex`y'=\sqrt{1-x}+\sin y, y(0)=1`, 1],
  ]) {
    it(`does not pass the singular point of ${source}`, () => {
      const { last, mark } = endOf(source, [0, 2.9]);
      assert.ok(last < end && Math.abs(mark.at[0] - end) < 1e-6, `${last}, ${mark.at}`);
      assert.equal(mark.label.plain, 'Singular point');
    });
  }

  it('jumps at an impulse of a nonlinear equation', () => {
    const { xs, ys } = plot(tex`y'=-y^2+\delta(t-1), y(0)=1`, { graph: { view: { x: [0, 2.9] } } }).graph.traces[0];
    xs.forEach((t, k) =>
      assert.ok(Math.abs(ys[k] - (t < 1 ? 1 / (1 + t) : 1 / (t - 1 / 3))) < 1e-7, `${ys[k]} at ${t}`),
    );
  });

  it('ends within its budget where it is stiff, and says so', () => {
    const { last, note } = endOf("x''-1000(1-x^2)x'+x=0, x(0)=2, x'(0)=0", [0, 2000]);
    assert.ok(last < 100);
    assert.match(note, /20,000 steps.*stiff/);
  });

  it('ends where chaos makes it untrustworthy, and says so', () => {
    const { last, note } = endOf(tex`x'=10(y-x), y'=x(28-z)-y, z'=xy-\frac83z, x(0)=y(0)=z(0)=1`, [0, 60]);
    assert.ok(last > 15 && last < 45, String(last));
    assert.match(note, /chaos/);
  });

  it('says when it cannot use the conditions, and has sliders for those that are missing', () => {
    const { graph, sliders } = plot(tex`y''+\sin y=x, y(0)=0, y(1)=1`);
    assert.match(graph.notes[0], /conditions are not used/);
    assert.deepEqual(
      sliders.map(({ label }) => label.plain),
      ['y(0)', 'y′(0)'],
    );
  });

  it('is not drawn for an equation that may have been misread', () => {
    for (const source of ["X'=A(t)X+X^2", tex`y'=y^2+f(x)`, "x'=x^2y"]) assert.ok(plot(source).refused, source);
  });

  it('is offered by the hover of an equation with no closed form', () =>
    assert.deepEqual(
      ["y'=x+y^3", "y''=xy", "y'=y", "y'=f(x)+y^3"].map((source) => ask('hover', `Solve $‸${source}$.`).hasPlot),
      [true, true, false, false],
    ));
});

describe('a slope field', () => {
  it('has the slope of its equation everywhere', () => {
    const { field } = plot("y'=x-y^2").graph;
    assert.ok(field.length > 200);
    for (const [[a, b], [c, d]] of field)
      assert.ok(Math.abs((d - b) / (c - a) - ((a + c) / 2 - ((b + d) / 2) ** 2)) < 1e-6);
  });

  it('has a solution through each point that is picked', () => {
    const { xs, ys } = plot("y'=y", { graph: { starts: [[1, 2]] } }).graph.traces.find(({ role }) => role === 'picked');
    xs.forEach((x, k) => assert.ok(Math.abs(ys[k] - 2 * Math.exp(x - 1)) < 1e-6));
    assert.ok(xs[0] < 0.5 && xs.at(-1) > 1.3);
  });

  for (const [source, note] of [
    ["y'=y^2(1-y)(y-3)", 'y = 0 is semistable; y = 1 is unstable; y = 3 is stable'],
    ["P'=0.3P(1-P/1000), P(0)=10", 'P = 0 is unstable; P = 1000 is stable'],
    ["y'=y(y-1)(y-500)", 'y = 0 is unstable; y = 1 is stable; y = 500 is unstable'],
    [tex`y'=\sqrt{1-y^2}, y(0)=0`, 'y = −1 is unstable; y = 1 is stable'],
    ["P'=0.08P(1-P/1000)-15", 'P = 250 is unstable; P = 750 is stable'],
    [tex`y'=\frac{y-1}{y}`, 'y = 1 is unstable'],
  ]) {
    it(`names the equilibria of ${source}`, () => assert.deepEqual(plot(source).graph.notes, [`Equilibria: ${note}.`]));
  }

  it('takes its time from the equilibrium that a solution goes to', () => {
    for (const source of ["y'=1-y^2, y(0)=0", "v'=32-v^2/100, v(0)=0"])
      assert.ok(plot(source).graph.view.x[1] <= 20, source);
  });

  it('has a solution in each strip between equilibria', () =>
    assert.ok(plot(tex`y'=\sin y`).graph.traces.filter(({ role }) => role === 'member').length >= 4));

  it('marks where an exact solution blows up', () =>
    assert.equal(plot("y'=y^2, y(0)=1").graph.notes[0], 'The solution blows up at x ≈ 1.'));

  it('draws an implicit solution as a whole curve', () => {
    const { traces } = plot(tex`(2x+y)\,dx+(x+4y^3)\,dy=0, y(0)=1`).graph;
    const [{ xs, ys }, other] = traces.filter(({ label }) => /whole curve/.test(label.plain));
    assert.deepEqual([other, xs[0], ys[0]], [undefined, xs.at(-1), ys.at(-1)]);
    xs.forEach((x, k) => assert.ok(Math.abs(x * x + x * ys[k] + ys[k] ** 4 - 1) < 0.01));
  });
});

describe('a phase portrait', () => {
  for (const [source, note] of [
    ["x'=x+y, y'=4x-2y", '(0, 0) is a saddle'],
    ["x'=-2x+y, y'=x-2y", '(0, 0) is a stable node'],
    [tex`\vec x'=\begin{pmatrix}2&0\\0&2\end{pmatrix}\vec x`, '(0, 0) is an unstable star node'],
    ["x'=-x+y, y'=-y", '(0, 0) is a stable degenerate node'],
    ["x'=x-2y, y'=2x+y", '(0, 0) is an unstable spiral'],
    ["x'=y-1, y'=-4x+8", '(2, 1) is a centre'],
    ["x''+10000x=0", '(0, 0) is a centre'],
    ["x''-(1-x^2)x'+x=0", '(0, 0) is an unstable spiral'],
    ["x''+x'|x'|+x=0", '(0, 0) is a centre of the linearisation'],
    ["R'=0.08R-0.001RW, W'=-0.02W+0.00002RW", '(0, 0) is a saddle; (1000, 80) is a centre of the linearisation'],
    ["x''+x^3=0", '(0, 0) is a degenerate equilibrium'],
    ["x'=-x^3+y^3, y'=-y^3-x^3", '(0, 0) is a degenerate equilibrium'],
    ["x'=x(1-0.01y), y'=y(0.002x-0.5)", '(0, 0) is a saddle; (250, 100) is a centre of the linearisation'],
  ]) {
    it(`names the equilibria of ${source}`, () =>
      assert.equal(
        plot(source).phase.notes.find((each) => /quilibria/.test(each)),
        `Equilibria: ${note}.`,
      ));
  }

  it('tells a line of equilibria', () => assert.match(plot("x'=x-y, y'=2x-2y").phase.notes[0], /not isolated/));

  it('shows a saddle close up, with its separatrices and curved solutions', () => {
    const { view, traces } = plot("x'=x+y, y'=4x-2y, x(0)=1, y(0)=0").phase;
    const counts = ['separatrix', 'member'].map((wanted) => traces.filter(({ role }) => role === wanted).length);
    assert.ok(view.x[1] < 5 && counts[0] === 4 && counts[1] >= 8, JSON.stringify([view, counts]));
  });

  it("keeps the pendulum's energy on every curve", () => {
    const { traces, marks } = plot(tex`\ddot\theta+\sin\theta=0`).phase;
    for (const { xs, ys } of traces) {
      const energies = xs.map((x, k) => ys[k] ** 2 / 2 - Math.cos(x));
      assert.ok(Math.max(...energies) - Math.min(...energies) < 1e-4);
    }
    assert.ok(
      traces.length > 10 && marks.some(({ at, label }) => label.plain === 'Saddle' && Math.abs(at[0] - Math.PI) < 1e-8),
    );
  });

  it('has nullclines on request', () => {
    const nullclinesOf = (choices) =>
      plot("x'=y-x^2, y'=1-x", choices).phase.traces.filter(({ role }) => role === 'nullcline');
    const [parabola, line] = nullclinesOf({ nullclines: true });
    assert.deepEqual(
      [nullclinesOf({}), parabola.label.plain, line.label.plain],
      [[], 'Nullcline: x′ = 0', 'Nullcline: y′ = 0'],
    );
    parabola.xs.forEach((x, k) => assert.ok(Math.abs(parabola.ys[k] - x * x) < 0.01));
  });
});
