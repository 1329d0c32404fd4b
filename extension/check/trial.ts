// A claim, read as an answer to one equation, and what substituting it shows.
import { Func } from '../algebra/functions/func';
import { VARIABLE } from '../algebra/numbers/atom';
import { range } from '../algebra/numbers/integer';
import { Scalar } from '../algebra/numbers/scalar';
import { GENERIC } from '../algebra/numeric/evaluation';
import { Precise, Real } from '../algebra/numeric/precise';
import { fingerprint, timeScale } from '../algebra/numeric/vanishing';
import type { Formula } from '../document/model';
import { descendants, mapChildren, type Letter, type Node } from '../latex/tree';
import { leftSides, rightSides } from '../problem/kinds';
import type { Condition, Problem } from '../problem/problem';
import { measure } from '../solver/fit';
import type { Vector } from '../solver/solution';
import { lastOf, type Claim } from './claims';
import type { Target } from './equations';
import { otherVariable, strangersIn, valueOf, writtenOut } from './value';

const NOISE = new Real('1e-35');
const STEP = new Precise(new Real('1e-20'));
const POINT = '0.37';

/** Decimals, and whole numbers of three digits or more in a rate, which may have been rounded too. */
function roundedIn(tree: Node): string[] {
  const numbers = (node: Node) => descendants(node).flatMap((item) => (item.kind === 'number' ? [item.digits] : []));
  const rates = descendants(tree).flatMap((node) =>
    node.kind === 'call' ? numbers(node.argument) : node.kind === 'power' ? numbers(node.exponent) : [],
  );
  return [...numbers(tree).filter((digits) => digits.includes('.')), ...rates.filter((digits) => digits.length > 2)];
}

/** The tree with a number moved by half a unit in its last place. */
function nudge(node: Node, digits: string): Node {
  if (node.kind !== 'number' || node.digits !== digits) return mapChildren(node, (child) => nudge(child, digits));
  return { ...node, digits: digits + (digits.includes('.') ? '5' : '.5') };
}

export class Trial {
  readonly problem: Problem;
  readonly constants: readonly string[];
  /** The left sides, with the claim put in. */
  readonly image: Vector;

  private constructor(
    readonly equation: Target,
    readonly trees: readonly Node[],
    readonly value: Vector,
    readonly variable: Letter,
  ) {
    this.problem = equation.problem;
    this.constants = strangersIn(value, this.problem);
    this.image = leftSides(this.problem, value);
  }

  /** With one claim for each unknown. */
  static of(claims: readonly Claim[], equation: Target, stretch: readonly Formula[]): Trial | undefined {
    const trees = claims.flatMap((claim) => writtenOut(lastOf(claim), claim, equation.problem, stretch) ?? []);
    const [[claim], [tree]] = [claims, trees];
    const variable = (claim && tree && otherVariable(claim, tree, equation.problem)) ?? equation.problem.variable;
    return trees.length === equation.problem.unknowns.length ? Trial.ofTrees(trees, equation, variable) : undefined;
  }

  static ofTrees(trees: readonly Node[], equation: Target, variable: Letter): Trial | undefined {
    const value = trees.flatMap((tree) => valueOf(tree, equation.problem, variable) ?? []);
    return value.length === trees.length ? new Trial(equation, trees, value, variable) : undefined;
  }

  get misnamed(): boolean {
    return this.variable !== this.problem.variable && this.problem.equation?.variableEvident === true;
  }

  private get scale(): Real {
    return timeScale([...this.value, ...rightSides(this.problem)]);
  }

  /** Whether a defect is zero to 35 digits, or to within what rounding explains. The equation's own numbers are exact. */
  private isSmall(defect: (trial: Trial) => Precise[]): boolean {
    const own = defect(this);
    if (own.every(({ size }) => size.lt(NOISE))) return true;
    const exact = new Set([...this.problem.typedEquations, ...this.problem.typedConditions].flat().flatMap(roundedIn));
    const moved = [...new Set(this.trees.flatMap(roundedIn))]
      .filter((digits) => !exact.has(digits))
      .flatMap(
        (digits) =>
          Trial.ofTrees(
            this.trees.map((tree) => nudge(tree, digits)),
            this.equation,
            this.variable,
          ) ?? [],
      )
      .map(defect);
    return own.every((value, k) =>
      value.size.lte(Real.sum(NOISE, ...moved.map((others) => (others[k] ?? value).sub(value).size.mul(1.05)))),
    );
  }

  private gaps(wanted: Vector): Func[] {
    return this.image.map((side, k) => side.sub(wanted[k] ?? Func.ZERO));
  }

  gives(wanted: Vector): boolean {
    return (
      this.gaps(wanted).every((gap) => gap.isZero()) ||
      this.isSmall((trial) => fingerprint(trial.gaps(wanted), this.scale))
    );
  }

  /** Whether it misses by less than one part in two hundred, in an equation whose own numbers look rounded. */
  nearlyGives(wanted: Vector): boolean {
    const rounded = this.problem.typedEquations
      .flat()
      .flatMap(roundedIn)
      .some((digits) => digits.replace(/^[0.]+|\./g, '').length > 2);
    const largest = (parts: readonly Func[]) => Real.max(0, ...fingerprint(parts, this.scale).map(({ size }) => size));
    return (
      rounded &&
      largest(this.gaps(wanted))
        .mul(200)
        .lt(largest(this.value.map((part) => part.derivative(this.problem.operator.degree))))
    );
  }

  meets(condition: Condition): boolean {
    return this.isSmall((trial) => [measure(condition, trial.value).sub(condition.value).evaluate()]);
  }

  /** How many independent solutions the constants span: the rank of the Wronskian, by finite differences to 60 digits. */
  get dimension(): number {
    const { degree } = this.problem.operator;
    const { scale } = this;
    const state = this.value.flatMap(({ closed, rest }) =>
      range(degree).map((order) => ({
        entry: Func.from({ closed, rest }).derivative(order).flat,
        unit: new Precise(scale.pow(order)),
      })),
    );
    const here = GENERIC.with(VARIABLE, new Precise(scale.mul(POINT)));
    const slopes = this.constants.map((constant) => {
      const moved = here.with(constant, Scalar.parameter(constant).evaluate().add(STEP));
      return state.map(({ entry, unit }) => entry.evaluate(moved).sub(entry.evaluate(here)).mul(unit).div(STEP));
    });
    return rank(slopes);
  }
}

function rank(given: readonly Precise[][]): number {
  const largest = (row: readonly Precise[]) => Real.max(...row.map(({ size }) => size));
  let rows = given
    .filter((row) => largest(row).gt(NOISE))
    .map((row) => row.map((entry) => entry.div(new Precise(largest(row)))));
  return range(given[0]?.length ?? 0).filter((column) => {
    const at = (row: readonly Precise[]) => row[column] ?? Precise.ZERO;
    const [pivot, ...rest] = rows.toSorted((a, b) => at(b).size.cmp(at(a).size));
    if (!pivot || at(pivot).size.lt('1e-15')) return false;
    rows = rest.map((row) => row.map((entry, k) => entry.sub((pivot[k] ?? Precise.ZERO).mul(at(row)).div(at(pivot)))));
    return true;
  }).length;
}
