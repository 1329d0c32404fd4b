// M dx + N dy = 0 with M_y = N_x is dF = 0, so F is constant on each solution.
import { add, inverse, mul, neg, sub } from '../../../algebra/symbolic/arithmetic';
import { derivative } from '../../../algebra/symbolic/derivative';
import { overAndUnder, together } from '../../../algebra/symbolic/fractions';
import { expand } from '../../../algebra/symbolic/rewrite';
import { shortest, simplify, sizeOf } from '../../../algebra/symbolic/simplify';
import { has, holdsIntegral, ONE, type Sym, type SymLetter } from '../../../algebra/symbolic/sym';
import { vanishes, without } from '../../../algebra/symbolic/zero';
import { RAW, relation } from '../../families/curve';
import type { FirstOrderMethod, Integrated, Slope } from '../method';
import { quadrature } from '../quadrature';
import { stepsIn, type Demand, type Move } from '../steps';
import { multiplierFor } from './multiplier';

/** As typed, and then cleared of fractions. */
function formsOf({ form, slope }: Slope): Demand[] {
  const [top, bottom] = overAndUnder(slope.kind === 'sum' ? together(slope) : slope);
  const cleared: Demand = [neg(top), bottom];
  return !form ? [cleared] : form[1].key === bottom.key ? [form] : [form, cleared];
}

function potentialBy(own: Sym, by: SymLetter, other: Sym, then: SymLetter): (Move & { rule: 'potential' }) | undefined {
  const first = quadrature(own, by);
  const gap = holdsIntegral(first.value) ? undefined : expand(sub(other, derivative(first.value, then)));
  const rest = gap && without(gap, by);
  const second = rest && quadrature(simplify(rest), then);
  return second && { rule: 'potential', by, first, second, potential: add(first.value, second.value) };
}

function integrated(
  equation: Slope,
  [M, N]: Demand,
  before: readonly Move[],
  divisors: readonly Sym[],
): Integrated | undefined {
  const { x, y } = equation;
  const inX = potentialBy(M, x, N, y);
  // An arctangent of x/y, say, is as good as one of y/x only if it is as short.
  const inY = inX && !/arc|ln/.test(inX.potential.key) ? undefined : potentialBy(N, y, M, x);
  const found = inY && (!inX || sizeOf(inY.potential) <= sizeOf(inX.potential)) ? inY : inX;
  return found && { steps: stepsIn(equation, ...before, found), curve: relation(found.potential, RAW), divisors };
}

function test(form: Demand, { x, y }: Slope): Move & { rule: 'exactness' } {
  const crossed = [derivative(form[0], y), derivative(form[1], x)] as const;
  return { rule: 'exactness', form, crossed, isExact: vanishes(sub(...crossed)) };
}

export const exact: FirstOrderMethod = (equation) => {
  if (!has(equation.slope, equation.y)) return undefined;
  for (const form of formsOf(equation)) {
    const tested = test(form, equation);
    if (tested.isExact) return integrated(equation, form, [tested], []);
  }
  return undefined;
};

export const exactAfterFactor: FirstOrderMethod = (equation) => {
  if (!has(equation.slope, equation.y)) return undefined;
  for (const form of formsOf(equation)) {
    const tested = test(form, equation);
    const multiplier = tested.isExact ? undefined : multiplierFor(form, sub(...tested.crossed), equation);
    const times = (part: Sym) =>
      shortest(expand(mul(multiplier?.factor ?? ONE, part)), simplify(mul(multiplier?.factor ?? ONE, part)));
    const again = multiplier && test([times(form[0]), times(form[1])], equation);
    const found =
      multiplier &&
      again?.isExact &&
      integrated(equation, again.form, [tested, multiplier, again], [inverse(multiplier.factor)]);
    if (found) return found;
  }
  return undefined;
};
