// The equations that answers are put into.
import { range } from '../../algebra/numbers/integer';
import { COMPLEX, type Complex } from '../../algebra/numeric/arithmetic';
import { genericValue } from '../../algebra/numeric/evaluation';
import { Evaluator } from '../../algebra/numeric/evaluator';
import { allParts, difference, substituted, symbolsIn, ZERO, type Expression } from '../../algebra/numeric/expression';
import { orderIn } from '../../algebra/numeric/order';
import { oncePerObject } from '../../algebra/once-per-object';
import type { Equation } from '../../equation/equation';
import { stepOrImpulse } from '../../equation/exact/pieces';
import type { Written } from '../../equation/find';
import { guard } from '../../equation/guard';
import { residualOf } from '../../equation/numeric';
import { isRefusal } from '../../latex/refusal';
import { nodesIn } from '../../latex/tree';
import { classify } from '../../problem/classify';
import type { Solution } from '../../solver/solution';
import { solve } from '../../solver/solve';
import { reasonFor, type Reason } from '../reasons';

export interface Target {
  readonly written: Written;
  readonly equation: Equation;
  /** Each line's left side less its right. */
  readonly residuals: readonly Expression[];
  /** How many constants a general solution has. */
  readonly order: number;
  readonly parameters: readonly string[];
  /** A line of working, such as the derivative of an answer, or a template with p(x) in it. Neither is a problem posed. */
  readonly isAside: boolean;
  /** Whether this is the equation without its forcing, which the text need not have written. */
  readonly isHomogeneousPart?: boolean;
}

const HIGHEST_ORDER = 24;
const POINT = 0.7390851;

const isStandIn = (name: string) => name.endsWith('()');

const readTarget = oncePerObject((written: Written): Target | Reason | undefined => {
  const { equation } = written;
  if (written.repeats) return undefined;
  if (isRefusal(equation)) return reasonFor(equation);
  const { sides, scope, unknowns, span, doubt } = equation;
  const residuals = guard(span, () => sides.map((pair) => residualOf(pair, scope)));
  if (isRefusal(residuals)) return reasonFor(residuals);
  if (allParts(residuals).some(({ kind }) => kind === 'at')) return 'unreadable';
  const orders = unknowns.map(({ name }) => Math.max(...residuals.map((residual) => orderIn(residual, name))));
  const order = orders.reduce((sum, each) => sum + Math.max(0, each), 0);
  const parameters = symbolsIn(residuals).filter((name) => !scope.unknowns.has(name));
  const isAside = written.isWorking || !!doubt || parameters.some(isStandIn) || written.line.lead === 'implication';
  if (order > HIGHEST_ORDER) return 'limit';
  return order > 0 ? { written, equation, residuals, order, parameters, isAside } : undefined;
});

/** Undefined for what cannot be read or evaluated, for what is too large, and for an identity. */
export function targetOf(written: Written): Target | undefined {
  const target = readTarget(written);
  return typeof target === 'object' ? target : undefined;
}

/** Why no answer can be put into an equation. */
export function obstacleIn(written: Written): Reason | undefined {
  const target = readTarget(written);
  return typeof target === 'string' ? target : undefined;
}

export const isTemplate = ({ parameters }: Target) => parameters.some(isStandIn);

/** The residuals at a generic point, with each unknown a mixture of two generic functions. */
function residualsAt({ residuals, equation, order }: Target, first: number, second: number): Complex[] {
  const mixture = (name: string) =>
    range(order + 1).map((k) =>
      COMPLEX.of(first * genericValue(`${name} ${k}`) + second * genericValue(`${name} ${k}`, 2)),
    );
  const symbols = (name: string) =>
    equation.scope.unknowns.has(name) ? mixture(name) : [COMPLEX.of(genericValue(name))];
  const evaluator = new Evaluator(COMPLEX, COMPLEX.of(POINT), symbols);
  return residuals.map((residual) => evaluator.value(residual));
}

export const isLinear = oncePerObject((target: Target): boolean => {
  const [none, first, second, both] = [
    residualsAt(target, 0, 0),
    residualsAt(target, 1, 0),
    residualsAt(target, 0, 1),
    residualsAt(target, 1, 1),
  ];
  return none.every((_, k) => {
    const [a, b, c, d] = [none, both, first, second].map((values) => values[k] ?? COMPLEX.zero) as [
      Complex,
      Complex,
      Complex,
      Complex,
    ];
    const gap = COMPLEX.sub(COMPLEX.add(a, b), COMPLEX.add(c, d));
    return COMPLEX.size(gap) <= 1e-10 * [a, b, c, d].reduce((sum, value) => sum + COMPLEX.size(value), 0);
  });
});

/** Steps and impulses, which the evaluator sees only between their points. */
export const hasSwitches = oncePerObject(({ equation: { sides, scope } }: Target): boolean =>
  nodesIn(sides.flat()).some(
    (node) =>
      node.kind === 'cases' ||
      (node.kind === 'call' && /^(?:Heaviside|DiracDelta)$/.test(node.name)) ||
      (node.kind === 'apply' && !!stepOrImpulse(node.letter) && !scope.unprovenSteps?.has(node.letter.name)),
  ),
);

export const isHomogeneous = oncePerObject(
  (target: Target): boolean =>
    !!target.isHomogeneousPart ||
    (!hasSwitches(target) && residualsAt(target, 0, 0).every((value) => COMPLEX.size(value) === 0) && isLinear(target)),
);

/** A linear equation without its forcing. One that has none is its own. */
export const homogeneousPart = oncePerObject((target: Target): Target | undefined => {
  if (isHomogeneous(target)) return target;
  if (!isLinear(target)) return undefined;
  const zeros = new Map(target.equation.unknowns.map(({ name }) => [name, ZERO]));
  const residuals = target.residuals.map((residual) => difference(residual, substituted(residual, zeros)));
  return { ...target, residuals, isHomogeneousPart: true };
});

/** The exact solution, where the solver has one. */
export const solutionOf = oncePerObject((equation: Equation): Solution | undefined => {
  const problem = classify(equation);
  const solution = problem && !isRefusal(problem) ? solve(problem) : undefined;
  return isRefusal(solution) ? undefined : solution;
});
