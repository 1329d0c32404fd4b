// The conditions that an answer should meet.
import { concatMap, groupBy } from '../../algebra/collections';
import { allParts, difference, substituted, symbolsIn, ZERO, type Expression } from '../../algebra/numeric/expression';
import type { Sides } from '../../equation/equation';
import { guard } from '../../equation/guard';
import { linesOf, type Line } from '../../equation/line';
import { expressionOf } from '../../equation/numeric';
import { isRefusal } from '../../latex/refusal';
import { touches } from '../../latex/span';
import { letterOf, nodesIn, type Node } from '../../latex/tree';
import { exactExpressions, valueAtPoint } from '../trials/jumps';
import type { Reach } from '../reach';
import { meets } from '../trials/rounding';
import { samplesBeside } from '../trials/samples';
import { conditionsIn, pointStated } from './stated';
import { hasSwitches, solutionOf, type Target } from '../trials/targets';
import { isClosed, sizeOf, type Gap, type Trial } from '../trials/trial';

export interface StatedCondition {
  readonly sides: Sides;
  /** What is zero if it is met. */
  readonly gap: Expression;
}

/** The conditions that are stated together: with an equation, or in one sentence. */
export interface ConditionSet {
  readonly conditions: readonly StatedCondition[];
  /** Whether the text gives them as conditions, and not as values worked out on the way. */
  readonly isGiven: boolean;
  /** Whether they stand in a neighbouring item, and not in the answer's own problem. */
  readonly isForeign: boolean;
}

/** An implicit answer meets y(a) = b if its relation holds at that point. */
function gapOf(sides: Sides, trial: Trial): Expression | undefined {
  const { target, candidate, values } = trial;
  const { scope, unknowns } = target.equation;
  const [left, right] = sides.map((side) => expressionOf(side, scope)) as [Expression, Expression];
  if (candidate.form === 'implicit') {
    const isValue = left.kind === 'at' && left.operand.kind === 'symbol';
    return isValue && values[0]
      ? valueAtPoint(substituted(values[0], new Map([[unknowns[0].name, right]])), left.point)
      : undefined;
  }
  // An impulse at the starting point changes the values at once, as the exact solution shows.
  const exact = hasSwitches(target) && solutionOf(target.equation)?.fit ? exactExpressions(target) : undefined;
  const after = (side: Expression) => (side.kind === 'at' ? valueAtPoint(side.operand, side.point) : side);
  if (exact)
    return difference(
      after(left),
      substituted(after(left), new Map(unknowns.map(({ name }, k) => [name, exact[k] ?? ZERO]))),
    );
  return hasSwitches(target) ? undefined : difference(left, right);
}

/** Those of the equations that the answer satisfies, and those stated since, in order. */
export function conditionSets(trial: Trial, targets: readonly Target[], reach: Reach): ConditionSet[] {
  const [claim] = trial.candidate.claims;
  const { outline, context, question } = reach;
  const setOf = (all: readonly Sides[], isGiven: boolean, isForeign = false): ConditionSet[] => {
    const conditions = concatMap(all, (sides) => {
      const gap = guard(sides[0].span, () => gapOf(sides, trial));
      return gap && !isRefusal(gap) ? [{ sides, gap }] : [];
    });
    return conditions.length > 0 ? [{ conditions, isGiven, isForeign }] : [];
  };
  const ofEquations = targets.flatMap(({ equation: { conditions } }) =>
    isRefusal(conditions) ? [] : setOf(conditions, true),
  );
  const isOfEquation = ({ span }: Line) =>
    ofEquations.some(({ conditions }) => conditions.some(({ sides }) => touches(sides[0].span, span)));
  const from = Math.min(
    ...[trial.target, ...targets].map(({ written }) => outline.contextOf(written.formula).sentence.span.start),
  );
  // Those of a neighbouring item do not bind it, but it may be meant for them.
  const near = [...new Set([...reach.formulas, ...context.before(12)])].sort((a, b) => a.span.start - b.span.start);
  const formulas = near.filter(({ span }) => span.start >= from && span.start < context.sentence.span.end);
  const stated = concatMap(
    groupBy(formulas, (formula) => String(outline.contextOf(formula).sentence.span.start)),
    (group) => {
      const lines = concatMap(group, linesOf).filter((line) => line !== claim.line && !isOfEquation(line));
      const sides = conditionsIn(lines, trial, outline);
      const { sentence, block } = outline.contextOf(group[0]);
      const isGiven =
        sentence.words.has('conditions', 'given', 'satisfying') ||
        block === question ||
        sides.length === trial.target.order;
      const isOwn = reach.formulas.includes(group[0]);
      const points = concatMap(group, (formula) => setOf(pointStated(formula, trial, outline), isOwn, !isOwn));
      return [...points, ...setOf(sides, isGiven && isOwn, !isOwn)];
    },
  );
  const startOf = ({ conditions }: ConditionSet) => conditions[0]?.sides[0].span.start ?? 0;
  return [...ofEquations, ...stated].sort((a, b) => startOf(a) - startOf(b));
}

export const gapsOf = (set: ConditionSet | undefined) => set?.conditions.map(({ gap }) => gap) ?? [];

/** An answer that holds on an interval only must hold beside the point of a condition, as (x − 1)² for y′ = 2√y does not beside 0. */
export function besideConditions(trial: Trial, set: ConditionSet): 'holds' | 'fails' | 'undefined' {
  if (trial.candidate.form === 'implicit' || hasSwitches(trial.target) || trial.hasSteps || !trial.holds)
    return 'holds';
  const { anywhere } = trial;
  const places = allParts(gapsOf(set)).flatMap((part) => (part.kind === 'at' ? [part.point] : []));
  const points = trial.gaps(anywhere, undefined, places).map(({ re }) => re);
  const hasValue = (gaps: readonly Gap[]) => gaps.every((gap) => Number.isFinite(sizeOf(gap)));
  const beside = samplesBeside(points.filter(Number.isFinite)).map(({ x }) => {
    const sample = { ...anywhere, x };
    const values = trial.gaps(sample, undefined, trial.values);
    return hasValue(values) ? trial.gaps(sample) : values;
  });
  const hasValueThere = hasValue(trial.gaps(anywhere, undefined, gapsOf(set)));
  if (beside.some((gaps) => gaps.every((gap) => isClosed(gap))) || beside.length === 0) return 'holds';
  return beside.every(hasValue) ? 'fails' : hasValueThere && !beside.some(hasValue) ? 'holds' : 'undefined';
}

function isPartOf({ conditions }: ConditionSet, other: ConditionSet): boolean {
  const leafOf = (node: Node) =>
    node.kind === 'number' ? node.digits : node.kind === 'derivative' ? node.order : letterOf(node)?.name;
  const keyOf = ({ sides }: StatedCondition) => nodesIn(sides).map(leafOf).join('');
  return (
    conditions.length < other.conditions.length &&
    conditions.every((each) => other.conditions.some((one) => keyOf(one) === keyOf(each)))
  );
}

/**
 * The set that an answer is held to: one that it meets, or else the last that is given. A set that only repeats part of
 * another is no set of its own, and one with a letter that the answer lacks is not for it.
 */
export function setInForce(trial: Trial, sets: readonly ConditionSet[]): ConditionSet | undefined {
  const { target, symbols, given } = trial;
  const isKnown = (name: string) =>
    target.equation.scope.unknowns.has(name) ||
    symbols.includes(name) ||
    given.has(name) ||
    target.parameters.includes(name);
  const usable = sets.flatMap((set) => {
    const conditions = set.conditions.filter(({ gap }) => symbolsIn([gap]).every(isKnown));
    return conditions.length >= Math.min(target.order, set.conditions.length) ? [{ ...set, conditions }] : [];
  });
  const whole = usable.filter((set) => !usable.some((other) => isPartOf(set, other)));
  const stated = whole.filter(({ isGiven }) => isGiven);
  const last = stated.findLast(({ conditions }) => conditions.length >= target.order) ?? stated.at(-1);
  return (
    whole.findLast((set) => set.conditions.length >= (last?.conditions.length ?? 0) && meets(trial, gapsOf(set))) ??
    last
  );
}

/** The gaps of one set, for each answer that a repair tries. */
export function gapsFollowing({ conditions }: ConditionSet): (trial: Trial) => Expression[] {
  return (trial) => conditions.flatMap(({ sides }) => gapOf(sides, trial) ?? []);
}
