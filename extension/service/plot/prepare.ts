// What there is to draw of an equation: its exact solution if it has one, and its field if it can be integrated.
import type { Equation } from '../../equation/equation';
import { budgeted, guard } from '../../equation/guard';
import { Surroundings } from '../../equation/surroundings';
import { isRefusal, refusal, type Refusal, type RefusalCode } from '../../latex/refusal';
import type { Subject } from '../../plot/figures/subject';
import type { Slider } from '../../plot/model';
import { dynamicsOf, type Dynamics } from '../../plot/numerical/dynamics';
import { numericalOf, parameterSliders } from '../../plot/numerical/sliders';
import type { Values } from '../../plot/sliders';
import { reasonToLeave } from '../../problem/classical/look-alikes';
import type { Finding } from '../../problem/find';
import { pose } from '../../problem/pose';
import type { OpenDocument } from '../document';
import type { Settings } from '../protocol';
import { Report } from '../reports/report';
import { givenSliders, withValues } from './values';

export interface Prepared {
  readonly subject: Subject;
  readonly sliders: readonly Slider[];
  /** Why there is no solution for the sliders' values. */
  readonly obstacle?: Refusal;
}

/** The equation was understood, and only its solution was not found. */
const UNSOLVED: ReadonlySet<RefusalCode> = new Set(['nonlinear', 'variable-coefficient', 'unsupported', 'limit']);

/** For an equation with no exact curve. One that may have been misread is not integrated either. */
function integrable(
  open: OpenDocument,
  { equation, formula, span }: Finding,
  report: Report | Refusal,
): Dynamics | Refusal {
  if (isRefusal(report) && (!equation || !UNSOLVED.has(report.code))) return report;
  if (!equation || (!isRefusal(report) && report.account.spectrum))
    return refusal('unsupported', 'Only the solution of an initial or boundary problem is plotted.', span);
  const reason =
    equation.unknowns.length === 1 && reasonToLeave(equation, () => new Surroundings(open.outline, formula));
  return reason ? refusal('ambiguous', reason, span) : dynamicsOf(equation);
}

function numerically(dynamics: Dynamics, values: Values): Prepared {
  const parameters = parameterSliders(dynamics, values);
  const { numerical, sliders } = numericalOf(dynamics, parameters, values);
  const { variable, unknowns } = dynamics.equation;
  return { subject: { variable, unknowns, numerical }, sliders: [...parameters, ...sliders] };
}

/** The field that goes with an exact solution, if all its parameters have sliders. */
function fieldBeside(equation: Equation | undefined, sliders: readonly Slider[]): Subject['numerical'] {
  const dynamics = equation && dynamicsOf(equation);
  if (!dynamics || isRefusal(dynamics) || dynamics.components.length > 2) return undefined;
  const hasValues = dynamics.parameters.every((parameter) => sliders.some(({ name }) => name === parameter));
  const found = hasValues ? guard(dynamics.equation.span, () => numericalOf(dynamics, sliders, undefined)) : undefined;
  return isRefusal(found) ? undefined : found?.numerical;
}

function asPosed(open: OpenDocument, finding: Finding, settings: Settings, values: Values): Prepared | Refusal {
  const report = Report.of(finding, open, settings, false);
  return budgeted(finding.span, () => {
    const drawing = isRefusal(report) ? undefined : report.account.drawing?.(values);
    if (isRefusal(report) || !drawing || !('unknowns' in report.reading)) {
      const dynamics = integrable(open, finding, report);
      return isRefusal(dynamics) ? dynamics : numerically(dynamics, values);
    }
    const { sliders, drawn } = drawing;
    const { variable, unknowns } = report.reading;
    const dynamics = !isRefusal(drawn) && drawn.isAwkward ? integrable(open, finding, report) : undefined;
    const better =
      dynamics && !isRefusal(dynamics) && !dynamics.unused
        ? guard(finding.span, () => numerically(dynamics, values))
        : undefined;
    if (better && !isRefusal(better)) return better;
    return isRefusal(drawn)
      ? { subject: { variable, unknowns }, sliders, obstacle: drawn }
      : { subject: { variable, unknowns, exact: drawn, numerical: fieldBeside(finding.equation, sliders) }, sliders };
  });
}

export function prepare(open: OpenDocument, finding: Finding, settings: Settings, values: Values): Prepared | Refusal {
  const { equation, span } = finding;
  const given = equation ? givenSliders(equation, values) : [];
  const posedWith = (moved: Parameters<typeof withValues>[1]) => {
    if (!equation || moved.length === 0) return asPosed(open, finding, settings, values);
    const changed = withValues(equation, moved);
    const result = pose(changed) ?? refusal('unsupported', 'With these values it has no derivative.', span);
    const found = asPosed(open, { ...finding, equation: changed, result }, settings, values);
    return isRefusal(found)
      ? { subject: { variable: changed.variable, unknowns: changed.unknowns }, sliders: [], obstacle: found }
      : found;
  };
  const moved = given.filter(({ isMoved }) => isMoved);
  const first = posedWith(moved);
  if (isRefusal(first)) return first;
  // The formula took each letter to have one sign, and does not hold for a value that was typed with the other.
  const crossed = first.sliders.filter(
    ({ name, min, max, value }) => equation?.letters.has(name) && ((min > 0 && value <= 0) || (max < 0 && value >= 0)),
  );
  const last =
    crossed.length > 0 ? posedWith([...moved, ...crossed.map((slider) => ({ letter: slider.name, slider }))]) : first;
  if (isRefusal(last)) return last;
  const others = last.sliders.filter(({ name }) => !first.sliders.some((slider) => slider.name === name));
  const kept = first.sliders.flatMap((slider) =>
    crossed.includes(slider) ? slider : (last.sliders.find(({ name }) => name === slider.name) ?? []),
  );
  return { ...last, sliders: [...given.map(({ slider }) => slider), ...kept, ...others] };
}

/** Whether an equation that has no closed form can be drawn. */
export function hasNumericalPlot(open: OpenDocument, finding: Finding, settings: Settings): boolean {
  const prepared = prepare(open, finding, settings, {});
  return !isRefusal(prepared) && !prepared.subject.exact && !prepared.obstacle;
}
