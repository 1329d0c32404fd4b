import type { Row } from '../document/model';
import { insertBlocks } from '../document/placement';
import { isRefusal, type Refusal } from '../latex/refusal';
import { equationOf } from '../render/answers';
import type { Told } from '../render/steps/told';
import type { OpenDocument } from './document';
import { derivationBlocks, inlineLatex } from './insert';
import { METHODS, type Features, type Place, type StepView, type Worksheet } from './protocol';
import { Report } from './report';
import { obstacleTo, ROUTE_TITLES } from './routes';

export function reportAt(open: OpenDocument, { selection, settings }: Place): Report | Refusal {
  const findings = open.findingsAt(selection);
  return isRefusal(findings) ? findings : Report.of(findings[0], open, settings);
}

export function rowLatex({ left, right }: Row): string {
  return `${left} ${right}`.trim();
}

function stepView({ title, reason, asides = [], lines, statement, details = [] }: Told): StepView {
  return { title, reason, lines: [...asides, ...lines].map(rowLatex), statement, details: details.map(stepView) };
}

export function worksheet(open: OpenDocument, place: Place): Worksheet | Refusal {
  const report = reportAt(open, place);
  if (isRefusal(report)) return report;
  const method = report.usable(place.settings.method);
  const sections = report.derivation(method);
  if (isRefusal(sections)) return sections;
  const { routes, remarks } = report;
  const obstacle = obstacleTo(place.settings.method, routes);
  return {
    span: report.finding.span,
    problem: report.asRead.join(',\\quad '),
    answers: report.shown.map((answer) => ({
      kind: answer.kind,
      label: report.label(answer),
      latex: equationOf(answer),
      notes: report.notes(answer),
    })),
    routes: METHODS.map((each) => ({ method: each, title: ROUTE_TITLES[each], obstacle: obstacleTo(each, routes) })),
    method,
    notices: obstacle ? [obstacle] : [],
    remarks,
    sections: sections.map(({ heading, steps }) => ({ heading, steps: steps.map(stepView) })),
  };
}

export function copy(open: OpenDocument, place: Place): Features['copy']['reply'] {
  const report = reportAt(open, place);
  if (isRefusal(report)) return report;
  const answers = report.answers.flatMap((answer) => {
    const common = { what: answer.kind, label: report.label(answer) };
    const latex = report.isEquation ? inlineLatex(report, answer) : answer.parts.map((part) => part.latex).join();
    const texts = answer.parts.map((part) => part.text()).join(', ');
    return [
      { ...common, format: 'latex', text: latex } as const,
      { ...common, format: 'sympy', text: answer.parts.length > 1 ? `[${texts}]` : texts } as const,
    ];
  });
  const blocks = derivationBlocks(report, place.settings.method);
  if (isRefusal(blocks)) return answers;
  const text = insertBlocks(open.document, report.finding.formula, blocks).text.trim();
  return [...answers, { what: 'derivation', label: 'Derivation', format: 'latex', text }];
}
