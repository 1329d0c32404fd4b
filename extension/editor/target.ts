import * as vscode from 'vscode';
import type { Span } from '../latex/span';
import { METHODS, type Method, type Settings, withNumbers, type Worksheet } from '../service/protocol';
import { versionOf } from './sources/notebook';
import { Outdated } from './outdated';
import { isServed } from './sources/selector';
import { readSettings } from './settings';

/** The argument by which a link, a code action or the preview ties a command to one place in one version of a text. */
export interface Target {
  readonly uri: string;
  readonly version: number;
  readonly selection: Span;
  /** These override the settings. */
  readonly method?: Method;
  readonly numbers?: Worksheet['numbers'];
}

/** What a command acts on. The primary selection comes first. */
export interface Subject {
  readonly document: vscode.TextDocument;
  readonly selections: readonly [Span, ...Span[]];
  readonly settings: Settings;
}

export function spanOf(document: vscode.TextDocument, range: vscode.Range): Span {
  return { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
}

export function rangeOf(document: vscode.TextDocument, span: Span): vscode.Range {
  return new vscode.Range(document.positionAt(span.start), document.positionAt(span.end));
}

/** A cursor at a formula's edge would be parted from it by typing there. Its middle is safe. */
export function middleOf({ start, end }: Span): Span {
  const middle = Math.floor((start + end) / 2);
  return { start: middle, end: middle };
}

export function targetOf(document: vscode.TextDocument, selection: Span): Target {
  return { uri: document.uri.toString(), version: versionOf(document), selection };
}

/** A command's target if it was given one, and otherwise the active editor's selections. */
export function subjectOf(argument: unknown): Subject | undefined {
  if (isTarget(argument)) {
    const document = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === argument.uri);
    if (!document || versionOf(document) !== argument.version) throw new Outdated();
    const settings = readSettings(document);
    const method = METHODS.find((known) => known === argument.method) ?? settings.method;
    return {
      document,
      selections: [argument.selection],
      settings: { ...withNumbers(settings, argument.numbers), method },
    };
  }
  const editor = vscode.window.activeTextEditor;
  if (!editor || !isServed(editor.document)) return undefined;
  const { document, selection, selections } = editor;
  return {
    document,
    selections: [spanOf(document, selection), ...selections.slice(1).map((other) => spanOf(document, other))],
    settings: readSettings(document),
  };
}

/** Menus pass a command the file's `Uri`, which is no target. */
function isTarget(value: unknown): value is Target {
  return typeof value === 'object' && value !== null && 'uri' in value && 'version' in value && 'selection' in value;
}
