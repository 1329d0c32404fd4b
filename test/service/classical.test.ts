import assert from 'node:assert/strict';
import { openDocument, serve } from '../../extension/service';
import { DEFAULT_SETTINGS as settings } from '../../extension/service/protocol';
import { ask, inserting, marked } from '../support/editing';
import { scanned, tex } from '../support/equations';
import { FIRST_COURSE } from '../support/first-course';

function plotOf(source, values = {}, feature = 'plot') {
  const { open, selections } = marked(source);
  return serve(feature, open, { selection: selections[0], settings, values, forcing: false });
}

/** The points of the first curve in a role. */
function pointsOf({ graph }, role) {
  const { xs, ys } = graph.traces.find((trace) => trace.role === role);
  return xs.flatMap((x, k) => (ys[k] === null ? [] : [[x, ys[k]]]));
}

describe('the features, on a nonlinear equation', () => {
  it('insert the fitted solution as the particular one, or else a simple one', () => {
    assert.equal(
      inserting('particular', `$y'=‸y^2, y(0)=1$`).text,
      tex`$y'=y^2, y(0)=1$ $\Rightarrow y(x) = \frac{1}{1-x}\quad (x < 1)$`,
    );
    assert.equal(inserting('particular', `$y'=‸y^2$`).text, tex`$y'=y^2$ $\Rightarrow y_p(x) = -\frac{1}{x}$`);
  });

  it('insert no “or” between an equation and its condition', () => {
    const { text } = inserting('general', `Solve $y'=‸y^2$, $y(0)=1$.`);
    assert.equal(scanned(text)[0].answers[0].kind, 'fitted');
  });

  it('show every solution in the hover', () => {
    const { entries, offers } = ask('hover', `Solve $y'=‸y^2$.`);
    assert.deepEqual(entries[1].rows, [tex`y(x) = \frac{1}{c_1-x}`, tex`\textrm{or}\quad y(x) = 0`]);
    assert.deepEqual(
      offers.map(({ what }) => what),
      ['general', 'derivation'],
    );
  });

  it('copy all the branches for SymPy', () => {
    const texts = ask('copy', `$yy'=‸x$`).filter(({ what, format }) => what === 'general' && format === 'sympy');
    assert.deepEqual(
      texts.map(({ text }) => text),
      ['[sqrt(x**2 + c_1), -sqrt(x**2 + c_1)]'],
    );
  });

  it('leave a line of a system alone, though its partner is in another sentence', () => {
    const second = scanned(
      tex`The hares obey $x'=(a-by)x$. That is growth. Solve the equation of the foxes, \[y'=(cx-d)y.\]`,
    ).at(-1);
    assert.match(second.message, /one line of a system/);
  });

  for (const what of ['general', 'particular', 'derivation']) {
    it(`insert no ${what} that the checker warns of`, () => {
      for (const [, source] of FIRST_COURSE) {
        const { text, refusals } = inserting(what, `Solve\n\\[‸${source}\\]\n`);
        assert.deepEqual(
          [refusals, serve('check', openDocument({ language: 'latex', text }), { settings }).mistakes],
          [[], []],
          text,
        );
      }
    });
  }
});

describe('the plot of a nonlinear equation', () => {
  it('ends where the solution does', () => {
    const { open, selections } = marked(`$y'=‸y^2, y(0)=1$`);
    const plot = serve('plot', open, {
      selection: selections[0],
      settings,
      values: {},
      graph: { view: { x: [-1, 3] } },
    });
    const points = pointsOf(plot, 'main');
    assert.ok(points.length > 250 && points.every(([x, y]) => x < 1 && Math.abs(y * (1 - x) - 1) < 1e-9));
  });

  it('follows an implicit solution from its initial point', () => {
    const points = pointsOf(plotOf(`$(3y^2+1)y'=‸1, y(0)=1$`), 'main');
    assert.ok(points.length > 500 && points.every(([x, y]) => Math.abs(y ** 3 + y - x - 2) < 1e-8));
  });

  it('has a slider for each parameter', () => {
    const plot = plotOf(tex`$\dot P=‸rP(1-P/K), P(0)=1$`, { r: 4, K: 3 });
    assert.deepEqual(
      plot.sliders.map(({ name }) => name),
      ['r', 'K'],
    );
    assert.ok(Math.abs(pointsOf(plot, 'main').at(-1)[1] - 3) < 1e-6);
  });

  it('is inserted as points', () => {
    const { insertions } = plotOf(`\\begin{document}\n$y'=‸y(1-y)$\n\\end{document}`, {}, 'insertPlot');
    assert.match(insertions.at(-1).text, /\\addplot\[red!80!black, thick\] coordinates/);
  });
});
