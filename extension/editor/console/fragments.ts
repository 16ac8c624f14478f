/** The parts of a script that can be run alone: a selection, one command, or a cell. */
import * as vscode from 'vscode';
import type { Language } from '../../../language/command';
import { findCells } from '../../../language/server/cells';
import { endOfCommand } from '../../console/commands';

export const RUN_CELL = 'tartan.runCell';
/** A command that has not ended after this many lines is taken to lack its end. */
const LONGEST_COMMAND = 1000;

function linesFrom(document: vscode.TextDocument, first: number, last: number): vscode.Range {
  return document.lineAt(first).range.union(document.lineAt(last).range);
}

/** With all of the block that the line opens. */
export function commandAt(
  document: vscode.TextDocument,
  language: Language,
  line: number,
): vscode.Range {
  const length = Math.min(LONGEST_COMMAND, document.lineCount - line);
  const lines = Array.from({ length }, (_, index) => document.lineAt(line + index).text);
  return linesFrom(document, line, line + endOfCommand(language, lines));
}

/** What stands above the first mark counts as a cell too. */
export function cellAt(document: vscode.TextDocument, line: number): vscode.Range {
  const cells = findCells(document.getText());
  const cell = cells.findLast(({ firstLine }) => firstLine <= line);
  if (cell) return linesFrom(document, cell.firstLine, cell.lastLine);
  return linesFrom(document, 0, (cells.at(0)?.firstLine ?? document.lineCount) - 1);
}

/** The start of the next line that holds code, or else the end of the text. */
export function codeAfter(document: vscode.TextDocument, line: number): vscode.Position {
  for (let next = line + 1; next < document.lineCount; next++) {
    const { text, firstNonWhitespaceCharacterIndex: indent } = document.lineAt(next);
    if (!/^\s*(#|$)/.test(text)) return new vscode.Position(next, indent);
  }
  return document.lineAt(document.lineCount - 1).range.end;
}

export const cellLenses: vscode.CodeLensProvider = {
  provideCodeLenses: (document) =>
    findCells(document.getText()).map(
      ({ firstLine }) =>
        new vscode.CodeLens(document.lineAt(firstLine).range, {
          title: 'Run Cell',
          command: RUN_CELL,
          arguments: [document.uri, firstLine],
        }),
    ),
};
