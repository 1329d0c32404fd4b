import { ExpPolynomial } from '../../algebra/exp-polynomial';
import type { Scalar } from '../../algebra/scalar';
import { spellOut, withValues } from '../../algebra/substitution';
import { isRefusal, refuse } from '../../latex/refusal';
import { mapProblem, type Problem } from '../../problem/problem';
import { basisOf } from '../../solver/kernel';
import { solve } from '../../solver/solve';
import type { Curve, Slider } from '../protocol';
import { exactValue } from './sliders';

export interface Graph {
  readonly role: Curve['role'];
  readonly label: string;
  readonly value: ExpPolynomial;
}

const MOST_MEMBERS = 2;

/** The functions to draw. The problem is solved afresh for the sliders' values, so no formula is used where it fails. */
export function graphsOf(
  generic: Problem,
  parameters: readonly Slider[],
  constants: readonly Slider[],
): { graphs: Graph[]; points: Scalar[] } {
  const problem = mapProblem(
    generic,
    withValues(new Map(parameters.map((slider) => [slider.name, exactValue(slider)]))),
  );
  const solution = solve({ ...problem, positives: [] });
  if (isRefusal(solution)) return refuse(solution.code, solution.message, solution.span);
  const fit = isRefusal(solution.fit) ? undefined : solution.fit;
  if (fit?.outcome === 'none') refuse('conditions', 'No solution meets the conditions for these values.', problem.span);
  const base = solution.particular.add(fit?.transient ?? ExpPolynomial.ZERO);
  const free = fit ? [...fit.free.values()] : basisOf(solution.kernel);
  const chosen = ExpPolynomial.sum(
    constants.map((slider, index) => (free[index] ?? ExpPolynomial.ZERO).scale(exactValue(slider))),
  );
  const members = free.slice(0, MOST_MEMBERS).flatMap((member) => [base.add(member), base.sub(member)]);
  const graphs: Graph[] = [
    {
      role: 'main',
      label: problem.kind === 'inverse' ? 'Value' : fit ? 'Fitted solution' : 'Particular solution',
      value: base,
    },
    ...(constants.length > 0
      ? [{ role: 'chosen', label: 'With the constants chosen', value: base.add(chosen) } as const]
      : []),
    ...members.map((value) => ({ role: 'member', label: 'Other solutions', value }) as const),
    { role: 'forcing', label: 'Forcing', value: problem.forcing },
  ];
  return {
    graphs: graphs.map((graph) => ({ ...graph, value: graph.value.mapScalars(spellOut) })),
    points: problem.conditions.flatMap(({ terms }) => terms.map(({ at }) => at)),
  };
}
