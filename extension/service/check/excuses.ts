// The ways in which a claim that fails as it stands may yet be right.
import type { ExpPolynomial } from '../../algebra/exp-polynomial';
import type { Formula } from '../../document/model';
import { isRefusal } from '../../latex/refusal';
import { lettersIn } from '../../latex/tree';
import { parametersOf } from '../../problem/problem';
import { isD } from '../../problem/scope';
import { definedLetter, linesOf } from '../../problem/surroundings';
import { findCases } from '../../solver/cases';
import { first, scalarsIn } from '../../solver/solution';
import { solve } from '../../solver/solve';
import { claimsIn, type Claim } from './claims';
import type { Cues } from './cues';
import { isPartOf } from './slip';
import type { Trial } from './trial';
import { strangersIn, valueOf } from './value';

const CONSTANT = /^[cCkK]_?\d?$/;
const CONSTANT_IF_GENERAL = /^([A-D]|alpha|beta|gamma|delta|phi|varphi|lambda|mu|[abd])(_\d)?$/;

/** Its letters are coefficients yet to be found, or names for numbers, and not arbitrary constants. */
function isTrialForm({ value, image, constants, problem, equation }: Trial, cues: Cues): boolean {
  const terms = value.flatMap(({ closed }) => closed.terms);
  const nested = scalarsIn([value]).flatMap(({ atoms }) =>
    atoms.flatMap((atom) => (atom.depth > 0 ? atom.parameters : [])),
  );
  const inRates = [...nested, ...terms.flatMap(({ rate }) => rate.parameters)].some((name) => constants.includes(name));
  const isPhase = (name: string) => terms.some(({ phase }) => phase.im.parameters.includes(name));
  const arbitrary = constants.every(
    (name) => CONSTANT.test(name) || isPhase(name) || (cues.general && CONSTANT_IF_GENERAL.test(name)),
  );
  const undetermined =
    strangersIn(image, problem).length > 0 && (equation.role === 'particular' || inRates || !arbitrary);
  const onlyKernel = constants.length > 0 && image.every((side) => side.isZero());
  return undetermined || (onlyKernel && (equation.role === 'particular' || !cues.general));
}

/** An operator on quite another function than the forcing opens a problem of its own. */
function isOtherProblem({ problem, variable, value }: Trial, claim: Claim, stretch: readonly Formula[]): boolean {
  const share = (a: ExpPolynomial, b: ExpPolynomial) =>
    a.terms.some(({ rate }) => b.terms.some((term) => term.rate.equals(rate)));
  const openings = stretch
    .flatMap(claimsIn)
    .filter(({ span }) => span.end <= claim.span.end)
    .flatMap(({ members }) => members[0].tree ?? []);
  return openings
    .flatMap((tree) => (lettersIn(tree).some(isD) ? (valueOf(tree, problem, variable)?.closed ?? []) : []))
    .some((start) => share(start, first(value).closed) && !share(start, problem.forcing.closed));
}

/** The text may have given the parameters values, or gone on to a special case. */
export function hasOtherValues({ problem, value }: Trial, claim: Claim, stretch: readonly Formula[]): boolean {
  const parameters = parametersOf(problem);
  if (parameters.length === 0) return false;
  const used = scalarsIn([value])
    .flatMap((scalar) => scalar.parameters)
    .filter((name) => parameters.includes(name));
  const between = stretch
    .flatMap(linesOf)
    .filter(({ span }) => span.start > problem.span.end && span.end <= claim.span.start);
  if (between.some((line) => parameters.includes(definedLetter(line)?.name ?? ''))) return true;
  if (used.length === 0) return parametersOf({ ...problem, conditions: [] }).length > 0;
  const solution = solve(problem);
  const special = isRefusal(solution) ? [] : findCases(solution).cases.filter(({ when }) => when.sign === '=');
  return special.some(({ solution: { problem: other } }) => used.every((name) => parametersOf(other).includes(name)));
}

export function hasExcuse(trial: Trial, claim: Claim, cues: Cues, stretch: readonly Formula[]): boolean {
  const { forcing } = trial.problem;
  const image = first(trial.image);
  const again = stretch
    .flatMap(claimsIn)
    .some(({ span, name }) => span.start > claim.span.end && name.name === claim.name.name);
  const oneKind = !forcing.onlyClosed && (image.further.isZero() || image.closed.isZero()) && !forcing.closed.isZero();
  const partial = (isPartOf(image.closed, forcing.closed) || oneKind) && (cues.partial || again);
  const counterpart =
    !first(trial.value).closed.isReal() &&
    forcing.closed.isReal() &&
    (image.re.equals(forcing) || image.im.equals(forcing));
  // A problem with steps is often answered one interval at a time, and for t > 0 only.
  const piecewise =
    !forcing.isElementary &&
    (first(trial.value).isElementary ||
      forcing.jumps.some(({ at }) => at.isZero()) ||
      forcing.impulses.some(({ at }) => at.isZero()));
  const arbitrary = forcing.rest.atoms.some(({ kind }) => kind === 'arbitrary');
  return (
    partial ||
    counterpart ||
    piecewise ||
    arbitrary ||
    isTrialForm(trial, cues) ||
    isOtherProblem(trial, claim, stretch) ||
    hasOtherValues(trial, claim, stretch)
  );
}
