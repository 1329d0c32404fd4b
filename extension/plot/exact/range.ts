import { roundUp, USUAL_LENGTH } from '../scale';
import type { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Func } from '../../algebra/functions/func';
import { differentiate, valueAt, varyingAtoms } from '../../algebra/functions/variable';
import { range } from '../../algebra/numbers/integer';
import { Scalar } from '../../algebra/numbers/scalar';
import { sample, toNumber } from '../../algebra/numeric/sampling';
import { positiveIn, rightSides } from '../../problem/kinds';
import type { Problem } from '../../problem/problem';
import { restrictions } from '../../problem/restrictions';

const PERIODS = 3;
const MOST_PERIODS = 25;
const DECAY_TIMES = 5;
const GROWTH_TIMES = 3;
const CLEARANCE = 0.2;
const PROBES = 400;

/** Long enough for a few periods, a beat or the decay, and short enough that growth does not flatten the rest. */
function lengthFor(functions: readonly ExpPolynomial[]): number {
  const terms = functions
    .flatMap((each) => each.terms)
    .map(({ rate, amplitude }) => ({ ...rate.evaluate(), degree: amplitude.degree }));
  const growths = terms.map(({ re }) => re.toNumber());
  const frequencies = [...new Set(terms.map(({ im }) => Math.abs(im.toNumber())))]
    .filter(Boolean)
    .sort((a, b) => a - b);
  const beats = frequencies.slice(1).map((frequency, k) => frequency - (frequencies[k] ?? 0));
  const resonant = terms.some(({ im, degree }) => degree > 0 && !im.isZero());
  const wanted = [
    ...frequencies.map((frequency) => (2 * Math.PI * PERIODS * (resonant ? 2 : 1)) / frequency),
    ...beats.map((beat) => (4 * Math.PI) / beat),
    ...growths.filter((growth) => growth < 0).map((growth) => DECAY_TIMES / -growth),
  ];
  const allowed = [
    ...frequencies.map((frequency) => (2 * Math.PI * MOST_PERIODS) / frequency),
    ...growths.filter((growth) => growth > 0).map((growth) => GROWTH_TIMES / growth),
  ];
  return roundUp(Math.min(wanted.length > 0 ? Math.max(...wanted) : (allowed[0] ?? USUAL_LENGTH), ...allowed));
}

/** Where an equation starts to hold, if it has a singular point or a logarithm to keep clear of. */
function usualStart({ forcing }: Problem, positive: Scalar | undefined): number {
  if (!positive) return forcing.integrals[0] ? toNumber(forcing.integrals[0].from) : 0;
  const slope = toNumber(differentiate(positive));
  const singular = -toNumber(valueAt(positive, Scalar.ZERO)) / slope;
  return slope > 0 ? singular + CLEARANCE : singular - CLEARANCE - USUAL_LENGTH;
}

/** A solution ends where its forcing stops being defined. */
function beforeSingularity(problem: Problem, from: number, to: number): number {
  const xs = range(PROBES).map((k) => from + ((to - from) * (k + 1)) / PROBES);
  const ends = rightSides(problem)
    .flatMap(restrictions)
    .flatMap(({ value }) => {
      const signs = sample(Func.elementary(value), xs).map(Math.sign);
      return xs[signs.findIndex((sign) => sign !== signs[0]) - 1] ?? [];
    });
  return Math.min(to, ...ends);
}

/** A boundary problem is drawn between its ends, and any other from its initial point to well past its last step. */
export function rangeFor(problem: Problem, functions: readonly Func[]): [number, number] {
  const points = problem.conditions.flatMap(({ terms }) => terms.map(({ at }) => toNumber(at)));
  if (Math.max(...points) > Math.min(...points)) return [Math.min(...points), Math.max(...points)];
  const [positive] = positiveIn(problem);
  const usual = usualStart(problem, positive);
  const [given = usual] = points;
  if (positive) return [Math.min(usual, given), Math.max(usual + USUAL_LENGTH, given)];
  const jumps = functions.flatMap((each) => each.jumps);
  const steps = jumps.map(({ at }) => toNumber(at));
  const waves = functions
    .flatMap(({ rest }) => varyingAtoms(rest))
    .flatMap((atom) => Func.elementary(Scalar.atom(atom)).closed);
  const length = lengthFor([
    ...[...functions, ...jumps.map(({ value }) => value)].map(({ closed }) => closed),
    ...waves,
  ]);
  const end = Math.max(given, ...steps) + length;
  return [Math.min(given, ...(points.length > 0 ? [] : steps)), beforeSingularity(problem, given, end)];
}
