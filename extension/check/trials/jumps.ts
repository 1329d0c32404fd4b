// At a step or an impulse, an answer and its lower derivatives must jump just as the exact solution does.
import { range } from '../../algebra/numbers/integer';
import { spellOut } from '../../algebra/numbers/substitution';
import {
  allParts,
  derivative,
  difference,
  negative,
  quotient,
  symbol,
  ZERO,
  type Expression,
} from '../../algebra/numeric/expression';
import { funcExpression } from '../../algebra/numeric/from-exact';
import { writtenOrder } from '../../algebra/numeric/order';
import { guard } from '../../equation/guard';
import { isRefusal } from '../../latex/refusal';
import { fittedParts } from '../../solver/fit';
import { addVectors } from '../../solver/solution';
import { ANYWHERE } from './samples';
import { hasSwitches, solutionOf, type Target } from './targets';
import type { Trial } from './trial';

export const valueAtPoint = (operand: Expression, point: Expression, before = false): Expression => ({
  kind: 'at',
  operand,
  point,
  before,
});

/** One exact function for each unknown: the fitted solution if there is one, and else a particular one. */
export function exactExpressions({ equation }: Target): Expression[] | undefined {
  const solution = solutionOf(equation);
  if (!solution) return undefined;
  const { fit, particular } = solution;
  const whole =
    fit && !isRefusal(fit) ? addVectors(particular, fittedParts(fit, particular.length).transient) : particular;
  const expressions = guard(equation.span, () => whole.map((part) => funcExpression(part.mapScalars(spellOut))));
  return isRefusal(expressions) ? undefined : expressions;
}

/** The points where an expression switches, if each is written as x − a. */
function pointsIn(expressions: readonly Expression[]): Expression[] {
  return allParts(expressions).flatMap((part) => {
    if (part.kind !== 'choice') return [];
    const [start, slope] = [part.test, derivative(part.test)].map((operand) => valueAtPoint(operand, ZERO));
    return start && slope ? [negative(quotient(start, slope))] : [];
  });
}

/** What must be zero for that, at the points after 0. Whatever happens at 0 itself is for the conditions to say. */
export function jumpConditions(trial: Trial): Expression[] {
  const { target, values } = trial;
  if (!trial.hasSteps && !hasSwitches(target)) return [];
  const { unknowns } = target.equation;
  const exact = target.isHomogeneousPart ? [] : (exactExpressions(target) ?? []);
  const points = pointsIn([...values, ...exact]).filter(
    (point) => (trial.gaps(ANYWHERE, undefined, [point])[0]?.re ?? 0) > 0,
  );
  return unknowns.flatMap(({ name }, k) => {
    const order = Math.max(...target.residuals.map((residual) => writtenOrder(residual, name)));
    const smooth = difference(symbol(name), exact[k] ?? ZERO);
    return range(order).flatMap((j) =>
      points.map((point) =>
        difference(valueAtPoint(derivative(smooth, j), point), valueAtPoint(derivative(smooth, j), point, true)),
      ),
    );
  });
}
