import { tick } from '../budget';

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function gcd(a: bigint, b: bigint): bigint {
  let steps = 0;
  for (; b !== 0n; steps++) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  // The steps grow with the length of the numbers, and so does the cost of each.
  tick(1 + steps * (0.6 + steps / 800));
  return abs(a);
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 1n ? b : b === 1n ? a : (a / gcd(a, b)) * b;
}

export function factorial(n: number): bigint {
  let product = 1n;
  for (let k = 2; k <= n; k++) product *= BigInt(k);
  return product;
}

/** The number of binary digits, rounded up to a multiple of four. */
export function bitLength(n: bigint): number {
  return abs(n).toString(16).length * 4;
}

/** The largest integer whose power of this degree is at most n. */
export function floorRoot(n: bigint, degree: number): bigint {
  if (n < 2n) return n;
  // Below 2⁵² a rounded square root never reaches the next whole number.
  if (degree === 2 && n < 1n << 52n) return BigInt(Math.floor(Math.sqrt(Number(n))));
  const k = BigInt(degree);
  let root = 1n << BigInt(Math.ceil(bitLength(n) / degree));
  for (;;) {
    const next = ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

const TRIAL_DIVISORS = 10_000n;

/** The prime powers of a positive integer. The last base may be composite, if it has no small divisor. */
export function primePowers(n: bigint): [bigint, number][] {
  const powers: [bigint, number][] = [];
  for (let p = 2n; p < TRIAL_DIVISORS && p * p <= n; p += p === 2n ? 1n : 2n) {
    let power = 0;
    for (; n % p === 0n; n /= p) power++;
    if (power > 0) powers.push([p, power]);
  }
  if (n === 1n) return powers;
  const degree = [6, 4, 3, 2].find((k) => floorRoot(n, k) ** BigInt(k) === n) ?? 1;
  return [...powers, [floorRoot(n, degree), degree]];
}

/** Square-and-multiply, for anything that can be multiplied. */
export function powerOf<T extends { mul(other: T): T }>(base: T, exponent: number, one: T): T {
  let result = one;
  for (let rest = exponent; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = result === one ? base : result.mul(base);
    if (rest > 1) base = base.mul(base);
  }
  return result;
}

/** 0, 1, …, count − 1. */
export function range(count: number): number[] {
  const numbers: number[] = [];
  for (let k = 0; k < count; k++) numbers.push(k);
  return numbers;
}
