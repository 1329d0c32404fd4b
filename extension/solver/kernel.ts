// A root r of multiplicity m gives e^{rx}, xe^{rx}, …, x^{m-1}e^{rx}; a conjugate pair gives cosines and sines.
import { concatMap } from '../algebra/collections';
import type { ExpPolynomial } from '../algebra/functions/exp-polynomial';
import { FLAT, fromMode, type Mode } from '../algebra/functions/modes';
import { range } from '../algebra/numbers/integer';
import { Scalar } from '../algebra/numbers/scalar';
import { looksNegative } from '../algebra/numbers/sign';
import { spellOut } from '../algebra/numbers/substitution';
import { Obstacle } from '../algebra/obstacle';
import { approximateRoots } from '../algebra/polynomials/approximate-roots';
import { factorPolynomial, mergeFactors, type Factor } from '../algebra/polynomials/factor';
import type { Factored } from '../algebra/polynomials/factored';
import { Polynomial } from '../algebra/polynomials/polynomial';
import { quadraticRoots } from '../algebra/polynomials/quadratic';
import { polarRoots, splitInRadicals } from '../algebra/polynomials/roots';
import type { Problem } from '../problem/problem';
import { nameRoots } from './names';
import type { Root } from './root';

export interface Kernel {
  /** P over its leading coefficient, in monic factors. */
  readonly factors: readonly Factor[];
  readonly roots: readonly Root[];
  /** Factors with parameters whose roots cannot be written. With any, `roots` does not span the kernel. */
  readonly unwritten: readonly Polynomial[];
}

function factorOperator(operator: Factored): Factor[] {
  const factors = mergeFactors(
    concatMap(operator.factors, ({ polynomial, multiplicity }) =>
      factorPolynomial(polynomial).map((part) => ({ ...part, multiplicity: part.multiplicity * multiplicity })),
    ),
  );
  // Two long factors that were typed apart may still share a root.
  const long = factors.filter(({ polynomial }) => polynomial.degree > 2);
  return long.length > 1 && operator.isProduct ? factorPolynomial(operator.expanded) : factors;
}

function rootsOf(factor: Polynomial, positives: readonly Scalar[]): [Root['form'], Scalar[]] | undefined {
  const pieces = splitInRadicals(factor, positives);
  if (pieces) {
    return [
      'radicals',
      concatMap(pieces, (piece) =>
        piece.degree === 1 ? [piece.coefficient(0).neg()] : quadraticRoots(piece, positives),
      ),
    ];
  }
  const polar = polarRoots(factor);
  if (polar) return ['polar', polar];
  return factor.coefficients.some((value) => value.parameters.length > 0)
    ? undefined
    : ['approximate', approximateRoots(factor)];
}

/** Adds the multiplicities of a root that two factors share. */
function mergeRoots(roots: readonly Root[]): Root[] {
  const merged: Root[] = [];
  for (const root of roots) {
    const index = merged.findIndex((other) => {
      if (other.factor === root.factor && root.form !== 'radicals') return false;
      const gap = other.growth.sub(root.growth).add(Scalar.I.mul(other.frequency.sub(root.frequency)));
      if (root.form !== 'approximate' && other.form !== 'approximate') return gap.vanishes();
      if (gap.evaluate().size.gt('1e-40')) return false;
      throw new Obstacle('undecidable', 'Cannot decide whether two factors of the operator share a root.');
    });
    const twin = merged[index];
    if (twin) merged[index] = { ...twin, multiplicity: twin.multiplicity + root.multiplicity };
    else merged.push(root);
  }
  return merged;
}

/** Real roots before pairs, and the smaller first. Roots with parameters stay as they came. */
function sortRoots(roots: readonly Root[]): Root[] {
  if (roots.length < 2) return [...roots];
  const size = (value: Scalar) => value.integer ?? value.rational?.valueOf() ?? value.evaluate().re.toNumber();
  const numeric = roots.every((root) => root.growth.parameters.length + root.frequency.parameters.length === 0);
  const keyed = roots.map((root) => {
    const [growth, frequency] = numeric ? [size(root.growth), size(root.frequency)] : [0, 0];
    const surd = root.form === 'radicals' && !root.growth.rational && root.factor.degree === 2;
    const scale = surd && numeric ? Math.abs(size(root.factor.coefficient(1))) : Math.abs(growth);
    return {
      root,
      key: [Number(root.form === 'approximate'), Number(!root.frequency.isZero()), scale, -growth, frequency],
    };
  });
  const compare = (a: number[], b: number[]) => a.map((value, k) => value - (b[k] ?? 0)).find((gap) => gap !== 0) ?? 0;
  return keyed.sort((a, b) => compare(a.key, b.key)).map(({ root }) => root);
}

export function findKernel(problem: Problem): Kernel {
  const factors = factorOperator(problem.operator);
  const real = factors.every(({ polynomial }) => polynomial.isReal());
  const unwritten: Polynomial[] = [];
  const roots = concatMap(factors, ({ polynomial: factor, multiplicity }): Root[] => {
    const [form, values] = rootsOf(factor, problem.positives) ?? [];
    if (!form || !values) return (unwritten.push(factor), []);
    if (!real) return values.map((growth) => ({ growth, frequency: Scalar.ZERO, multiplicity, factor, form }));
    // A real factor's complex roots come in pairs, and one of each pair stands for both.
    const upper = values.filter(
      (value, index) =>
        value.isReal() ||
        (form === 'approximate'
          ? !looksNegative(value.im)
          : values[index + 1]?.equals(value.conjugate()) &&
            !values.slice(0, index).some((other) => other.equals(value.conjugate()))),
    );
    return upper.map(({ re, im }) => ({
      growth: re,
      frequency: looksNegative(im) ? im.neg() : im,
      multiplicity,
      factor,
      form,
    }));
  });
  const sorted = sortRoots(mergeRoots(roots));
  const place = ({ polynomial }: Factor) => sorted.findIndex((root) => root.factor === polynomial);
  return { factors: factors.toSorted((a, b) => place(a) - place(b)), unwritten, roots: nameRoots(sorted, problem) };
}

export function valueOf({ growth, frequency }: Root): Scalar {
  return spellOut(growth).add(Scalar.I.mul(spellOut(frequency)));
}

/** The functions that one root contributes, in the order of their constants. */
function modesOf({ growth, frequency, multiplicity }: Root): Mode[] {
  const exponents = { growth: { ...FLAT, rate: growth }, angle: { ...FLAT, rate: frequency } };
  const powers = range(multiplicity).map((power) => Polynomial.monomial(power));
  const cosines = powers.map((power) => ({ cosine: power, sine: Polynomial.ZERO, ...exponents }));
  return frequency.isZero()
    ? cosines
    : [...cosines, ...powers.map((sine) => ({ cosine: Polynomial.ZERO, sine, ...exponents }))];
}

export function basisOf(kernel: Kernel): ExpPolynomial[] {
  return concatMap(kernel.roots, modesOf).map(fromMode);
}
