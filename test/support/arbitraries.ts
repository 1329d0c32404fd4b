// Random equations, described by plain numbers so that a test can spell and check them by itself.
import fc from 'fast-check';

export const SEEDED = { seed: 20_261_220 };

export const nonzero = (most) => fc.integer({ min: -most, max: most }).filter((n) => n !== 0);
const small = fc.integer({ min: -2, max: 2 });

function multiply(a, b) {
  const product = Array(a.length + b.length - 1).fill(0);
  a.forEach((x, i) => b.forEach((y, j) => (product[i + j] += x * y)));
  return product;
}

/** Coefficients, the constant first. Small roots make resonance common. */
const factor = fc.oneof(
  small.map((root) => [-root, 1]),
  fc.tuple(small, fc.integer({ min: 1, max: 2 })).map(([a, b]) => [a * a + b * b, -2 * a, 1]),
  fc
    .tuple(fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 1, maxLength: 3 }), nonzero(3))
    .map(([low, top]) => [...low, top]),
);

const term = fc.record({
  size: nonzero(9),
  power: fc.integer({ min: 0, max: 2 }),
  rate: small,
  waves: fc.array(
    fc.tuple(fc.constantFrom('sin', 'cos', 'sin', 'cos', 'sinh', 'cosh'), fc.integer({ min: 1, max: 2 })),
    { maxLength: 2 },
  ),
});

export const equation = fc
  .record({
    factors: fc.array(fc.tuple(factor, fc.integer({ min: 1, max: 2 })), { minLength: 1, maxLength: 2 }),
    terms: fc.array(term, { minLength: 1, maxLength: 2 }),
    factored: fc.boolean(),
  })
  .map((parts) => ({ ...parts, coefficients: parts.factors.flatMap(([f, n]) => Array(n).fill(f)).reduce(multiply) }))
  .filter(({ coefficients }) => coefficients.length <= 7);

/** Σ coefficient · item(k), the highest first. */
export function combination(coefficients, item) {
  const terms = coefficients.flatMap((value, k) =>
    value === 0 ? [] : [`${value < 0 ? '-' : '+'}${Math.abs(value)}${item(k)}`],
  );
  return terms.reverse().join('').replace(/^\+/, '');
}

export function forcingLatex(terms, x = 'x') {
  const one = ({ size, power, rate, waves }) =>
    `${size < 0 ? '' : '+'}${size}${x}^{${power}}e^{${rate}${x}}${waves.map(([name, k]) => `\\${name} ${k}${x}`).join(' ')}`;
  return terms.map(one).join('');
}

export function forcingText(terms) {
  return terms
    .map(({ size, power, rate, waves }) =>
      [size, `x^${power}`, `exp(${rate}*x)`, ...waves.map(([name, k]) => `${name}(${k}*x)`)].join('*'),
    )
    .join('+');
}

export function equationLatex({ factors, coefficients, terms, factored }) {
  const left = factored
    ? `${factors.map(([f, n]) => `(${combination(f, (k) => (k ? `D^${k}` : ''))})^${n}`).join('')}y`
    : combination(coefficients, (k) => `y${"'".repeat(k)}`);
  return `${left}=${forcingLatex(terms)}`;
}
