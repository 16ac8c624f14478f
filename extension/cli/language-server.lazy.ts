import { createConnection } from 'vscode-languageserver/node';
import type { CommandInfo } from '../../language/command';
import { startLanguageServer } from '../../language/server';

export function serveOverStandardStreams(commands: readonly CommandInfo[]): void {
  startLanguageServer(createConnection(process.stdin, process.stdout), commands);
}
