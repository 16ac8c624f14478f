import path from 'node:path';
import * as vscode from 'vscode';
import type { FromPlotPanel } from '../../../webview/figure/messages';
import { nameFrom } from '../../objects/paths';
import { workspaceFolder } from '../scripts/script-documents';

export type ExportFormat = Extract<FromPlotPanel, { type: 'export' }>['format'];

/** Asks where pictures go, starting where the last one went. */
export class ExportDialog {
  private lastFolder?: string;

  async chooseFile(title: string, format: ExportFormat): Promise<string | undefined> {
    const folder = this.lastFolder ?? workspaceFolder();
    const formatName = format.toUpperCase();
    const chosen = await vscode.window.showSaveDialog({
      title: `Export Plot as ${formatName}`,
      saveLabel: 'Export',
      defaultUri: vscode.Uri.file(path.join(folder, `${nameFrom(title, 'plot')}.${format}`)),
      filters: { [`${formatName} file`]: [format] },
    });
    if (!chosen) return undefined;
    this.lastFolder = path.dirname(chosen.fsPath);
    return path.extname(chosen.fsPath) ? chosen.fsPath : `${chosen.fsPath}.${format}`;
  }
}
