// The parts of a forcing that are no exponential polynomial. Each comes down to the solver for those that are.
import { folded } from '../decimals';
import { first, type Solution } from '../solution';
import { loneAtom } from '../../algebra/numbers/elementary';
import type { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Func, type Impulse, type Jump } from '../../algebra/functions/func';
import { range } from '../../algebra/numbers/integer';
import { Obstacle } from '../../algebra/obstacle';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { Scalar } from '../../algebra/numbers/scalar';
import { valueAt, varyingAtoms } from '../../algebra/functions/variable';
import type { Problem } from '../../problem/problem';
import type { Kernel } from '../kernel';
import { particularSolution } from '../particular';
import { impulseResponse, withState } from '../rules/impulse-response';
import { byPartialFractions } from '../rules/partial-fractions';
import { byVariation } from '../rules/variation';
import type { Step } from '../steps';

export type Quadratures = 'partial-fractions' | 'variation';

/** One part of a forcing, and its share of the particular solution. */
export interface Response {
  readonly forcing: Func;
  readonly value: Func;
  readonly steps: readonly Step[];
}

function response(forcing: Func, value: Func, steps: readonly Step[]): Response {
  const last = steps.at(-1);
  return { forcing, value, steps: last ? steps.with(-1, { ...last, result: { kind: 'func', value } }) : [] };
}

function withoutKernel(closed: ExpPolynomial, operator: Polynomial): ExpPolynomial {
  return closed.mapAmplitudes(({ amplitude, rate }) => {
    const { multiplicity } = operator.divideOut(Polynomial.withRoot(rate));
    return amplitude.map((value, power) => (power < multiplicity ? Scalar.ZERO : value));
  });
}

function tidied(
  forcing: Func,
  found: Omit<Response, 'forcing'> | undefined,
  operator: Polynomial,
): Response | undefined {
  return (
    found &&
    response(forcing, found.value.further.add(Func.of(withoutKernel(found.value.closed, operator))), found.steps)
  );
}

/** A closed form by one of the two routes, if the table has the integrals. */
export function inClosedForm(
  { operator }: Problem,
  kernel: Kernel,
  rest: Scalar,
  route: Quadratures,
): Response | undefined {
  const plainRoots = kernel.roots.every(
    ({ growth, frequency, form }) =>
      form === 'radicals' && [growth, frequency].every((part) => loneAtom(part)?.kind !== 'named'),
  );
  if (!plainRoots || kernel.unwritten.length > 0 || varyingAtoms(rest).some(({ kind }) => kind === 'arbitrary'))
    return undefined;
  const forcing = Func.from({ rest });
  if (route === 'variation') return tidied(forcing, byVariation(operator.expanded, kernel, forcing), operator.expanded);
  const found = byPartialFractions(operator.expanded, kernel, rest);
  return tidied(forcing, found && { ...found, value: Func.elementary(found.value) }, operator.expanded);
}

/** Variation of parameters on the whole forcing at once. What the solution leaves as an integral is left so here. */
export function wholeByVariation({
  problem: { operator, forcing },
  kernel,
  particular,
}: Solution): Response | undefined {
  const from = first(particular).integrals[0]?.from;
  return forcing.isZero()
    ? undefined
    : tidied(forcing, byVariation(operator.expanded, kernel, forcing, from), operator.expanded);
}

/** The point of the conditions, or else the first simple one, at which the forcing is defined. */
function startingPoint({ conditions }: Problem, rest: Scalar): Scalar {
  const given = conditions.flatMap(({ terms }) => terms.map(({ at }) => at));
  const isDefined = (point: Scalar) => {
    try {
      return valueAt(rest, point).isReal() || !rest.isReal();
    } catch (error) {
      if (error instanceof Obstacle) return false;
      throw error;
    }
  };
  const point = [...given, Scalar.ZERO, Scalar.ONE, Scalar.HALF, Scalar.of(2), Scalar.of(10)].find(isDefined);
  if (!point)
    throw new Obstacle(
      'unsupported',
      'No point was found at which the right-hand side is defined, to start its integral from.',
    );
  return point;
}

function ofRest(problem: Problem, kernel: Kernel, rest: Scalar, from?: Scalar): Response {
  const closed =
    inClosedForm(problem, kernel, rest, 'partial-fractions') ?? inClosedForm(problem, kernel, rest, 'variation');
  if (closed) return closed;
  const integral = {
    from: from ?? startingPoint(problem, rest),
    response: impulseResponse(problem.operator.expanded, kernel),
    integrand: rest,
  };
  const steps: Step[] = [
    { rule: 'impulse-response', response: integral.response },
    { rule: 'convolution', from: integral.from },
  ];
  return response(Func.from({ rest }), Func.from({ integrals: [integral] }), steps);
}

/** After the step, a particular solution less the kernel's share that brings it to rest at the joint. */
function ofJump(problem: Problem, kernel: Kernel, { at, value }: Jump): Response {
  const { operator } = problem;
  const further = value.rest.isZero() ? Func.ZERO : ofRest(problem, kernel, value.rest, at).value;
  const particular = Func.of(particularSolution(operator, value.closed)).add(further);
  const state = range(operator.degree).map((order) => particular.derivative(order).at(at));
  const settled = particular.sub(Func.of(withState(kernel, state).shift(at.neg())));
  return response(Func.step(at, value), Func.step(at, settled), [
    { rule: 'after-step', at, forcing: value, particular },
    { rule: 'joint', at, order: operator.degree },
  ]);
}

function ofImpulse({ operator }: Problem, kernel: Kernel, impulse: Impulse): Response {
  const h = impulseResponse(operator.expanded, kernel);
  const value = Func.step(impulse.at, Func.of(h.shift(impulse.at.neg()).scale(impulse.weight)));
  return response(Func.from({ impulses: [impulse] }), folded(value.derivative(impulse.order)), [
    { rule: 'impulse-response', response: h },
    { rule: 'impulse', at: impulse.at, order: impulse.order },
  ]);
}

export function furtherResponses(problem: Problem, kernel: Kernel): Response[] {
  const { rest, jumps, impulses, integrals } = problem.forcing;
  if (integrals.length > 0)
    throw new Obstacle('unsupported', 'This would need an integral of an integral that has no closed form.');
  return [
    ...(rest.isZero() ? [] : [ofRest(problem, kernel, rest)]),
    ...jumps.map((jump) => ofJump(problem, kernel, jump)),
    ...impulses.map((impulse) => ofImpulse(problem, kernel, impulse)),
  ];
}
