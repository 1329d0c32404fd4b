import { namedMethods } from './named-method';
import type { Formula } from '../document/model';
import { type Refusal, refusal } from '../latex/refusal';
import { OpenDocument } from './document';
import { DEFAULT_SETTINGS } from './protocol';
import { Report } from './report';

/** The text as a document, if it has delimiters of its own round an equation. */
function openDelimited(text: string): OpenDocument | undefined {
  if (!/[$]|\\[([]|\\begin/.test(text)) return undefined;
  const open = new OpenDocument({ language: 'latex', text });
  const isWhole = (formula: Formula) => !/^\\begin\{(cases|array|aligned)/.test(formula.text);
  return open.document.formulas.some((formula) => open.findingsIn(formula).length > 0 && isWhole(formula))
    ? open
    : undefined;
}

/** One formula, with or without its delimiters, and with any directives and definitions round it. */
export function solveText(text: string, settings = DEFAULT_SETTINGS): Report | Refusal {
  const whole = { start: 0, end: text.length };
  const delimited = openDelimited(text);
  const open =
    delimited ??
    new OpenDocument({
      language: 'latex',
      text: `\\[${text.replace(/(?<=\n)\s*\n/g, (blank) => ' '.repeat(blank.length))}\n\\]`,
    });
  const [finding] = open.document.formulas.flatMap((formula) => open.findingsIn(formula));
  if (!finding)
    return open.refused ?? refusal('no-equation', 'No differential equation or operator expression was found.', whole);
  const asked = settings.method === 'auto' ? namedMethods(open.outline, finding.formula) : [settings.method];
  const report = Report.of(finding, open, settings, asked.includes('series'));
  if (report instanceof Report || delimited) return report;
  return refusal(report.code, report.message, {
    start: Math.max(0, report.span.start - 2),
    end: Math.max(0, report.span.end - 2),
  });
}
