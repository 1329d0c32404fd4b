// The function that a claim stands for, and what the equation makes of it.
import { distinctBy } from '../../algebra/collections';
import { Evaluation, GENERIC } from '../../algebra/evaluation';
import { applyOperator, type ExpPolynomial } from '../../algebra/exp-polynomial';
import { range } from '../../algebra/integer';
import { Precise, Real } from '../../algebra/precise';
import { Scalar } from '../../algebra/scalar';
import type { Formula } from '../../document/model';
import { isRefusal } from '../../latex/refusal';
import { descendants, letterOf, lettersIn, mapChildren, type Letter, type Node } from '../../latex/tree';
import { withLetters } from '../../problem/context';
import { evaluateForm } from '../../problem/evaluate';
import { guard } from '../../problem/guard';
import { parametersOf, type Problem } from '../../problem/problem';
import { resolve } from '../../problem/resolve';
import type { Scope } from '../../problem/scope';
import { particularSolution } from '../../solver/particular';
import { claimsIn, lastOf, roleOf, type Claim, type Member } from './claims';

/** The definitions of the named parts that a tree uses: the last before the claim, or else the first after it. */
export function partsOf(
  tree: Node,
  claim: Claim,
  { unknown }: Problem,
  stretch: readonly Formula[],
): Claim[] | undefined {
  const names = distinctBy(lettersIn(tree), ({ name }) => name).filter((letter) => roleOf(letter, unknown));
  const parts = names.map(({ name }) => {
    const definitions = stretch.flatMap(claimsIn).filter((other) => other !== claim && other.name.name === name);
    return definitions.findLast(({ span }) => span.end <= claim.span.start) ?? definitions[0];
  });
  return parts.every((part) => part !== undefined) && !names.some(({ name }) => name === claim.name.name)
    ? parts
    : undefined;
}

/** Rates and frequencies, such as ω₀, that the text defines once, by the equation's own letters. */
function abbreviationsIn(tree: Node, { letters }: Problem, stretch: readonly Formula[]): [string, Node][] {
  const names = new Set(
    lettersIn(tree)
      .filter(({ name, stem }) => !letters.has(name) && /^(omega|Omega|lambda|r|p|tau|beta)$/.test(stem))
      .map(({ name }) => name),
  );
  return [...names].flatMap((name): [string, Node][] => {
    const [value, other] = stretch
      .flatMap(claimsIn)
      .filter((claim) => claim.name.name === name)
      .map((claim) => lastOf(claim).tree);
    return value && !other && lettersIn(value).every((letter) => letters.has(letter.name)) ? [[name, value]] : [];
  });
}

const DEEPEST_PARTS = 2;

/** A member's tree, with its named parts written in. */
export function writtenOut(
  { tree }: Member,
  claim: Claim,
  problem: Problem,
  stretch: readonly Formula[],
  depth = 0,
): Node | undefined {
  const parts = tree && partsOf(tree, claim, problem, stretch);
  if (!tree || !parts || (parts.length > 0 && depth >= DEEPEST_PARTS)) return undefined;
  const trees = parts.map(
    (part) => [part.name.name, writtenOut(lastOf(part), part, problem, stretch, depth + 1)] as const,
  );
  const known = new Map(trees.flatMap(([name, value]) => (value ? [[name, value] as const] : [])));
  if (known.size < parts.length) return undefined;
  for (const [name, value] of abbreviationsIn(tree, problem, stretch)) known.set(name, value);
  return known.size === 0 ? tree : withLetters(tree, known);
}

export function valueOf(tree: Node, problem: Problem, variable: Letter): ExpPolynomial | undefined {
  // In A + Bx + Cx² + Dx³ the D is one more coefficient.
  const lettered = ['B', 'C'].some(
    (name) => lettersIn(tree).some((letter) => letter.name === name) && !problem.letters.has(name),
  );
  const operatorD = !lettered && !parametersOf(problem).includes('D');
  const scope: Scope = {
    variable,
    unknowns: new Set(),
    functions: new Set(),
    operatorD,
    values: problem.given,
    invert: particularSolution,
  };
  const value = guard(tree.span, () => evaluateForm(resolve(tree, scope), scope).rest.closed);
  return isRefusal(value) ? undefined : value;
}

export function imageOf(value: ExpPolynomial, { operator }: Problem): ExpPolynomial {
  return applyOperator(operator.expanded, value);
}

const POINTS = [Scalar.of(37, 100), Scalar.of(81, 100), Scalar.of(143, 100)];
const NOISE = new Real('1e-35');

/** A function's values at a few points, or a condition's defect. */
export type Probe = (value: ExpPolynomial) => Scalar[];

export function atPoints(value: ExpPolynomial): Scalar[] {
  return value.isZero() ? [] : POINTS.map((point) => value.at(point));
}

/**
 * Whether a probe finds zero: exactly, to 35 digits, or to within what the rounding of the claim's decimals explains.
 * `nudged` are the claim's value with each decimal moved by half a unit in its last place.
 */
export function passes(probe: Probe, value: ExpPolynomial, nudged: () => readonly ExpPolynomial[]): boolean {
  const defects = probe(value).map((defect) => defect.evaluate());
  if (defects.every(({ size }) => size.lt(NOISE))) return true;
  const moved = nudged().map((other) => probe(other).map((defect) => defect.evaluate()));
  return defects.every((defect, k) =>
    defect.size.lte(Real.sum(NOISE, ...moved.map((others) => (others[k] ?? Precise.ZERO).sub(defect).size.mul(1.05)))),
  );
}

/** The tree once for each decimal that may be rounded, with a 5 put after it. Those of the equation itself are exact. */
export function nudgedTrees(tree: Node, problem: Problem): Node[] {
  const decimalsIn = (node: Node) =>
    descendants(node).flatMap((item) => (item.kind === 'number' && item.digits.includes('.') ? [item.digits] : []));
  const exact = new Set([...problem.members, ...problem.typedConditions.flat()].flatMap(decimalsIn));
  const nudge = (node: Node, digits: string): Node =>
    node.kind === 'number' && node.digits === digits
      ? { ...node, digits: `${digits}5` }
      : mapChildren(node, (child) => nudge(child, digits));
  return [...new Set(decimalsIn(tree))].filter((digits) => !exact.has(digits)).map((digits) => nudge(tree, digits));
}

/** The letters of a function that its equation does not have. */
export function strangersIn(value: ExpPolynomial, problem: Problem): string[] {
  return [...new Set(value.scalars.flatMap(({ parameters }) => parameters))].filter(
    (name) => !problem.letters.has(name),
  );
}

const STEP = new Precise(new Real('1e-20'));

/** How many independent solutions the constants span: the rank of the Wronskian, by finite differences to 60 digits. */
export function dimensionOf(value: ExpPolynomial, constants: readonly string[], order: number): number {
  const state = range(order).map((k) => value.derivative(k).at(POINTS[0] ?? Scalar.ONE));
  let rows = constants.map((constant) => {
    const moved = new Evaluation((name, negative) =>
      Scalar.parameter(name, negative)
        .evaluate(GENERIC)
        .add(name === constant ? STEP : Precise.ZERO),
    );
    return state.map((entry) => entry.evaluate(moved).sub(entry.evaluate()).div(STEP));
  });
  rows = rows
    .filter((row) => row.some(({ size }) => size.gt(NOISE)))
    .map((row) => row.map((entry) => entry.div(new Precise(Real.max(...row.map(({ size }) => size))))));
  return range(order).filter((column) => {
    const size = (row: readonly Precise[]) => row[column]?.size ?? NOISE;
    const [pivot, ...rest] = rows.toSorted((a, b) => size(b).cmp(size(a)));
    if (!pivot || size(pivot).lt('1e-15')) return false;
    rows = rest.map((row) =>
      row.map((entry, k) =>
        entry.sub((pivot[k] ?? Precise.ZERO).mul(row[column] ?? Precise.ZERO).div(pivot[column] ?? Precise.ONE)),
      ),
    );
    return true;
  }).length;
}

/** The variable that a claim is written in, if that is not its equation's. */
export function otherVariable(claim: Claim, tree: Node, { variable, unknown, letters }: Problem): Letter | undefined {
  const used = lettersIn(tree);
  if (used.some(({ name }) => name === variable.name)) return undefined;
  return used.find(
    ({ name }) =>
      name !== unknown.name && !letters.has(name) && (/^[xt]$/.test(name) || name === letterOf(claim.argument)?.name),
  );
}
