// Exact values as expressions for the evaluator.
import { VARIABLE, type Atom, type RatioOfSums, type SumOfTerms } from '../numbers/atom';
import type { Scalar } from '../numbers/scalar';
import { oncePerObject } from '../once-per-object';
import {
  call,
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
