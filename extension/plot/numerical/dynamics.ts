// An equation as a first-order system, before its parameters have values.
import { range } from '../../algebra/numbers/integer';
import { allParts, symbolsIn, type Expression } from '../../algebra/numeric/expression';
import { scalarExpression } from '../../algebra/numeric/from-exact';
import { orderIn } from '../../algebra/numeric/order';
import { oncePerObject } from '../../algebra/once-per-object';
import type { Equation } from '../../equation/equation';
import { evaluateForm } from '../../equation/exact/evaluate';
import { stepOrImpulse } from '../../equation/exact/pieces';
import { guard } from '../../equation/guard';
import { residualOf } from '../../equation/numeric';
import { isRefusal, refuse, type Refusal } from '../../latex/refusal';
import { mapChildren, plainLetter, type Letter, type Node } from '../../latex/tree';
import { conditionsOf } from '../../problem/classify';

/** An unknown, or one of its derivatives below the highest. */
export interface Component {
  readonly unknown: Letter;
  readonly order: number;
}

/** In the residuals it is a symbol, which is zero except at its point. */
export interface Impulse {
  readonly name: string;
  readonly at: Expression;
  readonly weight: Expression;
}

export interface Dynamics {
  readonly equation: Equation;
  readonly residuals: readonly Expression[];
  /** Of each unknown. */
  readonly orders: readonly number[];
  /** The state: each unknown in turn, with its derivatives. */
  readonly components: readonly Component[];
  readonly impulses: readonly Impulse[];
  readonly parameters: readonly string[];
  readonly isAutonomous: boolean;
  /** The values that its conditions give to components, all at one point. */
  readonly initial?: { readonly at: Expression; readonly values: readonly (Expression | undefined)[] };
  /** Why conditions that were given are not used. */
  readonly unused?: string;
}

const MOST_COMPONENTS = 24;

function isImpulse(node: Node): boolean {
  return node.kind === 'call'
    ? node.name === 'DiracDelta'
    : node.kind === 'apply' && stepOrImpulse(node.letter) === 'impulse';
}

function withImpulsesNamed({ sides, scope }: Equation): Pick<Dynamics, 'residuals' | 'impulses'> {
  const impulses: Impulse[] = [];
  const named = (node: Node): Node => {
    if (!isImpulse(node)) return mapChildren(node, named);
    const [impulse] = evaluateForm(node, scope).known?.impulses ?? [];
    if (!impulse || impulse.order > 0)
      return refuse('unsupported', 'Only an impulse at a fixed point can be integrated.', node.span);
    const name = `impulse ${impulses.length}`;
    impulses.push({ name, at: scalarExpression(impulse.at), weight: scalarExpression(impulse.weight) });
    return { kind: 'letter', letter: plainLetter(name), span: node.span };
  };
  return { residuals: sides.map(([left, right]) => residualOf([named(left), named(right)], scope)), impulses };
}

function initialOf(equation: Equation, components: readonly Component[]): Pick<Dynamics, 'initial' | 'unused'> {
  const conditions = conditionsOf(equation);
  if (isRefusal(conditions)) return { unused: `The conditions are not used. ${conditions.message}` };
  const values: (Expression | undefined)[] = components.map(() => undefined);
  const at = conditions[0]?.terms[0]?.at;
  const areInitial = conditions.every(({ terms: [term, other], value }) => {
    const place = components.findIndex(
      ({ unknown, order }) => term?.order === order && unknown === equation.unknowns[term.unknown],
    );
    if (!term || other || term.after || place < 0 || values[place] || !at?.equals(term.at)) return false;
    values[place] = scalarExpression(value.div(term.weight));
    return true;
  });
  if (!areInitial || equation.limits)
    return { unused: 'The conditions are not used: only values at one point can start a numerical solution.' };
  return at ? { initial: { at: scalarExpression(at), values } } : {};
}

export const dynamicsOf = oncePerObject((equation: Equation): Dynamics | Refusal =>
  guard(equation.span, () => {
    const { unknowns, scope, span, doubt } = equation;
    if (doubt) return doubt;
    const { residuals, impulses } = withImpulsesNamed(equation);
    const parts = allParts(residuals);
    const has = (wanted: Expression['kind']) => parts.some(({ kind }) => kind === wanted);
    if (has('arbitrary')) refuse('unsupported', 'A function of unknown form cannot be drawn.', span);
    if (has('at') || has('i'))
      refuse('unsupported', 'Only a real equation with no shifted argument is integrated.', span);
    const orders = unknowns.map(({ name }) => Math.max(...residuals.map((residual) => orderIn(residual, name))));
    if (residuals.length !== unknowns.length || orders.some((order) => order < 1))
      refuse('unsupported', 'To be integrated, each unknown needs a derivative and an equation.', span);
    const components = unknowns.flatMap((unknown, k) => range(orders[k] ?? 0).map((order) => ({ unknown, order })));
    if (components.length > MOST_COMPONENTS)
      refuse('limit', `A system of order above ${MOST_COMPONENTS} is not integrated.`, span);
    const { initial, unused } = initialOf(equation, components);
    const given = [
      ...impulses.flatMap(({ at, weight }) => [at, weight]),
      ...(initial ? [initial.at, ...initial.values] : []),
    ];
    const parameters = symbolsIn([...residuals, ...given.filter((each) => each !== undefined)]).filter(
      (name) => !scope.unknowns.has(name) && !impulses.some((impulse) => impulse.name === name),
    );
    const isAutonomous = !has('variable') && impulses.length === 0;
    return { equation, residuals, orders, components, impulses, parameters, isAutonomous, initial, unused };
  }),
);
