// The answers that are shown beside the first: those of a problem's other parts, and the same in letters.
import { isRefusal, type Refusal } from '../../latex/refusal';
import { equationOf, equationsOf } from '../../render/answers';
import { listed, prose } from '../../render/prose';
import type { Beside } from '../protocol';
import type { Report } from './report';

function ofPart(name: string, report: Report | Refusal): Beside {
  const label = `Part ${name}`;
  if (isRefusal(report)) return { label, equations: [], notes: [[report.message]] };
  const [answer] = report.shown;
  const { reading, asRead, remarks } = report;
  const conditions = !('unknowns' in reading) ? [] : asRead.slice(reading.typedEquations.length);
  return {
    label,
    equations: answer ? equationsOf(answer) : [],
    notes: [
      ...(answer ? report.notes(answer, false) : []),
      ...(conditions.length > 0 ? [prose`With ${listed(conditions)}.`] : []),
      ...remarks,
    ],
  };
}

function inLetters(report: Report): Beside[] {
  const general = report.inLetters;
  const answer = general?.answers.find(({ kind }) => kind === report.shown[0]?.kind);
  if (!general || !answer || equationOf(answer) === equationOf(report.shown[0] ?? answer)) return [];
  const provisos = general.provisos(answer.kind);
  const notes = [
    ...general.notes(answer, false),
    ...(provisos.length > 0 ? [prose`Provided that ${listed(provisos)}.`] : []),
  ];
  return [{ label: 'In letters', equations: equationsOf(answer), notes }];
}

export function besideFirst(report: Report): Beside[] {
  return [...report.parts.slice(1).map(({ name, report: own }) => ofPart(name, own)), ...inLetters(report)];
}
