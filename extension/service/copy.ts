import { insertBlocks } from '../document/writing/placement';
import { isRefusal } from '../latex/refusal';
import type { OpenDocument } from './document';
import { inlineLatex, derivationBlocks } from './sheet/writing';
import type { Place, Features } from './protocol';
import { reportAt } from './worksheet';

export function copy(open: OpenDocument, place: Place): Features['copy']['reply'] {
  const report = reportAt(open, place);
  if (isRefusal(report)) return report;
  const answers = report.answers.flatMap((answer) => {
    const common = { what: answer.kind, label: report.label(answer) };
    const latex = report.isEquation ? inlineLatex(report, answer) : answer.parts.map((part) => part.latex).join();
    const parts = [...answer.parts, ...(answer.others ?? [])];
    const texts = parts.map((part) => part.text()).join(', ');
    return [
      { ...common, format: 'latex', text: latex } as const,
      { ...common, format: 'sympy', text: parts.length > 1 ? `[${texts}]` : texts } as const,
    ];
  });
  const blocks = derivationBlocks(report, place.settings.method);
  if (isRefusal(blocks)) return answers;
  const text = insertBlocks(open.document, report.finding.formula, blocks).text.trim();
  return [...answers, { what: 'derivation', label: 'Derivation', format: 'latex', text }];
}
