// The repair of an answer, and for comparison that of its equation.
import type { Rational } from '../../algebra/numbers/gaussian';
import { number, quotient, type Expression } from '../../algebra/numeric/expression';
import { guard } from '../../equation/guard';
import { residualOf } from '../../equation/numeric';
import { isRefusal } from '../../latex/refusal';
import { nodesIn, type Node } from '../../latex/tree';
import { jumpConditions } from '../trials/jumps';
import { meets, satisfies } from '../trials/rounding';
import { ANYWHERE, type Sample } from '../trials/samples';
import { hasSwitches } from '../trials/targets';
import { sizeOf, type Trial } from '../trials/trial';
import type { Repair } from './repair';
import { repairsOf, tokenRepairsOf, type Accept } from './search';
import { replaced } from './sites';

const ratioExpression = ({ s, n, d }: Rational) => quotient(number(s * n), number(d));

function givenWith({ given }: Trial, values: ReadonlyMap<string, Rational>): Map<string, Expression> {
  return new Map([...given, ...[...values].map(([name, value]) => [name, ratioExpression(value)] as const)]);
}

/** Most changes fail at once, at the point where the answer did. */
function staysWrong(mended: Trial, { samples }: Trial): boolean {
  const isWide = (sample: Sample) => mended.gaps(sample).some((gap) => sizeOf(gap) > 0.05 * gap.scale);
  return samples.length > 0 && samples.slice(0, 6).every(isWide);
}

/** A repair that makes it satisfy the equation and `extra`. It may not make the answer trivial, nor cost it a constant. */
export function mendAnswer(
  trial: Trial,
  extra: (trial: Trial) => readonly Expression[] = () => [],
): Repair | undefined {
  const isStray = (name: string) => /^[xt](?:_\d)?$/.test(name);
  const constants = trial.constants.filter((name) => !isStray(name)).length;
  const accept: Accept = (trees, values) => {
    const mended = trial.with({ trees }, givenWith(trial, values));
    if (!mended || staysWrong(mended, trial) || !satisfies(mended)) return false;
    const conditions = extra(mended);
    const hasValues = mended.gaps(ANYWHERE, undefined, conditions).every((gap) => Number.isFinite(sizeOf(gap)));
    if (!hasValues || !meets(mended, conditions) || (!trial.isConstant && mended.isFlat)) return false;
    return mended.dimension >= Math.min(constants, trial.target.order);
  };
  const open = trial.candidate.form === 'implicit' ? [] : [...extra(trial), ...jumpConditions(trial)];
  const [repair] = repairsOf({
    trees: trial.candidate.trees,
    trial,
    extra: open,
    accept,
    trialWith: (trees) => trial.with({ trees }),
  });
  return repair;
}

/** A change of one token in the equation for which the answer is right as it stands. */
export function mendEquation(trial: Trial): Repair | undefined {
  const { target } = trial;
  const { sides, scope, span } = target.equation;
  if (target.isHomogeneousPart || hasSwitches(target)) return undefined;
  const trialWith = (trees: readonly Node[], given = trial.given) => {
    const residuals = guard(span, () =>
      sides.map((pair, k) => residualOf([trees[2 * k] ?? pair[0], trees[2 * k + 1] ?? pair[1]], scope)),
    );
    return isRefusal(residuals) ? undefined : trial.with({ target: { ...target, residuals } }, given);
  };
  const accept: Accept = (trees, values) => !!trialWith(trees, givenWith(trial, values))?.holds;
  const trees = sides.flat();
  for (const node of nodesIn(trees)) {
    if (node.kind !== 'derivative' || node.notation !== 'prime' || node.operand?.kind !== 'letter') continue;
    const order = [node.order + 1, node.order - 1].find(
      (other) => other > 0 && accept(replaced(trees, new Map([[node, () => ({ ...node, order: other })]])), new Map()),
    );
    if (order) return { kind: 'swap', span: node.span, latex: node.operand.letter.latex + "'".repeat(order) };
  }
  const [repair] = tokenRepairsOf({ trees, trial, extra: [], accept, trialWith });
  return repair;
}
