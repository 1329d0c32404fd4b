import type { Span } from '../latex/span';
import { isRefusal, type Refusal } from '../latex/refusal';
import { OpenDocument } from './document';
import { DEFAULT_SETTINGS } from './protocol';
import { Report } from './report';

export interface Scanned {
  /** The equation, with the conditions that share its formula. */
  readonly span: Span;
  readonly report: Report | Refusal;
}

/** The command that sizes an opening bracket is part of the equation's text. */
const SIZE = /\\(?:left|[bB]igg?l?)$/;

/** Every differential equation of a document, in order. */
export function* scan(open: OpenDocument): Generator<Scanned> {
  for (const formula of open.document.formulas) {
    for (const finding of open.findingsIn(formula)) {
      if (finding.quiet || finding.repeats || !finding.isEquation) continue;
      const conditions = 'typedConditions' in finding.result ? finding.result.typedConditions : [];
      const ends = conditions.map(([, value]) => value.span.end).filter((end) => end <= formula.body.end);
      yield {
        span: {
          start:
            finding.span.start -
            (SIZE.exec(open.document.text.slice(Math.max(0, finding.span.start - 8), finding.span.start))?.[0].length ??
              0),
          end: Math.max(finding.span.end, ...ends, ...(isRefusal(finding.result) ? [] : [finding.result.span.end])),
        },
        report: Report.of(finding, open, DEFAULT_SETTINGS),
      };
    }
  }
}
