// The wording of the rules for forcings that are no exponential polynomial.
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Factored } from '../../algebra/polynomials/factored';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { Scalar } from '../../algebra/numbers/scalar';
import { joinLatex } from '../../latex/letter';
import { freeStem } from '../../solver/names';
import type { Share } from '../../solver/steps';
import { group, ONE, over, plus, symbol, times, type Expr } from '../expr';
import { elementaryExpr } from '../layout/func';
import { functionExpr } from '../layout/exp-polynomial';
import { listed, prose } from '../prose';
import { array, differential } from '../reading';
import { primes, scalarExpr } from '../layout/scalar';
import { latexOfName, subscripted } from '../style';
import { inOrder, operatorExpr } from '../working';
import { STATEMENTS } from './statements';
import { row, valueRow, type Pen, type Wordings } from './sections';

function shareExpr({ weight, root, power }: Share, pen: Pen): Expr {
  const fraction = over(ONE, operatorExpr(Factored.of(Polynomial.withRoot(root), power), pen.style));
  return times([scalarExpr(weight, pen.style), fraction]);
}

function integralLatex(body: Expr, count: number, pen: Pen): string {
  const d = `\\,${joinLatex([differential(pen.style), pen.x])}`;
  return `${'\\int '.repeat(count)}${pen.expr(body.kind === 'sum' ? group(body) : body)}${d.repeat(count)}`;
}

const elementary = (value: Scalar, pen: Pen) => pen.expr(elementaryExpr(value, pen.style));
const letter = (pen: Pen, ...stems: string[]) => latexOfName(freeStem(pen.style, stems), pen.style);

type Rule =
  | 'partial-fractions'
  | 'first-order'
  | 'wronskian'
  | 'variation'
  | 'impulse-response'
  | 'convolution'
  | 'after-step'
  | 'joint'
  | 'impulse';

export const FURTHER_WORDINGS: Pick<Wordings, Rule> = {
  'partial-fractions': ({ operator, fractions }, pen) => {
    const all = fractions.flatMap((share) =>
      share.paired ? [share, { ...share, weight: share.weight.conjugate(), root: share.root.conjugate() }] : [share],
    );
    const whole = pen.expr(over(ONE, operatorExpr(Factored.of(operator), pen.style)));
    const split = pen.expr(plus(all.map((share) => shareExpr(share, pen))));
    return split === whole
      ? undefined
      : {
          title: 'Partial fractions',
          reason: ['Split the inverse operator into partial fractions.'],
          asides: [row(whole, split)],
          statement: STATEMENTS.partialFractions,
        };
  },
  'first-order': ({ fractions, quadratures, forcing }, pen, name) => {
    const names = fractions.map((_, k) =>
      fractions.length > 1 ? subscripted(letter(pen, 'I', 'J'), String(k + 1)) : letter(pen, 'I', 'J'),
    );
    const shares = fractions.map(({ weight, root, paired }, k) => {
      const share = times([
        scalarExpr(weight.times(paired ? 2 : 1), pen.style),
        functionExpr(ExpPolynomial.exponential(root), pen.style),
        symbol(names[k] ?? ''),
      ]);
      return paired ? symbol(`\\mathrm{Re}${pen.expr(group(share))}`) : share;
    });
    const pairs = fractions.some(({ paired }) => paired)
      ? [' Two conjugate fractions give twice the real part of one.']
      : [];
    return {
      title: 'First-order inverse',
      reason: prose`For each root ${'a'}, integrate ${`e^{-a${pen.x}}`} times the right-hand side, and multiply by ${`e^{a${pen.x}}`}; terms that solve the homogeneous equation are left out.${pairs}`,
      asides: [
        ...quadratures.flatMap(({ times: count, integrand, integral }, k) => {
          const weight = functionExpr(ExpPolynomial.exponential(fractions[k]?.root.neg() ?? Scalar.ZERO), pen.style);
          const bodies = [inOrder([weight, elementaryExpr(forcing, pen.style)]), elementaryExpr(integrand, pen.style)];
          const [given = '', simpler = ''] = bodies.map((body) => integralLatex(body, count, pen));
          return [
            row(names[k] ?? '', given),
            ...(simpler === given ? [] : [row('', simpler)]),
            row('', elementary(integral, pen)),
          ];
        }),
        row(name, pen.expr(plus(shares))),
      ],
      statement: STATEMENTS.firstOrder,
    };
  },
  wronskian: ({ basis, wronskian }, pen) => {
    const rows = basis.map((_, order) => basis.map((member) => pen.fn(member.derivative(order))));
    const W = letter(pen, 'W');
    return {
      title: 'Wronskian',
      reason: prose`The homogeneous equation has the ${[basis.length > 1 ? 'solutions' : 'solution']} ${listed(basis.map((member) => pen.fn(member)))}, with this Wronskian.`,
      asides:
        basis.length > 1
          ? [row(W, `\\left|${array(rows, 'c')}\\right|`), row('', pen.fn(wronskian))]
          : [row(W, pen.fn(wronskian))],
    };
  },
  variation: ({ coefficients, from }, pen) => {
    const name = (k: number) => subscripted(letter(pen, 'v', 'w'), String(k + 1));
    const integrate = from
      ? prose`Integrate from ${`${pen.x} = ${pen.scalar(from)}`}, and gather the terms under one integral.`
      : ['Integrate, add up the products, and leave out terms that solve the homogeneous equation.'];
    return {
      title: 'Variation of parameters',
      reason: prose`Multiply these solutions by ${[coefficients.length > 1 ? 'functions' : 'a function']} ${listed(coefficients.map((_, k) => name(k)))}, whose derivatives Cramer’s rule gives. ${integrate}`,
      asides: coefficients.flatMap(({ slope, value }, k) => [
        row(`${name(k)}'`, pen.func(slope)),
        ...(value ? [row(name(k), pen.func(value))] : []),
      ]),
      statement: STATEMENTS.variation,
    };
  },
  'impulse-response': ({ response }, pen) => ({
    title: 'Impulse response',
    reason: ['The impulse response is the solution of the homogeneous equation that a unit impulse starts from rest.'],
    asides: [valueRow(`${letter(pen, 'h', 'G', 'w')}(${pen.x})`, pen.fn(response), response)],
    statement: STATEMENTS.impulseResponse,
  }),
  convolution: ({ from }, pen) => ({
    title: 'Convolution',
    reason: prose`Add up the responses to the right-hand side since ${`${pen.x} = ${pen.scalar(from)}`}. This stays a definite integral.`,
    statement: STATEMENTS.convolution,
  }),
  'after-step': ({ at, forcing, particular }, pen) => ({
    title: 'After the step',
    reason: prose`For ${`${pen.x} > ${pen.scalar(at)}`} this term is ${pen.func(forcing)}. Find one solution ${letter(pen, 'w', 'z')} for that, as if there were no step.`,
    asides: [row(letter(pen, 'w', 'z'), pen.func(particular))],
  }),
  joint: ({ at, order }, pen, name) => {
    const values = Array.from({ length: order }, (_, k) => `${name}${primes(k)}`);
    return {
      title: 'Smooth joint',
      reason: prose`Add the solution of the homogeneous equation that makes ${listed(values)} zero at ${`${pen.x} = ${pen.scalar(at)}`}, and switch the sum on there.`,
      statement: STATEMENTS.joint,
    };
  },
  impulse: ({ at, order }, pen) => ({
    title: 'Impulse',
    reason: prose`The response starts at ${`${pen.x} = ${pen.scalar(at)}`}, scaled by the size of the impulse${[order > 0 ? ', and is differentiated as often as the impulse is' : '']}.`,
    statement: STATEMENTS.impulse,
  }),
};
