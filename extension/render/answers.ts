import type { ExpPolynomial } from '../algebra/exp-polynomial';
import { toModes } from '../algebra/modes';
import type { Scalar } from '../algebra/scalar';
import { isRefusal } from '../latex/refusal';
import type { Fit } from '../solver/fit';
import type { Solution } from '../solver/solve';
import { group, plus, times, type Expr } from './expr';
import { functionExpr } from './function';
import { kernelExpr, rootDefinitions, type Definitions } from './kernel';
import { toLatex } from './latex';
import { constantNames, ofVariable, particularName } from './names';
import { isRounded } from './numbers';
import { listed } from './prose';
import { nameExpr, scalarExpr } from './scalar';
import { MACHINE_DIGITS, machineStyle, oncePerStyle, type Style } from './style';
import { toSympy } from './sympy';

export interface Answer {
  readonly kind: 'fitted' | 'particular' | 'general';
  /** The left side, such as y_p(x). An operator expression has none. */
  readonly name: string;
  readonly relation: '=' | '\\approx';
  readonly latex: string;
  /** The same for SymPy, which only some callers need. */
  readonly text: () => string;
  /** What the names in `latex` stand for. */
  readonly definitions: readonly Definitions[];
}

export function equationOf({ name, relation, latex }: Answer): string {
  return `${name} ${relation} ${latex}`.trim();
}

function shownScalars(value: ExpPolynomial): Scalar[] {
  return toModes(value).flatMap(({ growth, angle, cosine, sine }) => [
    growth.rate,
    growth.phase,
    angle.rate,
    angle.phase,
    ...cosine.coefficients,
    ...sine.coefficients,
  ]);
}

function spell(
  layout: (style: Style, digits: number) => Expr,
  scalars: () => readonly Scalar[],
  style: Style,
): Pick<Answer, 'relation' | 'latex' | 'text'> {
  const rounded = style.numbers === 'rounded' && scalars().some((value) => isRounded(value, style));
  return {
    relation: rounded ? '\\approx' : '=',
    latex: toLatex(layout(style, style.digits), style),
    text: () => toSympy(layout(machineStyle(style), MACHINE_DIGITS)),
  };
}

export function valueAnswer(name: string, value: ExpPolynomial, style: Style): Answer {
  return {
    kind: 'particular',
    name,
    definitions: [],
    ...spell(
      (each) => functionExpr(value, each),
      () => shownScalars(value),
      style,
    ),
  };
}

export function constantExprs(count: number, style: Style): Expr[] {
  return constantNames(count, style).map((name) => nameExpr(name, style));
}

function generalAnswer({ problem, particular, kernel }: Solution, style: Style): Answer {
  const layout = (each: Style) =>
    plus([kernelExpr(kernel, constantExprs(problem.operator.degree, each), each), functionExpr(particular, each)]);
  const scalars = () => [
    ...shownScalars(particular),
    ...kernel.roots.flatMap(({ growth, frequency }) => [growth, frequency]),
  ];
  const spelled = spell(layout, scalars, style);
  const definitions = rootDefinitions(kernel, style).filter(
    () => style.numbers !== 'rounded' || kernel.roots.some(({ growth }) => growth.parameters.length > 0),
  );
  return { kind: 'general', name: ofVariable(problem.unknown.latex, style), definitions, ...spelled };
}

/** A constant longer than this, in characters of LaTeX, keeps its name and is given beside the answer. */
const LONGEST_CONSTANT = 60;

function fittedAnswer({ problem, particular, kernel }: Solution, fit: Fit, given: Style): Answer {
  const constants = (style: Style) => constantExprs(fit.basis.length, style);
  const whole = fit.transient.add(particular);
  const layout = (each: Style, digits: number) => {
    const style: Style = fit.approximate ? { ...each, numbers: 'rounded', digits } : each;
    const free = [...fit.free].map(([index, member]) =>
      times([...constants(style).slice(index, index + 1), functionExpr(member, style, fit.origin)]),
    );
    const fixed = fit.approximate
      ? [functionExpr(fit.transient, style, fit.origin), functionExpr(particular, each)]
      : [functionExpr(whole, style, fit.origin)];
    return plus([...free, ...fixed]);
  };
  const name = ofVariable(problem.unknown.latex, given);
  const inFull = () => spell(layout, () => shownScalars(whole), given);
  if (fit.approximate) {
    const exact = fit.transient.isZero() && fit.free.size === 0;
    return { kind: 'fitted', name, definitions: [], ...inFull(), ...(!exact && { relation: '\\approx' }) };
  }
  const scalars = [fit.transient, ...fit.free.values()].flatMap((part) => part.scalars);
  const definitions = scalars.some(({ atoms }) => atoms.some(({ kind }) => kind === 'named'))
    ? rootDefinitions(kernel, given)
    : [];
  const values = [...fit.solved].sort(([a], [b]) => a - b).map(([, { value }]) => value);
  const written = values.map((value) => toLatex(scalarExpr(value, given), given));
  if (fit.outcome !== 'unique' || written.every((latex) => latex.length <= LONGEST_CONSTANT))
    return { kind: 'fitted', name, definitions, ...inFull() };
  const formulas = constants(given).map((constant, index) => `${toLatex(constant, given)} = ${written[index]}`);
  const inTerms = (weights: readonly Expr[], each: Style) =>
    plus([kernelExpr(kernel, weights, each, fit.origin), functionExpr(particular, each)]);
  return {
    kind: 'fitted',
    name,
    ...spell(
      (each) => inTerms(constants(each), each),
      () => shownScalars(whole),
      given,
    ),
    text: () =>
      toSympy(
        inTerms(
          values.map((value) => group(scalarExpr(value, machineStyle(given)))),
          machineStyle(given),
        ),
      ),
    definitions: [{ formulas, clause: listed(formulas) }, ...definitions],
  };
}

/** The answers that a solution has, the most specific first. */
export const answersOf = oncePerStyle(layOutAnswers, (solution) => solution);

function layOutAnswers(solution: Solution, style: Style): readonly Answer[] {
  const { problem, particular, kernel, fit } = solution;
  if (problem.kind === 'inverse') return [valueAnswer('', particular, style)];
  const fitted = fit && !isRefusal(fit) && fit.outcome !== 'none' ? [fittedAnswer(solution, fit, style)] : [];
  const general = kernel.unwritten.length === 0 ? [generalAnswer(solution, style)] : [];
  const own = valueAnswer(ofVariable(particularName(problem.unknown, style), style), particular, style);
  return [...fitted, ...(particular.isZero() ? [...general, own] : [own, ...general])];
}
