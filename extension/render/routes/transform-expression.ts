// A transform or an inverse transform that stands by itself, worked out.
import { forwardOf } from '../reading';
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Func, isAfter } from '../../algebra/functions/func';
import { fromMode, toModes } from '../../algebra/functions/modes';
import { Scalar } from '../../algebra/numbers/scalar';
import { transformOf, type Transform } from '../../algebra/transforms/laplace';
import { prose } from '../prose';
import { row, type WordedStep } from '../steps/sections';
import { STATEMENTS } from '../steps/statements';
import { type TransformPen } from './transform';

/** `typed` is the operand as it was read. */
export function transformSteps(typed: string, original: Func, transform: Transform, pen: TransformPen): WordedStep[] {
  const { time } = pen;
  const later = original.jumps.filter(({ at }) => isAfter(at, Scalar.ZERO));
  const early = original.jumps.filter((jump) => !later.includes(jump)).map(({ value }) => value.closed);
  const moved = later.map(({ at, value }) => ({ at, value: value.closed.shift(at) }));
  const modes = [ExpPolynomial.sum([original.closed, ...early]), ...moved.map(({ value }) => value)].flatMap((each) =>
    toModes(each.withoutPhases()),
  );
  const table = new Map(
    modes
      .map((mode) => Func.of(fromMode(mode)))
      .map((term) => [forwardOf(time.func(term)), pen.latex(transformOf(term))]),
  );
  const hasPowers = modes.some(
    ({ angle, cosine, sine }) => !angle.rate.isZero() && Math.max(cosine.degree, sine.degree) > 0,
  );
  const result = row(forwardOf(typed), pen.latex(transform));
  const isRewritten =
    later.length === 0 && modes.length > 1 && time.func(original).replace(/\s/g, '') !== typed.replace(/\s/g, '');
  const isAlone = table.size === 1 && original.isElementary;
  const steps: WordedStep[] = [
    {
      title: 'Rewriting',
      reason: ['Write the function as a sum of terms that the table has.'],
      lines: isRewritten ? [row(typed, time.func(original))] : [],
    },
    {
      title: 'Shift in time',
      reason: prose`A step at ${'a'} gives the factor ${`e^{-a${pen.s.latex}}`}, times the transform of its function with ${`${time.x} + a`} in place of ${time.x}.`,
      lines: later.map((jump, k) =>
        row(
          forwardOf(time.func(Func.step(jump.at, jump.value))),
          `${time.expr(pen.delay(jump.at))}${forwardOf(time.fn(moved[k]?.value ?? ExpPolynomial.ZERO))}`,
        ),
      ),
      statement: STATEMENTS.laplaceShift,
    },
    {
      title: 'Table',
      reason: prose`Use the table.${hasPowers ? prose` Each factor ${time.x} differentiates the transform, and changes its sign.` : []}`,
      lines: isAlone ? [result] : [...table].map(([left, right]) => row(left, right)),
      statement: STATEMENTS.laplaceTable,
    },
    {
      title: 'Linearity',
      reason:
        original.impulses.length > 0
          ? prose`An impulse at ${'a'} has the transform ${`e^{-a${pen.s.latex}}`}.`
          : ['Add the parts.'],
      lines: isAlone ? [] : [result],
    },
  ];
  return steps.filter(({ lines }) => lines.length > 0);
}
