// The solutions of the operator method, for the values of the sliders.
import { Scalar } from '../../algebra/numbers/scalar';
import { spellOut, withValues } from '../../algebra/numbers/substitution';
import { guard } from '../../equation/guard';
import { isRefusal, refuse } from '../../latex/refusal';
import { mapProblem, rightSides } from '../../problem/kinds';
import type { Problem } from '../../problem/problem';
import type { Style } from '../../render/style';
import { fittedParts } from '../../solver/fit';
import { addVectors, combination, type Solution, type Vector } from '../../solver/solution';
import { byEigenvectors, solve } from '../../solver/solve';
import type { Drawing, Graph } from '../drawing';
import type { Slider } from '../model';
import { rangeFor } from './range';
import { exactValue, slidersFor } from '../sliders';

type ExactGraph = Omit<Graph, 'value'> & { readonly value: Vector };

const MOST_MEMBERS = 2;

/** The functions to draw. The problem is solved afresh for the sliders' values, so no formula is used where it fails. */
function graphsOf(
  generic: Problem,
  parameters: readonly Slider[],
  constants: readonly Slider[],
): { graphs: ExactGraph[]; problem: Problem } {
  const problem = mapProblem(
    generic,
    withValues(new Map(parameters.map((slider) => [slider.name, exactValue(slider)]))),
  );
  const solved = solve({ ...problem, positives: [] });
  if (isRefusal(solved)) return refuse(solved.code, solved.message, solved.span);
  // The constants of a system that is answered as a vector multiply its eigenvectors.
  const solution = (problem.equation?.vector && byEigenvectors(solved)?.solution) ?? solved;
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
  const graphs: ExactGraph[] = [
    {
      role: 'main',
      label: !problem.equation ? 'Value' : fit ? 'Solution that meets the conditions' : 'Particular solution',
      value: base,
    },
    ...(constants.length > 0
      ? [{ role: 'chosen', label: 'With the constants chosen', value: plus(constants.map(exactValue), free) } as const]
      : []),
    ...members.map((value) => ({ role: 'member', label: 'Other solutions', value }) as const),
    { role: 'forcing', label: 'Right-hand side', value: rightSides(problem) },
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

export function linearDrawing(solution: Solution, values: Readonly<Record<string, number>>, style: Style): Drawing {
  const { parameters, constants } = slidersFor(solution, values, style);
  const drawn = guard(solution.problem.span, () => {
    const { graphs, problem } = graphsOf(solution.problem, parameters, constants);
    return {
      graphs,
      range: () =>
        rangeFor(
          problem,
          graphs.flatMap(({ value }) => value),
        ),
    };
  });
  return { sliders: [...parameters, ...constants], drawn };
}
