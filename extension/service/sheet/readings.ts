// An insertion must leave the equations round it as they were read: its formulas could pass for their values or conditions.
import { lineName, locator } from '../../document/lines';
import type { Insertion } from '../../document/model';
import { formulasIn } from '../../document/read';
import { countLeading } from '../../document/text';
import { MOST_FORMULAS } from '../../equation/givens/extent';
import { isRefusal, refusal, type Refusal } from '../../latex/refusal';
import type { Span } from '../../latex/span';
import type { Finding } from '../../problem/find';
import type { OpenDocument } from '../document';
import { posedBy } from './exercises';

/** The text of all that it was read from. */
function sourcesOf({ document: { text } }: OpenDocument, finding: Finding): string {
  const ofPart = ({ result, equation }: Finding) => {
    if (isRefusal(result) || !equation) return [isRefusal(result) ? result.code : result.kind];
    const { sides, conditions, values = [] } = equation;
    const nodes = [...sides.flat(), ...(isRefusal(conditions) ? [] : conditions.flat()), ...values];
    return nodes.map(({ span }) => text.slice(span.start, span.end));
  };
  return JSON.stringify([finding, ...(finding.others ?? [])].map(ofPart));
}

/** The insertions are in the order of their offsets, and are made together. */
export function misreadAfter(open: OpenDocument, ...insertions: readonly Insertion[]): Refusal | undefined {
  const around = insertions.flatMap(({ offset }) => {
    const { formulas } = open.outline.passageAt(offset - 1);
    const at = countLeading(formulas, ({ span }) => span.start < offset);
    return formulas.slice(Math.max(0, at - MOST_FORMULAS), at + MOST_FORMULAS);
  });
  const near = posedBy(open, [...new Set(around)]);
  if (near.length === 0) return undefined;
  const after = open.withText(
    insertions.reduceRight(
      (text, { offset, text: added }) => text.slice(0, offset) + added + text.slice(offset),
      open.document.text,
    ),
  );
  const move = (place: number) =>
    insertions.reduce((sum, { offset, text }) => (place < offset ? sum : sum + text.length), place);
  const movedOf = ({ start }: Span) => ({ start: move(start), end: move(start) + 1 });
  const changed = near.find((finding) => {
    if (!finding.isEquation || !finding.formula.site) return false;
    const [formula] = formulasIn(after.document.formulas, movedOf(finding.formula.span));
    const now = formula && after.findingsIn(formula).find(({ span }) => span.start === move(finding.span.start));
    // A variable that the equation does not show is only a name.
    const isRenamed =
      finding.equation?.variableEvident && finding.equation.variable.name !== now?.equation?.variable.name;
    return !now || isRenamed || sourcesOf(after, now) !== sourcesOf(open, finding);
  });
  if (!changed) return undefined;
  const line = lineName(locator(open.document)(changed.span.start));
  const message = `Nothing was inserted, since it would change how the equation on line ${line} is read. Copy it instead.`;
  return refusal('ambiguous', message, changed.span);
}
