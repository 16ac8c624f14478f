import * as vscode from 'vscode';
import type { Language } from '../../../language/command';
import { UserError } from '../../../language/errors';
import type { RunErrors } from '../scripts/run-errors';
import { folderOf, languageOf, mayRunScripts, scriptInView } from '../scripts/script-documents';
import type { ConsolePanel } from './console-panel';
import { cellAt, codeAfter, commandAt } from './fragments';

function requireLanguage(document: vscode.TextDocument | undefined): Language {
  const language = document && languageOf(document);
  if (!language) throw new UserError('open a .pic or .hsx script to run a part of it');
  return language;
}

/** Runs parts of scripts in the console. */
export class FragmentRunner {
  constructor(
    private readonly panel: ConsolePanel,
    private readonly errors: RunErrors,
  ) {}

  openConsole(): void {
    const script = scriptInView();
    if (mayRunScripts()) {
      this.panel.show((script && languageOf(script)) ?? 'pic', { takesFocus: true });
    }
  }

  /** Without a selection, runs the cursor's command and moves on to the next. */
  async runSelection(): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    const language = requireLanguage(editor?.document);
    if (!editor || !mayRunScripts()) return;
    const { document, selection } = editor;
    if (!selection.isEmpty) return this.run(document, selection);
    const range = commandAt(document, language, selection.active.line);
    const next = codeAfter(document, range.end.line);
    editor.selection = new vscode.Selection(next, next);
    editor.revealRange(editor.selection);
    return this.run(document, range);
  }

  /** The cursor's cell, unless a lens names another. */
  async runCell(file?: vscode.Uri, line?: number): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    const document = file ? await vscode.workspace.openTextDocument(file) : editor?.document;
    requireLanguage(document);
    if (!document || !mayRunScripts()) return;
    await this.run(document, cellAt(document, line ?? editor?.selection.active.line ?? 0));
  }

  private async run(document: vscode.TextDocument, range: vscode.Range): Promise<void> {
    const source = document.getText(range);
    if (source.trim() === '') return;
    const language = requireLanguage(document);
    const { version } = document;
    this.errors.clear();
    const fault = await this.panel.show(language, { takesFocus: false }).runFragment({
      language,
      script: { source, file: document.fileName, firstLine: range.start.line + 1 },
      workingDirectory: folderOf(document),
    });
    // After an edit, the line may hold something else.
    if (!fault?.location || document.version !== version) return;
    await this.errors.mark(fault.message, fault.location, document);
  }
}
