import type { Prose } from '../document/model';
import type { StepView, Worksheet } from '../service/protocol';
import { disclosure } from './disclosure';
import { element } from './dom';
import { display, prose } from './math';

export function countSteps({ sections }: Worksheet): number {
  return sections.reduce((count, { steps }) => count + steps.length, 0);
}

/** The first `limit` steps under their headings, numbered straight through. */
export function sections(worksheet: Worksheet, limit: number): HTMLElement[] {
  const parts: HTMLElement[] = [];
  let before = 0;
  for (const { heading, steps } of worksheet.sections) {
    if (before >= limit) break;
    const items = steps
      .slice(0, limit - before)
      .map((view, index) => step(view, `step-${before + index + 1}`, !repeats(heading, view)));
    const title = heading.length > 0 && element('h3', {}, ...prose(heading));
    parts.push(element('section', {}, title, element('ol', { start: String(before + 1) }, ...items)));
    before += steps.length;
  }
  return parts;
}

function repeats(heading: Prose, { title }: StepView): boolean {
  return heading.length === 1 && heading[0] === title;
}

function step({ title, reason, lines, statement, details }: StepView, id: string, titled = true): HTMLElement {
  const rule =
    statement === undefined ? undefined : disclosure(`${id}-rule`, 'Rule', title, 'rule', () => [display(statement)]);
  const detail =
    details.length === 0
      ? undefined
      : disclosure(`${id}-details`, 'Details', title, 'details', () => [
          element('ol', {}, ...details.map((view, index) => step(view, `${id}-${index + 1}`))),
        ]);
  return element(
    'li',
    { id, class: 'step', tabindex: '-1' },
    element(
      'div',
      { class: 'lead' },
      element(
        'p',
        {},
        titled && element('strong', {}, /[.?!]$/.test(title) ? `${title} ` : `${title}. `),
        ...prose(reason),
      ),
      element('div', { class: 'toggles' }, rule?.toggle, detail?.toggle),
    ),
    rule?.panel,
    ...lines.map(display),
    detail?.panel,
  );
}
