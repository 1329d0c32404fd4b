// An expression as one fraction, or as a polynomial in a letter.
import { oncePerObject } from '../once-per-object';
import { Multinomial } from '../numbers/multinomial';
import { add, inverse, mul, pow } from './arithmetic';
import { Kernels, type Squares } from './kernels';
import { expand, gathered, splitFactors } from './rewrite';
import {
  baseOf,
  coefficientOf,
  exponentOf,
  factorsOf,
  has,
  integerOf,
  isOne,
  num,
  termsOf,
  ZERO,
  type Sym,
  type SymLetter,
} from './sym';

function inLowestTerms(value: Sym, squares?: Squares): Sym {
  const kernels = new Kernels([value], squares);
  return kernels.sym(kernels.scalar(value));
}

/** Whether it is a linear sum of plain parts with no common factor, which has nothing to cancel or to factor. */
function isLinearSum(value: Sym): boolean {
  const isPlain = (part: Sym) => part.kind === 'letter' || (part.kind === 'call' && part.name !== 'abs');
  return (
    value.kind === 'sum' && value.terms.every((term) => factorsOf(term).length < 2 && factorsOf(term).every(isPlain))
  );
}

const plainlyTogether = oncePerObject((value: Sym) => (isLinearSum(value) ? value : inLowestTerms(value)));

/** One fraction in lowest terms, in factors. */
export function together(value: Sym, squares?: Squares): Sym {
  const isSimple = (factor: Sym) => baseOf(factor).kind !== 'sum' && baseOf(factor).kind !== 'product';
  if (!squares && factorsOf(value).every(isSimple)) return value;
  return squares ? inLowestTerms(value, squares) : plainlyTogether(value);
}

export function cancelsToZero(value: Sym, squares?: Squares): boolean {
  return new Kernels([value], squares).scalar(value).isZero();
}

export function isBelow(factor: Sym): boolean {
  return termsOf(exponentOf(factor)).every((term) => coefficientOf(term).s < 0n);
}

/** The two sides of a product as it stands. */
export function overAndUnder(value: Sym): [top: Sym, bottom: Sym] {
  const [below, above] = splitFactors(value, isBelow);
  const divisor = num(coefficientOf(value).d);
  return [mul(above, divisor), mul(inverse(below), divisor)];
}

/** The numerator of a value as one fraction, multiplied out. */
export function numeratorOf(value: Sym): Sym {
  const kernels = new Kernels([value]);
  return kernels.polynomial(Multinomial.from(kernels.scalar(value).quotient.numerator));
}

const HIGHEST_DEGREE = 40;

/** Its coefficients, the constant first, if multiplying out makes it a polynomial in the letter. */
export function coefficientsIn(value: Sym, x: SymLetter): Sym[] | undefined {
  const coefficients: Sym[] = [];
  for (const [power, weight] of gathered(expand(value), (factor) => has(factor, x))) {
    const degree = isOne(power) ? 0 : baseOf(power).key === x.key ? (integerOf(exponentOf(power)) ?? -1) : -1;
    if (degree < 0 || degree > HIGHEST_DEGREE) return undefined;
    coefficients[degree] = weight;
  }
  return Array.from(coefficients, (weight?: Sym) => weight ?? ZERO);
}

export function polynomialIn(coefficients: readonly Sym[], x: Sym): Sym {
  return add(...coefficients.map((weight, degree) => mul(weight, pow(x, num(degree)))));
}
