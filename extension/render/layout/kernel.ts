import { groupBy } from '../../algebra/collections';
import { loneAtom } from '../../algebra/numbers/elementary';
import { Scalar } from '../../algebra/numbers/scalar';
import { spellOut } from '../../algebra/numbers/substitution';
import { withoutDenominators, type Factor } from '../../algebra/polynomials/factor';
import { Factored } from '../../algebra/polynomials/factored';
import type { Polynomial } from '../../algebra/polynomials/polynomial';
import type { Prose } from '../../document/model';
import type { Kernel } from '../../solver/kernel';
import { freeStem, ROOT_STEMS } from '../../solver/names';
import type { Root } from '../../solver/root';
import { polynomialExpr } from './exp-polynomial';
import { affineExpr, exponentialExpr } from './exponent';
import { call, ONE, plus, raised, times, type Expr } from '../expr';
import { toLatex } from '../latex';
import { imaginaryUnit, roundedExpr } from './numbers';
import { listed, prose } from '../prose';
import { nameExpr, scalarExpr, variableExpr } from './scalar';
import { subscripted, type Style } from '../style';

/** Σ constant · basis function, with the powers of x rising: (c₁ + c₂x)e^{2x}. */
export function kernelExpr({ roots }: Kernel, constants: readonly Expr[], style: Style, origin = Scalar.ZERO): Expr {
  const waiting = [...constants];
  const about = (rate: Scalar) => ({ rate, phase: rate.mul(origin).neg() });
  const x = origin.isZero() ? variableExpr(style) : affineExpr(about(Scalar.ONE), style);
  const multiples = (multiplicity: number, factors: readonly Expr[]) => {
    const terms = waiting.splice(0, multiplicity).map((constant, k) => times([constant, raised(x, k)]));
    return style.form === 'expanded'
      ? plus(terms.map((term) => times([term, ...factors])))
      : times([plus(terms), ...factors]);
  };
  return plus(
    roots.map(({ growth, frequency, multiplicity }) => {
      const exponential = exponentialExpr(about(growth), style, origin);
      if (frequency.isZero()) return multiples(multiplicity, [exponential]);
      const [outer, inner] = style.form === 'expanded' ? [ONE, exponential] : [exponential, ONE];
      const waves = ['cos', 'sin'].map((name) =>
        multiples(multiplicity, [inner, call(name, affineExpr(about(frequency), style, origin))]),
      );
      return times([outer, plus(waves)]);
    }),
  );
}

/** The operator in its factors, each with whole coefficients. */
export function wholeFactors(leading: Scalar, factors: readonly Factor[]): Factored {
  const whole = factors.map((factor) => ({ ...factor, polynomial: withoutDenominators(factor.polynomial) }));
  const scale = Scalar.product(whole.map(({ polynomial, multiplicity }) => polynomial.leading.pow(multiplicity)));
  const constant = leading.div(scale);
  return constant.quotient.divisor === 1n && constant.quotient.factors.length === 0
    ? Factored.from(constant, whole)
    : Factored.from(leading, factors);
}

export function characteristicLatex(factor: Polynomial, style: Style): string {
  const root = nameExpr(freeStem(style, ROOT_STEMS), style);
  return toLatex(
    polynomialExpr(withoutDenominators(factor), (k) => raised(root, k), style),
    style,
  );
}

function pair(centre: Expr, offset: Expr, style: Style): string {
  const [left, right] = [toLatex(centre, style), toLatex(times([offset]), style)];
  return `${left === '0' ? '' : `${left} `}\\pm ${offset.kind === 'sum' ? `(${right})` : right}`;
}

/** A root, or a pair as α ± iβ. */
export function rootLatex(
  { growth, frequency }: Pick<Root, 'growth' | 'frequency'>,
  style: Style,
  show = scalarExpr,
): string {
  const centre = show(growth, style);
  if (frequency.isZero()) return toLatex(centre, style);
  const [size, unit] = [show(frequency, style), imaginaryUnit(style)];
  return pair(
    centre,
    times(loneAtom(frequency) || frequency.parameters.length > 0 ? [unit, size] : [size, unit]),
    style,
  );
}

/** r_{1,2} = centre ± offset. */
function bothRoots(first: Root, second: Root, style: Style): string {
  const [a, b] = [first, second].map(({ growth }) => spellOut(growth).mul(Scalar.HALF)) as [Scalar, Scalar];
  const names = [first, second].map(({ growth }) => toLatex(scalarExpr(growth, style), style).split('_'));
  const name = subscripted(names[0]?.[0] ?? '', names.map(([, index = '']) => index.replace(/[{}]/g, '')).join(','));
  return `${name} = ${pair(scalarExpr(a.add(b), style), scalarExpr(a.sub(b), style), style)}`;
}

export interface Definitions {
  /** One formula for each name. */
  readonly formulas: readonly string[];
  /** The same as a clause, to follow “where”. */
  readonly clause: Prose;
}

/** What the names that stand for roots mean. */
export function rootDefinitions({ roots }: Kernel, style: Style): Definitions[] {
  const named = roots.filter(({ growth, frequency }) =>
    [growth, frequency].some((value) => loneAtom(value)?.kind === 'named'),
  );
  return groupBy(named, ({ factor }) => factor.key).map((group) => {
    const [{ form, factor }] = group;
    if (form !== 'approximate') {
      const [first, second, third] = group;
      const latex = (value: Scalar) => toLatex(scalarExpr(value, style), style);
      const names = group
        .flatMap(({ growth, frequency }) => [growth, frequency])
        .filter((value) => loneAtom(value)?.kind === 'named');
      const formulas =
        second && !third && factor.degree === 2
          ? [bothRoots(first, second, style)]
          : names.map((name) => `${latex(name)} = ${latex(spellOut(name))}`);
      return { formulas, clause: listed(formulas) };
    }
    const formulas = group.map((root) => {
      const values = { growth: spellOut(root.growth), frequency: spellOut(root.frequency) };
      return `${rootLatex(root, { ...style, numbers: 'fractions' })} \\approx ${rootLatex(values, style, roundedExpr)}`;
    });
    return {
      formulas,
      clause: prose`${listed(formulas)} are the roots of ${`${characteristicLatex(factor, style)} = 0`}`,
    };
  });
}
