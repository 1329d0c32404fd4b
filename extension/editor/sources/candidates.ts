import type * as vscode from 'vscode';
import { hintsAtEquation } from './hints';
import { fileOf } from './includes';
import { versionOf, wholeText } from './notebook';
import { readMacros } from '../settings';

/** A document that has once passed is not searched again, so typing in it costs nothing. */
const passed = new WeakSet<vscode.TextDocument>();
const failed = new WeakMap<vscode.TextDocument, string>();

/** Whether a document is worth a worker's time when the user has asked for nothing. */
export function mayHoldEquation(document: vscode.TextDocument): boolean {
  if (passed.has(document)) return true;
  const macros = Object.values(readMacros(document));
  const stamp = [versionOf(document), ...macros].join();
  if (failed.get(document) === stamp) return false;
  if (hintsAtEquation(wholeText(document).text, macros, fileOf(document)?.path)) passed.add(document);
  else failed.set(document, stamp);
  return passed.has(document);
}
