// The values that the text of a problem gives to the unknowns at a point.
import { concatMap } from '../../algebra/collections';
import type { Formula } from '../../document/model';
import { readCondition } from '../../equation/conditions/read';
import type { Sides } from '../../equation/equation';
import { isNumber } from '../../equation/givens/values';
import { guard } from '../../equation/guard';
import { callOf, linesOf, type Line } from '../../equation/line';
import { mentions } from '../../equation/scope';
import { onlyAtPoints } from '../../equation/survey';
import { inComponents } from '../../equation/systems/matrices';
import { attempt, isRefusal } from '../../latex/refusal';
import { lettersIn, type Letter, type Node } from '../../latex/tree';
import type { Outline } from '../../outline/outline';
import { chainIn, pairIn } from './claims';
import type { Trial } from '../trials/trial';
import { measuredIn } from './measured';
import { entriesOf } from './tuples';

/** That the unknowns have these values at a point. */
function valuesAt(point: Node, values: readonly Node[], { target: { equation } }: Trial): Sides[] {
  const { span } = point;
  if (![point, ...values].every(isNumber)) return [];
  const all = guard(span, () =>
    equation.unknowns.flatMap((letter, k) => {
      const value = values[k];
      const operand: Node = { kind: 'letter', letter, span };
      return value ? [readCondition([{ kind: 'at', operand, point, span }, value], equation.scope)] : [];
    }),
  );
  return isRefusal(all) ? [] : all;
}

/** y(0) = 1, or the same out of y(0) = A + B = 1. */
function valuesStated(line: Line, trial: Trial, outline: Outline): Sides[] {
  const { scope, letters } = trial.target.equation;
  const members = concatMap(chainIn(line), ({ tree, sign }) => (tree && sign?.text !== '\\approx' ? [tree] : []));
  const isKnown = ({ name }: Letter) =>
    !scope.unknowns.has(name) && (letters.has(name) || /^(?:e|pi)$/.test(name) || trial.symbols.includes(name));
  const value = measuredIn(line, outline) ?? members.find((member) => lettersIn(member).every(isKnown));
  if (!value || ![...scope.unknowns].some((name) => onlyAtPoints(line.survey, name))) return [];
  const read = guard(line.span, () =>
    members.filter((member) => mentions(member, scope.unknowns)).map((member) => readCondition([member, value], scope)),
  );
  return isRefusal(read) ? [] : read;
}

/** X(0) = (1, 0)ᵗ for an answer called X, or (x(0), y(0)) = (1, 0). */
function columnStated(line: Line, trial: Trial, text: string): Sides[] {
  const { unknowns } = trial.target.equation;
  const [head, ...others] = chainIn(line).map(({ tree }) => tree);
  if (!head || unknowns.length < 2 || unknowns.length !== trial.target.order) return [];
  const calls = (entriesOf(head, unknowns.length, text) ?? [head]).map(callOf);
  const names =
    calls.length > 1 ? unknowns : [trial.candidate.form === 'column' ? trial.candidate.claims[0].name : undefined];
  const point = calls.every((call, k) => call && call.letter.name === names[k]?.name) ? calls[0]?.argument : undefined;
  const values = others
    .map((tree) => entriesOf(tree, unknowns.length, text))
    .find((entries) => entries?.every(isNumber));
  return point && values ? valuesAt(point, values, trial) : [];
}

export function conditionsIn(lines: readonly Line[], trial: Trial, outline: Outline): Sides[] {
  const columns = concatMap(lines, (line) => columnStated(line, trial, outline.document.text));
  const sides =
    columns.length > 0
      ? columns
      : attempt(() => concatMap(inComponents(lines), (line) => valuesStated(line, trial, outline)));
  return isRefusal(sides) ? [] : sides;
}

/** “Through the point (1, 3)”, for a first-order equation. */
export function pointStated(formula: Formula, trial: Trial, outline: Outline): Sides[] {
  const isOfCurve = trial.target.order === 1 && outline.contextOf(formula).lead.endsWith('through');
  const [line, other] = isOfCurve ? linesOf(formula) : [];
  const [point, value] = (line && !other && pairIn(line)) || [];
  return point && value ? valuesAt(point, [value], trial) : [];
}
