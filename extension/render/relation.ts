import { Multinomial } from '../algebra/numbers/multinomial';
import type { Relation } from '../algebra/numbers/sign';
import { mentions } from '../equation/scope';
import { parametersOf } from '../problem/kinds';
import type { Posed, Problem } from '../problem/problem';
import { toLatex } from './latex';
import { nameExpr, scalarExpr, sumExpr } from './layout/scalar';
import type { Style } from './style';

const SIGNS = { '>': '>', '<': '<', '=': '=', '≠': '\\ne' } as const;
const MIRRORED = { '>': '<', '<': '>', '=': '=', '≠': '≠' } as const;

/** b² − 4mk > 0 is written b² > 4mk. */
export function relationLatex({ value, sign }: Relation, style: Style): string {
  const { terms } = value.quotient.numerator;
  const side = (sign: bigint) => Multinomial.sum(terms.filter((term) => term.coefficient * sign > 0n)).scale(sign);
  // c + 1 = 0 is written c = −1.
  const constant =
    terms.length > 1 &&
    terms.every(({ coefficient }) => coefficient > 0n) &&
    terms.find(({ monomial }) => monomial.length === 0);
  if (constant)
    return `${toLatex(sumExpr(Multinomial.sum(terms.filter((term) => term !== constant)), style), style)} ${SIGNS[sign]} -${constant.coefficient}`;
  const [left, right] = [side(1n), side(-1n)].map((sum) => toLatex(sumExpr(sum, style), style)) as [string, string];
  const weight = (latex: string) =>
    /^\d+$/.test(latex) ? Infinity : (/^\d/.test(latex) ? 100 : 0) + latex.replace(/\\[a-z]+|\^\d/g, 'x').length;
  return weight(left) > weight(right) ? `${right} ${SIGNS[MIRRORED[sign]]} ${left}` : `${left} ${SIGNS[sign]} ${right}`;
}

/** The signs that the parameters are taken to have, and what the directive states. */
export function premisesLatex(
  problem: Problem,
  signMatters: ReadonlySet<string>,
  dividing: ReadonlySet<string>,
  style: Style,
): string[] {
  const name = (letter: string) => toLatex(nameExpr(letter, style), style);
  const positive = parametersOf(problem).filter((letter) => signMatters.has(letter) && !problem.given.has(letter));
  const nonzero = parametersOf(problem).filter(
    (letter) => dividing.has(letter) && !signMatters.has(letter) && !problem.given.has(letter),
  );
  return [
    ...(positive.length > 0 ? [`${positive.map(name).join(', ')} > 0`] : []),
    ...(nonzero.length > 0 ? [`${nonzero.map(name).join(', ')} \\ne 0`] : []),
    ...statedLatex(problem, style),
  ];
}

/** The values and signs that the text or the directive gives to the problem's letters. */
export function statedLatex(problem: Posed, style: Style): string[] {
  const name = (letter: string) => toLatex(nameExpr(letter, style), style);
  const trees = [...problem.typedEquations, ...problem.typedConditions].flat();
  const given = [...problem.given].filter(([letter]) => trees.some((member) => mentions(member, new Set([letter]))));
  return [
    ...given.map(([letter, value]) =>
      value.parameters.includes(letter)
        ? `${name(letter)} < 0`
        : `${name(letter)} = ${toLatex(scalarExpr(value, style), style)}`,
    ),
    ...problem.positives
      .filter((value) => value.parameters.length > 0 && value.quotient.factors.length === 0)
      .map((value) => relationLatex({ value, sign: '>' }, style)),
  ];
}
