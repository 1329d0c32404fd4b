import * as vscode from 'vscode';
import type { Mistake } from '../../check/result';
import type { Span } from '../../latex/span';
import { locate } from '../sources/notebook';
import { rangeOf } from '../target';

export const SOURCE = 'Heaviside';

export function diagnosticOf(
  document: vscode.TextDocument,
  { code, message, span, equation, posedIn, firstSlip }: Mistake,
  severity: vscode.DiagnosticSeverity,
): vscode.Diagnostic {
  const at = (to: Span) => {
    const place = locate(document, to);
    return new vscode.Location(place.document.uri, place.range);
  };
  const diagnostic = new vscode.Diagnostic(rangeOf(document, span), message, severity);
  diagnostic.source = SOURCE;
  diagnostic.code = code;
  diagnostic.relatedInformation = [
    new vscode.DiagnosticRelatedInformation(
      posedIn?.file
        ? new vscode.Location(
            vscode.Uri.joinPath(document.uri, '..', posedIn.file),
            new vscode.Position(posedIn.line - 1, posedIn.column - 1),
          )
        : at(equation),
      'The equation',
    ),
    ...(firstSlip
      ? [new vscode.DiagnosticRelatedInformation(at(firstSlip), 'The first step that does not follow')]
      : []),
  ];
  return diagnostic;
}
