import { checkOutline, judgeFormula } from '../../check/document';
import type { Judged } from '../../check/judge';
import type { CheckResult } from '../../check/result';
import { touches, type Span } from '../../latex/span';
import type { OpenDocument } from '../document';
import { lookFor } from '../habits';
import type { Features, Settings } from '../protocol';

/** `progress` hears what share of the document is done. */
export function checkDocument(open: OpenDocument, settings: Settings, progress?: (share: number) => void): CheckResult {
  return checkOutline(open.outline, lookFor(settings, open.habits), progress);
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
