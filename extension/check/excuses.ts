// The ways in which a claim that fails as it stands may yet be right.
import type { ExpPolynomial } from '../algebra/functions/exp-polynomial';
import { Func } from '../algebra/functions/func';
import type { Scalar } from '../algebra/numbers/scalar';
import { toNumber } from '../algebra/numeric/sampling';
import type { Formula } from '../document/model';
import { definedLetter, linesOf } from '../equation/line';
import { isD, isE } from '../equation/scope';
import { isRefusal } from '../latex/refusal';
import { children, lettersIn, nodesIn } from '../latex/tree';
import { parametersOf, rightSides } from '../problem/kinds';
import { findCases } from '../solver/cases';
import { first, scalarsIn } from '../solver/solution';
import { solve } from '../solver/solve';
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
  const isKernel =
    problem.forcing.isZero() && !(problem.kind === 'system') && constants.length === problem.operator.degree;
  const arbitrary = constants.every(
    (name) => CONSTANT.test(name) || isPhase(name) || ((cues.general || isKernel) && CONSTANT_IF_GENERAL.test(name)),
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

/** What a function is past a point, if no step but those up to there is counted. */
function past({ closed, rest, jumps }: Func, point: number): Func {
  return Func.sum([
    Func.from({ closed, rest }),
    ...jumps.filter(({ at }) => toNumber(at) <= point).map(({ value }) => value),
  ]);
}

/** A problem with steps is often answered one interval at a time, or for t > 0 only. */
function holdsPiecewise(trial: Trial): boolean {
  const sides = rightSides(trial.problem);
  if ([...sides, ...trial.value].every(({ isElementary }) => isElementary)) return false;
  const points = sides.flatMap(({ jumps }) => jumps.map(({ at }) => toNumber(at)));
  if (trial.value.every(({ isElementary }) => isElementary))
    return [-Infinity, ...points].some((point) => trial.gives(sides.map((side) => past(side, point))));
  const early = ({ at }: { at: Scalar }) => toNumber(at) <= 0;
  const later = trial.image.map((image, k) => {
    const gap = image.sub(sides[k] ?? Func.ZERO);
    return past(gap, 0).add(
      Func.from({
        jumps: gap.jumps.filter((jump) => !early(jump)),
        impulses: gap.impulses.filter((impulse) => !early(impulse)),
      }),
    );
  });
  return trial.gives(trial.image.map((image, k) => image.sub(later[k] ?? Func.ZERO)));
}

/** Whether the text goes on to give the same function another value, so that this one is a stage. */
export function isGivenAgain(claim: Claim, stretch: readonly Formula[]): boolean {
  return stretch
    .flatMap(claimsIn)
    .some(({ span, name }) => span.start > claim.span.end && name.name === claim.name.name);
}

export function hasExcuse(trial: Trial, claim: Claim, cues: Cues, stretch: readonly Formula[]): boolean {
  const { forcing, kind, operator, variable } = trial.problem;
  const image = first(trial.image);
  const oneKind = !forcing.onlyClosed && (image.further.isZero() || image.closed.isZero()) && !forcing.closed.isZero();
  const partial = (isPartOf(image.closed, forcing.closed) || oneKind) && (cues.partial || isGivenAgain(claim, stretch));
  const counterpart =
    !first(trial.value).closed.isReal() &&
    forcing.closed.isReal() &&
    (image.re.equals(forcing) || image.im.equals(forcing));
  const arbitrary = [forcing, ...trial.value]
    .flatMap(({ scalars }) => scalars)
    .some(({ atoms }) => atoms.some(({ kind }) => kind === 'arbitrary'));
  // A Cauchy-Euler equation is first solved in another variable, and a system with constants that are then related.
  const midway =
    (kind === 'euler' && trial.variable !== variable) ||
    (kind === 'system' && trial.constants.length > operator.degree);
  return (
    midway ||
    (cues.forced && forcing.isZero()) ||
    partial ||
    counterpart ||
    holdsPiecewise(trial) ||
    arbitrary ||
    isTrialForm(trial, cues) ||
    isOtherProblem(trial, claim, stretch) ||
    hasOtherValues(trial, claim, stretch)
  );
}

/** The e of 1 + e cos θ is one more constant. */
export function hasEccentricity({ trees }: Trial): boolean {
  return nodesIn(trees).some((node) => node.kind === 'product' && children(node).some(isE));
}
