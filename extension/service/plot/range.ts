import type { ExpPolynomial } from '../../algebra/exp-polynomial';

const PERIODS = 3;
const MOST_PERIODS = 25;
const DECAY_TIMES = 5;
const GROWTH_TIMES = 3;
const USUAL_LENGTH = 5;

/** 1, 1.5, 2, 2.5, 3, 4, 5, 6 or 8 times a power of ten. */
function roundUp(length: number): number {
  const unit = 10 ** Math.floor(Math.log10(length));
  return unit * ([1, 1.5, 2, 2.5, 3, 4, 5, 6, 8].find((step) => step * unit >= length) ?? 10);
}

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

/** A boundary problem is drawn between its ends, and any other from its initial point. */
export function rangeFor(functions: readonly ExpPolynomial[], points: readonly number[]): [number, number] {
  const [from, to] = points.length > 0 ? [Math.min(...points), Math.max(...points)] : [0, 0];
  return [from, to > from ? to : from + lengthFor(functions)];
}
