// From the result of an integration to the answer as a textbook gives it: no idle logarithms, and solved for y where that is short.
import { signOf } from '../../algebra/symbolic/sign';
import { ln, sinh } from '../../algebra/symbolic/functions';
import { rational } from '../../algebra/numbers/gaussian';
import { lcm } from '../../algebra/numbers/integer';
import {
  add,
  div,
  exp,
  ifDefined,
  inverse,
  mul,
  neg,
  scale,
  sqrt,
  square,
  sub,
} from '../../algebra/symbolic/arithmetic';
import { asLinear } from '../../algebra/symbolic/derivative';
import { together } from '../../algebra/symbolic/fractions';
import { isolate, TURNS } from '../../algebra/symbolic/isolate';
import { splitLogarithms, upToSign, withRootsJoined } from '../../algebra/symbolic/logarithms';
import { expand, gathered, splitFactors, splitTerms, substitute } from '../../algebra/symbolic/rewrite';
import { collected, positivePart, shortest, simplify, sizeOf, withoutNumbers } from '../../algebra/symbolic/simplify';
import {
  coefficientOf,
  factorsOf,
  has,
  isCall,
  isEvenRoot,
  isZero,
  num,
  ONE,
  rationalOf,
  termsOf,
  ZERO,
  type Sym,
  type SymLetter,
} from '../../algebra/symbolic/sym';
import type { Variables } from '../../problem/classical/ode';
import type { Integrated } from '../methods/method';
import { stepsIn, type Move, type Step } from '../methods/steps';
import { absorbed } from './constants';
import { curveKey, gapOf, isExplicit, mapCurve, RAW, relation, type Curve } from './curve';

/** A relation in the constant c, which is `meaning` in terms of the constant of integration. */
interface Form {
  readonly curve: Curve;
  readonly meaning: Sym;
  readonly isSigned: boolean;
}

/** Where y stands in logarithms only, with weights in whole ratios. `level` is what equals the constant. */
function exponentiated(level: Sym, { x, y }: Variables, c: SymLetter): Form | undefined {
  const [own, rest] = splitTerms(level, (term) => has(term, y));
  const logs = gathered(own, (factor) => has(factor, x) || has(factor, y)).sort(([a], [b]) => sizeOf(a) - sizeOf(b));
  const unit = (logs.find(([, weight]) => coefficientOf(weight).s > 0n) ?? logs[0])?.[1];
  if (!unit || !logs.every(([log]) => isCall(log, 'ln'))) return undefined;
  const ratios = logs.map(([, weight]) => rationalOf(together(div(weight, unit))));
  if (!ratios.every((each) => each !== undefined)) return undefined;
  const whole = rational(ratios.reduce((all, { d }) => lcm(all, d), 1n));
  const times = scale(inverse(unit), whole);
  const left = upToSign(exp(add(...logs.map(([log], k) => scale(log, whole.mul(ratios[k] ?? 1))))));
  const right = withoutNumbers(withRootsJoined(upToSign(exp(collected(neg(mul(times, rest)))))));
  return { curve: relation(left, mul(c, right)), meaning: exp(mul(times, RAW)), isSigned: true };
}

/** ln(u + √(u² + k)) = r is u = √k sinh r, but for a change of the constant. */
function bySinh(level: Sym, { x, y }: Variables, c: SymLetter): Form | undefined {
  const [own, rest] = splitTerms(level, (term) => has(term, y));
  const [log, weight] = splitFactors(own, (factor) => has(factor, x) || has(factor, y));
  if (!isCall(log, 'ln')) return undefined;
  const [root, u] = splitTerms(log.argument, (term) =>
    factorsOf(term).some((factor) => isEvenRoot(factor) && has(factor, y)),
  );
  const k = isZero(u) || isZero(root) ? ZERO : expand(sub(square(root), square(u)));
  if (has(k, x) || has(k, y) || signOf(k) !== 1) return undefined;
  const curve = relation(u, mul(sqrt(k), sinh(sub(c, expand(div(rest, weight))))));
  return { curve, meaning: sub(div(RAW, weight), ln(sqrt(k))), isSigned: false };
}

/** With y on the left, no fraction that need not be, and no constant term but c. */
function tidied(level: Sym, { left, right }: Curve, { x, y }: Variables, c: SymLetter): Form {
  const isParted = !has(left, x) && !has(right, y) && has(right, x);
  const denominators = termsOf(level).reduce((all, term) => lcm(all, coefficientOf(term).d), 1n);
  const [own] = splitTerms(level, (term) => has(term, y));
  const sign = termsOf(own).every((term) => coefficientOf(term).s < 0n) ? -1n : 1n;
  const times = sizeOf(mul(num(denominators), level)) < sizeOf(level) ? num(sign * denominators) : num(sign);
  const [kept, moved] = splitTerms(mul(times, level), (term) => !isParted || has(term, y));
  return { curve: relation(kept, add(neg(moved), c)), meaning: mul(times, RAW), isSigned: false };
}

function formOf(curve: Curve, variables: Variables, c: SymLetter): Form {
  const { x, y } = variables;
  const [weight = x, rest = ZERO] = asLinear(gapOf(curve), RAW) ?? [];
  if (has(weight, x) || has(weight, y))
    return { curve: mapCurve(curve, (part) => substitute(part, RAW, c)), meaning: RAW, isSigned: false };
  const [level, fixed] = splitTerms(
    collected(splitLogarithms(neg(div(rest, weight)))),
    (term) => has(term, x) || has(term, y),
  );
  const form =
    (/ln\[abs/.test(level.key) ? undefined : bySinh(level, variables, c)) ??
    exponentiated(level, variables, c) ??
    tidied(level, curve, variables, c);
  return { ...form, meaning: substitute(form.meaning, RAW, add(RAW, neg(fixed))) };
}

/** A solved form may be this much longer than the relation, and still be the one to give. */
const fitsBeside = (value: Sym, { left, right }: Curve) => sizeOf(value) <= 1.5 * (sizeOf(left) + sizeOf(right)) + 6;

/** Not through the quadratic formula, or through an inverse sine, which would pick one of many solutions. */
function solved(
  { curve, meaning, isSigned }: Form,
  y: SymLetter,
  c: SymLetter,
): { curves: Curve[]; meaning: Sym } | undefined {
  const roots = isolate(curve.left, curve.right, y);
  if (!roots?.[0] || roots.some(({ value, isLaboured }) => isLaboured || has(value, TURNS))) return undefined;
  const change = absorbed(roots[0].value, c, isSigned);
  const renamed = (value: Sym) => simplify(substitute(value, c, change.old));
  const isOpposite = (value: Sym) => isZero(add(value, roots[0]?.value ?? ONE));
  const curves = roots.map(({ value, provided }, k) =>
    relation(
      y,
      k === 0 ? change.value : isOpposite(value) ? neg(change.value) : renamed(value),
      provided.map((each) => positivePart(renamed(each))).filter((each) => !signOf(each)),
    ),
  );
  return fitsBeside(change.value, curve) ? { curves, meaning: substitute(change.meaning, c, meaning) } : undefined;
}

/** The branches of the general solution in the constant c, and all the steps to them. They are not yet checked. */
export function familyOf(
  { curve, steps }: Integrated,
  variables: Variables,
  c: SymLetter,
): { curves: Curve[]; steps: Step[] } {
  const { y } = variables;
  const plain = mapCurve(curve, (part) => substitute(part, RAW, c));
  const underOneName = (all: readonly Step[]) => all.map((step) => ({ raw: c, ...step }));
  if (isExplicit(curve, y)) return { curves: [plain], steps: underOneName(steps) };
  const form = formOf(curve, variables, c);
  const explicit = ifDefined(() => solved(form, y, c));
  const { isSigned } = form;
  const meaning = explicit?.meaning ?? form.meaning;
  const renaming = meaning.key === RAW.key ? undefined : { constant: c, meaning: simplify(meaning), isSigned };
  const implicit = {
    ...form.curve,
    left: isSigned ? simplify(form.curve.left) : shortest(form.curve.left, expand(form.curve.left)),
  };
  const inRaw = mapCurve(implicit, (part) => substitute(part, c, form.meaning));
  const moves: Move[] = explicit
    ? [
        ...(isSigned && !isExplicit(implicit, y)
          ? [{ rule: 'exponentiate', curves: [inRaw, { ...inRaw, right: neg(inRaw.right) }] } as const]
          : []),
        { rule: isSigned && isExplicit(implicit, y) ? 'exponentiate' : 'solve', curves: explicit.curves, renaming },
      ]
    : curveKey(implicit) === curveKey(plain)
      ? []
      : [{ rule: isSigned ? 'exponentiate' : 'tidy', curves: [implicit], renaming }];
  const all = [...steps, ...stepsIn(variables, ...moves)];
  return { curves: explicit?.curves ?? [implicit], steps: renaming ? all : underOneName(all) };
}
