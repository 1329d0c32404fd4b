import * as vscode from 'vscode';

const SEVERITIES = new Map<unknown, vscode.DiagnosticSeverity>([
  ['error', vscode.DiagnosticSeverity.Error],
  ['information', vscode.DiagnosticSeverity.Information],
  ['hint', vscode.DiagnosticSeverity.Hint],
]);

function read(document: vscode.TextDocument, name: string): unknown {
  return vscode.workspace.getConfiguration('heaviside.check', document).get(name);
}

export function checksAreOn(document: vscode.TextDocument): boolean {
  return read(document, 'enabled') !== false;
}

export function ticksAreOn(document: vscode.TextDocument): boolean {
  return read(document, 'ticks') !== false;
}

export function severityFor(document: vscode.TextDocument): vscode.DiagnosticSeverity {
  return SEVERITIES.get(read(document, 'severity')) ?? vscode.DiagnosticSeverity.Warning;
}
