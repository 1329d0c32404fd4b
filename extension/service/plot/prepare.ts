import { guard } from '../../equation/guard';
import { isRefusal, refusal } from '../../latex/refusal';
import type { OpenDocument } from '../document';
import type { PlotRequest } from '../protocol';
import { reportAt } from '../worksheet';

export function prepare(open: OpenDocument, request: PlotRequest) {
  const report = reportAt(open, request);
  if (isRefusal(report)) return report;
  const { reading: problem, account } = report;
  const drawing = guard(problem.span, () => account.drawing?.(request.values));
  if (isRefusal(drawing)) return drawing;
  if (!drawing || !('unknowns' in problem))
    return refusal('unsupported', 'Only the solution of an equation is plotted.', problem.span);
  const { sliders, drawn: all } = drawing;
  const drawn = isRefusal(all)
    ? all
    : guard(problem.span, () => ({
        graphs: all.graphs.filter(({ role }) => request.forcing || role !== 'forcing'),
        range: request.range ?? all.range(),
      }));
  const hasForcing = isRefusal(all) || all.graphs.some(({ role }) => role === 'forcing');
  return { report, problem, sliders, drawn, hasForcing };
}
