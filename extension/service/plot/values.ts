// The letters to which the text gives values have sliders too. Moving one poses the problem again.
import type { Scalar } from '../../algebra/numbers/scalar';
import { toNumber } from '../../algebra/numeric/sampling';
import { assemble, type Equation } from '../../equation/equation';
import { isRefusal } from '../../latex/refusal';
import { lettersIn } from '../../latex/tree';
import { letterLabel } from '../../plot/labels';
import type { Slider } from '../../plot/model';
import { exactValue, freeSlider, type Values } from '../../plot/sliders';

export interface Given {
  readonly letter: string;
  readonly slider: Slider;
  readonly isMoved: boolean;
}

export function givenSliders({ scope, sides, conditions, letters }: Equation, values: Values): Given[] {
  const used = new Set(
    [...sides, ...(isRefusal(conditions) ? [] : conditions)]
      .flat()
      .flatMap(lettersIn)
      .map(({ name }) => name),
  );
  return [...scope.values].flatMap(([name, value]) => {
    const letter = letters.get(name);
    if (!letter || !used.has(name) || value.parameters.length > 0 || !value.isReal()) return [];
    const first = Number(toNumber(value).toPrecision(12));
    // A value that was chosen for this letter elsewhere must not hide the one that is given here.
    const slider = freeSlider(`${name}=${first}`, letterLabel(letter), first, values);
    return [
      { letter: name, slider: first > 0 ? { ...slider, min: slider.step } : slider, isMoved: slider.value !== first },
    ];
  });
}

export function withValues(equation: Equation, moved: readonly Pick<Given, 'letter' | 'slider'>[]): Equation {
  const { scope, declared } = equation;
  const numbers = new Map<string, Scalar>(moved.map(({ letter, slider }) => [letter, exactValue(slider)]));
  return assemble({
    ...equation,
    scope: { ...scope, values: new Map([...scope.values, ...numbers]) },
    declared: {
      ...declared,
      values: new Map([...declared.values, ...numbers]),
      positives: declared.positives.filter(({ parameters }) => !parameters.some((name) => numbers.has(name))),
    },
  });
}
