import { isRefusal } from '../../extension/latex/refusal';
import { serve } from '../../extension/service';
import { DEFAULT_SETTINGS } from '../../extension/service/protocol';
import { Report } from '../../extension/service/reports/report';
import { applied } from './editing';

/** What each equation of a document is taken for, by where it starts. */
function readings(open, formulas = open.document.formulas) {
  const told = (finding) => {
    const report = Report.of(finding, open, DEFAULT_SETTINGS);
    return isRefusal(report) ? report.code : [...report.asRead, ...report.provisos()].join('; ');
  };
  const findings = formulas.flatMap((formula) => open.findingsIn(formula)).filter(({ quiet }) => !quiet);
  return new Map(findings.map((each) => [each.span.start, [each, ...(each.others ?? [])].map(told).join(' | ')]));
}

/** What some insertions do to the rest of a document, and what the checker makes of them. */
export function effectsOf(open, insertions) {
  const after = open.withText(applied(open.document.text, insertions));
  const move = (at) => insertions.reduce((sum, { offset, text }) => sum + (offset <= at ? text.length : 0), at);
  const inserted = insertions.map(({ offset, text }, k) => {
    const start = insertions.slice(0, k).reduce((sum, other) => sum + other.text.length, offset);
    return { start, end: start + text.length };
  });
  const within = (spans, { start, end }) => spans.filter((span) => start <= span.start && span.start < end);
  const now = readings(after);
  const check = (each) => serve('check', each, { settings: DEFAULT_SETTINGS });
  const [was, is] = [check(open), check(after)];
  const known = new Set(was.mistakes.map(({ span }) => move(span.start)));
  return {
    after,
    misread: [...readings(open)]
      .filter(([at, told]) => now.get(move(at)) !== told)
      .map(([at, told]) => [told, now.get(move(at))]),
    warnings: is.mistakes.filter(({ span }) => !known.has(span.start)).map(({ message }) => message),
    unverified: insertions.filter((_, k) => within(is.verified, inserted[k]).length === 0).map(({ text }) => text),
    restyled: Object.keys(open.habits).filter(
      (key) => JSON.stringify(open.habits[key]) !== JSON.stringify(after.habits[key]),
    ),
  };
}
