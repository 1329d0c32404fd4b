// Prints one line of working. Operators do not commute with functions, so nothing here is reordered.
import type { Factored } from '../algebra/polynomials/factored';
import { Polynomial } from '../algebra/polynomials/polynomial';
import { Scalar } from '../algebra/numbers/scalar';
import { looksNegative } from '../algebra/numbers/sign';
import type { Working } from '../solver/steps';
import {
  call,
  factorsOf,
  group,
  isNumber,
  negated,
  ONE,
  plus,
  raised,
  signed,
  sumOf,
  symbol,
  termsOf,
  times,
  type Expr,
} from './expr';
import { funcExpr } from './layout/func';
import { functionExpr, groupExpr, polynomialExpr } from './layout/exp-polynomial';
import { affineExpr } from './layout/exponent';
import { script, toLatex } from './latex';
import { operatorLetter } from './names';
import { imaginaryUnit } from './layout/numbers';
import { scalarExpr } from './layout/scalar';
import type { Style } from './style';

export function inOrder(factors: readonly Expr[]): Expr {
  const kept = factors.flatMap(factorsOf).filter((factor) => !isNumber(factor, '1'));
  return kept.length > 1 ? { kind: 'product', factors: kept } : (kept[0] ?? ONE);
}

/** A value that is written in place of a letter. */
function inserted(value: Expr): Expr {
  return value.kind === 'number' || value.kind === 'symbol' ? value : group(value);
}

type Powers = (k: number) => Expr;

function powersOfD(style: Style): Powers {
  return (k) => raised(symbol(operatorLetter(style)), k);
}

/** An operator in its factors. One such as 1 − D rises, so that it opens with a plus. */
export function operatorExpr(
  { constant, factors }: Factored,
  style: Style,
  power: Powers = powersOfD(style),
  rising = false,
): Expr {
  const parts = factors.map(({ polynomial, multiplicity }) => {
    if (polynomial.equals(Polynomial.X)) return power(multiplicity);
    const rises =
      rising ||
      (looksNegative(polynomial.leading) &&
        !polynomial.coefficient(0).isZero() &&
        !looksNegative(polynomial.coefficient(0)));
    return raised(polynomialExpr(polynomial, power, style, rises ? 'rising' : 'falling'), multiplicity);
  });
  return times([
    scalarExpr(constant, style),
    ...parts.filter(({ kind }) => kind === 'symbol'),
    ...parts.filter(({ kind }) => kind !== 'symbol'),
  ]);
}

/** An operand gets brackets unless it is plainly one thing. */
export function operand(expr: Expr): Expr {
  const plain = ['symbol', 'power', 'exp', 'call', 'group'].includes(expr.kind);
  return plain ? expr : group(expr);
}

export function applied(operator: Expr, to: Expr): Expr {
  const { negative, expr } = signed(operator);
  return negated(inOrder([expr, operand(to)]), negative);
}

function operatorLine(line: Working & { kind: 'operator' }, style: Style): Expr {
  const { top, bottom, written } = line;
  const D = powersOfD(style);
  const power: Powers = !written
    ? D
    : 'by' in written
      ? (k) => raised(group(plus([D(1), scalarExpr(written.by, style)])), k)
      : (k) => times([raised(group(scalarExpr(written.square, style)), Math.floor(k / 2)), D(k % 2)]);
  const [above, below] = [
    operatorExpr(top, style, D, bottom.degree === 0 && top.expanded.coefficient(0).isOne()),
    operatorExpr(bottom, style, power),
  ];
  const value = workingExpr(line.operand, style);
  if (isNumber(below, '1')) return isNumber(above, '1') ? value : applied(above, value);
  return applied({ kind: 'fraction', top: above, bottom: below }, value);
}

/** A weight times a function, neither multiplied into the other. */
function weighted(weight: Scalar, value: Expr, style: Style): Expr {
  if (weight.isOne()) return value;
  const { negative, expr } = signed(scalarExpr(weight, style));
  const [opens] = factorsOf(value);
  return negated(inOrder([expr, value.kind === 'sum' || opens?.kind === 'fraction' ? group(value) : value]), negative);
}

export function combinationExpr(parts: readonly (readonly [Scalar, Expr])[], style: Style): Expr {
  return sumOf(
    parts.flatMap(([weight, value], index) =>
      termsOf(
        weight.isOne() && value.kind === 'sum' && (index > 0 || value.terms.length > 1) && parts.length > 1
          ? group(value)
          : weighted(weight, value, style),
      ),
    ),
  );
}

/** Constants commute with everything, so they are gathered in front. */
function withoutConstant(line: Working): [Scalar, Working] {
  if (line.kind !== 'times' && line.kind !== 'integral' && line.kind !== 'operator') return [Scalar.ONE, line];
  const [constant, rest] = withoutConstant(line.operand);
  const own = line.kind === 'times' ? line.factor.constant : undefined;
  return own ? [own.mul(constant), rest] : [constant, { ...line, operand: rest }];
}

export function workingExpr(line: Working, style: Style): Expr {
  const [constant, rest] = withoutConstant(line);
  if (constant.isOne()) return lineExpr(rest, style);
  const [front, back] = [signed(scalarExpr(constant, style)), signed(lineExpr(rest, style))];
  return negated(inOrder([front.expr, back.expr]), front.negative !== back.negative);
}

function lineExpr(line: Working, style: Style): Expr {
  switch (line.kind) {
    case 'function':
      return functionExpr(line.value, style);
    case 'func':
      return funcExpr(line.value, style);
    case 'operator':
      return operatorLine(line, style);
    case 'integral':
      return applied(symbol(`${operatorLetter(style)}^${script(`-${line.times}`)}`), workingExpr(line.operand, style));
    case 'geometric': {
      // 1 − (−v) + (−v)² is plainer as 1 + v + v².
      const flip = line.powers.some((u) => looksNegative(u.coefficient(u.valuation)));
      const powers = line.powers.map((u, k) => {
        const base = polynomialExpr(flip ? u.neg() : u, powersOfD(style), style, 'rising');
        return {
          negative: !flip && k % 2 === 0,
          expr: raised(k === 0 && base.kind !== 'sum' ? base : inserted(base), k + 1),
        };
      });
      return applied(sumOf([{ negative: false, expr: ONE }, ...powers]), workingExpr(line.operand, style));
    }
    case 'times': {
      const [factor, rest] = [signed(functionExpr(line.factor, style)), signed(workingExpr(line.operand, style))];
      return negated(inOrder([factor.expr, rest.expr]), factor.negative !== rest.negative);
    }
    case 'substituted': {
      const { top, factorial, operator, at } = line;
      const value = at.isZero()
        ? scalarExpr(operator.expanded.at(at), style)
        : operatorExpr(operator, style, (k) => raised(inserted(scalarExpr(at, style)), k));
      const bottom = factorial > 1 ? inOrder([symbol(`${factorial}!`), value]) : value;
      const above = signed(functionExpr(top, { ...style, form: 'expanded' }));
      const [first, ...others] = factorsOf(above.expr);
      // A fraction in the forcing stays in front, and is not stacked on another.
      const [front, rest] = first?.kind === 'fraction' ? [first, inOrder(others)] : [ONE, above.expr];
      return negated(
        inOrder([front, isNumber(bottom, '1') ? rest : { kind: 'fraction', top: rest, bottom }]),
        above.negative,
      );
    }
    case 'combination':
      return combinationExpr(
        line.parts.map(([weight, value]) => [weight, functionExpr(value, style)]),
        style,
      );
    case 'part':
      return symbol(`\\mathrm{${line.part}}${toLatex(group(workingExpr(line.operand, style)), style)}`);
    case 'euler': {
      const angle = affineExpr(line.angle, style);
      const factor = group(plus([call('cos', angle), times([imaginaryUnit(style), call('sin', angle)])]));
      return groupExpr([{ amplitude: line.amplitude, factor }], ONE, style);
    }
  }
}
