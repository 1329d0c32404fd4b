// An answer in decimals is right if rounding explains its gaps.
import { concatMap } from '../../algebra/collections';
import { allParts, symbol, withLeaves, type Expression } from '../../algebra/numeric/expression';
import { isRefusal } from '../../latex/refusal';
import { mapChildren, nodesIn, type Node, type NodeOf } from '../../latex/tree';
import { jumpConditions } from './jumps';
import { ANYWHERE, type Sample } from './samples';
import { isClosed, sizeOf, type Fixed, type Trial } from './trial';

/** Of a unit in the last place. More than half allows for numbers that were cut off, and not rounded. */
const SLACK = 0.8;
/** The same for a number with one figure. */
const ROUGH_SLACK = 0.45;
/** Numbers that were worked out from rounded ones may be off by this share. */
const CARRIED = 0.005;

/** The share of its error by which a number is moved, to find how much it matters. */
const NUDGE = 1e-4;

const figuresOf = (digits: string) => digits.replace(/^[0.]+|\./g, '').length;

/** Decimals, and whole numbers of three digits or more in a rate. */
function roundedIn(trees: readonly Node[]): NodeOf<'number'>[] {
  const numbers = (nodes: readonly Node[]) => nodesIn(nodes).filter((node) => node.kind === 'number');
  const rates = concatMap(nodesIn(trees), (node) =>
    node.kind === 'call' ? [node.argument] : node.kind === 'power' ? [node.exponent] : [],
  );
  const all = [
    ...numbers(trees).filter(({ digits }) => digits.includes('.')),
    ...numbers(rates).filter(({ digits }) => digits.length > 2),
  ];
  return all.filter((node) => !node.symbol);
}

/** A test of whether some gaps at a sample are within rounding, if the answer has a rounded number. The equation's own are exact. */
function withinRounding(
  trial: Trial,
  roughly = false,
): ((sample: Sample, expressions?: readonly Expression[]) => boolean) | undefined {
  const { sides, conditions } = trial.target.equation;
  const stated = roundedIn([...sides, ...(isRefusal(conditions) ? [] : conditions)].flat()).map(({ digits }) => digits);
  // The r₁ ≈ 1.532 of an answer is as rounded as if it stood in it. The value of a letter of the equation is exact.
  const isOwn = (name: string) => !trial.target.equation.letters.has(name);
  const inValues = allParts([...trial.given].flatMap(([name, value]) => (isOwn(name) ? [value] : []))).flatMap(
    (part) => (part.kind === 'number' && part.digits.includes('.') ? [part.digits] : []),
  );
  const rounded = [...new Set([...roundedIn(trial.candidate.trees).map(({ digits }) => digits), ...inValues])].filter(
    (digits) => !stated.includes(digits) && (roughly || figuresOf(digits) > 1),
  );
  const open = (node: Node): Node =>
    node.kind === 'number' && !node.symbol && rounded.includes(node.digits)
      ? { ...node, symbol: `?~${node.digits}` }
      : mapChildren(node, open);
  if (rounded.length === 0) return undefined;
  const openLeaf = (leaf: Expression) =>
    leaf.kind === 'number' && rounded.includes(leaf.digits) ? symbol(`?~${leaf.digits}`) : leaf;
  const given = [...trial.given].map(
    ([name, value]) => [name, isOwn(name) ? withLeaves(value, openLeaf) : value] as const,
  );
  const loose = trial.with({ trees: trial.candidate.trees.map(open) }, new Map(given));
  if (!loose) return undefined;
  const isCarried = stated.some((digits) => digits.includes('.') && figuresOf(digits) > 2);
  const errorOf = (digits: string) =>
    Math.max(
      (figuresOf(digits) > 1 ? SLACK : ROUGH_SLACK) * 10 ** -(digits.split('.')[1]?.length ?? 0),
      isCarried ? CARRIED * Number(digits) : 0,
    );
  const valuesWith = (moved?: string): Fixed =>
    new Map(
      rounded.map((digits) => [`?~${digits}`, Number(digits) + (digits === moved ? NUDGE * errorOf(digits) : 0)]),
    );
  return (sample, expressions) => {
    const moved = rounded.map((digits) => loose.gaps(sample, valuesWith(digits), expressions));
    return loose.gaps(sample, valuesWith(), expressions).every((gap, k) => {
      const changes = moved.map((others) => Math.hypot((others[k]?.re ?? 0) - gap.re, (others[k]?.im ?? 0) - gap.im));
      return isClosed(gap) || NUDGE * sizeOf(gap) <= changes.reduce((sum, change) => sum + change, 0);
    });
  };
}

/** Whether it satisfies its equation, exactly or to the decimals shown. */
export function satisfies(trial: Trial): boolean {
  if (trial.holds) return joinsUp(trial);
  const test = withinRounding(trial);
  return !!test && !!trial.holdsAt((sample) => test(sample)) && joinsUp(trial);
}

/** Whether a number rounded to one figure, as 0.3 for 1/3, explains the gaps. That is too little for a tick, or for a warning. */
export function isRoughlyRight(trial: Trial, conditions?: readonly Expression[]): boolean {
  const test = withinRounding(trial, true);
  return (
    !!test && (conditions ? test(ANYWHERE, conditions) : !!trial.holdsAt((sample) => test(sample)) && joinsUp(trial))
  );
}

/** Whether some expressions without the variable, such as conditions, are zero in the same way. One with no value is not held against it. */
export function meets(trial: Trial, expressions: readonly Expression[]): boolean {
  const { anywhere } = trial;
  const gaps = trial.gaps(anywhere, undefined, expressions);
  // tan(π/2) is only very large in doubles.
  if (gaps.some((gap) => Number.isFinite(sizeOf(gap)) && sizeOf(gap) > 1e14 && gap.scale > 1e14 * sizeOf(gap)))
    return false;
  const open = expressions.filter(
    (_, k) => gaps[k] && Number.isFinite(sizeOf(gaps[k]) + gaps[k].scale) && !isClosed(gaps[k]),
  );
  return open.length === 0 || trial.isClosedPrecisely(anywhere, open) || !!withinRounding(trial)?.(anywhere, open);
}

function joinsUp(trial: Trial): boolean {
  return meets(trial, jumpConditions(trial));
}
