import type * as vscode from 'vscode';
import { LANGUAGE_IDS } from '../../document/files/languages';

/** With no scheme, it also matches untitled files, virtual workspaces and notebook cells. */
export const SELECTOR: vscode.DocumentSelector = [...LANGUAGE_IDS.keys()].map((language) => ({ language }));

export function isServed(document: vscode.TextDocument): boolean {
  return LANGUAGE_IDS.has(document.languageId);
}
