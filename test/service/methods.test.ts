import { DEFAULT_SETTINGS } from '../../extension/service/protocol';
import { serve } from '../../extension/service';
import assert from 'node:assert/strict';
import { equationOf } from '../../extension/render/answers';
import { toRecord } from '../../extension/service/reports/record';
import { check } from '../check/support';
import { ask, inserting, marked } from '../support/editing';
import { answer, refused, report, tex } from '../support/equations';

const titles = (text) => ask('worksheet', text).sections.flatMap(({ steps }) => steps.map(({ title }) => title));
const IVP = `$y''+y=‸t$, $y(0)=1$, $y'(0)=0$`;

describe('the default route', () => {
  for (const [text, title] of [
    [`Use the Laplace transform to solve ${IVP}.`, 'Laplace transform'],
    [`Solve ${IVP}. Use variation of parameters.`, 'Wronskian'],
    [tex`Solve by undetermined coefficients: \begin{enumerate}\item $y'=y$ \item ${IVP} \end{enumerate}`, 'Trial form'],
    [`Lösen Sie ${IVP} mit der Laplace-Transformation.`, 'Laplace transform'],
    [`Résoudre ${IVP} par une série entière.`, 'Recurrence'],
    [`Solve ${IVP} without the Laplace transform.`, 'Inverse operator'],
    [`The Laplace transform comes later.\n\nSolve ${IVP}.`, 'Inverse operator'],
    [`Use an integrating factor to solve ${IVP}.`, 'Inverse operator'],
    [tex`Solve $y''+y=‸\tan x$.`, 'Wronskian'],
    [tex`Solve $\vec x'=‸\begin{pmatrix}1&2\\3&2\end{pmatrix}\vec x$.`, 'Eigenvectors'],
  ]) {
    it(`has the step “${title}” for ${text}`, () => assert.ok(titles(text).includes(title), titles(text).join()));
  }

  it('opens a homogeneous equation with its characteristic equation', () => {
    assert.deepEqual(titles(`$y''-3y'+2y=‸0$`), ['Characteristic equation', 'Factoring', 'Homogeneous solution']);
    assert.ok(
      ask('worksheet', `$y''+2y'+5y=‸0$`).sections[0].steps[1].lines.includes(tex`r = \frac{-2 \pm \sqrt{-16}}{2}`),
    );
  });

  it('speaks of no kernel and no forcing', () => {
    for (const right of ['e^x+x', tex`x\sin x`, tex`\tan x`, 'f(x)', 'u(x-1)']) {
      for (const method of ['auto', 'undetermined', 'partial-fractions'])
        assert.doesNotMatch(inserting('derivation', `$y''-y=‸${right}$`, { method }).text, /kernel|forcing/);
    }
  });
});

describe('a system that is typed with a matrix', () => {
  const system = (entries) => tex`\vec x'=\begin{pmatrix}${entries}\end{pmatrix}\vec x`;

  it('is answered as a vector, which the checker verifies', () => {
    const { text } = inserting('general', tex`Solve \[${system(tex`1&2\\3&2`)}‸\]`);
    assert.match(text, /\\vec\{x\}\(t\) &?= c_1.*1 \\\\ -1.*e\^\{-t\}.*2 \\\\ 3.*e\^\{4t\}/s);
    assert.equal(check(text).verified, 1);
  });

  it('is plotted with the constants of that answer', () => {
    const { open, selections } = marked(tex`$‸${system(tex`2&8\\-1&-2`)}$`);
    const { graph } = serve('plot', open, {
      selection: selections[0],
      settings: DEFAULT_SETTINGS,
      values: {},
      forcing: false,
    });
    assert.deepEqual(
      graph.traces.filter(({ role }) => role === 'chosen').map(({ ys }) => Math.round(ys[0])),
      [4, -1],
    );
  });

  for (const [entries, words] of [
    [tex`1&2\\3&2`, 'a saddle, and is unstable'],
    [tex`-1&0\\1&-2`, 'a node, and is asymptotically stable'],
    [tex`3&1\\0&3`, 'a degenerate node, and is unstable'],
    [tex`-1&-2\\2&-1`, 'a spiral, and is asymptotically stable'],
    [tex`0&1\\-4&0`, 'a centre, and is stable, but not asymptotically'],
    [tex`1&1\\1&1`, 'one of infinitely many equilibria, and is unstable'],
  ]) {
    it(`says that the origin is ${words}`, () =>
      assert.deepEqual(report(system(entries)).remarks, [[`The origin is ${words}.`]]));
  }
});

describe('an equation with no closed form', () => {
  it('has its series in the hover, and stays refused on the command line unless that route is asked for', () => {
    assert.match(ask('hover', `Solve $y''-xy=‸0$.`).entries[1].rows.join(), /\\frac\{1\}\{180\}x\^6/);
    assert.match(refused(`y''-xy=0`).message, /series route/);
    assert.equal(toRecord(report(`y''-xy=0`, { method: 'series' })).solutions[0].general.approximate, true);
  });

  it('has its series about the point that the sentence names', () => {
    for (const where of ['about $x_0=1$', 'in powers of $x-1$'])
      assert.match(
        answer(`Find a power series solution of $y''-xy=0$ ${where}.`, 'general'),
        /\\frac\{1\}\{2\}\(x-1\)\^2/,
      );
  });

  it('has Frobenius series at a regular singular point', () => {
    const { parts, definitions } = report(`x^2y''+xy'+x^2y=0`, { method: 'series' }).answer('general');
    assert.ok(parts[0].latex.includes(tex`y_1\ln x+\frac{1}{4}x^2-\frac{3}{128}x^4`), parts[0].latex);
    assert.ok(definitions[0].formulas[0].startsWith(tex`y_1 = 1 - \frac{1}{4}x^2 + \frac{1}{64}x^4`));
  });
});

describe('short answers', () => {
  const CIRCUIT = tex`0.0022v''+0.47v'+33.1v=\sin 314t, v(0)=0, v'(0)=0`;

  it('have a common factor taken out', () =>
    assert.equal(
      answer(tex`L\frac{di}{dt}+Ri=E, i(0)=0`, 'fitted').replace(/\\left|\\right/g, ''),
      tex`\frac{E}{R}(1-e^{-Rt/L})`,
    ));

  it('lead with four digits where decimals make them long, and keep the exact text', () => {
    const [rounded, exact] = [{}, { numbers: 'exact' }].map((settings) => report(CIRCUIT, settings).answer('fitted'));
    assert.deepEqual(
      [rounded.relation, exact.relation, rounded.parts[0].text()],
      ['\\approx', '=', exact.parts[0].text()],
    );
    assert.doesNotMatch(rounded.parts[0].latex, /[1-9]\d{4}|frac/);
  });

  it('round roots that are only decimals, and nothing else', () =>
    assert.equal(
      equationOf(report(`y'''+y'+y=1/3`).answer('general')).replace(/\\left|\\right/g, ''),
      tex`y(x) \approx c_1e^{-0.6823x} + e^{0.3412x}(c_2\cos 1.162x+c_3\sin 1.162x) + \frac{1}{3}`,
    ));

  it('mark the decimals of a response to a step, even in the exact form', () =>
    assert.equal(report(`y'''+y'+y=u(x-1)`, { numbers: 'exact' }).answer('particular').relation, '\\approx'));

  it('take the digits that are asked for', () => assert.equal(answer(`y'+3y=1`, 'particular', { digits: 2 }), '0.33'));

  it('have a switch in the worksheet only where rounding changes something', () =>
    assert.deepEqual(
      [CIRCUIT, `y'+3y=1`, `y'+y=1`].map((source) => ask('worksheet', `$‸${source}$`).numbers),
      ['decimal', 'exact', undefined],
    ));
});
