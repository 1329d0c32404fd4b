import { applied, ask, inserting } from '../support/editing';
import { pgfplotsCode } from '../../extension/plot/pgfplots';
import { holds, trackFor } from '../../extension/preview/plot/track';
import assert from 'node:assert/strict';
import { tex } from '../support/equations';
import { assertDraws, plot } from '../support/plots';

describe('the plot', () => {
  const BEATS = tex`\ddot x+\omega_0^2x=\cos\omega t,\ x(0)=\dot x(0)=0`;

  it('draws the fitted solution, and the forcing on request', () => {
    const drawn = plot(tex`\theta''+\theta=t, \theta(0)=\theta'(0)=1`, { forcing: true });
    assert.deepEqual([drawn.graph.labels.x.plain, drawn.graph.labels.y.plain, drawn.sliders], ['t', 'θ', []]);
    assertDraws(drawn, 'main', (t) => Math.cos(t) + t);
    assertDraws(drawn, 'forcing', (t) => t);
  });

  it('draws a family, with a slider for each constant', () => {
    const drawn = plot("y'+y=1", { values: { c_1: -2.5 } });
    assertDraws(drawn, 'chosen', (x) => 1 - 2.5 * Math.exp(-x));
  });

  it('passes through resonance without a jump', () => {
    const at = (omega) => plot(BEATS, { values: { omega, omega_0: 1 }, graph: { view: { x: [0, 10] } } });
    assertDraws(at(1), 'main', (t) => (t * Math.sin(t)) / 2);
    for (const omega of [0.99, 1.01]) assertDraws(at(omega), 'main', (t) => (t * Math.sin(t)) / 2, 0.3);
  });

  it('keeps its digits where terms nearly cancel', () => {
    assertDraws(
      plot(tex`y''+y=\cos 1.00000000000001x, y(0)=y'(0)=0`, { graph: { view: { x: [0, 10] } } }),
      'main',
      (x) => (x * Math.sin(x)) / 2,
    );
  });

  it('takes its range from periods, decay and boundaries', () => {
    const ends = (source) => plot(source).graph.view.x;
    assert.deepEqual(ends("y''+10000y=0"), [0, 0.2]);
    assert.deepEqual(ends("100y'+y=0, y(2)=1"), [2, 502]);
    assert.deepEqual(ends("y''=y, y(-1)=y(3)=1"), [-1, 3]);
  });

  it('draws steps, integrals, and powers of x', () => {
    assertDraws(plot(tex`y'+y=u(t-1), y(0)=0`), 'main', (t) => (t > 1 ? 1 - Math.exp(1 - t) : 0));
    assertDraws(plot(tex`y'=2xe^{-x^2}, y(0)=0`), 'main', (x) => 1 - Math.exp(-x * x), 1e-6);
    assertDraws(plot(tex`x^2y''=2y, y(1)=1, y'(1)=-1`), 'main', (x) => 1 / x);
    assertDraws(
      plot(tex`y''+y=\sec x, y(0)=y'(0)=0`),
      'main',
      (x) => x * Math.sin(x) + Math.cos(x) * Math.log(Math.cos(x)),
    );
  });

  it('draws the phase plane of two unknowns', () => {
    const { labels, traces } = plot(`x'=-y, y'=x, x(0)=2, y(0)=0`).phase;
    const { xs, ys } = traces.find(({ role }) => role === 'main');
    assert.deepEqual([labels.x.plain, labels.y.plain], ['x', 'y']);
    xs.forEach((x, k) => assert.ok(Math.abs(Math.hypot(x, ys[k]) - 2) < 1e-9));
    assert.equal(plot(`x'=y, y'=z, z'=-x`).phase, undefined);
  });

  it('says so where the values leave no solution', () => {
    const { traces, notes } = plot(tex`y''+k^2\pi^2y=0, y(0)=0, y(1)=1`, { values: { k: 1 } }).graph;
    assert.deepEqual([traces, ...notes], [[], 'No solution meets the conditions for these values.']);
  });
});

describe('a slider', () => {
  const CIRCUIT = tex`RCv'+v=1,\ v(0)=0`;
  const valuesOf = ({ sliders }) => Object.fromEntries(sliders.map(({ label, value }) => [label.plain, value]));

  it('keeps a value that is far from its usual ones', () => {
    const drawn = plot(CIRCUIT, { values: { R: 47, C: 1e-6 } });
    assert.deepEqual(valuesOf(drawn), { R: 47, C: 1e-6 });
    assertDraws(drawn, 'main', (t) => 1 - Math.exp(-t / 47e-6));
    assert.ok(drawn.graph.view.x[1] < 1e-3);
  });

  it('keeps a value of the other sign than the formula assumed', () => {
    const drawn = plot(tex`y'=ay^2+a,\ y(0)=0`, { values: { a: -1 }, graph: { view: { x: [0, 1] } } });
    assert.deepEqual(valuesOf(drawn), { a: -1 });
    assertDraws(drawn, 'main', (x) => -Math.tan(x), 1e-6);
  });

  it('starts at the value that the text gives, whatever was chosen for that letter elsewhere', () => {
    const source = tex`${CIRCUIT},\ R=2,\ C=\frac13`;
    const drawn = plot(source, { values: { R: 5 } });
    assert.deepEqual(valuesOf(drawn), { R: 2, C: 0.333333333333 });
    assertDraws(drawn, 'main', (t) => 1 - Math.exp(-1.5 * t));
    assertDraws(plot(source, { values: { [drawn.sliders[0].name]: 3 } }), 'main', (t) => 1 - Math.exp(-t));
  });

  for (const [value, isLogarithmic] of [
    [0.8, false],
    [12, false],
    [-3, false],
    [47, true],
    [1e-6, true],
    [-2500, true],
  ]) {
    it(`has ${isLogarithmic ? 'a logarithmic' : 'an even'} track that holds ${value}`, () => {
      const track = trackFor({ min: 0.01, max: 5, step: 0.01 }, value);
      assert.deepEqual(
        [track.isLogarithmic, holds(track, value), track.valueAt(track.positionOf(value))],
        [isLogarithmic, true, value],
      );
      assert.ok(track.valueAt(track.min) < value && value < track.valueAt(track.max));
    });
  }
});

describe('the pgfplots code', () => {
  const codeOf = (source, choices) => {
    const { graph, sliders } = plot(source, choices);
    return pgfplotsCode(graph, sliders).join('\n');
  };

  it('has plain formulas, each curve once, and a legend', () => {
    const code = codeOf("y''+y=0");
    assert.deepEqual(code.match(/(?<=\] \{).*(?=\};)/g), [
      'cos(deg(x))',
      '-cos(deg(x))',
      'sin(deg(x))',
      '-sin(deg(x))',
    ]);
    assert.deepEqual(code.match(/(?<=addlegendentry\{).*(?=\})/g), ['With the constants chosen', 'Other solutions']);
  });

  it('has the view that was chosen, and only points near it', () => {
    const code = codeOf("y'=x^2+y^2, y(0)=0", { graph: { view: { x: [0, 2.1], y: [-1, 4] } } });
    assert.match(code, /xmin=0, xmax=2\.1, ymin=-1, ymax=4/);
    const heights = [...code.matchAll(/\([^,()]+,([^,()]+)\)/g)].map(([, y]) => Math.abs(y));
    assert.ok(heights.length > 50 && Math.max(...heights) < 30);
  });

  it('gives points where TeX would lose the digits of a formula', () =>
    assert.doesNotMatch(codeOf(tex`y''+y=\cos 1.0001x, y(0)=y'(0)=0`), /cos\(deg/));
});

describe('a plot in LaTeX', () => {
  it('names the values of its sliders, and gives them to no equation', () => {
    const source = tex`\begin{document} Solve \[‸m\ddot x+kx=0,\ x(0)=1,\ \dot x(0)=0.\] \end{document}`;
    const { insertions } = ask('insertPlot', source, {}, { values: { k: 4 }, figure: 'graph' });
    const plotted = applied(source.replace('‸', ''), insertions);
    assert.match(plotted, /title=.*k = 4/);
    const { text } = inserting('solution', plotted.replace('m\\ddot', '‸$&'));
    assert.ok(text.includes(tex`\sqrt{\frac{k}{m}}`), text);
  });
});

describe('a plot in Markdown', () => {
  it('is a link to its picture', () =>
    assert.deepEqual(
      ask(
        'insertPlot',
        "$$y'=‸y$$",
        { language: 'markdown' },
        { values: {}, figure: 'graph', image: 'my notes (1)-plot.svg' },
      ).insertions,
      [{ offset: 8, text: '\n\n![y against x](my%20notes%20%281%29-plot.svg)' }],
    ));
});
