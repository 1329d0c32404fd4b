// What the formulas of an answer need of the parameters, and of the variable.
import { distinctBy } from '../../algebra/collections';
import { approximate, generic } from '../../algebra/symbolic/approximate';
import { ifDefined } from '../../algebra/symbolic/arithmetic';
import { isBelow, together } from '../../algebra/symbolic/fractions';
import { signOf } from '../../algebra/symbolic/sign';
import { positivePart, withoutNumbers } from '../../algebra/symbolic/simplify';
import {
  baseOf,
  contains,
  factorsOf,
  has,
  isCall,
  isEvenRoot,
  isZero,
  termsOf,
  within,
  type Sym,
  type SymLetter,
} from '../../algebra/symbolic/sym';
import { freeLetters, samplePoint } from '../../algebra/symbolic/zero';
import { residualAt, type Ode } from '../../problem/classical/ode';
import { gapOf, isExplicit, type Curve } from './curve';
import { parametersIn } from './draws';
import { holdsAt, levelOf, residualAlong } from './verify';

export interface Premise {
  readonly value: Sym;
  readonly sign: '>' | '≠';
}

/** What must be positive, or not zero, for some values to be real. Only what `concerns` us is listed. */
export function premisesOf(values: readonly Sym[], concerns: (value: Sym) => boolean): Premise[] {
  const parts = within(...values);
  const positive = parts.flatMap((part) => {
    const isRoot = isEvenRoot(part) || (part.kind === 'power' && part.exponent.kind !== 'number');
    const inner = isCall(part, 'ln') ? part.argument : isRoot ? baseOf(part) : undefined;
    return inner && concerns(inner) && !signOf(inner) ? [positivePart(inner)] : [];
  });
  const divisors = parts.flatMap((part) => {
    const inner =
      isCall(part, 'ln') && isCall(part.argument, 'abs')
        ? part.argument.argument
        : part.kind === 'power' && isBelow(part)
          ? part.base
          : undefined;
    return inner && concerns(inner) ? factorsOf(ifDefined(() => together(inner)) ?? inner).map(baseOf) : [];
  });
  const canVanish = (value: Sym) => concerns(value) && (value.kind === 'letter' || !signOf(value));
  const all = [
    ...positive.map((value): Premise => ({ value, sign: '>' })),
    ...divisors.filter(canVanish).map((value): Premise => ({ value, sign: '≠' })),
  ];
  return distinctBy(all, ({ value }) => withoutNumbers(value).key);
}

const SAMPLES = 16;

/** Whether the formula still solves the equation when a parameter has the other sign. */
function holdsReversed(curve: Curve, ode: Ode, { key, sign = 1 }: SymLetter): boolean {
  const value = isExplicit(curve, ode.y) ? curve.right : (levelOf(curve, ode.order) ?? gapOf(curve));
  const gap = ifDefined(() => (isExplicit(curve, ode.y) ? residualAt(ode, value) : residualAlong(ode, value)));
  if (!gap) return false;
  const letters = freeLetters(gap, value);
  const points = Array.from({ length: SAMPLES }, (_, k) => ({
    ...samplePoint(letters, k),
    [key]: -sign * generic(key),
  }));
  const inside = points.filter(
    (point) =>
      Number.isFinite(approximate(value, point)) && curve.provided.every((each) => approximate(each, point) > 0),
  );
  const verdicts = inside.map((point) => holdsAt(gap, point));
  return verdicts.includes(true) && !verdicts.includes(false);
}

/** The parameters that must keep their sign: those alone under a root or a logarithm, or whose sign the algebra used. */
export function signedIn(curves: readonly Curve[], ode: Ode): SymLetter[] {
  const values = curves.flatMap(({ left, right, provided }) => [left, right, ...provided]);
  const parts = within(...values);
  const isInside = (name: SymLetter) => (part: Sym) => {
    const isRoot = part.kind === 'power' && (isEvenRoot(part) || part.exponent.kind !== 'number');
    const isSumBelow =
      part.kind === 'power' &&
      part.base.kind === 'sum' &&
      isBelow(part) &&
      termsOf(part.base).some(({ letters }) => letters.length === 0);
    const inner = isCall(part, 'ln') ? part.argument : isRoot || isSumBelow ? baseOf(part) : undefined;
    return !!inner && has(inner, name) && freeLetters(inner).length === 0 && !!signOf(inner);
  };
  const isBranched = (curve: Curve) =>
    contains(gapOf(curve), (part) => isEvenRoot(part) || isCall(part, 'abs', 'ln')) ||
    contains(ode.residual, isEvenRoot);
  // 0 to a power is 0 only if that is positive.
  const powers = within(ode.residual).flatMap((part) =>
    part.kind === 'power' && has(part.base, ode.y) ? part.exponent : [],
  );
  const isPower = (name: SymLetter) =>
    curves.some(({ right }) => isZero(right)) && powers.some((power) => has(power, name));
  return parametersIn(...values, ...powers).filter(
    (name) =>
      isPower(name) ||
      parts.some(isInside(name)) ||
      curves.some((curve) => isBranched(curve) && has(gapOf(curve), name) && !holdsReversed(curve, ode, name)),
  );
}
