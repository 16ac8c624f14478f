import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

/** The server is `tartan lsp --stdio`, in a process of its own. */
export function createLanguageClient(program: string): LanguageClient {
  const server = { module: program, args: ['lsp'], transport: TransportKind.stdio };
  return new LanguageClient('tartan', 'Tartan Language Server', server, {
    documentSelector: [{ language: 'pic' }, { language: 'hsx' }],
  });
}
