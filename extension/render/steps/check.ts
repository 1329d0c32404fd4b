import { applyOperator, type ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Factored } from '../../algebra/polynomials/factored';
import type { Row } from '../../document/model';
import { derivativesOf } from '../../solver/rules/differentiate';
import { first, type Solution } from '../../solver/solution';
import { symbol } from '../expr';
import { functionExpr } from '../layout/exp-polynomial';
import { particularName } from '../names';
import { applied, combinationExpr, operatorExpr } from '../working';
import { STATEMENTS } from './statements';
import { row, type Pen, type Section, type WordedStep } from './sections';
import { derivativeRows } from './wording';

/** Above this order, the derivatives side by side are a detail. */
const HIGHEST_ORDER_IN_LINE = 2;

/** P(D) applied to a function: factor by factor if it was typed so, and else derivative by derivative. */
export function application(
  operator: Factored,
  operand: ExpPolynomial,
  name: string,
  pen: Pen,
): Pick<WordedStep, 'lines' | 'details'> {
  const left = (part: Factored) => pen.expr(applied(operatorExpr(part, pen.style), symbol(name)));
  const result = row(left(operator), pen.fn(applyOperator(operator.expanded, operand)));
  if (operator.isProduct) {
    let [done, value] = [Factored.ONE, operand];
    const lines = operator.factors.toReversed().map(({ polynomial, multiplicity }): Row => {
      const part = Factored.of(polynomial, multiplicity);
      [done, value] = [part.mul(done), applyOperator(part.expanded, value)];
      return row(left(done), pen.fn(value));
    });
    return { lines: [result], details: lines.length > 1 ? [{ title: 'Factor by factor', reason: [], lines }] : [] };
  }
  const derivatives = derivativesOf(operand, operator.degree);
  const parts = derivatives
    .map((value, order) => [operator.expanded.coefficient(order), functionExpr(value, pen.style)] as const)
    .filter(([weight]) => !weight.isZero())
    .reverse();
  const collected = row(left(operator), pen.expr(combinationExpr(parts, pen.style)));
  const rows = derivativeRows(name, derivatives, pen);
  const isNew = collected.right !== result.right;
  const inline = isNew && operator.degree <= HIGHEST_ORDER_IN_LINE;
  return {
    lines: inline ? [collected, { ...result, left: '' }] : [result],
    details: [{ title: 'The derivatives', reason: [], lines: isNew && !inline ? [...rows, collected] : rows }],
  };
}

export function checkSection({ problem, particular, checked, clock }: Solution, pen: Pen): Section {
  const closed = clock || particular.length > 1 ? undefined : first(particular).onlyClosed;
  if (!closed) {
    const how = checked === 'exactly' ? 'exactly' : 'to 35 digits at several points; an exact check was out of reach';
    return {
      heading: ['Check'],
      steps: [
        {
          title: 'Substitution',
          reason: [`Substituting the solution satisfies the ${particular.length > 1 ? 'system' : 'equation'} ${how}.`],
          lines: [],
        },
      ],
    };
  }
  const name = particularName(problem.unknown, pen.style);
  const reason = ['Substituting the particular solution gives back the right-hand side.'];
  return {
    heading: ['Check'],
    steps: [
      {
        title: 'Substitution',
        reason,
        statement: STATEMENTS.differentiate,
        ...application(problem.operator, closed, name, pen),
      },
    ],
  };
}
