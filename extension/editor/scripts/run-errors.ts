import path from 'node:path';
import * as vscode from 'vscode';
import { describeFault, type SourceLocation } from '../../../language/errors';
import { Disposable } from '../disposable';
import { notify } from '../notifications';

/** From the column, or else the first word, to the end of the line. */
function rangeAt(document: vscode.TextDocument, { line, column }: SourceLocation): vscode.Range {
  const text = document.lineAt(document.validatePosition(new vscode.Position(line - 1, 0)));
  const start = Math.max((column ?? 1) - 1, text.firstNonWhitespaceCharacterIndex);
  return text.range.with({ start: text.range.start.translate(0, start) });
}

/** Marks the line that ended a run, until that file is edited or a script runs again. */
export class RunErrors extends Disposable {
  private readonly diagnostics = this.own(vscode.languages.createDiagnosticCollection('tartan'));

  constructor() {
    super();
    this.own(
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.diagnostics.delete(document.uri);
      }),
    );
  }

  clear(): void {
    this.diagnostics.clear();
  }

  /** The fault may lie in another file than the `script` that was run, such as one that it sources. */
  async mark(
    message: string,
    location: SourceLocation,
    script: vscode.TextDocument,
  ): Promise<vscode.TextDocument | undefined> {
    const document = await this.documentAt(location, script);
    if (!document) return undefined;
    const range = rangeAt(document, location);
    const diagnostic = new vscode.Diagnostic(range, message, vscode.DiagnosticSeverity.Error);
    diagnostic.source = 'Tartan';
    this.diagnostics.set(document.uri, [diagnostic]);
    return document;
  }

  /** Marks the line, and offers to go there. */
  async report(
    message: string,
    location: SourceLocation,
    script: vscode.TextDocument,
  ): Promise<void> {
    const text = describeFault(message, { ...location, file: path.basename(location.file) });
    const document = await this.mark(message, location, script);
    if (!document) {
      notify('error', text);
      return;
    }
    const range = rangeAt(document, location);
    notify('error', text, {
      [`Go to Line ${location.line}`]: () =>
        vscode.window.showTextDocument(document, {
          selection: range.with({ end: range.start }),
          viewColumn: vscode.window.visibleTextEditors.find((shown) => shown.document === document)
            ?.viewColumn,
        }),
    });
  }

  private async documentAt(
    { file }: SourceLocation,
    script: vscode.TextDocument,
  ): Promise<vscode.TextDocument | undefined> {
    if (file === script.fileName) return script;
    const resolved = path.resolve(path.dirname(script.fileName), file);
    return vscode.workspace.openTextDocument(resolved).then(undefined, () => undefined);
  }
}
