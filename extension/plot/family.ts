import { Scalar } from '../algebra/numbers/scalar';
import { spellOut, withValues } from '../algebra/numbers/substitution';
import { isRefusal, refuse } from '../latex/refusal';
import { mapProblem, rightSides } from '../problem/kinds';
import type { Problem } from '../problem/problem';
import { fittedParts } from '../solver/fit';
import { addVectors, combination, type Vector } from '../solver/solution';
import { solve } from '../solver/solve';
import type { Curve, Slider } from './model';
import { exactValue } from './sliders';

export interface Graph {
  readonly role: Curve['role'];
  readonly label: string;
  /** One function for each unknown. */
  readonly value: Vector;
}

const MOST_MEMBERS = 2;

/** The functions to draw. The problem is solved afresh for the sliders' values, so no formula is used where it fails. */
export function graphsOf(
  generic: Problem,
  parameters: readonly Slider[],
  constants: readonly Slider[],
): { graphs: Graph[]; problem: Problem } {
  const problem = mapProblem(
    generic,
    withValues(new Map(parameters.map((slider) => [slider.name, exactValue(slider)]))),
  );
  const solution = solve({ ...problem, positives: [] });
  if (isRefusal(solution)) return refuse(solution.code, solution.message, solution.span);
  const fit = isRefusal(solution.fit) ? undefined : solution.fit;
  if (fit?.outcome === 'none') refuse('conditions', 'No solution meets the conditions for these values.', problem.span);
  const size = problem.unknowns.length;
  const fitted = fit && fittedParts(fit, size);
  const base = addVectors(solution.particular, fitted?.transient ?? []);
  const free = fitted ? [...fitted.free.values()] : solution.basis;
  const plus = (weights: readonly Scalar[], vectors: readonly Vector[]) =>
    addVectors(base, combination(weights, vectors, size));
  const members = free
    .slice(0, MOST_MEMBERS)
    .flatMap((member) => [1, -1].map((sign) => plus([Scalar.of(sign)], [member])));
  const graphs: Graph[] = [
    {
      role: 'main',
      label: !problem.equation ? 'Value' : fit ? 'Fitted solution' : 'Particular solution',
      value: base,
    },
    ...(constants.length > 0
      ? [{ role: 'chosen', label: 'With the constants chosen', value: plus(constants.map(exactValue), free) } as const]
      : []),
    ...members.map((value) => ({ role: 'member', label: 'Other solutions', value }) as const),
    { role: 'forcing', label: 'Forcing', value: rightSides(problem) },
  ];
  // That zero solves a homogeneous equation is not worth a curve.
  const trivial = !fit && constants.length > 0 && base.every((part) => part.isZero());
  return {
    graphs: graphs
      .slice(trivial ? 1 : 0)
      .map((graph) => ({ ...graph, value: graph.value.map((part) => part.mapScalars(spellOut)) })),
    problem,
  };
}
