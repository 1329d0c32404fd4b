// A problem's data may have more than one reading: in SI units or as typed, or with the values of another of its parts.
// An answer that fails on one of them may be right for another.
import { concatMap } from '../../algebra/collections';
import { Statement } from '../../equation/givens/statement';
import { isNumber } from '../../equation/givens/values';
import { definedLetter, isAboutPoints, linesOf, membersOf, sourceOf } from '../../equation/line';
import { isDegrees, quantitiesIn, unitAt, withUnitAfter } from '../../equation/units';
import { nodesIn } from '../../latex/tree';
import type { Unit } from '../../latex/units';
import { candidateOf } from '../answers/candidate';
import { claimsIn } from '../answers/claims';
import { Reach } from '../reach';
import { rightReading } from '../trials/readings';
import type { Reason } from '../reasons';
import { Trial } from '../trials/trial';
import type { Wrong } from '../verdict';

/** With a prefix in italics, which reads as a product. */
const ITALIC_PREFIX = /\d(?:k|M|\\mu|m|n|p)(?:\\Omega|[FHVAsm])?$/;

const isOutsideSI = ({ shift, parts }: Unit) => shift !== 0 || parts.length === 0 || parts.some(({ isSI }) => !isSI);

/** Whether the same values already have a right answer in another paragraph or item, so that this may be for changed ones. */
function isAnsweredBefore({ candidate, target, constants }: Trial, reach: Reach): boolean {
  const [own] = candidate.claims;
  const { context, outline } = reach;
  return concatMap([...reach.formulas, ...context.before(12)], claimsIn).some((claim) => {
    const isEarlier =
      claim.span.start > target.equation.span.end &&
      claim.span.end < own.span.start &&
      claim.name?.name === own.name?.name;
    if (
      !isEarlier ||
      (context.inOneParagraph(claim.span, own.span) && outline.contextOf(claim.formula).block === context.block)
    )
      return false;
    const there = new Reach(outline, claim.formula);
    const other = candidateOf(claim, target, there);
    const trial = typeof other === 'object' ? Trial.of(other) : undefined;
    const right = trial && rightReading(trial, there);
    return !!right && right.given.size > 0 && right.constants.length === constants.length;
  });
}

export function doubtAboutData({ trial, conditions, fault }: Wrong, reach: Reach): Reason | undefined {
  const { formulas, formula, outline } = reach;
  const { target, given, symbols, candidate } = trial;
  const lines = concatMap(
    formulas.filter(({ span }) => span.start <= formula.span.start),
    linesOf,
  );
  const valuesOf = (name: string) => lines.filter((line) => definedLetter(line)?.name === name);
  const values = [...given.keys(), ...target.parameters.filter((name) => !symbols.includes(name))].flatMap(valuesOf);
  const used = [...values, ...(conditions || fault.code === 'missed-condition' ? lines.filter(isAboutPoints) : [])];
  const data = [...target.equation.sides.flat(), ...used.flatMap((line) => membersOf(withUnitAfter(line, outline)))];
  const own = used.length > 0 ? candidate.claims.flatMap(({ span }) => unitAt(outline.document, span.end) ?? []) : [];
  const declared =
    fault.code === 'missed-condition' ? new Statement(outline, target.written, target.equation).unitsOf(formulas) : [];
  const units = [
    ...quantitiesIn(data).map(({ measure }) => measure.unit),
    ...own,
    ...declared.filter(({ parts }) => parts[0]?.kind !== 'time'),
  ];
  if (
    units.some(isOutsideSI) ||
    nodesIn(data).some(isDegrees) ||
    values.some((line) => ITALIC_PREFIX.test(sourceOf(line)))
  )
    return 'units';

  const valued = target.parameters.filter((name) => given.has(name));
  const numbersOf = (name: string) =>
    valuesOf(name)
      .filter((line) => membersOf(line).slice(1).every(isNumber))
      .map(sourceOf);
  const hasSeveral = valued.some((name) => new Set(numbersOf(name)).size > 1);
  return hasSeveral || (valued.length > 0 && isAnsweredBefore(trial, reach)) ? 'values' : undefined;
}
