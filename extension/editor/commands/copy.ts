import * as vscode from 'vscode';
import { isRefusal, type Refusal } from '../../latex/refusal';
import type { Features } from '../../service/protocol';
import { COPY_SOLUTION } from './ids';
import { reportRefusals } from '../report';
import type { Solver } from '../solver';
import type { Subject } from '../target';
import { registerCommand, withProgress } from '../work';

type Copy = Exclude<Features['copy']['reply'], Refusal>[number];

const FORMAT_NAMES = { latex: 'LaTeX', sympy: 'SymPy' };

export function registerCopyCommand(solver: Solver): vscode.Disposable {
  return registerCommand(COPY_SOLUTION, async (subject, argument) => {
    const equations = await copiesFor(solver, subject);
    const [first] = equations;
    const chosen = first && (named(first, argument) ?? (await pick(first)));
    if (!chosen) return;
    const texts = equations.flatMap((copies) => named(copies, chosen)?.text ?? []);
    await vscode.env.clipboard.writeText(texts.join('\n'));
    vscode.window.setStatusBarMessage(`Copied as ${FORMAT_NAMES[chosen.format]}: ${chosen.label}`, 4000);
  });
}

/** What can be copied for each equation under the cursors, in document order. */
async function copiesFor(solver: Solver, { document, selections, settings }: Subject): Promise<(readonly Copy[])[]> {
  const inOrder = selections.toSorted((a, b) => a.start - b.start);
  const replies = await withProgress((signal) =>
    Promise.all(inOrder.map((selection) => solver.serve('copy', document, { selection, settings }, signal))),
  );
  const distinct = [...new Map(replies.map((reply) => [JSON.stringify(reply), reply])).values()];
  reportRefusals(document, distinct.filter(isRefusal));
  return distinct.filter((reply): reply is readonly Copy[] => !isRefusal(reply));
}

/** The copy that an argument such as `{ "what": "general", "format": "sympy" }` asks for. */
function named(copies: readonly Copy[], argument: unknown): Copy | undefined {
  const { what, format = 'latex' } = (argument ?? {}) as Partial<Copy>;
  return copies.find((copy) => copy.what === what && copy.format === format);
}

async function pick(copies: readonly Copy[]): Promise<Copy | undefined> {
  const items = copies.map((copy) => ({
    label: copy.label,
    description: FORMAT_NAMES[copy.format],
    detail: copy.text.slice(0, 200).replace(/\s+/g, ' '),
    copy,
  }));
  return (await vscode.window.showQuickPick(items, { placeHolder: 'Copy which text?', matchOnDescription: true }))
    ?.copy;
}
