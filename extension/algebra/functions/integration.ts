// The integrals of a calculus course, for a function that is a scalar in the variable.
import { antiderivative } from '../integrals';
import { VARIABLE } from '../numbers/atom';
import { exp, log, rationalPower } from '../numbers/elementary';
import { Scalar } from '../numbers/scalar';
import { FUNCTIONS } from '../numbers/substitution';
import { scalarExpression } from '../numeric/from-exact';
import { Obstacle } from '../obstacle';
import { fromExpression } from '../symbolic/convert';
import { E, isCall, letter, type FunctionName, type Sym } from '../symbolic/sym';
import { inExponentials } from '../symbolic/waves';
import { differentiate, onCommonBase } from './variable';

const CALLS: Partial<Record<FunctionName, (argument: Scalar) => Scalar>> = {
  ln: log,
  sin: FUNCTIONS.sin,
  cos: FUNCTIONS.cos,
  arctan: FUNCTIONS.atan,
};

function unwritable(): never {
  throw new Obstacle('unsupported', 'A scalar cannot hold this function.');
}

function scalarOf(value: Sym): Scalar {
  switch (value.kind) {
    case 'number':
      return Scalar.complex(value.value);
    case 'constant':
      return value === E ? exp(Scalar.ONE) : Scalar.PI;
    case 'letter':
      return Scalar.parameter(value.key, value.sign === -1);
    case 'sum':
      return Scalar.sum(value.terms.map(scalarOf));
    case 'product':
      return Scalar.product([Scalar.complex(value.coefficient), ...value.factors.map(scalarOf)]);
    case 'power': {
      const { base, exponent } = value;
      if (base === E) return exp(scalarOf(exponent));
      if (exponent.kind !== 'number') return exp(scalarOf(exponent).mul(log(scalarOf(base))));
      return exponent.value.d === 1n
        ? scalarOf(base).pow(exponent.value.valueOf())
        : rationalPower(scalarOf(base), exponent.value);
    }
    case 'call':
      if (value.name === 'ln' && isCall(value.argument, 'abs'))
        return FUNCTIONS.logabs(scalarOf(value.argument.argument));
      return (CALLS[value.name] ?? unwritable)(scalarOf(value.argument));
    default:
      return unwritable();
  }
}

const X = letter(VARIABLE);

function ofReal(value: Scalar): Scalar | undefined {
  const isNegative = (name: string) =>
    value.atoms.some((atom) => atom.kind === 'parameter' && atom.name === name && atom.negative);
  const symbol = (name: string) => letter(name, isNegative(name) ? -1 : 1);
  const found = antiderivative(
    fromExpression(scalarExpression(value), { variable: X, symbol, derivative: unwritable }),
    X,
  );
  return found && scalarOf(inExponentials(found));
}

/** An antiderivative in closed form, if there is one that a scalar can hold. It has been differentiated back. */
export function integrate(given: Scalar): Scalar | undefined {
  if (!given.isReal()) {
    const [re, im] = [integrate(given.re), integrate(given.im)];
    return re && im && re.add(Scalar.I.mul(im));
  }
  const value = onCommonBase(given);
  try {
    const found = ofReal(value);
    return found && onCommonBase(differentiate(found).sub(value)).isZero() ? found : undefined;
  } catch (error) {
    if (error instanceof Obstacle && error.kind !== 'limit') return undefined;
    throw error;
  }
}
