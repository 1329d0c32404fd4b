import { letterLabel } from './labels';
import { Scalar } from '../algebra/numbers/scalar';
import { isRefusal } from '../latex/refusal';
import { parametersOf } from '../problem/kinds';
import { constantNames } from '../render/names';
import { latexOfName, type Style } from '../render/style';
import { signedParameters } from '../solver/parameters';
import type { Solution } from '../solver/solution';
import { type Label, type Slider } from './model';

const STEPS = 100;
const REACH = 5;

/** Parameters that start out equal would often make a formula divide by zero. */
const USUAL = [1.5, 2, 0.5, 3, 0.8];

export const usualValue = (index: number) => USUAL[index % USUAL.length] ?? 1;

/** The decimal that was typed or slid to, so that resonance is met exactly on the way. */
export function exactValue({ value }: Slider): Scalar {
  const [digits = '', exponent = ''] = value.toExponential().split('e');
  const power = Number(exponent) - (digits.split('.')[1]?.length ?? 0);
  const [whole, scale] = [BigInt(digits.replace('.', '')), 10n ** BigInt(Math.abs(power))];
  return power < 0 ? Scalar.of(whole, scale) : Scalar.of(whole * scale);
}

export type Values = Readonly<Record<string, number>>;
type Names = Pick<Style, 'letters'>;

/** A value that was chosen is kept, whatever the usual ends. */
export function freeSlider(name: string, label: Label, usual: number, values: Values): Slider {
  const given = Object.hasOwn(values, name) ? values[name] : undefined;
  const value = given !== undefined && Number.isFinite(given) ? given : usual;
  return { name, label, min: -REACH, max: REACH, step: 1 / STEPS, value };
}

function sliderFor(
  name: string,
  [min, max, usual]: readonly [number, number, number],
  values: Values,
  style: Names,
): Slider {
  return { ...freeSlider(name, letterLabel({ name, latex: latexOfName(name, style) }), usual, values), min, max };
}

/** For a parameter that keeps its sign. */
export function signedSlider(name: string, sign: 1 | -1, values: Values, style: Names, usual = 1): Slider {
  return sliderFor(name, sign > 0 ? [1 / STEPS, REACH, usual] : [-REACH, -1 / STEPS, -usual], values, style);
}

export function constantSliders(names: readonly string[], values: Values, style: Style): Slider[] {
  return names.map((name, index) => sliderFor(name, [-REACH, REACH, index === 0 ? 1 : 0], values, style));
}

/** The sliders of the parameters and of the free constants, at the values given or at their defaults. */
export function slidersFor(
  solution: Solution,
  values: Values,
  style: Style,
): { parameters: Slider[]; constants: Slider[] } {
  const { problem, fit } = solution;
  const slider = (name: string, min: number, max: number, usual: number) =>
    sliderFor(name, [min, max, usual], values, style);
  const signed = new Set([...signedParameters(solution), ...solution.problem.operator.expanded.leading.parameters]);
  const { coefficients } = problem.operator.expanded;
  const orders = (name: string) =>
    coefficients.flatMap((value, order) => (value.parameters.includes(name) ? [order] : []));
  const parameters = parametersOf(problem).map((name) => {
    // Light damping, and a forcing a little off resonance, show the most.
    const damps = coefficients.length === 3 && orders(name).join() === '1';
    const drives =
      orders(name).length === 0 && problem.forcing.closed.terms.some(({ rate }) => rate.parameters.includes(name));
    if (problem.given.has(name)) return signedSlider(name, -1, values, style);
    return slider(
      name,
      signed.has(name) && !damps ? 1 / STEPS : damps ? 0 : -REACH,
      REACH,
      damps ? 0.2 : drives ? 0.8 : 1,
    );
  });
  const names = problem.equation ? constantNames(problem.operator.degree, style) : [];
  const free = fit && !isRefusal(fit) ? names.filter((_, index) => !fit.solved.has(index)) : names;
  return { parameters, constants: constantSliders(free, values, style) };
}
