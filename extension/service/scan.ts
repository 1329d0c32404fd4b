import type { Formula } from '../document/model';
import { withSize } from '../document/text';
import { isRefusal, type Refusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import type { OpenDocument } from './document';
import { DEFAULT_SETTINGS } from './protocol';
import { Report } from './reports/report';

export interface Scanned {
  /** The equation, with the conditions that share its formula. */
  readonly span: Span;
  readonly report: Report | Refusal;
}

/** Every differential equation of a document, in order. */
export function* scan(open: OpenDocument): Generator<Scanned> {
  for (const passage of open.outline.passages) {
    yield* scanFormulas(open, passage.formulas);
    open.outline.forget(passage);
  }
}

function* scanFormulas(open: OpenDocument, formulas: readonly Formula[]): Generator<Scanned> {
  for (const formula of formulas) {
    for (const finding of open.findingsIn(formula)) {
      if (finding.quiet || finding.repeats || !finding.isEquation) continue;
      const conditions = 'typedConditions' in finding.result ? finding.result.typedConditions : [];
      const ends = conditions.map(([, value]) => value.span.end).filter((end) => end <= formula.body.end);
      yield {
        span: {
          start: withSize(open.document.text, finding.span.start),
          end: Math.max(finding.span.end, ...ends, ...(isRefusal(finding.result) ? [] : [finding.result.span.end])),
        },
        report: Report.of(finding, open, DEFAULT_SETTINGS, false),
      };
    }
  }
}
