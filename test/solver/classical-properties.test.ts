// Each equation is built by mathjs from its known answer, and typed as mathjs writes LaTeX.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compile, derivative, ParenthesisNode, parse } from 'mathjs';
import { toRecord } from '../../extension/service/reports/record';
import { nonzero, SEEDED } from '../support/arbitraries';
import { report } from '../support/equations';

const check = (...parts) => fc.assert(fc.property(...parts), { ...SEEDED, numRuns: 25 });
const oneOf = (...templates) =>
  fc.tuple(fc.constantFrom(...templates), nonzero(3)).map(([text, a]) => `(${text.replaceAll('A', `(${a})`)})`);
const slope = (text, by = 'x') => `(${derivative(text, by).toString()})`;
/** mathjs would write a minus straight after another sign. */
const bracketed = (node) =>
  node.fn === 'unaryMinus' || node.value < 0
    ? new ParenthesisNode(node.map((part) => part.transform(bracketed)))
    : node;
const typed = (text) => `\\left(${parse(text).transform(bracketed).toTex()}\\right)`;

function real(text) {
  const code = compile(
    text
      .replace(/^Eq\((.*), (.*)\)$/, '($1) - ($2)')
      .replaceAll('**', '^')
      .replaceAll('Abs', 'abs'),
  );
  return (values) => {
    const value = code.evaluate(values);
    return typeof value === 'number' ? value : Math.abs(value.im) < 1e-12 ? value.re : NaN;
  };
}

/** The y near a guess at which a function is zero. */
function settle(gap, y) {
  for (let k = 0; k < 40; k++) y -= (2e-6 * gap(y)) / (gap(y + 1e-6) - gap(y - 1e-6));
  return y;
}

function valueAt({ text, implicit }, x, guess) {
  const value = real(text);
  return implicit ? settle((y) => value({ x, y }), guess) : value({ x });
}

function assertNear(found, wanted, label) {
  assert.ok(Math.abs(found - wanted) < 1e-7 * (1 + Math.abs(wanted)), `${label}: ${found}, not ${wanted}`);
}

function solutionOf(source, route) {
  const solved = report(`${source} % heaviside: y(x)`);
  assert.ok(solved.routes.includes(route), `${source} has only ${solved.routes}`);
  assert.ok(solved.derivation(route).length > 1, source);
  const [solution] = toRecord(solved).solutions;
  assert.ok(solution.fitted, `${source} is not fitted`);
  assert.doesNotMatch(solution.fitted.text, /Integral/, source);
  return solution;
}

/** The solution through (1, height) is the one on which `level` keeps its value. */
function assertKeeps(level, equation, height, route) {
  const value = real(level);
  const [across, up] = ['x', 'y'].map((by) => real(slope(level, by))({ x: 1, y: height }));
  fc.pre(Number.isFinite(across / up) && Math.abs(up) > 1e-3 && Math.abs(across / up) < 40);
  const source = `${equation}, y(1) = ${height}`;
  const { fitted } = solutionOf(source, route);
  for (const x of [0.9995, 1.0005]) {
    const wanted = settle((y) => value({ x, y }) - value({ x: 1, y: height }), height);
    assertNear(valueAt(fitted, x, height), wanted, `${source} gives ${fitted.text}`);
  }
}

const height = fc.constantFrom(2, 3, -2, -3);
const exponent = oneOf('A*x^2', 'A*log(x)', 'A*sin(x)', 'log(x^2+1)', 'A/x', 'x+A*log(x)');
const simple = oneOf('A', 'A*x', 'x^2+A', 'A/x');

describe('random equations of a first course, built from their answers', () => {
  it('would notice a wrong answer', () => {
    assert.throws(() => assertKeeps('y*exp(-x^2)', `y' = 2.01xy`, 2, 'separable'), /not/);
  });

  it('integrating-factor', () => {
    check(exponent, oneOf('A*x', 'x^2+A', 'A*cos(x)', 'exp(A*x)'), height, (P, u, y) => {
      const equation = `y' + ${typed(slope(P))}y = ${typed(`${slope(u)}*exp(-${P})`)}`;
      assertKeeps(`y*exp(${P}) - ${u}`, equation, y, 'integrating-factor');
    });
  });

  it('separable', () => {
    const ofY = oneOf(
      'y^2',
      'y^3+A*y',
      'A/y',
      'exp(A*y)',
      'atan(y)',
      'log(y^2)',
      'log((y/(y+5))^2)',
      'sin(y)',
      'y+log(y^2)',
      'sqrt(y^2+1)',
    );
    check(ofY, oneOf('A*x', 'A*x^3', 'log(x)', 'cos(A*x)', 'x*exp(A*x)', 'atan(x)', 'sqrt(x)'), height, (G, H, y) =>
      assertKeeps(`${G} - ${H}`, `${typed(slope(G, 'y'))}y' = ${typed(slope(H))}`, y, 'separable'),
    );
  });

  it('separable in a linear argument', () => {
    check(nonzero(3), nonzero(2), fc.constantFrom('atan(V)', '1/V', 'V^2', 'exp(V/4)'), height, (a, b, G, y) => {
      const v = `(${a}*x+${b}*y+5)`;
      const rate = slope(G, 'V').replaceAll('V', v);
      assertKeeps(`${G.replaceAll('V', v)} - x`, `y' = ${typed(`(1/${rate} - ${a})/${b}`)}`, y, 'separable');
    });
  });

  it('exact, also after a factor', () => {
    const mixed = oneOf('A*x^2*y', 'x*y^3', 'exp(x*y)', 'x*sin(y)', 'y*exp(A*x)', 'A*y^2/x');
    const factor = fc.constantFrom('1', '1', 'x', 'y', 'x^2*y', 'exp(x)', '1/y^2');
    check(mixed, oneOf('A*x^3', 'sin(x)', '0'), oneOf('A*y^2', 'y^5'), factor, height, (a, b, c, mu, y) => {
      const F = `${a}+${b}+${c}`;
      assertKeeps(F, `${typed(`${slope(F)}/(${mu})`)} + ${typed(`${slope(F, 'y')}/(${mu})`)}y' = 0`, y, 'exact');
    });
  });

  it('homogeneous, also about another origin', () => {
    check(
      nonzero(3),
      nonzero(3),
      fc.integer({ min: 2, max: 3 }),
      fc.integer({ min: -2, max: 0 }),
      fc.nat(1),
      height,
      (a, b, n, h, k, y) => {
        fc.pre(a !== b && a + n * b !== 0 && b + n * a !== 0);
        const [first, second] = [a, b].map((rate) => `(y-${k}-${rate}*(x-${h}))`);
        const equation = `y' = ${typed(`(${a}*${second}+${n * b}*${first})/(${second}+${n}*${first})`)}`;
        assertKeeps(`${first}*${second}^${n}`, equation, y, 'homogeneous');
      },
    );
  });

  it('bernoulli', () => {
    check(exponent, oneOf('A*x', 'x^2'), fc.constantFrom(-1, -2, 2, 3), height, (P, u, m, y) => {
      const equation = `${m}y' + ${typed(slope(P))}y = ${typed(`${slope(u)}*exp(-${P})`)}y^{${1 - m}}`;
      assertKeeps(`y^(${m})*exp(${P}) - ${u}`, equation, y, 'bernoulli');
    });
  });

  it('riccati', () => {
    check(oneOf('A*x', 'A/x', 'x+A', 'A*x^2'), fc.constantFrom(0, 1, 2, 3), nonzero(2), height, (known, n, c, y) => {
      const equation = `y' = ${typed(`${slope(known)} + ${n}/x*(y-${known}) + ${c}*(y-${known})^2`)}`;
      fc.pre(Math.abs(real(`${slope(known)} - ${n}/x*${known} + ${c}*${known}^2`)({ x: 1.3 })) > 1e-9);
      assertKeeps(`x^${n}/(y-${known}) + ${c}*x^${n + 1}/${n + 1}`, equation, y, 'riccati');
    });
  });

  it('reduction, from one solution', () => {
    check(
      oneOf('x', 'x+A', 'x^2+A', '1/x'),
      oneOf('exp(A*x)', 'x^3', 'x*exp(A*x)'),
      simple,
      nonzero(2),
      (a, b, any, c) => {
        // With the other first solutions, the integrals of variation are beyond a calculus course.
        const forced = a === '(x)' ? any : '0';
        const [[a1, a2], [b1, b2]] = [a, b].map((text) => [slope(text), slope(slope(text))]);
        const weights = [`${a1}*${b2}-${b1}*${a2}`, `${b}*${a2}-${a}*${b2}`, `${a}*${b1}-${b}*${a1}`];
        fc.pre(Math.abs(real(weights[2])({ x: 1 })) > 0.1);
        const right = [forced, slope(forced), slope(slope(forced))]
          .map((text, k) => `(${weights[k]})*${text}`)
          .join('+');
        const wanted = `${c}*${a} + ${b} + ${forced}`;
        const [y, rise] = [wanted, slope(wanted)].map((text) => typed(text.replace(/\bx\b/g, '(1)')));
        const source = `${weights.map((weight, k) => `${typed(weight)}y${"'".repeat(k)}`).join(' + ')} = ${typed(right)}, y(1) = ${y}, y'(1) = ${rise}`;
        const { fitted } = solutionOf(source, 'reduction');
        assertNear(valueAt(fitted, 1.02), real(wanted)({ x: 1.02 }), `${source} gives ${fitted.text}`);
      },
    );
  });

  it('reduction, with the unknown or the variable missing', () => {
    const kinds = fc.constantFrom(
      [`y'' = -2x(y')^2`, 'atan(x) + C', 'pi/4 + C', '1/2'],
      [`(1+x^2)y'' = 2xy'`, 'C*(x^3+3*x)', '4*C', '6*C'],
      [`yy'' + (y')^2 = 0`, 'C*sqrt(x+3)', '2*C', 'C/4'],
      [`yy'' = 2(y')^2`, 'C/(x+1)', 'C/2', '-C/4'],
      [`y'' = 2yy'`, 'C*tan(C*(x-1))', '0', 'C^2'],
      [`y'' = 2y^3`, '1/(x-1+1/C)', 'C', '-C^2'],
    );
    check(kinds, nonzero(4), ([equation, ...texts], c) => {
      const [wanted, y, rise] = texts.map((text) => text.replaceAll('C', `(${c})`));
      const source = `${equation}, y(1) = ${typed(y)}, y'(1) = ${typed(rise)}`;
      const { fitted } = solutionOf(source, 'reduction');
      for (const x of [0.98, 1.02])
        assertNear(valueAt(fitted, x), real(wanted)({ x }), `${source} gives ${fitted.text}`);
    });
  });
});
