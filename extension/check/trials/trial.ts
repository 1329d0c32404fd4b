// An answer put into its equation, numerically. Doubles screen it, and 60 digits decide.
import { range } from '../../algebra/numbers/integer';
import { REAL, type Arithmetic } from '../../algebra/numeric/arithmetic';
import { Evaluator, type Symbols } from '../../algebra/numeric/evaluator';
import {
  allParts,
  derivative,
  difference,
  symbol,
  symbolsIn,
  ZERO,
  type Expression,
} from '../../algebra/numeric/expression';
import { rankOf, zeroNear } from '../../algebra/numeric/fitting';
import { scalarExpression } from '../../algebra/numeric/from-exact';
import { MEASURED_COMPLEX, MEASURED_REAL } from '../../algebra/numeric/measured';
import { PRECISE } from '../../algebra/numeric/precise';
import { oncePerObject } from '../../algebra/once-per-object';
import type { Equation } from '../../equation/equation';
import { guard } from '../../equation/guard';
import { expressionOf } from '../../equation/numeric';
import { resolve } from '../../equation/resolve';
import { columnOf } from '../../equation/systems/matrices';
import { isRefusal } from '../../latex/refusal';
import { nodesIn, type Node } from '../../latex/tree';
import { answerScope } from '../answers/answer-scope';
import type { Candidate } from '../answers/candidate';
import { alongCurve, pointOnCurve } from './implicit';
import { ANYWHERE, parameterValue, SAMPLES, samplesBeside, type Sample } from './samples';
import { hasSwitches, type Target } from './targets';

/** By how much something that should be zero is not. */
export interface Gap {
  readonly re: number;
  readonly im: number;
  /** The size of the terms that should have cancelled. */
  readonly scale: number;
}

/** Values for some symbols, in place of a sample's. */
export type Fixed = ReadonlyMap<string, number>;

const NOTHING: Fixed = new Map();
const NOISE = 1e-11;
const PRECISE_NOISE = 1e-40;
/** So many samples decide for a function with no branches. */
const ENOUGH = 4;

export const sizeOf = ({ re, im }: Gap) => Math.hypot(re, im);
export const isClosed = (gap: Gap, noise = NOISE) => sizeOf(gap) <= noise * gap.scale;
const isFinite = ({ re, im, scale }: Gap) => Number.isFinite(re + im + scale);

function hasBranches(part: Expression): boolean {
  if (part.kind === 'call') return /^(?:abs|sgn|arc(?!tan$|sinh$).*)$/.test(part.name);
  return part.kind === 'radical' && part.degree % 2 === 0;
}

const slopesOf = oncePerObject(({ equation }: Target) => equation.unknowns.map(({ name }) => derivative(symbol(name))));

export class Trial {
  readonly target: Target;
  /** The answer's letters that its equation does not have. */
  readonly constants: readonly string[];
  readonly symbols: readonly string[];
  readonly isComplex: boolean;
  readonly hasSteps: boolean;
  /** Roots, absolute values and inverse functions, with which an answer may hold on an interval only. */
  private readonly branches: boolean;
  private readonly bound: ReadonlyMap<string, Expression>;
  /** Those of the equation itself, which finding the samples and testing them both need. */
  readonly #gaps = new Map<Sample, readonly Gap[]>();
  #samples?: readonly Sample[];

  /** `values` has a function for each unknown, or for an implicit answer its left side less its right. */
  private constructor(
    readonly candidate: Candidate,
    readonly values: readonly Expression[],
    readonly given: ReadonlyMap<string, Expression>,
  ) {
    const { target, form } = candidate;
    this.target = target;
    const own = allParts([...values, ...given.values()]);
    const all = [...own, ...allParts(target.residuals)];
    const { letters, unknowns } = target.equation;
    this.symbols = symbolsIn(own).filter((name) => !given.has(name) && !name.startsWith('?'));
    this.constants = this.symbols.filter((name) => !letters.has(name) && !target.parameters.includes(name));
    this.isComplex = all.some(({ kind }) => kind === 'i');
    this.hasSteps = own.some(({ kind }) => kind === 'choice');
    this.branches = all.some(hasBranches);
    const functions = form === 'implicit' ? [] : unknowns.map(({ name }, k) => [name, values[k] ?? ZERO] as const);
    this.bound = new Map([...given, ...functions]);
  }

  /** Undefined if the trees cannot be evaluated. `given` has values that the text gives to letters. */
  static of(candidate: Candidate, given: ReadonlyMap<string, Expression> = new Map()): Trial | undefined {
    const { trees, form, target } = candidate;
    const [first] = trees;
    const scope = answerScope(candidate);
    const read = (tree: Node) => expressionOf(resolve(tree, scope), scope);
    const values = first && guard(first.span, () => (form === 'column' ? (columnOf(first) ?? []) : trees).map(read));
    if (!values || isRefusal(values)) return undefined;
    const [left = ZERO, right = ZERO] = values;
    if (form === 'implicit') return new Trial(candidate, [difference(left, right)], given);
    const isCircular = symbolsIn(values).some((name) => target.equation.scope.unknowns.has(name));
    return values.length === target.equation.unknowns.length && !isCircular
      ? new Trial(candidate, values, given)
      : undefined;
  }

  with(changes: Partial<Candidate>, given = this.given): Trial | undefined {
    const candidate = { ...this.candidate, ...changes };
    return changes.trees || changes.variable ? Trial.of(candidate, given) : new Trial(candidate, this.values, given);
  }

  valueOf(name: string, { seed, stretch }: Sample, fixed = NOTHING): number {
    return fixed.get(name) ?? parameterValue([name, seed]) * (this.constants.includes(name) ? stretch : 1);
  }

  private evaluate<T>(
    numbers: Arithmetic<T>,
    expressions: readonly Expression[],
    sample: Sample,
    fixed: Fixed,
    polish = 0,
  ): T[] {
    const symbolsWith =
      <U>(own: Arithmetic<U>, point: Fixed): Symbols<U> =>
      (name, length, evaluator) => {
        const expression = this.bound.get(name);
        return expression
          ? evaluator.series(expression, length)
          : [own.of(point.get(name) ?? this.valueOf(name, sample, fixed))];
      };
    const x = numbers.of(sample.x);
    let symbols = symbolsWith(numbers, NOTHING);
    const [relation] = this.values;
    if (
      relation &&
      this.candidate.form === 'implicit' &&
      (expressions === this.target.residuals || expressions === slopesOf(this.target))
    ) {
      const [{ name: unknown }] = this.target.equation.unknowns;
      const constant = this.constants.findLast((name) => !fixed.has(name));
      const plain = new Evaluator(REAL, sample.x, symbolsWith(REAL, NOTHING));
      const point = pointOnCurve(relation, unknown, constant, sample, (name) => plain.value(symbol(name)));
      if (!point) return [numbers.of(NaN)];
      symbols = alongCurve(
        numbers,
        relation,
        [unknown, constant ?? unknown],
        x,
        symbolsWith(numbers, point),
        this.target.order + 1,
        polish,
      );
    }
    const evaluator = new Evaluator(numbers, x, symbols);
    return expressions.map((expression) => evaluator.value(expression));
  }

  /** Of the equation's lines, or of other expressions in the unknowns, such as conditions. */
  gaps(sample: Sample, fixed = NOTHING, expressions = this.target.residuals): readonly Gap[] {
    if (fixed !== NOTHING || expressions !== this.target.residuals) return this.measure(sample, fixed, expressions);
    const gaps = this.#gaps.get(sample) ?? this.measure(sample, fixed, expressions);
    this.#gaps.set(sample, gaps);
    return gaps;
  }

  private measure(sample: Sample, fixed: Fixed, expressions: readonly Expression[]): Gap[] {
    return this.isComplex
      ? this.evaluate(MEASURED_COMPLEX, expressions, sample, fixed).map(({ value: { re, im }, scale }) => ({
          re,
          im,
          scale,
        }))
      : this.evaluate(MEASURED_REAL, expressions, sample, fixed).map(({ value, scale }) => ({
          re: value,
          im: 0,
          scale,
        }));
  }

  /** The same, to 60 digits. */
  isClosedPrecisely(sample: Sample, expressions = this.target.residuals): boolean {
    const gaps = this.gaps(sample, NOTHING, expressions);
    const values = this.evaluate(PRECISE, expressions, sample, NOTHING, 3);
    return values.every((value, k) => PRECISE.size(value) <= PRECISE_NOISE * (gaps[k]?.scale ?? 0));
  }

  /** Very near 0, the constant of a curve may be too small for doubles to find. */
  private isClosedAt(sample: Sample): boolean {
    if (this.gaps(sample).every((gap) => isClosed(gap))) return true;
    return this.candidate.form === 'implicit' && Math.abs(sample.x) < 0.01 && this.isClosedPrecisely(sample);
  }

  /** For what does not depend on the variable: a sample at which the values that the text gives are real. */
  get anywhere(): Sample {
    const values = [...this.given.values()];
    const samples = values.length > 0 ? SAMPLES.map(({ seed }) => ({ ...ANYWHERE, seed })) : [];
    return samples.find((sample) => this.gaps(sample, NOTHING, values).every(isFinite)) ?? ANYWHERE;
  }

  /** Where it switches from one piece to the next. */
  get switches(): number[] {
    const tests = allParts([...this.values, ...this.target.residuals]).flatMap((part) =>
      part.kind === 'choice' ? [part.test] : [],
    );
    return [
      ...new Set(
        tests.flatMap((test) => zeroNear((x) => this.gaps({ ...ANYWHERE, x }, NOTHING, [test])[0]?.re ?? NaN, 1) ?? []),
      ),
    ];
  }

  /** The samples at which the equation has a value: all for an answer with branches or pieces, and else the first few. */
  get samples(): readonly Sample[] {
    if (this.#samples) return this.#samples;
    const { equation } = this.target;
    const isPiecewise = this.hasSteps || hasSwitches(this.target);
    const starts =
      this.branches || isPiecewise
        ? pointsOf(equation)
            .map((point) => this.gaps(ANYWHERE, NOTHING, [point])[0]?.re ?? NaN)
            .filter(Number.isFinite)
        : [];
    const positives = equation.declared.positives.map(scalarExpression);
    const from = isPiecewise ? Math.min(0, ...starts) : -Infinity;
    const found: Sample[] = [];
    const switches = isPiecewise ? this.switches : [];
    for (const each of [...samplesBeside([...starts, ...switches]), ...SAMPLES]) {
      if (found.length >= ENOUGH && !this.branches && !isPiecewise) break;
      if (each.x <= from || (positives.length > 0 && !this.gaps(each, NOTHING, positives).every(({ re }) => re > 0)))
        continue;
      if (this.gaps(each).every(isFinite)) found.push(each);
    }
    return (this.#samples = found);
  }

  /** The samples at which it holds, by some measure, if they are enough: all of them, or with branches a few. */
  holdsAt(test = (sample: Sample) => this.isClosedAt(sample)): readonly Sample[] | undefined {
    const { samples } = this;
    if (!this.branches || this.hasSteps || hasSwitches(this.target))
      return samples.length > 0 && samples.every(test) ? samples : undefined;
    // An interval is more than a point.
    const passed = samples.filter(
      (sample) => test(sample) && [1.0031, 0.9971].some((factor) => test({ ...sample, x: sample.x * factor })),
    );
    // Far out, where terms are tiny or huge, functions that differ may agree to many digits.
    const telling = passed.filter(
      (sample) =>
        this.gaps(sample).some(({ scale }) => scale > 1e-9 && scale < 1e9) &&
        Math.abs(sample.x) > 0.01 &&
        Math.abs(sample.x) < 12,
    );
    return telling.length > 0 || (passed.length > 0 && passed.length === samples.length)
      ? [...telling, ...passed]
      : undefined;
  }

  get holds(): boolean {
    const passed = this.holdsAt();
    const sample = passed?.find((each) => this.gaps(each).some(({ scale }) => scale > 0)) ?? passed?.[0];
    return !!sample && this.isClosedPrecisely(sample);
  }

  /** Whether there is a point where 60 digits show it to fail. An answer with no value anywhere neither holds nor fails. */
  get fails(): boolean {
    const sample = this.samples.find((each) => !this.gaps(each).every((gap) => isClosed(gap)));
    return !!sample && !this.isClosedPrecisely(sample);
  }

  /** Whether it is the same at every point. */
  get isConstant(): boolean {
    return this.candidate.form !== 'implicit' && !allParts(this.values).some(({ kind }) => kind === 'variable');
  }

  /** The same, whatever it is written with. */
  get isFlat(): boolean {
    return this.samples.every((sample) =>
      this.gaps(sample, NOTHING, slopesOf(this.target)).every((gap) => isClosed(gap)),
    );
  }

  /** How many independent solutions its constants give. */
  get dimension(): number {
    const { unknowns } = this.target.equation;
    if (this.candidate.form === 'implicit') return this.constants.length;
    const state = unknowns.flatMap(({ name }) =>
      range(Math.ceil(this.target.order / unknowns.length) + 1).map((k) => derivative(symbol(name), k)),
    );
    const rankAt = (sample: Sample) => {
      const here = this.gaps(sample, NOTHING, state);
      const slopes = this.constants.map((name) => {
        const value = this.valueOf(name, sample);
        const [up, down] = [1.0001, 0.9999].map((factor) =>
          this.gaps(sample, new Map([[name, value * factor]]), state),
        );
        return here.flatMap(({ scale }, k) =>
          (['re', 'im'] as const).map((part) => ((up?.[k]?.[part] ?? 0) - (down?.[k]?.[part] ?? 0)) / (scale || 1)),
        );
      });
      return rankOf(slopes.filter((slope) => slope.some((change) => Math.abs(change) > 1e-14)));
    };
    let most = 0;
    for (const sample of this.samples) if (most < this.constants.length) most = Math.max(most, rankAt(sample));
    return most;
  }
}

/** The points of an equation's own conditions. */
function pointsOf({ conditions, scope }: Equation): Expression[] {
  const points = isRefusal(conditions)
    ? []
    : nodesIn(conditions.flat()).flatMap((node) => (node.kind === 'at' ? [node.point] : []));
  return points.flatMap((point) => {
    const expression = guard(point.span, () => expressionOf(point, scope));
    return isRefusal(expression) ? [] : [expression];
  });
}
