import assert from 'node:assert/strict';
import { proseText } from '../../extension/render/prose';
import { toRecord } from '../../extension/service/reports/record';
import { meaning, report, scanned, tex } from '../support/equations';

const first = (text, language) => scanned(text, language)[0];
const remarks = (text, language) => first(text, language).remarks.map(proseText).join(' ');
const env = (name, body) => `\\begin{${name}}\n${body}\n\\end{${name}}\n`;
const list = (...items) => env('enumerate', items.map((item) => `\\item ${item}`).join('\n'));

/** One test for each text that poses the same problem. One that opens with # is Markdown. */
function posesLike(plain, texts) {
  for (const text of texts) {
    it(`reads ${text}`, () =>
      assert.deepEqual(
        meaning(first(text, text.startsWith('#') ? 'markdown' : 'latex').reading),
        meaning(report(plain).reading),
      ));
  }
}

describe('values in the text', () => {
  const spring = tex`$m\ddot x+kx=0$`;
  posesLike(tex`2\ddot x+8x=0`, [
    `${spring} where $m=2$ kg and $k=8$ N/m.`,
    `A cart has $m=2$. Its spring has $k=8$.\n\nIt obeys ${spring}.`,
    tex`${spring}, with $m=\SI{2000}{\gram}$ and $k=\qty{0.08}{\N\per\centi\metre}$.`,
    tex`${spring}, with $m=2\,\mathrm{kg}$ and $k=\frac{40}{5}=8\,\frac{\mathrm{N}}{\mathrm{m}}$.`,
    tex`${spring}, with $m=2\text{ kg}$ and $k=8\times10^{-3}$~kN/m.`,
    `# Data\n\n${spring}\n\n- $m=2$ kilograms\n- $k=8$ newtons per metre`,
    `Soit ${spring}. On prend $m=2$ kg et $k=8$ N/m.`,
    env('exercise', 'A cart has $m=2$ and $k=8$.' + env('solution', `The model is ${spring}.`)),
    env('exercise', 'Take $m=2$ and $k=8$.' + list(`Solve ${spring}.`, 'Now let $k=3$.')),
  ]);
  posesLike(tex`2000\cdot0.000005\,\dot v+v=12`, [
    tex`$RC\dot v+v=E$ with $R=2\,\mathrm{k}\Omega$, $C=5\,\mu\mathrm{F}$ and $E=12\,\mathrm{V}$.`,
    tex`$RC\dot v+v=E$ with $R=2$ k$\Omega$, $C=5$~$\mu$F and $E=12$ volts.`,
    tex`$RC\dot v+v=E$ with $R=2k\Omega$, $C=5\mu F$ and $E=12V$.`,
    `# RC\n\n$RC\\dot v+v=E$ with $R=2$ kΩ, $C=5$ µF and $E=12000$ mV.`,
    tex`$\SI{2}{\kilo\ohm}\cdot\SI{5}{\uF}\,\dv{v}{t}+v=\SI{12}{\volt}$`,
    tex`$0.01\dot v+v=12000$ mV.`,
  ]);
  posesLike(tex`\dot P=0.05P`, [
    tex`$\dot P=rP$ with $r=5\%$.`,
    tex`$\dot P=rP$ with $r=5$ per cent.`,
    tex`$\dot P=rP$ with $r=5$\% per year.`,
  ]);
  posesLike(tex`\ddot x=5`, [tex`Solve $\ddot x=g\sin\alpha$ with $g=10$ m/s$^2$ and $\alpha=30^\circ$.`]);
  posesLike(tex`\ddot\theta+\theta=0, \theta(0)=\pi/6`, [
    tex`$\ddot\theta+\theta=0$, $\theta(0)=\SI{30}{\degree}$`,
    tex`$\ddot\theta+\theta=0$, $\theta(0)=\ang{30}$`,
  ]);
  posesLike(tex`\dot x+x=0, x(0)=0.1`, [
    tex`$\dot x+x=0$, $x(0)=10$ cm.`,
    tex`$\dot x+x=0$, $x(0)=x_0$, where $x_0=100\,\mathrm{mm}$.`,
  ]);
  posesLike(tex`\dot Q=10-Q/20, Q(0)=20`, [
    tex`$\dot Q=rc-rQ/V$ with $V=100$ L, $r=5$ L/min, $c=2$ g/L and $Q(0)=20$ g.`,
  ]);

  posesLike(tex`\dot v=9.8, v(0)=3`, [tex`Solve $\dot v=g$ with $g=9.8$ ms$^{-2}$ and $v(0)=3$ ms$^{-1}$.`]);
  posesLike(tex`\dot T=20-T, T(0)=-5`, [tex`$\dot T=T_a-T$ with $T_a=20^\circ$C and $T(0)=-5^\circ$ C.`]);
  posesLike(tex`0.01\dot v+v=0`, [
    tex`$\tau\dot v+v=0$, where $\tau=RC$, $R=2$ k$\Omega$ and $C=5\ \mu$F.`,
    tex`On considère $\tau\dot v+v=0$. On donne $a=2$ et $\tau=0,01$.`,
  ]);
  posesLike(tex`\dot Q=-Q, Q(0)=500`, [tex`$\dot Q=-Q$, $Q(0)=500$ mg.`, tex`$\dot Q=-Q$, $Q(0)=500$ million.`]);
  posesLike(tex`\frac{dp}{dh}=-p, p(2)=80`, [tex`$\frac{dp}{dh}=-p$, where $h$ is in km, and $p(2\,\mathrm{km})=80$.`]);
  posesLike(tex`\dot q+q=10, q(0)=0`, [tex`Take $\dot q+q=E(t)$. If $E(t)=10$ and $q(0)=0$, find $q$.`]);

  posesLike(`y'=y, y(0)=1`, [`Solve $y'=y$, $y(0)=1$\n% a comment`]);

  posesLike(`y'+y=x+3A`, [tex`$y'+y=x+3\mathrm{A}$`]);

  it('are not mixed where their times differ', () =>
    assert.match(
      remarks(tex`$\dot P=rP-w$ with $r=12\%$ per year and $w=100$ per month.`),
      /value of \$r\$ is not used/,
    ));

  describe('that are not the problem’s', () => {
    const decay = tex`Solve $\dot y+ky=0$.`;
    posesLike(tex`\dot y+ky=0`, [
      `${decay} For $k=1$ it is slow, and for $k=2$ fast.`,
      `${decay} From the data we get $k=0.69$.`,
      `${decay} If $k=0$, nothing happens.`,
      `${decay} Do not assume $k=2$.`,
      `${decay} Show that $k=2$.`,
      tex`Solve $\dot y+ky=0$ for $k=1, 2, \dots$`,
      `${decay} Then solve $\\dot y=k$ with $k=2$.`,
      env('exercise', 'Let $k=2$.') + env('exercise', decay),
      env('exercise', decay + env('solution', 'Here $k=2$.')),
      list(decay, 'Let $k=2$.'),
      `Let $k=2$.\n\n\\section{Decay}\n${decay}`,
    ]);
    posesLike(tex`\dot y+3y=0`, [`% heaviside: k=3\nSolve $\\dot y+ky=0$ with $k=2$.`]);
  });

  it('come before the answer in letters', () => {
    const record = toRecord(first(tex`Solve $\dot y+ky=0$, $y(0)=1$ with $k=2$.`));
    assert.deepEqual(
      [record.solutions[0].fitted.text, record.symbolic.solutions[0].fitted.text],
      ['exp(-2*t)', 'exp(-k*t)'],
    );
    assert.deepEqual(record.assumptions, ['k = 2']);
  });

  it('say which units were assumed', () =>
    assert.match(
      remarks(tex`$R\dot q+q=1$ with $R=2$ k$\Omega$.`),
      /SI units, with \$t\$ in seconds: \$2.*k\\Omega.* = 2000/,
    ));

  for (const [value, why] of [
    ['$k=3$ lb/ft', /lb\/ft.* is not one/],
    ['$k=3$ furlongs', /furlongs.* is not one/],
    [tex`$k=\SI{3}{\furlong}$`, /furlong.* is not one/],
    ['$k=3$ times as much', /not used/],
    [tex`$k=3$ $\times10^4$`, /not used/],
    ['$k=1$, $4$ and $9$', /several values/],
    [tex`$k=\num{1.5(2)}$`, /cannot be read/],
    ['$k=3$ kg/min', /does not agree/],
    [tex`$k=3^\circ$`, /angle or of a temperature/],
  ]) {
    it(`leave the letter as it is for ${value}`, () => {
      const text = tex`$m\ddot x+kx=F$ with $m=2$ kg, $F=1$ N and ${value}.`;
      assert.deepEqual([...first(text).reading.given.keys()], ['m', 'F']);
      assert.match(remarks(text), why);
    });
  }

  it('are not used in a condition that may not agree with the other numbers', () => {
    for (const text of [
      `$y'=5-y$, $y(0)=10$ cm.`,
      `$y'=y-1000$, $y(0)=2$ million.`,
      `$y''+y=0$ with $y(0)=6$ in and $y'(0)=1$ ft/s.`,
      tex`$y'=y$, $y(2\,\mathrm{km})=1$.`,
      `$y''+y=0$, $y(0)=10$ cm, $y'(0)=5$.`,
    ])
      assert.match(remarks(`Solve ${text}`), /conditions are not used/);
  });
});

describe('conditions in the block', () => {
  posesLike(tex`\ddot s=-3, s(0)=0, \dot s(0)=12`, [
    tex`A sledge starts with $s(0)=0$ and $s'(0)=12$.` + '\n\n' + tex`It slows evenly, so $\frac{d^2s}{dt^2}=-3$.`,
    tex`Solve $\ddot s=-3$. The ground is level. It starts at $s(0)=0$. Its speed is $\dot s(0)=12$.`,
    tex`It is pushed, so $s(0)=0$ and $\dot s(0)=12$. Solve $\ddot s=-3$.`,
    tex`Solve $\ddot s=-3$ with $s(0)=0$. Its speed is $\dot s(0)=12$.`,
    tex`Solve $\ddot s=-3$, using $s(0)=0$ and $\dot s(0)=12$: \[s(0)=C_1,\quad \dot s(0)=C_2.\]`,
    env('exercise', tex`In each case $s(0)=0$ and $\dot s(0)=12$.` + list(tex`$\ddot s=-3$`, tex`$\ddot s=s$`)),
    env(
      'exercise',
      tex`Take $\ddot s=-3$.` + list('Solve it.', tex`Find the solution with $s(0)=0$ and $\dot s(0)=12$.`),
    ),
  ]);

  describe('that are not the problem’s', () =>
    posesLike(`y'+y=0`, [
      `Solve $y'+y=0$. We have $y=Ae^{-x}$, with $y(0)=A$.`,
      `Solve $y'+y=0$. It is solved by $y=2e^{-x}$. Its start is $y(0)=2$.`,
      `Solve $y'+y=0$. Hence $y(1)=2$.`,
      `Solve $y'+y=0$. Now take $y'=y$. It starts at $y(0)=1$.`,
      env('example', 'A curve has $y(0)=1$.') + `Solve $y'+y=0$.`,
    ]));

  it('stay with an equation that is several paragraphs before them', () =>
    assert.deepEqual(
      scanned(`Solve $y'=y$.${' It grows.\n\n'.repeat(4)}Here $y(0)=1$.\n\nSolve $y'+y=0$.`)[1].reading.conditions,
      [],
    ));

  it('stay with the first of two equations that they stand between', () => {
    const reports = scanned(`Solve $y'=y$. It starts at $y(0)=1$. Solve $y'=2y$.`);
    assert.deepEqual(
      reports.map(({ reading }) => reading.conditions.length),
      [1, 0],
    );
  });

  const fitted = (text) =>
    toRecord(first(text)).parts.map(({ part, solutions }) => `${part} ${solutions[0].fitted.text}`);

  it('give each part its own solution', () => {
    assert.deepEqual(fitted(`Solve $y'=y$ with (a) $y(0)=1$, (b) $y(0)=2$.`), ['(a) exp(x)', '(b) 2*exp(x)']);
    assert.deepEqual(fitted(`Solve $y'=y$ if` + list('$y(0)=3$', '$y(1)=1$')), ['1 3*exp(x)', '2 exp(x - 1)']);
  });

  it('are changed by a part that repeats the problem', () =>
    assert.deepEqual(
      fitted(
        `Take $y'=ky$ with $k=1$ and $y(0)=1$.` + list('Solve it.', 'Repeat with $k=2$.', 'Repeat with $y(0)=3$.'),
      ),
      [' exp(x)', '2 exp(2*x)', '3 3*exp(x)'],
    ));

  it('leave the problem in letters where only one task has a value', () => {
    const { parts } = toRecord(first(`Solve $y'=ky$.` + list('Find its solutions.', 'Find them for $k=2$.')));
    assert.deepEqual(
      parts.map(({ solutions }) => solutions[0].general.text),
      ['c_1*exp(k*x)', 'c_1*exp(2*x)'],
    );
  });

  it('may be a list of three without spaces', () =>
    assert.equal(
      first(tex`Solve $\vec x'=\begin{pmatrix}1&0&0\\0&2&0\\0&0&3\end{pmatrix}\vec x$, $\vec x(0)=(1,-2,3)$.`).reading
        .conditions.length,
      3,
    ));

  it('are shared by parts that give values', () =>
    assert.deepEqual(fitted(`Solve $y'=ky+1$, $y(0)=0$ for (a) $k=0$, (b) $k=1$.`), ['(a) x', '(b) exp(x) - 1']));
});

describe('what the text says of letters', () => {
  it('makes constants of e and f', () => {
    const { solutions } = toRecord(first(tex`Solve $\dot y=-ey+f$, where $e, f$ are constants.`));
    assert.equal(solutions[0].particular.text, 'f/e');
  });

  posesLike(`ay''+y=1`, [tex`A coefficient $a(x)$ is hard.` + '\n\n' + tex`Take \[ay''+y=1\] with $a\in\mathbb{R}$.`]);
  posesLike(tex`\ddot\phi+\phi=1`, [tex`As time passes, $\phi''+\phi=1$.`]);
  posesLike(tex`\frac{dy}{dp}+y=p`, [`With the variable $p$, solve $y'+y=p$.`]);

  it('makes functions of polynomials', () =>
    assert.equal(first(`Let $A$ and $B$ be polynomials. Solve $y''+Ay'+By=0$.`).code, 'variable-coefficient'));

  it('finds a matrix in an earlier sentence', () =>
    assert.deepEqual(
      first(tex`Find the trace of $A=\begin{pmatrix}1&2\\2&1\end{pmatrix}$. Then solve $X'=AX$.`).asRead,
      [`X_1' = X_1 + 2X_2`, `X_2' = 2X_1 + X_2`],
    ));
});

describe('the lines of a system', () => {
  const unknowns = (text) => scanned(text).map(({ reading }) => reading?.unknowns.map(({ name }) => name).join(''));

  it('include one that is not coupled', () =>
    assert.deepEqual(unknowns(tex`Solve \[\begin{cases}x'=-x+1\\y'=y+2\\z'=x-z\end{cases}\]`), ['xyz']));

  it('may be restated after an implication', () =>
    assert.deepEqual(unknowns(tex`\[2\dot x=2y,\ 2\dot y=-2x \implies \dot x=y,\ \dot y=-x\]`), ['xy', 'xy']));

  it('leave out what is derived from them', () =>
    assert.equal(unknowns(tex`\[\dot x=y+f(t),\quad \dot y=x,\quad \ddot x-x=\dot f(t)\]`)[0], 'xy'));

  it('leave out a row of working that ends in an arrow', () =>
    assert.deepEqual(first(tex`\begin{align} y''+y &= e^x \\ x\cos x &\to x\phi \end{align}`).asRead, [
      `y'' + y = e^x`,
    ]));
});
