// The characteristic equation, and how its roots are found.
import { Scalar } from '../../algebra/numbers/scalar';
import { withoutDenominators } from '../../algebra/polynomials/factor';
import { Factored } from '../../algebra/polynomials/factored';
import type { Polynomial } from '../../algebra/polynomials/polynomial';
import { freeStem, ROOT_STEMS } from '../../solver/names';
import type { Solution } from '../../solver/solution';
import { raised, times } from '../expr';
import { wholeFactors } from '../layout/kernel';
import { prose } from '../prose';
import { nameExpr, variableExpr } from '../layout/scalar';
import { operatorExpr } from '../working';
import { row, type Pen, type WordedStep } from './sections';
import { STATEMENTS } from './statements';

function quadraticFormula(factor: Polynomial, r: string, pen: Pen) {
  const [c = Scalar.ZERO, b = Scalar.ZERO, a = Scalar.ONE] = withoutDenominators(factor).coefficients;
  if (b.isZero()) return row(`${r}^2`, pen.scalar(c.div(a).neg()));
  return row(
    r,
    `\\frac{${pen.scalar(b.neg())} \\pm \\sqrt{${pen.scalar(b.mul(b).sub(a.mul(c).times(4)))}}}{${pen.scalar(a.times(2))}}`,
  );
}

export function characteristicSteps({ problem: { operator, unknown }, kernel }: Solution, pen: Pen): WordedStep[] {
  const { style } = pen;
  const root = nameExpr(freeStem(style, ROOT_STEMS), style);
  const inRoot = (value: Factored) => pen.expr(operatorExpr(value, style, (k) => raised(root, k)));
  const [typed, factored] = [inRoot(operator), inRoot(wholeFactors(operator.expanded.leading, kernel.factors))];
  const splits =
    kernel.factors.length > operator.factors.length ||
    (!operator.isProduct && kernel.factors.some(({ multiplicity }) => multiplicity > 1));
  const quadratics = kernel.factors.map(({ polynomial }) => polynomial).filter(({ degree }) => degree === 2);
  const needsFormula = quadratics.some((factor) => !factor.coefficient(1).isZero());
  const trial = `${unknown.latex} = ${pen.expr({ kind: 'exp', argument: times([root, variableExpr(style)]) })}`;
  const steps: WordedStep[] = [
    {
      title: 'Characteristic equation',
      reason: prose`Put ${trial} into the homogeneous equation, to get its characteristic equation.`,
      lines: [row(typed, '0')],
    },
    { title: 'Factoring', reason: ['Factor it.'], lines: splits && factored !== typed ? [row(factored, '0')] : [] },
    {
      title: needsFormula ? 'Quadratic formula' : 'Square root',
      reason: [needsFormula ? 'Use the quadratic formula.' : 'Solve for the square.'],
      lines: quadratics.map((factor) => quadraticFormula(factor, pen.expr(root), pen)),
      statement: needsFormula ? STATEMENTS.quadratic : undefined,
    },
  ];
  return steps.filter(({ lines }, k) => lines.length > 0 && (k === 0 || lines[0]?.left !== typed));
}
