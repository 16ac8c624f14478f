/** Answers each request of the protocol with one of the features. */
import {
  CodeActionKind,
  DocumentHighlightKind,
  InlayHintKind,
  LSPErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { UserError } from '../../errors';
import { touches, type Analysis } from '../analysis';
import { completionsAt } from '../features/completion';
import { folds } from '../features/folding';
import { hoverAt } from '../features/hover';
import { inlayHints } from '../features/inlay-hints';
import { outline } from '../features/outline';
import { respelled } from '../features/quick-fix';
import { definitionsAt, referencesAt, renamableAt, renameAt } from '../features/references';
import { signatureAt } from '../features/signature-help';
import {
  markdown,
  rangeOf,
  toCompletionItems,
  toDocumentSymbol,
  toSignatureHelp,
  toWorkspaceEdit,
} from './conversions';
import type { Workspace } from './workspace';

export const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  completionProvider: { triggerCharacters: ['$', '-', '/', '.', ':', '%', '`'] },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: [' '] },
  inlayHintProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

interface Subject {
  readonly document: TextDocument;
  readonly analysis: Analysis;
  /** 0 for a request that has no position. */
  readonly offset: number;
}

type Request = {
  readonly textDocument: TextDocumentIdentifier;
} & Partial<TextDocumentPositionParams>;

/** Makes a handler that answers null for a document that is not open. */
function about<Parameters extends Request, Answer>(
  workspace: Workspace,
  answer: (subject: Subject, parameters: Parameters) => Answer | undefined,
): (parameters: Parameters) => Answer | null {
  return (parameters) => {
    const document = workspace.documents.get(parameters.textDocument.uri);
    if (!document) return null;
    const offset = parameters.position ? document.offsetAt(parameters.position) : 0;
    try {
      return (
        answer({ document, offset, analysis: workspace.analysisOf(document) }, parameters) ?? null
      );
    } catch (error) {
      throw error instanceof UserError
        ? new ResponseError(LSPErrorCodes.RequestFailed, error.message)
        : error;
    }
  };
}

function answerTyping(connection: Connection, workspace: Workspace): void {
  connection.onCompletion(
    about(workspace, ({ document, analysis, offset }, { context }) => {
      const completions = completionsAt(analysis, offset, workspace.surroundingsOf(document));
      // A minus sign or the dot of a number must not bring up a list that Enter would accept.
      const isOperator =
        completions.start === offset && /^[-/.%:]$/.test(context?.triggerCharacter ?? '');
      const followsObject = /[A-Za-z_]\w*[.%]$/.test(
        analysis.text.slice(Math.max(0, offset - 80), offset),
      );
      return isOperator && !followsObject ? [] : toCompletionItems(document, completions);
    }),
  );
  connection.onSignatureHelp(
    about(workspace, ({ document, analysis, offset }) => {
      const signature = signatureAt(analysis, offset, workspace.surroundingsOf(document));
      return signature && toSignatureHelp(signature);
    }),
  );
  connection.onCodeAction(
    about(workspace, ({ document }, { context }) =>
      context.diagnostics.flatMap((diagnostic) => {
        const { message, range } = diagnostic;
        const mended = respelled(message, document.getText(range));
        if (mended === undefined) return [];
        const edit = toWorkspaceEdit([{ uri: document.uri, range }], mended);
        const kind = CodeActionKind.QuickFix;
        return [
          {
            title: `Change to "${mended}"`,
            kind,
            diagnostics: [diagnostic],
            isPreferred: true,
            edit,
          },
        ];
      }),
    ),
  );
}

function answerReading(connection: Connection, workspace: Workspace): void {
  connection.onHover(
    about(workspace, ({ document, analysis, offset }) => {
      const hover = hoverAt(analysis, offset, workspace.surroundingsOf(document));
      return hover && { contents: markdown(hover.markdown), range: rangeOf(document, hover) };
    }),
  );
  connection.languages.inlayHint.on(
    about(workspace, ({ document, analysis }, { range }) => {
      const wanted = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
      return inlayHints(analysis)
        .filter(({ offset }) => touches(wanted, offset))
        .map(({ offset, name, description }) => ({
          position: document.positionAt(offset),
          label: `${name}:`,
          kind: InlayHintKind.Parameter,
          tooltip: description,
          paddingRight: true,
        }));
    }),
  );
  connection.onDocumentSymbol(
    about(workspace, ({ document, analysis }) =>
      outline(analysis).map((node) => toDocumentSymbol(document, node)),
    ),
  );
  connection.onFoldingRanges(
    about(workspace, ({ document, analysis }) =>
      folds(analysis, (offset) => document.positionAt(offset).line).map(
        ({ firstLine, lastLine, kind }) => ({
          startLine: firstLine,
          endLine: lastLine,
          kind,
        }),
      ),
    ),
  );
}

function answerNavigation(connection: Connection, workspace: Workspace): void {
  connection.onDefinition(
    about(workspace, ({ document, analysis, offset }) =>
      workspace.locationsOf(
        definitionsAt(analysis, offset, workspace.analysesBeside(document)),
        document,
      ),
    ),
  );
  connection.onReferences(
    about(workspace, ({ document, analysis, offset }, { context }) => {
      const found = referencesAt(analysis, offset, workspace.analysesBeside(document));
      return workspace.locationsOf(
        found.filter(({ isDefinition }) => context.includeDeclaration || !isDefinition),
        document,
      );
    }),
  );
  connection.onDocumentHighlight(
    about(workspace, ({ document, analysis, offset }) =>
      referencesAt(analysis, offset)
        .filter(({ script }) => script === analysis)
        .map((found) => ({
          range: rangeOf(document, found),
          kind: found.isDefinition ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
        })),
    ),
  );
  connection.onPrepareRename(
    about(workspace, ({ document, analysis, offset }) =>
      rangeOf(document, renamableAt(analysis, offset, workspace.analysesBeside(document))),
    ),
  );
  connection.onRenameRequest(
    about(workspace, ({ document, analysis, offset }, { newName }) => {
      const places = renameAt(analysis, offset, newName, workspace.analysesBeside(document));
      return toWorkspaceEdit(workspace.locationsOf(places, document), newName);
    }),
  );
}

export function answerRequests(connection: Connection, workspace: Workspace): void {
  answerTyping(connection, workspace);
  answerReading(connection, workspace);
  answerNavigation(connection, workspace);
}
