import { isRefusal, refusal } from '../../latex/refusal';
import { guard } from '../../equation/guard';
import type { OpenDocument } from '../document';
import type { PlotRequest } from '../protocol';
import { reportAt } from '../worksheet';
import { graphsOf } from '../../plot/family';
import { rangeFor } from '../../plot/range';
import { slidersFor } from '../../plot/sliders';

export function prepare(open: OpenDocument, request: PlotRequest) {
  const report = reportAt(open, request);
  if (isRefusal(report)) return report;
  const solution = report.solved?.solution;
  if (!solution) return refusal('unsupported', 'Only the solution of an equation is plotted.', report.reading.span);
  const { problem } = solution;
  const { parameters, constants } = slidersFor(solution, request.values, report.style);
  const drawn = guard(problem.span, () => {
    const { graphs, problem: numeric } = graphsOf(problem, parameters, constants);
    const range =
      request.range ??
      rangeFor(
        numeric,
        graphs.flatMap(({ value }) => value),
      );
    return { graphs: graphs.filter(({ role }) => request.forcing || role !== 'forcing'), range };
  });
  return { report, problem, sliders: [...parameters, ...constants], drawn };
}
