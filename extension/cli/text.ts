// Results for a person at a terminal.
import type { Position } from '../document/lines';
import { besideFirst } from '../service/reports/beside';
import { equationOf } from '../render/answers';
import { proseText } from '../render/prose';
import type { Section } from '../render/steps/sections';
import type { Report } from '../service/reports/report';
import { rowLatex } from '../service/worksheet';

export function reportLines(report: Report): string[] {
  return [
    `Read as: ${report.asRead.join(', ')}`,
    ...report.shown.flatMap((answer, index) => [
      `${report.label(answer)}: ${equationOf(answer)}`,
      ...[
        ...report.notes(answer),
        ...report.cases(answer),
        ...(index === 0 && report.hasGivens ? report.remarks : []),
      ].map((note) => `  ${proseText(note)}`),
      ...(index === 0 ? besideFirst(report) : []).flatMap(({ label, equations, notes }) => [
        `${label}: ${equations.join(', ')}`,
        ...notes.map((note) => `  ${proseText(note)}`),
      ]),
    ]),
    ...(report.hasGivens ? [] : report.remarks.map(proseText)),
  ];
}

export function stepRecords(sections: readonly Section[]) {
  return sections.flatMap(({ heading, steps }) =>
    steps.map(({ title, reason, asides = [], lines }) => ({
      section: proseText(heading),
      rule: title,
      reason: proseText(reason),
      lines: [...asides, ...lines].map(rowLatex),
    })),
  );
}

export function stepLines(sections: readonly Section[]): string[] {
  return stepRecords(sections).flatMap(({ section, reason, lines }, index, all) => [
    ...(all[index - 1]?.section === section ? [] : ['', section]),
    `  ${reason}`,
    ...lines.map((line) => `    ${line}`),
  ]);
}

/** What follows a file's name: `12`, or in a notebook `cell 3:12`. */
export function placeText({ cell, line }: Position): string {
  return cell === undefined ? String(line) : `cell ${cell}:${line}`;
}
