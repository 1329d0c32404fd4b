// One equation for the classical methods: it need not be linear, and its coefficients may vary.
import { scalarExpression } from '../../algebra/numeric/from-exact';
import type { Scalar } from '../../algebra/numbers/scalar';
import { approximate } from '../../algebra/symbolic/approximate';
import { sub } from '../../algebra/symbolic/arithmetic';
import { letter, type Sym } from '../../algebra/symbolic/sym';
import type { Equation, Reading } from '../../equation/equation';
import { guard } from '../../equation/guard';
import type { Surroundings } from '../../equation/surroundings';
import { isRefusal, type Refusal } from '../../latex/refusal';
import type { Node } from '../../latex/tree';
import { commonParts, conditionsOf } from '../classify';
import type { Posed } from '../problem';
import { namedFunctions } from './named';
import { ordersIn, type Ode } from './ode';
import { isSmooth, symOfExpression, symOfTree } from './terms';

/** Σ weight · y⁽ᵒʳᵈᵉʳ⁾(at) = value. */
export interface Constraint {
  readonly terms: readonly { readonly order: number; readonly at: Sym; readonly weight: Sym }[];
  readonly value: Sym;
}

export interface ClassicalProblem extends Reading, Posed {
  readonly kind: 'classical';
  readonly equation: Equation;
  readonly ode: Ode;
  /** As they were typed. */
  readonly sides: readonly [Sym, Sym];
  readonly conditions: readonly Constraint[];
  /** What the directive states to be positive. */
  readonly stated: readonly Sym[];
  /** The ends of the interval that the text states. */
  readonly domain: { readonly from?: Sym; readonly to?: Sym };
  /** Why the operator method does not solve it, if it does not. This stands if no other method does. */
  readonly obstacle?: Refusal;
}

/** How far inside a stated interval its sample lies. */
const INSIDE = 0.37;

function homeIn({ from, to }: ClassicalProblem['domain']): number | undefined {
  const [a, b] = [from, to].map((end) => end && approximate(end));
  if (a === undefined) return b === undefined ? undefined : b - INSIDE;
  return b === undefined ? a + INSIDE : a + INSIDE * (b - a);
}

function read(equation: Equation, obstacle?: Refusal, around?: () => Surroundings): ClassicalProblem | undefined {
  const {
    sides: [typed, second],
    scope,
    unknowns,
    span,
  } = equation;
  if (!typed || second || unknowns.length > 1 || !typed.every((side) => isSmooth(side, scope))) return undefined;
  const variables = { x: letter(scope.variable.name), y: letter(unknowns[0].name) };
  const ofScalar = (value: Scalar) => symOfExpression(scalarExpression(value), scope, variables);
  const ofEnd = (end?: Node) => {
    const value = end && guard(span, () => symOfTree(end, scope, variables));
    return isRefusal(value) || value?.letters.length !== 0 ? undefined : value;
  };
  const sides = [symOfTree(typed[0], scope, variables), symOfTree(typed[1], scope, variables)] as const;
  const residual = sub(...sides);
  const order = ordersIn(residual, variables.y).at(-1);
  if (!order) return undefined;
  const linear = conditionsOf(equation);
  const given = isRefusal(linear)
    ? linear
    : guard(span, () =>
        linear.map(({ terms, value }) => ({
          terms: terms.map(({ order, at, weight }) => ({ order, at: ofScalar(at), weight: ofScalar(weight) })),
          value: ofScalar(value),
        })),
      );
  const conditions = isRefusal(given) ? [] : given;
  const { from, to } = equation.domain();
  const domain = { from: ofEnd(from), to: ofEnd(to) };
  const start = conditions[0]?.terms[0]?.at;
  const named = around && (() => namedFunctions(equation, variables, around()));
  const ode = { ...variables, order, residual, home: start ? approximate(start) : homeIn(domain), named };
  return {
    ...commonParts(equation, given),
    kind: 'classical',
    ode,
    sides,
    conditions,
    stated: equation.declared.positives.map(ofScalar),
    domain,
    obstacle,
  };
}

/** Undefined for a system, and for an equation with steps, complex numbers or an unknown function of the unknown. */
export function asClassical(
  equation: Equation,
  obstacle?: Refusal,
  around?: () => Surroundings,
): ClassicalProblem | undefined {
  const problem = guard(equation.span, () => read(equation, obstacle, around));
  return isRefusal(problem) ? undefined : problem;
}
