import { type Equation } from '../equation/equation';
import { hasNumericalPlot } from './plot/prepare';
import { membersLatex } from '../render/reading';
import { lookFor } from './reports/habits';
import { meantAt } from './sheet/cursor';
import { mayBeRounded, plainStyle } from '../render/style';
import { besideFirst } from './reports/beside';
import { unsolvedMessage } from './reports/unsolved';
import type { Row } from '../document/model';
import { isRefusal, type Refusal } from '../latex/refusal';
import { equationOf } from '../render/answers';
import type { WordedStep } from '../render/steps/sections';
import type { OpenDocument } from './document';
import {
  METHODS,
  type Features,
  type Place,
  type Settings,
  type StepView,
  withNumbers,
  type Worksheet,
} from './protocol';
import { Report } from './reports/report';
import { obstacleTo, ROUTE_TITLES } from './reports/routes';

export function reportAt(open: OpenDocument, { selection, settings }: Place): Report | Refusal {
  const findings = meantAt(open, selection);
  return isRefusal(findings) ? findings : Report.of(findings[0], open, settings);
}

export function rowLatex({ left, right }: Row): string {
  return `${left} ${right}`.trim();
}

function stepView({ title, reason, asides = [], lines, statement, details = [] }: WordedStep): StepView {
  return { title, reason, lines: [...asides, ...lines].map(rowLatex), statement, details: details.map(stepView) };
}

function numbersOf({ finding, shown, style }: Report, open: OpenDocument, settings: Settings): Worksheet['numbers'] {
  const isApproximate = (answers: Report['shown']) => answers.some(({ relation }) => relation !== '=');
  if (mayBeRounded(style)) return isApproximate(shown) ? 'decimal' : undefined;
  const rounded = Report.of(finding, open, withNumbers(settings, 'decimal'));
  return !isRefusal(rounded) && isApproximate(rounded.shown) ? 'exact' : undefined;
}

function asRead(equation: Equation, open: OpenDocument, settings: Settings): string {
  const style = plainStyle(equation, lookFor(settings, open.habits, equation));
  const { sides, conditions } = equation;
  return [...sides, ...(isRefusal(conditions) ? [] : conditions)]
    .map((members) => membersLatex(members, style))
    .join(',\\quad ');
}

export function worksheet(open: OpenDocument, place: Place): Features['worksheet']['reply'] {
  const report = reportAt(open, place);
  if (isRefusal(report)) {
    const meant = meantAt(open, place.selection);
    const posed = isRefusal(meant) ? undefined : meant.find(({ quiet, isEquation }) => !quiet && isEquation);
    const [finding] = isRefusal(meant) ? [] : meant;
    const plotted =
      finding?.equation && hasNumericalPlot(open, finding, place.settings)
        ? asRead(finding.equation, open, place.settings)
        : undefined;
    return posed
      ? { ...report, message: unsolvedMessage(posed.equation, report), isPosed: true, plotted }
      : { ...report, plotted };
  }
  const method = report.usable(place.settings.method);
  const sections = report.derivation(method);
  if (isRefusal(sections)) return sections;
  const { routes, remarks, hasGivens, namedRoute } = report;
  const obstacle = obstacleTo(place.settings.method, routes);
  return {
    span: report.finding.span,
    problem: report.asRead.join(',\\quad '),
    answers: report.shown.map((answer, index) => ({
      kind: answer.kind,
      label: report.label(answer),
      latex: equationOf(answer),
      notes: [...report.notes(answer), ...(index === 0 && hasGivens ? remarks : [])],
      cases: report.cases(answer),
      beside: index === 0 ? besideFirst(report) : [],
    })),
    numbers: numbersOf(report, open, place.settings),
    routes: METHODS.map((each) => ({
      method: each,
      title: each === 'auto' && namedRoute ? `As asked: ${ROUTE_TITLES[namedRoute]}` : ROUTE_TITLES[each],
      obstacle: obstacleTo(each, routes),
    })),
    method,
    notices: obstacle ? [obstacle] : [],
    remarks: hasGivens ? [] : remarks,
    sections: sections.map(({ heading, steps }) => ({ heading, steps: steps.map(stepView) })),
  };
}
