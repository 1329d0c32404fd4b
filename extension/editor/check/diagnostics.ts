import * as vscode from 'vscode';
import type { Mistake } from '../../check/result';
import type { Span } from '../../latex/span';
import { locate } from '../notebook';
import { rangeOf } from '../target';

export const SOURCE = 'Heaviside';

export function diagnosticOf(
  document: vscode.TextDocument,
  { code, message, span, equation, firstSlip }: Mistake,
  severity: vscode.DiagnosticSeverity,
): vscode.Diagnostic {
  const link = (to: Span, text: string) => {
    const place = locate(document, to);
    return new vscode.DiagnosticRelatedInformation(new vscode.Location(place.document.uri, place.range), text);
  };
  const diagnostic = new vscode.Diagnostic(rangeOf(document, span), message, severity);
  diagnostic.source = SOURCE;
  diagnostic.code = code;
  diagnostic.relatedInformation = [
    link(equation, 'The equation'),
    ...(firstSlip ? [link(firstSlip, 'The first step that does not follow')] : []),
  ];
  return diagnostic;
}
