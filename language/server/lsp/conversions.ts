/** The results of the features, in the shapes of the protocol. */
import * as protocol from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { commandMarkdown, proseMarkdown } from '../../help';
import type { OutlineEntry, Problem, Span } from '../analysis';
import type { CompletionItem, Completions } from '../features/completion-items';
import type { OutlineNode } from '../features/outline';
import type { Signature } from '../features/signature-help';

const { CompletionItemKind, DiagnosticSeverity, SymbolKind } = protocol;

const ITEM_KINDS: Readonly<Record<CompletionItem['kind'], protocol.CompletionItemKind>> = {
  command: CompletionItemKind.Function,
  option: CompletionItemKind.Property,
  choice: CompletionItemKind.EnumMember,
  variable: CompletionItemKind.Variable,
  object: CompletionItemKind.Struct,
  column: CompletionItemKind.Field,
  function: CompletionItemKind.Function,
  constant: CompletionItemKind.Constant,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
};

const SYMBOL_KINDS: Readonly<Record<OutlineEntry['kind'], protocol.SymbolKind>> = {
  procedure: SymbolKind.Function,
  namespace: SymbolKind.Namespace,
  variable: SymbolKind.Variable,
  object: SymbolKind.Struct,
  cell: SymbolKind.Module,
};

export function markdown(value: string): protocol.MarkupContent {
  return { kind: 'markdown', value };
}

export function rangeOf(document: TextDocument, { start, end }: Span): protocol.Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function toDiagnostic(document: TextDocument, problem: Problem): protocol.Diagnostic {
  return {
    range: rangeOf(document, problem),
    severity: problem.isWarning ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error,
    source: 'tartan',
    message: problem.message,
  };
}

export function toCompletionItems(
  document: TextDocument,
  completions: Completions,
): protocol.CompletionItem[] {
  const range = rangeOf(document, completions);
  const isInBackticks = document.getText(range).startsWith('`');
  const width = String(completions.items.length).length;
  return completions.items.map(({ label, kind, insertText = label, detail, command }, index) => ({
    label,
    kind: ITEM_KINDS[kind],
    detail,
    documentation: command && markdown(commandMarkdown(command)),
    textEdit: { range, newText: insertText },
    filterText: isInBackticks ? `\`${label}` : undefined,
    // Commands go by name; anything else keeps its order, which puts columns before functions.
    sortText: command ? undefined : String(index).padStart(width, '0'),
  }));
}

export function toSignatureHelp({
  label,
  summary,
  parameters,
  active,
}: Signature): protocol.SignatureHelp {
  const signature = {
    label,
    documentation: markdown(proseMarkdown(summary)),
    parameters: parameters.map(({ start, end, description }): protocol.ParameterInformation => ({
      label: [start, end],
      documentation: markdown(proseMarkdown(description)),
    })),
  };
  // An index past the end is how an editor is told to mark no parameter.
  return {
    signatures: [signature],
    activeSignature: 0,
    activeParameter: active ?? parameters.length,
  };
}

export function toDocumentSymbol(
  document: TextDocument,
  node: OutlineNode,
): protocol.DocumentSymbol {
  return {
    name: node.name,
    detail: node.detail,
    kind: SYMBOL_KINDS[node.kind],
    range: rangeOf(document, node),
    selectionRange: rangeOf(document, node.nameSpan),
    children: node.children.map((child) => toDocumentSymbol(document, child)),
  };
}

export function toWorkspaceEdit(
  locations: readonly protocol.Location[],
  newText: string,
): protocol.WorkspaceEdit {
  const changes: Record<string, protocol.TextEdit[]> = {};
  for (const { uri, range } of locations) (changes[uri] ??= []).push({ range, newText });
  return { changes };
}
