import assert from 'node:assert/strict';
import { inserting } from '../support/editing';
import { answer, meaning, readsLike, refused, report, scanned, tex } from '../support/equations';

describe('a radius as the variable', () => {
  for (const [source, expected] of [
    [tex`r^2R''+rR'-4R=0,\ r>0`, 'c_1r^2 + c_2r^{-2}'],
    [tex`u''+\frac2ru'=0`, 'c_1 + c_2r^{-1}'],
    [tex`\rho^2R''+\rho R'-R=0`, tex`c_1\rho + c_2\rho^{-1}`],
    [`(ru')'=0`, tex`c_1 + c_2\ln r`],
  ]) {
    it(source, () => assert.equal(answer(source, 'general'), expected));
  }

  it('is refused in Bessel’s equation', () => assert.equal(refused(`r^2R''+rR'+r^2R=0`).code, 'variable-coefficient'));

  it('is not a rate or a resistance', () => {
    for (const source of [`y'=ry`, `y''+ry'+y=0`, tex`u''+\frac{1}{rC}u'=0`, `y''+r^2y=0`])
      assert.equal(report(source).reading.variable.name, 'x');
  });
});

describe('pieces in words', () => {
  const CASES = tex`\begin{cases}t&t<1\\0&t>1\end{cases}`;
  readsLike(`y'+y=${CASES}, y(0)=0`, [
    tex`y'+y=t\text{ if }0<t<1\text{ and }0\text{ if }t>1,\ y(0)=0`,
    `$y'+y=t$ if $t<1$ and $0$ otherwise, with $y(0)=0$.`,
    `$y'+y=r(t)$, $y(0)=0$, where $r(t)=t$ if $0<t<1$ and $0$ if $t>1$.`,
    tex`$y'+y=f(t)$, $y(0)=0$, where $f(t)=t$ for $0\le t<1$ and $f(t)=0$ for $t\ge1$.`,
    `Let $g(t)=${CASES}$. Solve $y'+y=g(t)$, $y(0)=0$.`,
    `Solve $y'+y=g(t)$, $y(0)=0$. Here $g(t)=${CASES}$.`,
  ]);
  readsLike(`y'=u(t-1)`, [tex`y'=\mathbb{1}(t-1)`, tex`y'=\operatorname{step}(t-1)`]);
  readsLike(`y'+2y=e^{-t}`, [`$y'+2y=x(t)$, where $x(t)=e^{-t}$.`]);

  it('are refused when they are one period of many', () => {
    for (const source of [
      `$y'+y=f(t)$, where $f(t)=${CASES}$ is periodic with period $2$.`,
      `$y'+y=f(t)$, where $f(t)=t$ on $[0,1]$ and is extended periodically.`,
    ]) {
      assert.match(refused(source).message, /periodically/);
    }
    assert.equal(answer(tex`$y'=f(t)$, where $f(t)=\cos t$ is periodic.`), tex`\sin t`);
  });

  it('are refused where a shorthand leaves the step in doubt', () => {
    for (const source of [`y'=u_2(t-2)^2`, `y'=(t-2)u_2`, `y'=u_{1,2}(t)`])
      assert.equal(refused(source).code, 'ambiguous');
  });
});

describe('stated values and domains', () => {
  readsLike(`y''-4y=0`, [`$y''+ay=0$, where $a=-4$.`]);

  it('put a Cauchy-Euler equation on the negative axis', () => {
    for (const source of [`xy'=1, x<0`, tex`$xy'=1$ on $(-\infty,0)$`]) assert.equal(answer(source), tex`\ln(-x)`);
  });
});

describe('the sentence of a system', () => {
  const TURN = tex`\begin{pmatrix}0&1\\-1&0\end{pmatrix}`;
  for (const source of [
    `x'=y, x(0)=-1, y'=-x, y(0)=2`,
    `Given $x(0)=-1$ and $y(0)=2$, solve $x'=y$, $y'=-x$.`,
    tex`\begin{aligned}x'&=y,&x(0)&=-1\\y'&=-x,&y(0)&=2\end{aligned}`,
    tex`\systeme{x'=y,y'=-x}, x(0)=-1, y(0)=2`,
    `$$x'=y$$\n\n$$y'=-x$$\n\nwith $x(0)=-1$, $y(0)=2$`,
    tex`\vec x'=${TURN}\vec x, \vec x(0)=(-1,2)^T`,
    tex`\vec x'=${TURN}\vec x, \vec x(0)=\langle-1,2\rangle`,
    tex`Let $A=${TURN}$. Solve $\vec x'=A\vec x$, $\vec x(0)=\vec x_0$, where $\vec x_0=\begin{pmatrix}-1\\2\end{pmatrix}$.`,
  ]) {
    it(source, () => assert.equal(answer(source, 'fitted'), tex`-\cos t + 2\sin t, 2\cos t + \sin t`));
  }

  it('gives its functions their definitions, and takes a bare u for a function', () => {
    assert.equal(answer(tex`$x'=y$, $y'=f(t)$, where $f(t)=6t$.`), 't^3, 3t^2');
    assert.match(answer(`x'=y, y'=u`), /\\int/);
  });

  it('says when a condition on a vector is not used', () => {
    assert.match(
      report(tex`\vec x'=${TURN}\vec x, \vec x(0)=\vec x_0`)
        .remarks.flat()
        .join(''),
      /not used/,
    );
    assert.equal(answer(tex`\vec x'=${TURN}\vec x, \vec x(0)=\mathbf 0`, 'fitted'), '0, 0');
  });
});

describe('an equation after one in which x is the unknown', () => {
  for (const source of [tex`y''+y'+4y=\sin x`, `y''+y=x`]) {
    it(source, () => {
      const [, second] = scanned(tex`$m\ddot x+kx=0$` + `\n\n$${source}$`);
      assert.deepEqual(meaning(second.reading), meaning(report(source).reading));
    });
  }

  it('may be an operator expression in x', () => {
    const text = `$x''+x=0$` + '\n\n' + tex`$‸\frac{1}{D+1}(2x)$`;
    assert.match(inserting('particular', text).text, /2x - 2/);
  });

  it('is refused where it may as well be the second line of a system', () => {
    assert.equal(scanned(`$x''+x=0$\n\n$y''+y=x$`)[1].code, 'system');
  });
});

describe('what stands beside an equation', () => {
  readsLike(`y''+y=x`, [tex`\begin{array}{rr}15&y''+y=x\end{array}`, tex`\begin{array}{c|c}a&y''+y=x\end{array}`]);
  readsLike(tex`RC\dot v+v=E`, [tex`$E=Ri+v$, so $RC\dot v+v=E$.`]);
  readsLike(tex`\ddot x+kx=0`, [tex`$F=-kx$, so $\ddot x=F$.`]);
  readsLike(tex`L\dot i+Ri=E`, [tex`v_L+Ri=L\dot i+Ri=E`]);
  readsLike(tex`y'(\tau)+y(\tau)=\tau`, [tex`$y'+y=\tau$, where $\tau=t-1$ and primes are with respect to $\tau$.`]);
  readsLike(`y'+y=-e^{-2t}`, [`$y'+y=f'(t)+f(t)$, where $f(t)=e^{-2t}$.`]);
  readsLike(tex`y'=\sin x`, [tex`y'=\mathop{\mathrm{sen}}\nolimits x`]);
  readsLike(`y''+y=1, y(0)=y'(0)=0`, [
    `$y''+y=1$ with zero initial conditions.`,
    `$y''+y=1$. If $y(0)=0$ and $y'(0)=0$, find $y(2)$.`,
    `y''+y=1, y(0_-)=0, y'(0_{-})=0`,
  ]);

  it('makes the e of eE a charge', () =>
    assert.equal(
      report(tex`\dot v=eE`)
        .answer('particular')
        .parts[0].text(),
      "e*Symbol('E')*t",
    ));

  it('can show it to be more than one scalar equation', () => {
    for (const source of [tex`\frac{d[B]}{dt}=k_1[A]-k_2[B]`, tex`$M\ddot x+Kx=0$` + '\n- $M$: mass matrix'])
      assert.equal(refused(source).code, 'system');
    assert.equal(refused(tex`x'(t)=Ax(t)+Bu(t)\\y(t)=Cx(t)+Du(t)`).code, 'ambiguous');
  });

  it('can show its primes to mark the image of a point', () => {
    const lines = tex`\begin{cases}x'=2x-y\\y'=x+y\end{cases}`;
    for (const text of [
      `The transformation is $${lines}$`,
      `Take the map $T:${lines}$`,
      tex`To scale, put $x'=s_xx\\y'=s_yy$`,
    ])
      assert.deepEqual(scanned(text), []);
    assert.equal(scanned(`This transformation gives the differential equations $${lines}$`).length, 1);
  });
});

describe('the letters of the unit step', () => {
  readsLike(tex`y'=\delta(t)+H(t)`, [tex`y'=\delta(t)+\varepsilon(t)`]);

  readsLike(`y'=e^{-t}H(t)`, [tex`y'=e^{-t}\epsilon(t)`]);

  it('are any function where they may name a signal', () => {
    for (const source of [`y'=U_0(t)`, `u'+u=u_1(t)`, `The voltage is $v'+v=u_1(t)$.`, tex`y'=\epsilon(t-1)`])
      assert.match(answer(source), /\\int/);
  });

  it('are not used for a step while they name a function', () => assert.match(answer(`y'=u(t)+|t|`), /H\(t\)/));
});

describe('letters that the text explains', () => {
  readsLike(`y'=u(t-1)`, [tex`y'=\mathcal{U}_0(t-1)`]);
  readsLike(tex`y'=\delta(t-1)`, [tex`y'=\delta_0(t-1)`]);
  readsLike(`y'=H(t)`, [`y'=1(t)`, tex`$\( y'=H(t) \)$`]);

  it('take a τ that stands only in arguments for the time', () => {
    assert.equal(answer(tex`\ddot x+4x=3\cos\tau`), tex`\cos\tau`);
    assert.equal(report(tex`\ddot x+x=f(\tau)`).reading.variable.name, 'tau');
    assert.equal(report(tex`\tau\dot x+x=\cos\tau`).reading.variable.name, 't');
  });

  it('never make a constant of the operator D', () => {
    assert.equal(scanned(tex`Let $D=\frac{d}{dx}$. Solve $y''+y=Dy$.`).at(-1).code, 'ambiguous');
    const twice = scanned(`$y'+2y=x'(t)$ can be written as $(D+2)y(t)=Dx(t)$.`);
    assert.deepEqual(meaning(twice[0].reading), meaning(twice[1].reading));
  });

  it('give a substituted unknown its own variable', () => {
    assert.equal(scanned(`Put $z(t)=y(e^t)$. Then $xy'=z'$. So $z''-z=0$.`).at(-1).reading.variable.name, 't');
  });

  it('take the variable from an answer that follows', () => {
    assert.equal(scanned(`$I''+I=0$ has $I=C\\cos(t-1)$.`)[0].reading.variable.name, 't');
  });

  it('are not made of a broken command', () => {
    for (const source of [`y'+y=frac{1}{2}x`, `y'+y=\frac{1}{2}x`])
      assert.equal(refused(source).code, 'unknown-command');
    assert.equal(refused(tex`\frac{d^2I}{dt}+I=0`).code, 'syntax');
  });
});

describe('forms from lecture notes', () => {
  readsLike(tex`\ddot x+\omega_0^2x=0`, [tex`\ddot x+\omega^2_0x=0`, tex`\ddot x+\omega^{2}_{0}x=0`]);
  readsLike(tex`y'=\cos t+\sin 2t`, [`y'=Cos(t)+Sin(2t)`, `y'=Cos[t]+Sin 2t`]);
  readsLike(tex`y'=e^x+\ln x`, [`y'=Exp(x)+Ln(x)`]);
  readsLike(tex`\dot K=sAK-\delta K`, [tex`\dot K=sY-\delta K=sAK-\delta K`]);
  readsLike(`y''+y=g(x)`, [`Ly=y''+y=g(x)`]);
  readsLike(`y''+3y'+2y=0`, [`y''+3y'+2y=(D+1)(D+2)y=0`, `0=y''+3y'+2y=(r^2+3r+2)y`]);
  readsLike(tex`m\ddot s=-Ds`, [tex`F=m\ddot s=-Ds`]);
  readsLike(`y'=e^{it-2i}`, [`y'=e^{i(t-2)}`, tex`y'=\exp(i(t-2))`]);
  readsLike(tex`V=RI+L\dot I`, [tex`V=RI+L\dot I=ZI`]);
  readsLike(tex`\ddot x(\tau)+x=\tau\cos\tau`, [
    tex`\ddot x+x=\tau\cos\tau`,
    tex`With $\tau=\omega t$, dots denote $d/d\tau$, and $\ddot x+x=\tau\cos\tau$.`,
  ]);
  readsLike(tex`\dot\omega=2i(t)`, [tex`The current $i$ gives $\dot\omega=2i$.`]);
  readsLike(tex`U=RI+L\dot I`, [tex`U=U_R+U_L=RI+L\dot I`]);
  readsLike(`y'=1, y(0)=0`, [`With zero initial conditions, solve $y'=1$.`]);
  readsLike(tex`J\ddot\theta=Ki(t)`, [tex`J\ddot\theta=Ki`]);

  it('keep the imaginary unit beside an unknown, a number or an exponential', () => {
    assert.equal(answer(`y'=Kiy`, 'general'), 'c_1e^{iKx}');
    assert.equal(answer(`y'+y=1+i`), '1 + i');
    assert.doesNotMatch(answer(`z'+z=A+Bi`), /int/);
  });

  it('tell the concentration [D] from the operator', () =>
    assert.equal(answer(tex`\frac{d[D]}{dt}=-k[D]`, 'general'), 'c_1e^{-kt}'));

  it('are printed with brackets round an argument that ends in e', () =>
    assert.equal(answer(tex`y'=\sin(eH)`), tex`x\sin(He)`));

  it('take a Cauchy-Euler factor as it was typed', () => {
    assert.equal(answer(`(1-x)y'=1`), tex`-\ln(1-x)`);
    for (const source of [`(1-x)y'=1, x>1`, tex`$(1-x)y'=1$ on $(1,\infty)$`])
      assert.equal(answer(source), tex`-\ln(x-1)`);
    assert.equal(answer(`(x-1)y'=1`), tex`\ln(x-1)`);
  });

  it('leave the name of a state out of its system', () => {
    const [only, other] = scanned(
      tex`With \[\vec u=\begin{pmatrix}w\\w'\end{pmatrix}\] we get the equation \[\vec u'=\begin{pmatrix}0&1\\1&0\end{pmatrix}\vec u\]`,
    );
    assert.deepEqual([only.reading.unknowns.map(({ name }) => name), other], [['u_1', 'u_2'], undefined]);
  });

  it('join the items of a list that each need the other, and lines that simplify their right side', () => {
    const general = (text) =>
      scanned(text, 'markdown').map((each) =>
        each.answers?.find(({ kind }) => kind === 'general').parts.map(({ latex }) => latex),
      );
    const wanted = general(tex`$\dot x=y, \dot y=x$`);
    assert.deepEqual(general(`- Position: $\\dot x=y$.\n- Speed: $\\dot y=x$.`), wanted);
    assert.deepEqual(general(tex`$\dot x=2y-y=y, \dot y=x$`), wanted);
    assert.equal(
      scanned(tex`In parallel, $C\dot v+v=i(t)$. In series, $L\dot i+i=v(t)$.`).filter(
        ({ reading }) => reading.unknowns.length === 1,
      ).length,
      2,
    );
    assert.deepEqual(general(tex`$\dot x=y=0, \dot y=x=0$`), wanted);
    assert.deepEqual(general(`Solve each:\n1. $\\dot x=y$\n2. $\\dot y=x$`), [undefined, undefined]);
    assert.deepEqual(
      general(tex`For a capacitor $i=C\dot v$, and for a coil $v=L\dot i$.`).filter((parts) => parts?.length === 2),
      [],
    );
    assert.equal(
      scanned(tex`One obeys $\dot x=y$. Two obeys $\dot y=x$. At first $x(0)=1$, $y(0)=0$.`)[0].reading.conditions
        .length,
      2,
    );
    assert.deepEqual(general(`1. $\\dot x=y$\n2. $\\dot y=y$`), [undefined, ['c_1e^t']]);
  });

  it('do not join an equation to its own restatement', () => {
    assert.equal(scanned(tex`\[m\dot v=-bv-kx\\m\ddot x+b\dot x+kx=0\]`).at(-1).reading.unknowns.length, 1);
  });

  it('do not offer the derivative of a general solution', () => {
    assert.deepEqual(scanned(tex`From $y=C_1\cos x$ we get $y'=-C_1\sin x$, with $y'(0)=0$.`), []);
  });

  it('keep a letter a number beside a matrix that holds it, and P a constant beside the unknown Q', () => {
    assert.ok(
      scanned(tex`$m\ddot x=-kx$, or \[\begin{pmatrix}m&0\\0&m\end{pmatrix}=\begin{pmatrix}1&0\\0&1\end{pmatrix}\]`)[0]
        .reading,
    );
    assert.equal(answer(tex`\dot Q=P`), 'Pt');
  });
});
