// Exact values as expressions for the evaluator.
import type { Func } from '../functions/func';
import { X } from '../functions/variable';
import { VARIABLE, type Atom, type RatioOfSums, type SumOfTerms } from '../numbers/atom';
import type { Scalar } from '../numbers/scalar';
import { Obstacle } from '../obstacle';
import { oncePerObject } from '../once-per-object';
import {
  call,
  choice,
  difference,
  negative,
  number,
  ONE,
  product,
  quotient,
  radical,
  standIn,
  sum,
  symbol,
  THE_VARIABLE,
  ZERO,
  type Expression,
} from './expression';

const ofAtom = oncePerObject((atom: Atom): Expression => {
  switch (atom.kind) {
    case 'i':
    case 'pi':
      return { kind: atom.kind };
    case 'parameter':
      if (atom.name === VARIABLE) return THE_VARIABLE;
      return atom.negative ? negative(call('abs', symbol(atom.name))) : symbol(atom.name);
    case 'named':
      return ofRatio(atom.value);
    case 'arbitrary':
      return standIn(atom.name, atom.order, ofRatio(atom.argument));
    case 'root':
      // The exact arithmetic takes principal roots, and not the real odd ones of a radical.
      return atom.degree % 2 === 0
        ? radical(ofSum(atom.radicand), 1, atom.degree)
        : { kind: 'power', base: ofSum(atom.radicand), exponent: quotient(ONE, number(atom.degree)) };
    case 'logabs':
      return call('ln', call('abs', ofRatio(atom.argument)));
    default:
      return call(atom.kind === 'log' ? 'ln' : atom.kind === 'atan' ? 'arctan' : atom.kind, ofRatio(atom.argument));
  }
});

function ofSum({ terms }: SumOfTerms): Expression {
  return sum(
    terms.map(({ coefficient, monomial }) =>
      product([number(coefficient), ...monomial.map(([atom, exponent]) => radical(ofAtom(atom), exponent))]),
    ),
  );
}

function ofRatio({ numerator, divisor, factors }: RatioOfSums): Expression {
  const below = factors.map(([base, exponent]) => radical(ofSum(base), exponent));
  return divisor === 1n && below.length === 0
    ? ofSum(numerator)
    : quotient(ofSum(numerator), product([number(divisor), ...below]));
}

export function scalarExpression(value: Scalar): Expression {
  return ofRatio(value.quotient);
}

/** An impulse is zero away from its point. A function that is left as an integral has no expression. */
export function funcExpression({ closed, rest, jumps, integrals }: Func): Expression {
  if (integrals.length > 0) throw new Obstacle('unsupported', 'An integral with no closed form is not evaluated.');
  const later = jumps.map(({ at, value }) =>
    choice(difference(THE_VARIABLE, scalarExpression(at)), funcExpression(value), ZERO),
  );
  return sum([scalarExpression(closed.at(X).add(rest)), ...later]);
}
