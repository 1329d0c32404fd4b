import { isDecimal } from '../solver/decimals';
import { combinationOfVectors, vectorName } from './layout/vectors';
import type { ExpPolynomial } from '../algebra/functions/exp-polynomial';
import { Func } from '../algebra/functions/func';
import { scalarsOf, toModes } from '../algebra/functions/modes';
import { Scalar } from '../algebra/numbers/scalar';
import type { Row } from '../document/model';
import { isRefusal } from '../latex/refusal';
import type { Letter } from '../latex/tree';
import { fittedParts } from '../solver/fit';
import { addVectors, combination, scalarsIn, type Fit, type Solution, type Vector } from '../solver/solution';
import { group, ONE, plus, times, type Expr } from './expr';
import { funcExpr } from './layout/func';
import { kernelExpr, rootDefinitions, type Definitions } from './layout/kernel';
import { toLatex } from './latex';
import { constantNames, ofVariable, particularName } from './names';
import { isRounded } from './layout/numbers';
import { listed, prose } from './prose';
import { nameExpr, scalarExpr } from './layout/scalar';
import { MACHINE_DIGITS, machineStyle, mayBeRounded, oncePerStyle, type Style } from './style';
import { toSympy } from './sympy';

/** One unknown's share of an answer. */
export interface Part {
  /** The left side, such as y_p(x). An operator expression has none. */
  readonly name: string;
  readonly latex: string;
  /** The same for SymPy, which only some callers need. */
  readonly text: () => string;
  /** Whether `name` is the left side of a relation. `text` is then the whole of it. */
  readonly isImplicit?: boolean;
  /** In LaTeX, what must be true for it to be a solution. */
  readonly provided?: readonly string[];
  /** In LaTeX, where a fitted solution holds. */
  readonly interval?: string;
}

export interface Answer {
  readonly kind: 'fitted' | 'particular' | 'general';
  readonly relation: '=' | '\\approx';
  /** One for each unknown. */
  readonly parts: readonly Part[];
  /** What the names in them stand for. */
  readonly definitions: readonly Definitions[];
  /** For one unknown: further branches, and the solutions that no constant gives. */
  readonly others?: readonly Part[];
  /** The part and those others as they are shown, where two may share a line by ±, or all the parts make one vector. */
  readonly alternatives?: readonly Pick<Part, 'name' | 'latex'>[];
  /** For an answer that is more than the value of each unknown: what it is called, and its lines. */
  readonly title?: string;
  readonly rows?: readonly Row[];
  /** Whether it is only the first terms of a series. */
  readonly isTruncated?: boolean;
}

export function answerRows({ parts, alternatives, relation, rows }: Answer): Row[] {
  if (rows) return [...rows];
  return (alternatives ?? parts).map(({ name, latex }, k) => ({
    left: alternatives && k > 0 ? `\\textrm{or}\\quad ${name}` : name,
    right: `${relation} ${latex}`,
  }));
}

export function equationsOf(answer: Answer): string[] {
  return answerRows(answer).map(({ left, right }) => `${left} ${right}`.trim());
}

export function equationOf(answer: Answer): string {
  return equationsOf(answer).join(answer.alternatives ? '\\quad ' : ',\\quad ');
}

export function isZeroAnswer({ parts }: Answer): boolean {
  return parts.every(({ latex, isImplicit }) => latex === '0' && !isImplicit);
}

function shownScalars({ closed, jumps, integrals }: Func): Scalar[] {
  const own = [closed, ...integrals.map(({ response }) => response)].flatMap(toModes).flatMap(scalarsOf);
  return [...own, ...jumps.flatMap(({ value }) => shownScalars(value))];
}

/** An unknown's expression in a style, with rounded numbers to so many digits. */
type Layout = (index: number, style: Style, digits: number) => Expr;

function spell(
  names: readonly string[],
  layout: Layout,
  shown: () => readonly Vector[],
  style: Style,
  forText?: Layout,
): Pick<Answer, 'relation' | 'parts'> {
  const isInexact = (value: Scalar) => isRounded(value, style) || value.atoms.some(isDecimal);
  const rounded =
    (mayBeRounded(style) ||
      shown()
        .flat()
        .some(({ isElementary }) => !isElementary)) &&
    shown().flat().flatMap(shownScalars).some(isInexact);
  const parts = names.map((name, index) => {
    const expr = layout(index, style, style.digits);
    const text = () =>
      toSympy(
        !forText && machineStyle(style) === style
          ? expr
          : (forText ?? layout)(index, machineStyle(style), MACHINE_DIGITS),
      );
    return { name, latex: toLatex(expr, style), text };
  });
  return { relation: rounded ? '\\approx' : '=', parts };
}

export function valueAnswer(value: ExpPolynomial, style: Style): Answer {
  return {
    kind: 'particular',
    definitions: [],
    ...spell(
      [''],
      (_, each) => funcExpr(Func.of(value), each),
      () => [[Func.of(value)]],
      style,
    ),
  };
}

export function constantExprs(count: number, style: Style): Expr[] {
  return constantNames(count, style).map((name) => nameExpr(name, style));
}

const part = (vector: Vector, index: number) => vector[index] ?? Func.ZERO;

/** A solution's answers. Those of a Cauchy-Euler equation are laid out from their form in t, which keeps powers whole. */
class Answers {
  private readonly particular: Vector;
  private readonly basis: readonly Vector[];
  private readonly style: Style;

  constructor(
    private readonly solution: Solution,
    given: Style,
  ) {
    const { clock } = solution;
    ({ particular: this.particular, basis: this.basis } = (clock && solution.inner) ?? solution);
    this.style = clock ? { ...given, clock } : given;
  }

  private names(name: (unknown: Letter) => string): string[] {
    const { unknowns, equation } = this.solution.problem;
    return unknowns.map((unknown) => (equation ? ofVariable(name(unknown), this.style) : ''));
  }

  /** What the names in these functions mean: roots, and a unit step that the user did not write. */
  private definitions(vectors: readonly Vector[]): Definitions[] {
    const { style } = this;
    const shown = (value: Scalar) => value.atoms.some(({ kind }) => kind === 'named') && !isRounded(value, style);
    const stepped = style.step.introduced && vectors.flat().some(({ jumps }) => jumps.length > 0);
    return [
      ...(scalarsIn(vectors).some(shown) ? rootDefinitions(this.solution.kernel, { ...style, clock: undefined }) : []),
      ...(stepped ? [{ formulas: [], clause: prose`${style.step.latex} is the unit step` }] : []),
    ];
  }

  /** Σ constant · basis function. A system's constants are multiplied in, to collect each unknown by exponential. */
  private homogeneous(index: number, style: Style): Expr {
    const { problem, kernel } = this.solution;
    if (problem.unknowns.length === 1) return kernelExpr(kernel, constantExprs(this.basis.length, style), style);
    const constants = constantNames(this.basis.length, style).map((name) => Scalar.parameter(name));
    return funcExpr(part(combination(constants, this.basis, problem.unknowns.length), index), style);
  }

  /** A system's answer as one vector, if it is to be shown so. */
  private asVector(
    members: Iterable<readonly [number, Vector]>,
    rest: Vector,
    isParticular = false,
  ): Pick<Answer, 'alternatives'> {
    const { solution, style } = this;
    if (!solution.inVectors) return {};
    const constants = constantExprs(this.basis.length, style);
    const latex = toLatex(
      combinationOfVectors(
        [...members].map(([k, member]) => [constants[k] ?? ONE, member]),
        rest,
        style,
      ),
      style,
    );
    return { alternatives: [{ name: vectorName(solution.problem, style, isParticular), latex }] };
  }

  particularAnswer(): Answer {
    const { particular, style } = this;
    const names = this.names((unknown) => particularName(unknown, style));
    return {
      kind: 'particular',
      definitions: this.definitions([particular]),
      ...this.asVector([], particular, true),
      ...spell(
        names,
        (k, each) => funcExpr(part(particular, k), each),
        () => [particular],
        style,
      ),
    };
  }

  general(): Answer {
    const all = [this.particular, ...this.basis];
    const layout: Layout = (k, each) => plus([this.homogeneous(k, each), funcExpr(part(this.particular, k), each)]);
    return {
      kind: 'general',
      definitions: this.definitions(all),
      ...this.asVector(this.basis.entries(), this.particular),
      ...spell(
        this.names(({ latex }) => latex),
        layout,
        () => all,
        this.style,
      ),
    };
  }

  fitted(fit: Fit): Answer {
    const { particular, style, solution } = this;
    const names = this.names(({ latex }) => latex);
    const { transient, free } = fittedParts(fit, particular.length, solution.clock && this.basis);
    const whole = addVectors(transient, particular);
    const layout: Layout = (k, each, digits) => {
      const own: Style = fit.approximate ? { ...each, numbers: 'rounded', digits } : each;
      const constants = constantExprs(fit.basis.length, own);
      const open = [...free].map(([index, member]) =>
        times([...constants.slice(index, index + 1), funcExpr(part(member, k), own, fit.origin)]),
      );
      const fixed = fit.approximate
        ? [funcExpr(part(transient, k), own, fit.origin), funcExpr(part(particular, k), each)]
        : [funcExpr(part(whole, k), own, fit.origin)];
      return plus([...open, ...fixed]);
    };
    // Decimals are longer in the text for SymPy, which so needs a layout of its own.
    const inFull = () => spell(names, layout, () => [whole], style, fit.approximate ? layout : undefined);
    if (fit.approximate) {
      const exact = transient.every((each) => each.isZero()) && free.size === 0;
      return {
        kind: 'fitted',
        definitions: this.definitions([particular]),
        ...inFull(),
        ...(!exact && { relation: '\\approx' }),
      };
    }
    const definitions = this.definitions([whole, ...free.values()]);
    const values = [...fit.solved].sort(([a], [b]) => a - b).map(([, { value }]) => value);
    const written = values.map((value) => toLatex(scalarExpr(value, style), style));
    if (
      fit.outcome !== 'unique' ||
      particular.length > 1 ||
      written.every((latex) => latex.length <= LONGEST_CONSTANT)
    ) {
      return { kind: 'fitted', definitions, ...inFull(), ...this.asVector(free, whole) };
    }
    const formulas = constantExprs(values.length, style).map(
      (constant, index) => `${toLatex(constant, style)} = ${written[index]}`,
    );
    const withWeights = (weights: readonly Expr[], each: Style) =>
      plus([kernelExpr(solution.kernel, weights, each, fit.origin), funcExpr(part(particular, 0), each)]);
    const named: Layout = (_, each) => withWeights(constantExprs(values.length, each), each);
    const spelled: Layout = (_, each) =>
      withWeights(
        values.map((value) => group(scalarExpr(value, each))),
        each,
      );
    return {
      kind: 'fitted',
      definitions: [{ formulas, clause: listed(formulas) }, ...definitions],
      ...spell(names, named, () => [whole], style, spelled),
    };
  }
}

/** A constant longer than this, in characters of LaTeX, keeps its name and is given beside the answer. */
const LONGEST_CONSTANT = 60;

/** The answers that a solution has, the most specific first. */
export const answersOf = oncePerStyle(
  (solution: Solution, style): readonly Answer[] => [...answersInTurn(solution, style)],
  (solution) => solution,
);

/** The first of them, without the work of the others. */
export function firstAnswerOf(solution: Solution, style: Style): Answer {
  return answersInTurn(solution, style).next().value as Answer;
}

function* answersInTurn(solution: Solution, style: Style): Generator<Answer, void> {
  const { problem, kernel, fit } = solution;
  const answers = new Answers(solution, style);
  if (problem.equation && fit && !isRefusal(fit) && fit.outcome !== 'none') yield answers.fitted(fit);
  const own = answers.particularAnswer();
  if (!isZeroAnswer(own)) yield own;
  if (problem.equation && kernel.unwritten.length === 0) yield answers.general();
  if (isZeroAnswer(own)) yield own;
}
