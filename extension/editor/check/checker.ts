import * as vscode from 'vscode';
import type { CheckResult } from '../../check/result';
import type { Span } from '../../latex/span';
import { mayHoldEquation } from '../sources/candidates';
import { logFailure } from '../log';
import { partsOf } from '../sources/notebook';
import { readSettings } from '../settings';
import type { Solver } from '../solver';
import { Cancelled, OVERTAKEN } from '../worker/client';
import { diagnosticOf, SOURCE } from './diagnostics';
import { checksAreOn, severityFor } from './settings';
import { documentsInTabs } from './tabs';
import { Ticks } from './ticks';

/** In milliseconds: the pause in typing after which a document is checked. */
export const PAUSE = 300;
/** After so much of it the text is read and outlined, which leaves only the judging for its end. */
const SHORT_PAUSE = PAUSE / 2;

const isWanted = (document: vscode.TextDocument) => checksAreOn(document) && mayHoldEquation(document);

/** Keeps the warnings and ticks of each open document in step with its text. A keystroke only restarts a timer. */
export class Checker implements vscode.Disposable {
  private readonly warnings = vscode.languages.createDiagnosticCollection(SOURCE);
  private readonly ticks = new Ticks();
  /** Each open document, with the means to call off its latest check. */
  private readonly watched = new Map<vscode.TextDocument, (reason?: typeof OVERTAKEN) => void>();
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly solver: Solver) {
    const { window, workspace } = vscode;
    this.subscriptions = vscode.Disposable.from(
      this.warnings,
      this.ticks,
      window.tabGroups.onDidChangeTabs(() => this.survey()),
      window.tabGroups.onDidChangeTabGroups(() => this.survey()),
      workspace.onDidOpenTextDocument(() => this.survey()),
      workspace.onDidOpenNotebookDocument(() => this.survey()),
      workspace.onDidChangeNotebookDocument(({ notebook, contentChanges }) => {
        if (contentChanges.length === 0) return;
        this.survey();
        this.scheduleAll(notebook.getCells().map((cell) => cell.document));
      }),
      workspace.onDidCloseTextDocument((document) => this.forget(document)),
      workspace.onDidChangeTextDocument((event) => {
        if (event.contentChanges.length === 0 || !this.watched.has(event.document)) return;
        this.ticks.follow(event);
        this.scheduleAll(partsOf(event.document));
      }),
      workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('heaviside') && this.scheduleAll()),
      solver.onDidChangeDependencies(() => this.scheduleAll()),
    );
    this.survey();
  }

  /** Checks a document now, whatever the settings say, and shows its warnings. */
  async check(document: vscode.TextDocument, signal: AbortSignal): Promise<CheckResult> {
    const result = await this.solver.serve('check', document, { settings: readSettings(document) }, signal);
    const severity = severityFor(document);
    const end = document.offsetAt(new vscode.Position(document.lineCount, 0));
    // The result is that of a whole notebook, and each cell shows its own part.
    const isOwn = ({ start }: Span) => start >= 0 && start < end;
    const diagnostics = result.mistakes
      .filter(({ span }) => isOwn(span))
      .map((mistake) => diagnosticOf(document, mistake, severity));
    if (this.watched.has(document)) {
      this.warnings.set(document.uri, diagnostics);
      this.ticks.set(document, result.verified.filter(isOwn));
    }
    return result;
  }

  dispose(): void {
    for (const document of this.watched.keys()) this.forget(document);
    this.subscriptions.dispose();
  }

  private survey(): void {
    const open = documentsInTabs();
    for (const document of this.watched.keys()) if (!open.has(document)) this.forget(document);
    for (const document of open) if (!this.watched.has(document)) this.schedule(document);
  }

  private forget(document: vscode.TextDocument): void {
    this.watched.get(document)?.();
    if (this.watched.delete(document)) this.clear(document);
  }

  private clear(document: vscode.TextDocument): void {
    this.warnings.delete(document.uri);
    this.ticks.clear(document);
  }

  private scheduleAll(documents: Iterable<vscode.TextDocument> = this.watched.keys()): void {
    for (const document of documents) if (this.watched.has(document)) this.schedule(document);
  }

  private schedule(document: vscode.TextDocument): void {
    // A check that is under way may finish: the next one reuses its verdicts, which would be lost with its worker.
    this.watched.get(document)?.(OVERTAKEN);
    const controller = new AbortController();
    const timers = [
      setTimeout(() => void this.prepare(document, controller.signal), SHORT_PAUSE),
      setTimeout(() => void this.refresh(document, controller.signal), PAUSE),
    ];
    this.watched.set(document, (reason) => {
      timers.forEach(clearTimeout);
      controller.abort(reason);
    });
  }

  private async prepare(document: vscode.TextDocument, signal: AbortSignal): Promise<void> {
    if (isWanted(document)) await this.solver.serve('prepareCheck', document, undefined, signal).catch(logFailure);
  }

  private async refresh(document: vscode.TextDocument, signal: AbortSignal): Promise<void> {
    try {
      if (isWanted(document)) await this.check(document, signal);
      else this.clear(document);
    } catch (error) {
      logFailure(error);
      // After a cancellation another check is due. After a failure, the old warnings may no longer be true.
      if (!(error instanceof Cancelled)) this.clear(document);
    }
  }
}
