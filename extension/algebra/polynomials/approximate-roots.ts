import { tick } from '../budget';
import { rational } from '../numbers/gaussian';
import { abs, bitLength, range } from '../numbers/integer';
import { Obstacle } from '../obstacle';
import type { Polynomial } from './polynomial';
import { toRational } from '../numeric/precise';
import { Scalar } from '../numbers/scalar';

/** A complex number in fixed point: both parts are scaled by 2^bits. */
type Point = readonly [re: bigint, im: bigint];

const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
const size = (a: Point) => abs(a[0]) + abs(a[1]);

/** Bits of every root that are right, after the binary point and also counted from the root's first bit. */
const ACCURACY = 200;

/**
 * All roots of a square-free polynomial without parameters, by the Aberth iteration. A disc of radius n|p/p′| round any
 * point holds a root, so the result is accepted only when those discs are tiny and lie apart: then each holds just one.
 */
export function approximateRoots(polynomial: Polynomial): Scalar[] {
  const coefficients = polynomial.monic().coefficients.map((value) => {
    if (value.gaussian) return value.gaussian;
    const { re, im } = value.evaluate();
    return { re: toRational(re), im: toRational(im) };
  });
  const height = Math.max(...polynomial.monic().coefficients.map((value) => Math.ceil(value.digits / 0.3)));
  const accuracy = ACCURACY + 2 * height;
  for (const guard of [64, 64 + 2 * accuracy]) {
    const bits = BigInt(accuracy + height + guard + 2 * polynomial.degree);
    const fixed = coefficients.map(({ re, im }): Point => [
      ((re.s * re.n) << bits) / re.d,
      ((im.s * im.n) << bits) / im.d,
    ]);
    const tolerance = 1n << (bits - BigInt(accuracy));
    const roots = iterate(fixed, bits, tolerance);
    const part = (n: bigint) => rational(abs(n) <= tolerance * BigInt(fixed.length) ? 0n : n, 1n << bits);
    if (roots) return roots.map(([re, im]) => Scalar.complex(part(re), part(im)));
  }
  throw new Obstacle('undecidable', 'The roots of the operator lie too close together to be told apart.');
}

function iterate(coefficients: readonly Point[], bits: bigint, tolerance: bigint): Point[] | undefined {
  const one: Point = [1n << bits, 0n];
  const times = (a: Point, b: Point): Point => [
    (a[0] * b[0] - a[1] * b[1]) >> bits,
    (a[0] * b[1] + a[1] * b[0]) >> bits,
  ];
  const over = (a: Point, b: Point): Point => {
    // Each step of the search has one of these, and about two products.
    tick(20 + Number(bits) / 8);
    const norm = b[0] * b[0] + b[1] * b[1] || 1n;
    return [((a[0] * b[0] + a[1] * b[1]) << bits) / norm, ((a[1] * b[0] - a[0] * b[1]) << bits) / norm];
  };
  const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
  const roots = startingPoints(coefficients, bits);
  const descending = coefficients.toReversed();
  const apart = 4n * tolerance * BigInt(coefficients.length);
  for (let round = 0; round < 100 + Number(bits); round++) {
    let settled = true;
    for (const [index, z] of roots.entries()) {
      let value: Point = [0n, 0n];
      let slope: Point = [0n, 0n];
      for (const next of descending) [slope, value] = [plus(times(slope, z), value), plus(times(value, z), next)];
      const newton = over(value, slope);
      if (size(newton) <= tolerance) continue;
      settled = false;
      const pull = roots.reduce<Point>(
        (sum, w, k) => (k === index ? sum : plus(sum, over(one, minus(z, w)))),
        [0n, 0n],
      );
      roots[index] = minus(z, over(newton, minus(one, times(newton, pull))));
    }
    if (settled)
      return roots.every((z, i) => roots.every((w, j) => i === j || size(minus(z, w)) > apart)) ? roots : undefined;
  }
  return undefined;
}

/** Points on a circle whose radius is near the geometric mean of the roots, set off the real axis. */
function startingPoints(coefficients: readonly Point[], bits: bigint): Point[] {
  const degree = coefficients.length - 1;
  const exponent = Math.round((bitLength(size(coefficients[0] ?? [0n, 0n])) - Number(bits)) / degree);
  const scale = (value: number) => BigInt(Math.round(value * 2 ** 30)) << (bits + BigInt(exponent - 30));
  return range(degree).map((k) => {
    const angle = (2 * Math.PI * k) / degree + 0.7;
    return [scale(1.1 * Math.cos(angle)), scale(1.1 * Math.sin(angle))];
  });
}
