import * as vscode from 'vscode';
import { isRefusal, refusal, type Refusal } from '../../latex/refusal';
import type { Span } from '../../latex/span';
import { fillSummary } from '../../service/fill-summary';
import type { Features } from '../../service/protocol';
import { FILL_SOLUTIONS } from './ids';
import { applyInsertions } from './insert';
import { versionOf } from '../sources/notebook';
import { Outdated } from '../outdated';
import { pickPlace } from './pick-place';
import { describeFailure, reportFailure, reportRefusals } from '../report';
import type { Solver } from '../solver';
import type { Subject } from '../target';
import { registerCommand, withProgress } from '../work';
import { TimedOut } from '../worker/client';

const LIST = 'List Them';

/** An argument such as `{ "steps": true }` spares the question. */
async function wantsSteps(argument: unknown, count: number): Promise<boolean | undefined> {
  const { steps } = (argument ?? {}) as { steps?: unknown };
  if (typeof steps === 'boolean') return steps;
  const items = [
    { label: 'Answers', description: 'One sentence for each problem', steps: false },
    { label: 'Derivations', description: 'Every step, by the method that the problem names', steps: true },
  ];
  const placeHolder = `Fill ${count === 1 ? 'the empty solution' : `${count} empty solutions`} with…`;
  return (await vscode.window.showQuickPick(items, { placeHolder }))?.steps;
}

/** Each solution is a request of its own, so that one that takes too long costs no other. */
function fillEach(solver: Solver, { document, settings }: Subject, places: readonly Span[], steps: boolean) {
  const options = { location: vscode.ProgressLocation.Notification, title: 'Filling in solutions', cancellable: true };
  return vscode.window.withProgress(options, async (progress, token) => {
    const controller = new AbortController();
    token.onCancellationRequested(() => controller.abort());
    const replies: Features['fill']['reply'][] = [];
    for (const place of places) {
      progress.report({ message: `${replies.length + 1} of ${places.length}`, increment: 100 / places.length });
      const reply = await solver
        .serve('fill', document, { place, steps, settings }, controller.signal)
        .catch((error) => {
          if (!(error instanceof TimedOut)) throw error;
          return { insertions: [], refusals: [refusal('limit', describeFailure(error), place)] };
        });
      replies.push(reply);
    }
    return {
      insertions: replies.flatMap((each) => each.insertions),
      refusals: replies.flatMap((each) => each.refusals),
    };
  });
}

function report(document: vscode.TextDocument, summary: string, left: readonly Refusal[]): void {
  if (left.length === 0) return void vscode.window.showInformationMessage(summary);
  const version = versionOf(document);
  void vscode.window
    .showWarningMessage(summary, LIST)
    .then(async (choice) => {
      if (!choice) return;
      if (versionOf(document) !== version) throw new Outdated();
      const places = left.map(({ span, message }) => ({ span, reason: message }));
      await pickPlace(document, places, 'Problems that could not be done');
    })
    .then(undefined, reportFailure);
}

/** The command's value is the counts of its message. */
export function registerFillCommand(solver: Solver): vscode.Disposable {
  return registerCommand(FILL_SOLUTIONS, async (subject, argument) => {
    const { document, selections } = subject;
    const version = versionOf(document);
    const empty = await withProgress((signal) => solver.serve('emptySolutions', document, { selections }, signal));
    if (isRefusal(empty)) return reportRefusals(document, [empty]);
    const steps = empty.places.length > 0 && (await wantsSteps(argument, empty.places.length));
    if (steps === undefined) return undefined;
    if (versionOf(document) !== version) throw new Outdated();
    const reply = await fillEach(solver, subject, empty.places, steps);
    const left = await applyInsertions(document, version, reply);
    if (!left) return undefined;
    const counts = { filled: reply.insertions.length, written: empty.written, left: left.length };
    report(document, fillSummary(counts), left);
    return counts;
  });
}
