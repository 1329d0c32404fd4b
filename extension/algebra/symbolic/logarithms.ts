// Logarithms of products as sums of logarithms, and absolute values where a sign is known.
import { groupBy } from '../collections';
import { approximate, type Point } from './approximate';
import { abs, add, div, ifDefined, mul, neg, pow } from './arithmetic';
import { together } from './fractions';
import { ln, lnAbs } from './functions';
import { expand, rewrite, splitFactors } from './rewrite';
import { signOf } from './sign';
import {
  baseOf,
  coefficientOf,
  contains,
  exponentOf,
  factorsOf,
  integerOf,
  isCall,
  isEvenRoot,
  num,
  ratio,
  type Sym,
} from './sym';

const isFractional = (part: Sym) => part.kind === 'power' && (integerOf(part.exponent) ?? -1) < 0;

/** ln|uv| is ln|u| + ln|v|, and so is ln(uv) wherever it has a value. A sum is factored for this only if it holds a fraction or a root. */
export function splitLogarithms(value: Sym): Sym {
  return rewrite(value, (part) => {
    if (!isCall(part, 'ln')) return part;
    const inner = isCall(part.argument, 'abs') ? part.argument.argument : part.argument;
    const whole =
      inner.kind === 'sum' && contains(inner, isFractional) ? (ifDefined(() => together(inner)) ?? inner) : inner;
    if (whole.kind !== 'product') return part;
    const size = ratio(coefficientOf(whole).abs());
    // With no bars round the whole, a lone factor of open sign needs none either.
    const open = factorsOf(whole).filter((factor) => !signOf(factor));
    const sign = inner === part.argument && open.length === 1 ? signOf(div(whole, open[0] ?? whole)) : undefined;
    const log = (factor: Sym) =>
      sign && open.includes(factor) ? ln(mul(num(sign), baseOf(factor))) : lnAbs(baseOf(factor));
    return add(ln(size), ...factorsOf(whole).map((factor) => mul(exponentOf(factor), log(factor))));
  });
}

/** Each |u| as u or −u, by the sign that it has at all of these points. `applies` picks the ones to change. */
export function withSignsAt(value: Sym, points: readonly Point[], applies: (inner: Sym) => boolean = () => true): Sym {
  if (!value.key.includes('abs[')) return value;
  return rewrite(value, (part) => {
    if (!isCall(part, 'abs') || !applies(part.argument)) return part;
    const signs = points.map((point) => Math.sign(approximate(part.argument, point)));
    return signs.every((sign) => sign > 0)
      ? part.argument
      : signs.every((sign) => sign < 0)
        ? neg(part.argument)
        : part;
  });
}

/** A product, up to a factor that is constant on each interval: |u|³ becomes u³. Under an even root the bars stay. */
export function upToSign(value: Sym): Sym {
  return mul(
    ratio(coefficientOf(value)),
    ...factorsOf(value).map((factor) => {
      const [base, exponent] = [baseOf(factor), exponentOf(factor)];
      const isOdd = exponent.kind === 'number' && exponent.value.d % 2n === 1n;
      return isCall(base, 'abs') && isOdd ? pow(base.argument, exponent) : factor;
    }),
  );
}

/** √u √v as √(uv), and √|u| √|v| as √|uv|, which has a value wherever they have. */
export function withRootsJoined(value: Sym): Sym {
  const [roots, rest] = splitFactors(value, isEvenRoot);
  const joined = groupBy(factorsOf(roots), (root) => `${exponentOf(root).key} ${isCall(baseOf(root), 'abs')}`).map(
    (like) => {
      const insides = like.map(baseOf).map((base) => (isCall(base, 'abs') ? base.argument : base));
      const whole = expand(mul(...insides));
      return pow(isCall(baseOf(like[0]), 'abs') ? abs(whole) : whole, exponentOf(like[0]));
    },
  );
  return mul(rest, ...joined);
}
