// A closed form in the syntax of pgfmath, whose angles are degrees.
import type { ExpPolynomial } from '../algebra/functions/exp-polynomial';
import { oscillates, toModes, type Affine } from '../algebra/functions/modes';
import { toNumber } from '../algebra/numeric/sampling';
import type { Polynomial } from '../algebra/polynomials/polynomial';
import type { Samples } from './model';

/** TeX computes to about four digits, so terms that are much larger than their sum would leave none. */
const MOST_CANCELLATION = 20;
const MOST_RADIANS = 200;

const decimal = (value: number) => String(Number(value.toPrecision(8)));

function joined(terms: readonly string[]): string {
  return terms.join(' + ').replaceAll('+ -', '- ') || '0';
}

/** Without a factor of 1. */
function times(factors: readonly string[]): string {
  return factors.join('*').replace(/^(-?)1\*/, '$1');
}

function polynomial({ coefficients }: Polynomial): string {
  const terms = coefficients.flatMap((value, power) =>
    value.isZero()
      ? []
      : [times([decimal(toNumber(value)), ...(power === 0 ? [] : [power === 1 ? 'x' : `x^${power}`])])],
  );
  return terms.length > 1 ? `(${joined(terms.reverse())})` : joined(terms);
}

function affine({ rate, phase }: Affine): string {
  return joined([
    ...(rate.isZero() ? [] : [times([decimal(toNumber(rate)), 'x'])]),
    ...(phase.isZero() ? [] : [decimal(toNumber(phase))]),
  ]);
}

/** The real part, unless TeX could not work it out well at the points where it has these values. */
export function pgfmath(value: ExpPolynomial, xs: readonly number[], ys: Samples): string | undefined {
  const modes = toModes(value.re);
  const ends = [xs[0] ?? 0, xs.at(-1) ?? 0];
  const at = ({ rate, phase }: Affine, x: number) => toNumber(rate) * x + toNumber(phase);
  const sizes = modes.flatMap(({ growth, cosine, sine }) =>
    [cosine, sine].flatMap(({ coefficients }) =>
      coefficients.flatMap((each, power) =>
        ends.map((x) => Math.abs(toNumber(each) * x ** power * Math.exp(at(growth, x)))),
      ),
    ),
  );
  const isTame = modes.every(({ angle, growth }) =>
    ends.every((x) => Math.abs(at(angle, x)) + Math.abs(at(growth, x)) < MOST_RADIANS),
  );
  if (!isTame || Math.max(0, ...sizes) > MOST_CANCELLATION * Math.max(...ys.map((y) => Math.abs(y ?? 0))))
    return undefined;
  return joined(
    modes.flatMap((mode) => {
      const growth = mode.growth.rate.isZero() && mode.growth.phase.isZero() ? [] : [`exp(${affine(mode.growth)})`];
      const wave = (name: string) => (oscillates(mode) ? [`${name}(deg(${affine(mode.angle)}))`] : []);
      const parts = [
        [mode.cosine, 'cos'],
        [mode.sine, 'sin'],
      ] as const;
      return parts.flatMap(([amplitude, name]) =>
        amplitude.isZero() ? [] : [times([polynomial(amplitude), ...growth, ...wave(name)])],
      );
    }),
  );
}
