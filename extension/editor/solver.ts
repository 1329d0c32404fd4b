import * as vscode from 'vscode';
import { LANGUAGE_IDS } from '../document/languages';
import type { Source } from '../document/model';
import type { Features } from '../service/protocol';
import type { Dependencies } from './dependencies';
import { fileOf, locateInclude, readInclude } from './includes';
import { logFailure } from './log';
import { Outdated } from './outdated';
import { isServed } from './selector';
import { readMacros } from './settings';
import type { WorkerClient } from './worker/client';
import type { Feature, SolverContract } from './worker/contracts';
import type { Ask } from './worker/messages';

/** The service, on VS Code's documents. */
export class Solver implements vscode.Disposable {
  private readonly closing = vscode.workspace.onDidCloseTextDocument((document) => this.close(document));

  /** Fires when a reply may have changed though its document has not. */
  readonly onDidChangeDependencies: vscode.Event<void>;

  constructor(
    private readonly worker: WorkerClient<SolverContract>,
    private readonly dependencies: Dependencies,
  ) {
    this.onDidChangeDependencies = dependencies.onDidChange;
  }

  /** Rejects with `Outdated` if the document changes meanwhile, so the offsets in a reply always fit its text. */
  async serve<K extends Feature>(
    feature: K,
    document: vscode.TextDocument,
    request: Features[K]['request'],
    signal: AbortSignal,
  ): Promise<Features[K]['reply']> {
    const { version, languageId } = document;
    const unchanged = () => !document.isClosed && document.version === version;
    const answer: Ask<SolverContract> = async (question) => {
      if (question === 'source') return { source: unchanged() ? sourceOf(document) : undefined };
      return { text: await this.read(document, question.read) };
    };
    const stamp = [version, languageId, this.dependencies.generation].join();
    const result = await this.worker.run({ uri: document.uri.toString(), stamp, feature, request }, { signal, answer });
    if (!result || !unchanged()) throw new Outdated();
    return result.reply;
  }

  dispose(): void {
    this.closing.dispose();
    this.worker.dispose();
  }

  private async read(document: vscode.TextDocument, path: string): Promise<string | undefined> {
    const file = fileOf(document);
    const uri = file && locateInclude(file, path);
    if (!uri) return undefined;
    this.dependencies.add(document.uri, uri);
    return readInclude(uri);
  }

  private close(document: vscode.TextDocument): void {
    if (this.worker.started && isServed(document))
      this.worker.run({ close: document.uri.toString() }).catch(logFailure);
  }
}

function sourceOf(document: vscode.TextDocument): Source | undefined {
  const language = LANGUAGE_IDS.get(document.languageId);
  if (!language) return undefined;
  const macros = language === 'markdown' ? readMacros(document) : undefined;
  return { language, text: document.getText(), path: fileOf(document)?.path, macros };
}
