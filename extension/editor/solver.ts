import * as vscode from 'vscode';
import { LANGUAGE_IDS } from '../document/files/languages';
import type { Source } from '../document/model';
import { moved } from '../service/offsets';
import type { Features } from '../service/protocol';
import type { Dependencies } from './sources/dependencies';
import { fileOf, listFolder, locateInclude, readInclude } from './sources/includes';
import { logFailure } from './log';
import { notebookOf, startOf, versionOf, wholeText } from './sources/notebook';
import { Outdated } from './outdated';
import { isServed } from './sources/selector';
import { readMacros } from './settings';
import type { WorkerClient } from './worker/client';
import type { Feature, SolverContract } from './worker/contracts';
import type { Ask } from './worker/messages';

/** The service, on VS Code's documents. */
export class Solver implements vscode.Disposable {
  private readonly closing = vscode.Disposable.from(
    vscode.workspace.onDidCloseTextDocument((document) => isServed(document) && this.close(document.uri)),
    vscode.workspace.onDidCloseNotebookDocument(({ uri }) => this.close(uri)),
  );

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
    const [version, start] = [versionOf(document), startOf(document)];
    const unchanged = () => !document.isClosed && versionOf(document) === version;
    const answer: Ask<SolverContract> = async (question) => {
      if (question === 'source') return { source: unchanged() ? sourceOf(document) : undefined };
      if ('list' in question) return { names: await this.list(document, question.list) };
      return {
        text: await ('search' in question
          ? this.search(document, question.search)
          : this.read(document, question.read)),
      };
    };
    const { generation } = this.dependencies;
    const uri = (notebookOf(document) ?? document).uri.toString();
    const stamp = [version, document.languageId, generation].join();
    const result = await this.worker.run(
      { uri, stamp, generation, feature, request: moved(request, start) },
      { signal, answer },
    );
    if (!result || !unchanged()) throw new Outdated();
    return moved(result.reply, -start);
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

  /** Only a file that could become the main one is watched. */
  private async search(document: vscode.TextDocument, path: string): Promise<string | undefined> {
    const file = fileOf(document);
    const uri = file && locateInclude(file, path);
    const text = uri && (await readInclude(uri));
    if (uri && text?.includes('\\documentclass')) this.dependencies.add(document.uri, uri);
    return text;
  }

  private async list(document: vscode.TextDocument, folder: string): Promise<string[]> {
    const file = fileOf(document);
    const inside = file && locateInclude(file, `${folder}main.tex`);
    if (!inside) return [];
    this.dependencies.add(document.uri, inside);
    return listFolder(vscode.Uri.joinPath(inside, '..'));
  }

  private close(uri: vscode.Uri): void {
    if (this.worker.started) this.worker.run({ close: uri.toString() }).catch(logFailure);
  }
}

function sourceOf(document: vscode.TextDocument): Source | undefined {
  const language = LANGUAGE_IDS.get(document.languageId);
  if (!language) return undefined;
  const macros = language === 'markdown' ? readMacros(document) : undefined;
  return { language, ...wholeText(document), path: fileOf(document)?.path, macros };
}
