import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { startLanguageServer } from '../../../language/server';
import { LIVE_OBJECTS_NOTIFICATION } from '../../../language/server/live-objects';
import { temporaryFolder } from '../../support/folders';
import { commands, objects } from './fixture';

function connect() {
  const [toServer, toClient] = [new PassThrough(), new PassThrough()];
  const server = createConnection(
    new StreamMessageReader(toServer),
    new StreamMessageWriter(toClient),
  );
  startLanguageServer(server, commands);
  const client = createMessageConnection(
    new StreamMessageReader(toClient),
    new StreamMessageWriter(toServer),
  );
  client.listen();
  onTestFinished(async () => {
    await client.sendRequest('shutdown');
    client.dispose();
    server.dispose();
  });
  return client;
}

const range = (line, from, to) => ({
  start: { line, character: from },
  end: { line, character: to },
});

test('an editing session', async () => {
  const folder = temporaryFolder({ 'lib.pic': '\uFEFF# shared\r\ndefscript go\r\nendscript' });
  const [uri, library] = ['main.pic', 'lib.pic'].map(
    (name) => pathToFileURL(`${folder}/${name}`).href,
  );
  const client = connect();
  const nextDiagnostics = () =>
    new Promise((resolve) =>
      client.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) =>
        resolve(diagnostics),
      ),
    );
  const ask = (method, line, character, more = {}) =>
    client.sendRequest(`textDocument/${method}`, {
      textDocument: { uri },
      position: { line, character },
      ...more,
    });

  const { capabilities } = await client.sendRequest('initialize', { capabilities: {} });
  expect(capabilities.renameProvider).toEqual({ prepareProvider: true });
  const text = 'exec lib\r\ngo\r\nnewh1 h 0 1 5\r\nn/plot muons.pt-1';
  await client.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'pic', version: 1, text },
  });
  const diagnostics = await nextDiagnostics();
  expect(diagnostics).toMatchObject([{ range: range(2, 0, 5), severity: 1 }]);

  const [fix] = await ask('codeAction', 2, 0, { context: { diagnostics } });
  const contentChanges = fix.edit.changes[uri].map((edit) => ({
    range: edit.range,
    text: edit.newText,
  }));
  await client.sendNotification('textDocument/didChange', {
    textDocument: { uri, version: 2 },
    contentChanges,
  });
  expect(await nextDiagnostics()).toEqual([]);

  await client.sendNotification(LIVE_OBJECTS_NOTIFICATION, { objects });
  const [first] = await ask('completion', 3, 13, { context: { triggerCharacter: '.' } });
  expect(first).toMatchObject({ label: 'pt', textEdit: { range: range(3, 13, 13) } });
  expect(await ask('completion', 3, 16, { context: { triggerCharacter: '-' } })).toEqual([]);
  expect((await ask('hover', 3, 8)).contents.value).toContain('500 rows');
  expect((await ask('signatureHelp', 2, 12)).activeParameter).toBe(2);
  expect(await ask('inlayHint', 0, 0, { range: range(2, 0, 8) })).toMatchObject([
    { label: 'name:' },
  ]);
  expect(await ask('documentSymbol', 0, 0)).toMatchObject([
    { name: 'h', selectionRange: range(2, 7, 8) },
  ]);
  expect(await ask('definition', 1, 0)).toEqual([{ uri: library, range: range(1, 10, 12) }]);
  expect(Object.keys((await ask('rename', 1, 0, { newName: 'run' })).changes)).toEqual([
    uri,
    library,
  ]);
  await expect(ask('prepareRename', 2, 0)).rejects.toThrow('only variables');
});
