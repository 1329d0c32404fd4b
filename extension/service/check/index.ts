import { sourcesOf } from '../../check/reach';
import { locator } from '../../document/lines';
import { moved } from '../offsets';
import { checkOutline, judgeFormula } from '../../check/document';
import type { Judged } from '../../check/judge';
import type { CheckResult } from '../../check/result';
import { touches, type Span } from '../../latex/span';
import type { OpenDocument } from '../document';
import { lookFor } from '../reports/habits';
import type { Features, Settings } from '../protocol';

/** `progress` hears what share of the document is done. */
export function checkDocument(own: OpenDocument, settings: Settings, progress?: (share: number) => void): CheckResult {
  const { open, start } = own.checked;
  const result = checkOutline(open.outline, lookFor(settings, open.habits), progress);
  if (start === 0) return result;
  const locate = locator(open.document);
  const mistakes = result.mistakes.map((each) =>
    each.equation.start < start ? { ...each, posedIn: locate(each.equation.start) } : each,
  );
  const ownPart = {
    mistakes: mistakes.filter(({ span }) => span.start >= start),
    verified: result.verified.filter((span) => span.start >= start),
    unchecked: result.unchecked.filter(({ span }) => span.start >= start),
  };
  return moved(ownPart, -start);
}

export function prepareCheck({ checked: { open } }: OpenDocument): undefined {
  for (const passage of open.outline.passages) sourcesOf(open.outline, passage);
  void open.habits;
}

export function check(open: OpenDocument, { settings }: Features['check']['request']): CheckResult {
  return checkDocument(open, settings);
}

/** The verdicts on the answers of the sentence at a place. A slip may lie in one formula of a system's answer, or in a named part. */
export function verdictsNear(open: OpenDocument, selection: Span): Judged[] {
  const formula = open.formulaAt(selection);
  return formula
    ? open.outline.contextOf(formula).sentence.formulas.flatMap((other) => judgeFormula(open.outline, other))
    : [];
}

export function verdictAt(open: OpenDocument, selection: Span): Judged | undefined {
  return verdictsNear(open, selection).find(({ claims }) => claims.some(({ span }) => touches(span, selection)));
}
