// The steps of the first-order methods, in words.
import { apart } from '../../algebra/integrals/rational';
import { add, exp, ifDefined, mul, sub } from '../../algebra/symbolic/arithmetic';
import { derivative } from '../../algebra/symbolic/derivative';
import { expand } from '../../algebra/symbolic/rewrite';
import { simplify } from '../../algebra/symbolic/simplify';
import { holdsIntegral, isZero, termsOf, type Sym, type SymLetter } from '../../algebra/symbolic/sym';
import { vanishes } from '../../algebra/symbolic/zero';
import type { Row } from '../../document/model';
import { joinLatex } from '../../latex/letter';
import { primed } from '../../problem/classical/ode';
import { RAW } from '../../solver/families/curve';
import { bracket, toLatex } from '../latex';
import { prose } from '../prose';
import { differential } from '../reading';
import { row } from '../steps/sections';
import { STATEMENTS } from '../steps/statements';
import type { SymPen } from './pen';
import { chain, type Wordings } from './wording';

function fractionsRow(integrand: Sym, x: SymLetter, pen: SymPen): Row[] {
  const fractions = integrand.kind === 'sum' ? undefined : ifDefined(() => apart(integrand, x));
  const isNew = fractions && termsOf(fractions).length > 1 && fractions.key !== expand(integrand).key;
  return isNew ? [pen.row(integrand, fractions)] : [];
}

const partial = (of: string, by: string) => `\\frac{\\partial ${of}}{\\partial ${by}}`;

/** e^{…}, with its fractions on one level. */
function exponential(exponent: Sym, pen: SymPen): string {
  return toLatex({ kind: 'exp', argument: pen.layout(exponent) }, pen.style);
}

const ofIntegral = (integral: string, { style }: SymPen) => `${style.uprightE ? '\\mathrm{e}' : 'e'}^{${integral}}`;

type Rule =
  | 'slope'
  | 'branches'
  | 'branch'
  | 'direct'
  | 'separate'
  | 'integrate-sides'
  | 'swap'
  | 'standard-form'
  | 'integrating-factor'
  | 'product-rule'
  | 'integrate-product'
  | 'exactness'
  | 'multiplier'
  | 'potential';

export const FIRST_ORDER: Wordings<Rule> = {
  slope: ({ y, slope }, pen) => ({
    title: 'Normal form',
    reason: ['Solve for the derivative.'],
    lines: [pen.row(primed(y), slope)],
  }),
  branches: ({ y, slopes }, pen) => ({
    title: 'Branches',
    reason: [`Solved for the derivative, this is ${slopes.length === 2 ? 'two' : slopes.length} equations.`],
    lines: slopes.map((slope) => pen.row(primed(y), slope)),
  }),
  branch: ({ y, slope, where }, pen) => {
    const equation = `${pen.derivative(y)} = ${pen.of(slope)}`;
    const reason = where
      ? prose`Where ${pen.inequality(where, '>')}, the equation is ${equation}.`
      : prose`Take ${equation}.`;
    return { title: 'One branch', reason, lines: [] };
  },
  direct: ({ x, y, order, integrand, result }, pen) => ({
    title: 'Integration',
    reason: prose`Integrate with respect to ${pen.of(x)}.`,
    asides: fractionsRow(integrand, x, pen),
    lines: chain(pen.derivative(y, order), ...(isZero(integrand) ? [] : [pen.integral(integrand, x)]), pen.of(result)),
  }),
  separate: ({ x, y, ofX, ofY }, pen) => ({
    title: 'Separation of variables',
    reason: prose`Separate the variables, with ${pen.of(y)} on the left and ${pen.of(x)} on the right.`,
    lines: [row(pen.element(ofY, y), pen.element(ofX, x))],
    statement: STATEMENTS.separable,
  }),
  'integrate-sides': ({ x, y, left, right }, pen) => {
    const asides = [...fractionsRow(left.integrand, y, pen), ...fractionsRow(right.integrand, x, pen)];
    return {
      title: 'Integration',
      reason: [`Integrate both sides${asides.length > 0 ? ', by partial fractions' : ''}.`],
      asides,
      lines: [
        row(pen.integral(left.integrand, y), pen.integral(right.integrand, x)),
        pen.row(left.value, add(right.value, RAW)),
      ],
    };
  },
  swap: ({ x, y, slope }, pen) => ({
    title: 'Exchange of roles',
    reason: prose`Take ${pen.of(x)} for the unknown, as a function of ${pen.of(y)}.`,
    lines: [pen.within({ by: y }).row(primed(x), slope)],
  }),
  'standard-form': ({ y, coefficients, right }, pen) => {
    const terms = coefficients
      .map((weight, order) => ({ weight, name: pen.derivative(y, order) }))
      .filter(({ weight }) => !isZero(weight));
    const left = terms.toReversed().map(({ weight, name }, k) => {
      const front = pen.factor(weight);
      const term = /^-?1$/.test(front)
        ? front.replace('1', '') + name
        : /[a-z]$/i.test(front) && /\\(?:sin|cos|tan|cot|sec|csc|ln)/.test(front)
          ? `${front.startsWith('-') ? '-' : ''}${bracket(front.replace(/^-/, ''))}${name}`
          : joinLatex([front, name]);
      return k === 0 ? term : term.startsWith('-') ? ` - ${term.slice(1)}` : ` + ${term}`;
    });
    return {
      title: 'Standard form',
      reason: ['The equation is linear. Write it in standard form.'],
      lines: [row(left.join(''), pen.of(right))],
    };
  },
  'integrating-factor': ({ x, exponent, factor }, pen) => {
    const [name, found] = [
      pen.name('#mu'),
      [ofIntegral(pen.integral(exponent.integrand, x), pen), exponential(exponent.value, pen)],
    ];
    const isSame = ifDefined(() => vanishes(sub(exp(exponent.value), factor)));
    return {
      title: 'Integrating factor',
      reason: [`Find the integrating factor${isSame ? '' : ', of which any constant multiple serves as well'}.`],
      lines: isSame
        ? chain(name, ...found, pen.of(factor))
        : [...chain(found[0] ?? '', found[1] ?? ''), row(name, pen.of(factor))],
      statement: STATEMENTS.integratingFactor,
    };
  },
  'product-rule': ({ x, y, factor, product }, pen) => ({
    title: 'Product rule',
    reason: prose`Multiply by ${pen.name('#mu')}. The left side is then the derivative of a product.`,
    lines: [row(`\\frac{${differential(pen.style)}}{${pen.d(x)}}${bracket(pen.of(mul(factor, y)))}`, pen.of(product))],
  }),
  'integrate-product': ({ x, y, factor, right }, pen) => ({
    title: 'Integration',
    reason: ['Integrate both sides.'],
    asides: fractionsRow(right.integrand, x, pen),
    lines: chain(
      pen.of(mul(factor, y)),
      ...(isZero(right.integrand) || holdsIntegral(right.value) ? [] : [pen.integral(right.integrand, x)]),
      pen.of(add(right.value, RAW)),
    ),
  }),
  exactness: ({ x, y, form, crossed, isExact }, pen) => {
    const [M, N] = [pen.name('#M'), pen.name('#N')];
    const [first, second] = crossed.map((each) => pen.of(simplify(each))) as [string, string];
    return {
      title: 'Test for exactness',
      reason: prose`As ${`${M}\\,${pen.d(x)} + ${N}\\,${pen.d(y)} = 0`}, the equation is ${[isExact ? 'exact: the crossed derivatives agree' : 'not exact: the crossed derivatives differ']}.`,
      asides: [row(M, pen.of(form[0])), row(N, pen.of(form[1]))],
      lines: isExact
        ? chain(partial(M, pen.of(y)), first, partial(N, pen.of(x)))
        : [row(partial(M, pen.of(y)), first), row(partial(N, pen.of(x)), second)],
      statement: STATEMENTS.exact,
    };
  },
  multiplier: ({ x, y, by, quotient, factor }, pen) => {
    const [M, N, mu] = [pen.name('#M'), pen.name('#N'), pen.name('#mu')];
    const [My, Nx] = [partial(M, pen.of(y)), partial(N, pen.of(x))];
    const again = prose`Multiply ${M} and ${N} by it.`;
    if (!by || !quotient)
      return {
        title: 'Integrating factor',
        reason: prose`Try a factor that is a power of ${pen.of(x)} times a power of ${pen.of(y)}. The test for exactness fixes both powers. ${again}`,
        lines: [row(mu, pen.of(factor))],
      };
    const test = by === x ? `\\frac{1}{${N}}${bracket(`${My} - ${Nx}`)}` : `\\frac{1}{${M}}${bracket(`${Nx} - ${My}`)}`;
    return {
      title: 'Integrating factor',
      reason: prose`This quotient depends on ${pen.of(by)} alone, so the exponential of its integral is an integrating factor. ${again}`,
      asides: [row(test, pen.of(quotient))],
      lines: [row(mu, pen.of(factor))],
    };
  },
  potential: ({ x, y, by, first, second, potential }, pen) => {
    const other = by === x ? y : x;
    const [F, g, own, rest] = [
      pen.name('#F'),
      pen.name('#g'),
      pen.name(by === x ? '#M' : '#N'),
      pen.name(by === x ? '#N' : '#M'),
    ];
    const [at, slope] = [pen.of(other), simplify(derivative(first.value, other))];
    return {
      title: 'Potential',
      reason: prose`Integrate ${own} with respect to ${pen.of(by)} to get ${F}, up to a function ${`${g}(${at})`}. Then ${`${partial(F, at)} = ${rest}`} gives ${g}. On each solution, ${F} is constant.`,
      asides: [
        row(F, `${pen.of(first.value)} + ${g}(${at})`),
        ...chain(
          `${g}'(${at})`,
          isZero(slope) ? rest : `${rest} - ${pen.factor(slope, true)}`,
          pen.of(second.integrand),
        ),
        row(`${g}(${at})`, pen.of(second.value)),
      ],
      lines: [pen.row(potential, RAW)],
    };
  },
};
