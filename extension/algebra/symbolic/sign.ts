import { approximate, isNegligible } from './approximate';
import { contains, rationalOf, type Sym } from './sym';

type Sign = 1 | -1 | undefined;

/** The sign that a value has wherever it is not zero, if that can be seen from its shape. */
export function signOf(value: Sym): Sign {
  switch (value.kind) {
    case 'number':
      return value.value.n === 0n ? undefined : value.value.s < 0n ? -1 : 1;
    case 'constant':
      return 1;
    case 'letter':
      return value.sign;
    case 'product':
      return value.factors.reduce<Sign>(
        (sign, factor) => {
          const own = sign && signOf(factor);
          return own && (own === sign ? 1 : -1);
        },
        value.coefficient.s < 0n ? -1 : 1,
      );
    case 'power': {
      const exponent = rationalOf(value.exponent);
      return exponent && exponent.n % 2n === 1n && exponent.d % 2n === 1n ? signOf(value.base) : 1;
    }
    case 'sum': {
      const [first, ...others] = value.terms.map(signOf);
      return first && others.every((sign) => sign === first) ? first : signOfNumber(value);
    }
    case 'call':
      if (value.name === 'abs' || value.name === 'cosh' || value.name === 'arccos') return 1;
      return /^(sinh|arcsin|arctan|erf)$/.test(value.name) ? signOf(value.argument) : signOfNumber(value);
    default:
      return undefined;
  }
}

function signOfNumber(value: Sym): Sign {
  if (value.letters.length > 0 || contains(value, ({ kind }) => kind === 'arbitrary')) return undefined;
  return isNegligible(value, {}) === false ? (approximate(value) < 0 ? -1 : 1) : undefined;
}
