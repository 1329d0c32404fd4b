import { isRefusal, refusal } from '../latex/refusal';
import { isEmpty, type FigureKind } from '../plot/model';
import { pgfplotsCode } from '../plot/pgfplots';
import { plotOf } from '../service/plot';
import { DEFAULT_SETTINGS } from '../service/protocol';
import { withText } from '../service/solve';
import { readEquation, refusalText } from './solve';
import { EXIT, type Terminal } from './terminal';

export async function plotEquation(
  argument: string,
  kind: FigureKind | undefined,
  terminal: Terminal,
): Promise<number> {
  const source = await readEquation(argument, terminal);
  const code = withText(source, (open, finding) => {
    const plot = plotOf(open, finding, DEFAULT_SETTINGS, { values: {}, forcing: false });
    if (isRefusal(plot)) return plot;
    const figure = plot[kind ?? plot.leading];
    if (!figure)
      return refusal(
        'unsupported',
        'Only two unknowns, or an autonomous equation of second order, have a phase plane.',
        finding.span,
      );
    return isEmpty(figure)
      ? refusal('unsupported', figure.notes[0] ?? 'The solution has no real values here.', finding.span)
      : pgfplotsCode(figure, plot.sliders);
  });
  if (isRefusal(code)) terminal.error(refusalText(source, code));
  else terminal.out(code.join('\n'));
  return isRefusal(code) ? EXIT.refused : EXIT.done;
}
