// An answer with its letters as they are, or with the values that the text gives them.
import { lettersIn } from '../../latex/tree';
import { statedValues } from '../answers/definitions';
import { isConstantName } from '../answers/names';
import type { Reach } from '../reach';
import { summandsIn } from '../repairs/sites';
import { satisfies } from './rounding';
import { ANYWHERE } from './samples';
import { signsOf } from '../grounds/shortfall';
import { hasSwitches, solutionOf } from './targets';
import type { Trial } from './trial';

/** One that the answer still has is to be right for every value. */
const absentParameters = ({ target, symbols }: Trial) => target.parameters.filter((name) => !symbols.includes(name));

function withValuesOf(names: readonly string[], trial: Trial, reach: Reach): Trial | undefined {
  const given = names.length > 0 ? statedValues(names, trial.candidate.claims[0], trial.target, reach) : undefined;
  return given?.size ? trial.with({}, given) : undefined;
}

/** The first reading that is right: as it stands, or with more and more of its letters given values. Both signs of a ± must be. */
export function rightReading(trial: Trial, reach: Reach): Trial | undefined {
  const { constants, target } = trial;
  if (hasSwitches(target) && !target.isHomogeneousPart && !solutionOf(target.equation)) return undefined;
  if (signsOf(trial).every(satisfies)) return trial;
  const rates = constants.filter((name) => !isConstantName(name));
  let size = 0;
  for (const names of [rates, [...rates, ...absentParameters(trial)], [...constants, ...absentParameters(trial)]]) {
    const reading = withValuesOf(names, trial, reach);
    // A constant that is given the value 0 would hide a wrong term.
    const hidesTerm = constants.some((name) => {
      const value = reading?.given.get(name);
      return value && trial.gaps(ANYWHERE, undefined, [value])[0]?.re === 0;
    });
    if (reading && reading.given.size > size && !hidesTerm && signsOf(reading).every(satisfies)) return reading;
    size = Math.max(size, reading?.given.size ?? 0);
  }
  return undefined;
}

/** The reading to find fault with: with values for rates such as ω, and for the parameters that the answer no longer has. */
export function likeliestReading(trial: Trial, reach: Reach): Trial {
  const { candidate, constants } = trial;
  const inner = summandsIn(candidate.trees)
    .filter(({ isOuter }) => !isOuter)
    .flatMap(({ node }) => lettersIn(node));
  const rates = constants.filter((name) => !isConstantName(name) && inner.some((letter) => letter.name === name));
  return withValuesOf([...rates, ...absentParameters(trial)], trial, reach) ?? trial;
}
