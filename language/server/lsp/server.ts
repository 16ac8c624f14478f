import type { Connection } from 'vscode-languageserver';
import type { CommandInfo } from '../../command';
import { causeOf } from '../../errors';
import { diagnose } from '../features/diagnostics';
import { LIVE_OBJECTS_NOTIFICATION, type LiveObjects } from '../live-objects';
import { toDiagnostic } from './conversions';
import { answerRequests, CAPABILITIES } from './requests';
import { Workspace } from './workspace';

/** Milliseconds without a change before scripts are checked, so that half a word is not marked. */
const QUIET_TIME = 200;
const MOST_DIAGNOSTICS = 500;

function publishDiagnostics(connection: Connection, workspace: Workspace): void {
  for (const document of workspace.documents.all()) {
    const { uri, version } = document;
    try {
      const diagnostics = diagnose(
        workspace.analysisOf(document),
        workspace.surroundingsOf(document),
      )
        .slice(0, MOST_DIAGNOSTICS)
        .map((problem) => toDiagnostic(document, problem));
      void connection.sendDiagnostics({ uri, version, diagnostics });
    } catch (error) {
      connection.console.error(`cannot check ${uri}: ${causeOf(error)}`);
    }
  }
}

/** Serves `.pic` and `.hsx` until the connection ends. `commands` are those of both languages, built-ins included. */
export function startLanguageServer(
  connection: Connection,
  commands: readonly CommandInfo[],
): void {
  const workspace = new Workspace(commands);
  let timer: NodeJS.Timeout | undefined;

  function checkSoon(): void {
    workspace.forgetAnalyses();
    clearTimeout(timer);
    timer = setTimeout(() => publishDiagnostics(connection, workspace), QUIET_TIME);
  }

  connection.onInitialize(({ workspaceFolders, rootUri }) => {
    workspace.setRoot(workspaceFolders?.at(0)?.uri ?? rootUri);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'tartan' } };
  });
  connection.onShutdown(() => clearTimeout(timer));
  connection.onNotification(LIVE_OBJECTS_NOTIFICATION, (live: LiveObjects) => {
    workspace.live = live;
    checkSoon();
  });
  workspace.documents.onDidChangeContent(checkSoon);
  workspace.documents.onDidClose(({ document: { uri } }) => {
    void connection.sendDiagnostics({ uri, diagnostics: [] });
    checkSoon();
  });
  answerRequests(connection, workspace);
  workspace.documents.listen(connection);
  connection.listen();
}
