import * as vscode from 'vscode';
import type { Bookmark, Intent, News } from '../../preview/messages';
import { logFailure } from '../log';
import { moveSpan } from '../move-span';
import { partsOf } from '../sources/notebook';
import { describeFailure, reportFailure } from '../report';
import { reveal } from '../commands/reveal';
import { isServed } from '../sources/selector';
import type { Solver } from '../solver';
import { spanOf } from '../target';
import { Cancelled } from '../worker/client';
import { act } from './act';
import { PlotFeed } from './plot-feed';
import { saveSvg } from './pictures';
import { loadSheet, type Sheet } from './sheet';

type Place = Pick<Bookmark, 'uri' | 'selection'>;

const cursorOf = ({ document, selection }: vscode.TextEditor): Place => ({
  uri: document.uri.toString(),
  selection: spanOf(document, selection),
});

/** In milliseconds: the pause after which the preview catches up with the cursor and the text. */
const PAUSE = 150;

/** Keeps a panel showing the equation at its bookmark, and moves the bookmark with the cursor and with edits. */
export class Preview {
  /** Whether the next view is to scroll to its plot. */
  goesToPlot = false;
  private shown: Sheet | undefined;
  /** Where the cursor has gone since the last update. */
  private cursor: Place | undefined;
  /** The last that the cursor was in. While the preview has the focus, none is active. */
  private editor = vscode.window.activeTextEditor;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private updating = new AbortController();
  private readonly plots: PlotFeed;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    private readonly solver: Solver,
    private bookmark: Bookmark,
    public isPractising: boolean,
  ) {
    this.plots = new PlotFeed(
      solver,
      () => this.bookmark,
      (reply) => this.tell({ type: 'plot', ...reply }),
    );
    const subscriptions = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((intent: Intent) => this.receive(intent).catch(reportFailure)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      vscode.window.onDidChangeActiveTextEditor((editor) => editor && this.follow(editor)),
      vscode.workspace.onDidChangeTextDocument((event) => this.edit(event)),
      vscode.workspace.onDidOpenTextDocument(({ uri }) => uri.toString() === this.bookmark.uri && this.schedule()),
      vscode.workspace.onDidChangeConfiguration((event) => this.configure(event)),
      solver.onDidChangeDependencies(() => this.schedule()),
    );
    panel.onDidDispose(() => {
      subscriptions.dispose();
      this.stop();
    });
  }

  /** Goes to an equation even when pinned, because the user has asked for it. */
  show(place: Place): void {
    this.bookmark = { ...this.bookmark, ...place };
    this.cursor = undefined;
    this.panel.reveal(undefined, true);
    this.schedule(0);
  }

  private async receive(intent: Intent): Promise<void> {
    switch (intent.type) {
      case 'ready':
        return this.schedule(0);
      case 'pin':
        this.bookmark = { ...this.bookmark, pinned: intent.pinned };
        this.cursor = intent.pinned ? undefined : this.cursorInView();
        return this.schedule(0);
      case 'practice':
        this.isPractising = intent.practice;
        return;
      case 'route':
        this.bookmark = { ...this.bookmark, method: intent.method };
        return this.schedule(0);
      case 'numbers':
        this.bookmark = { ...this.bookmark, numbers: intent.numbers };
        return this.schedule(0);
      case 'reveal':
        return this.shown && reveal(vscode.Uri.parse(this.shown.target.uri), [this.shown.range]);
      case 'plot':
        return this.plots.order(intent);
      case 'savePlot':
        return saveSvg(this.bookmark.uri, intent.svg, intent.figure);
      case 'insert':
      case 'insertPlot':
      case 'copy':
        return this.shown && act(this.solver, this.bookmark, this.shown, intent);
    }
  }

  private cursorInView(): Place | undefined {
    const visible = vscode.window.visibleTextEditors.filter(({ document }) => isServed(document));
    const editor = visible.find((each) => each === this.editor) ?? visible[0];
    return editor && cursorOf(editor);
  }

  private follow(editor: vscode.TextEditor): void {
    if (editor.document !== vscode.window.activeTextEditor?.document || !isServed(editor.document)) return;
    this.editor = editor;
    if (this.bookmark.pinned) return;
    this.cursor = cursorOf(editor);
    this.schedule();
  }

  private edit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const uri = document.uri.toString();
    const isWatched = (part: vscode.TextDocument) =>
      [this.bookmark.uri, this.cursor?.uri].includes(part.uri.toString());
    if (contentChanges.length === 0 || !partsOf(document).some(isWatched)) return;
    const move = <P extends Place>(place: P): P =>
      place.uri === uri ? { ...place, selection: moveSpan(place.selection, contentChanges) } : place;
    this.bookmark = move(this.bookmark);
    this.cursor &&= move(this.cursor);
    this.schedule();
  }

  private configure(event: vscode.ConfigurationChangeEvent): void {
    if (event.affectsConfiguration('heaviside.method')) this.bookmark = { ...this.bookmark, method: undefined };
    if (event.affectsConfiguration('heaviside.output')) this.bookmark = { ...this.bookmark, numbers: undefined };
    if (event.affectsConfiguration('heaviside')) this.schedule();
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.updating.abort();
    this.plots.stop();
  }

  /** A hidden panel has no page. It says `ready` again when it is shown. */
  private schedule(delay = PAUSE): void {
    this.stop();
    const { signal } = (this.updating = new AbortController());
    this.timer = setTimeout(() => {
      if (!this.panel.visible) return;
      this.update(signal).catch((error: unknown) => {
        logFailure(error);
        if (!(error instanceof Cancelled)) this.post(undefined, describeFailure(error));
      });
    }, delay);
  }

  /** A cursor that is in no equation leaves the last one on show. */
  private async update(signal: AbortSignal): Promise<void> {
    const atCursor = this.cursor && (await loadSheet(this.solver, { ...this.bookmark, ...this.cursor }, signal));
    const sheet = atCursor?.isPosed ? atCursor : await loadSheet(this.solver, this.bookmark, signal);
    if (signal.aborted) return;
    this.cursor = undefined;
    if (sheet) this.bookmark = { ...this.bookmark, uri: sheet.target.uri, selection: sheet.anchor };
    this.post(sheet, 'The document is no longer open. Put the cursor in an equation.');
  }

  private post(sheet: Sheet | undefined, otherwise: string): void {
    this.shown = sheet;
    const { origin, content } = sheet ?? { origin: '', content: { trouble: otherwise } };
    this.panel.title = this.bookmark.pinned ? 'Derivation (pinned)' : 'Derivation';
    this.tell({
      type: 'view',
      bookmark: this.bookmark,
      origin,
      content,
      practice: this.isPractising,
      isMarkdown: !!sheet?.isMarkdown,
      goesToPlot: this.goesToPlot,
    });
    this.goesToPlot = false;
  }

  private tell(news: News): void {
    void this.panel.webview.postMessage(news);
  }
}
