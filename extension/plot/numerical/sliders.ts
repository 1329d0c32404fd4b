// The values that a numerical solution needs: those of its parameters, and the initial values that no condition gives.
import { usualStart } from '../figures/phase-view';
import { constantValue } from '../../algebra/numeric/compile';
import type { Numerical } from '../figures/subject';
import { letterLabel } from '../labels';
import type { Slider } from '../model';
import { freeSlider, signedSlider, usualValue, type Values } from '../sliders';
import type { Dynamics } from './dynamics';
import { fieldOf, rateAt } from './field';

const USUAL_STARTS = [1, 0.5, 0.2];

export function parameterSliders({ equation, parameters }: Dynamics, values: Values): Slider[] {
  return parameters
    .toSorted()
    .map((name, k) => signedSlider(name, equation.scope.values.has(name) ? -1 : 1, values, equation, usualValue(k)));
}

/** `parameters` may be those of the exact solution, which has constants in place of initial values. */
export function numericalOf(
  dynamics: Dynamics,
  parameters: readonly Slider[],
  values: Values | undefined,
): { numerical: Numerical; sliders: Slider[] } {
  const { components, initial, equation } = dynamics;
  const constants = new Map(parameters.map(({ name, value }) => [name, value]));
  const field = fieldOf(dynamics, constants);
  const given = components.map((_, k) => initial?.values[k] && constantValue(initial.values[k], constants));
  const isFitted = given.every((value) => value !== undefined);
  const isRegular = () =>
    rateAt(
      field,
      0,
      components.map(() => 0.7),
    ).every(Number.isFinite);
  const at = initial ? constantValue(initial.at, constants) : isRegular() ? 0 : 1;
  // A slope field shows many solutions, and needs none to be chosen.
  if (!isFitted && (!values || field.size === 1)) return { numerical: { dynamics, field, isFitted }, sliders: [] };
  const sliders: Slider[] = [];
  const beside = !isFitted && field.size === 2 && field.isAutonomous ? usualStart(field) : undefined;
  const state = components.map(({ unknown, order }, k) => {
    if (given[k] !== undefined) return given[k];
    const { plain, latex } = letterLabel(unknown, order);
    const point = Number(at.toPrecision(4));
    const usual =
      beside?.[k] ?? (order > 0 ? 0 : (USUAL_STARTS[equation.unknowns.indexOf(unknown) % USUAL_STARTS.length] ?? 1));
    const slider = freeSlider(
      `${unknown.name}-${order}`,
      { plain: `${plain}(${point})`, latex: `${latex}(${point})` },
      usual,
      values ?? {},
    );
    sliders.push(slider);
    return slider.value;
  });
  return { numerical: { dynamics, field, isFitted, start: { at, state } }, sliders };
}
