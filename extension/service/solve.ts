import { type Finding } from '../problem/find';
import { namedMethods } from './reports/named-method';
import type { Formula } from '../document/model';
import { isRefusal, refusal, type Refusal } from '../latex/refusal';
import { OpenDocument } from './document';
import { DEFAULT_SETTINGS } from './protocol';
import { Report } from './reports/report';

/** The text as a document, if it has delimiters of its own round an equation. */
function openDelimited(text: string): OpenDocument | undefined {
  if (!/[$]|\\[([]|\\begin/.test(text)) return undefined;
  const open = new OpenDocument({ language: 'latex', text });
  const isWhole = (formula: Formula) => !/^\\begin\{(cases|array|aligned)/.test(formula.text);
  return open.document.formulas.some((formula) => open.findingsIn(formula).length > 0 && isWhole(formula))
    ? open
    : undefined;
}

/** Works on one formula, with or without its delimiters, and with any directives and definitions round it. */
export function withText<T>(text: string, work: (open: OpenDocument, finding: Finding) => T | Refusal): T | Refusal {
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
  const result = work(open, finding);
  if (!isRefusal(result) || delimited) return result;
  return refusal(result.code, result.message, {
    start: Math.max(0, result.span.start - 2),
    end: Math.max(0, result.span.end - 2),
  });
}

export function solveText(text: string, settings = DEFAULT_SETTINGS): Report | Refusal {
  return withText(text, (open, finding) => {
    const asked = settings.method === 'auto' ? namedMethods(open.outline, finding.formula) : [settings.method];
    return Report.of(finding, open, settings, asked.includes('series'));
  });
}
