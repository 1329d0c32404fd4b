import { budgeted } from '../../equation/guard';
import { isRefusal, type Refusal } from '../../latex/refusal';
import { emptyGraph, graphOf } from '../../plot/figures/graph';
import { phaseOf } from '../../plot/figures/phase';
import type { Choices, Plot } from '../../plot/model';
import type { Finding } from '../../problem/find';
import type { OpenDocument } from '../document';
import type { PlotRequest, Settings } from '../protocol';
import { meantAt } from '../sheet/cursor';
import { prepare } from './prepare';

export function plotOf(open: OpenDocument, finding: Finding, settings: Settings, choices: Choices): Plot | Refusal {
  const prepared = prepare(open, finding, settings, choices.values);
  if (isRefusal(prepared)) return prepared;
  const { subject, sliders, obstacle } = prepared;
  const { exact, numerical, unknowns } = subject;
  const figures =
    obstacle ??
    budgeted(finding.span, () => {
      const { figure: graph, curves } = graphOf(subject, choices);
      return { graph, phase: phaseOf(subject, choices, graph, curves) };
    });
  const hasForcing = !!obstacle || !!exact?.graphs.some(({ role }) => role === 'forcing');
  if (isRefusal(figures))
    return { graph: emptyGraph(subject, choices, figures.message), leading: 'graph', sliders, hasForcing };
  // A formula for one unknown, or for a system's conditions, is best seen against its variable.
  const isPortrait = !!figures.phase?.field.length && (!exact || (unknowns.length > 1 && !numerical?.isFitted));
  return { ...figures, leading: isPortrait ? 'phase' : 'graph', sliders, hasForcing };
}

export function plot(open: OpenDocument, request: PlotRequest): Plot | Refusal {
  const findings = meantAt(open, request.selection);
  return isRefusal(findings) ? findings : plotOf(open, findings[0], request.settings, request);
}
