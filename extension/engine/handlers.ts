import { ExitRequest, UserError } from '../../language/errors';
import type { PlotWindow } from '../displays/windows';
import { exportFigure } from '../displays/export';
import { addUnderName, baseName, itemsFrom, loadEntries, refreshItems } from '../formats/load';
import { HOME, joinPath, ROOT } from '../objects/paths';
import type { Item } from '../objects/store';
import type { Requests } from './protocol';
import type { Session } from './session';

/** A name for a clicked file that takes the place of nothing, whether it holds one object or many. */
function unusedName({ store }: Session, file: string): string {
  const isTaken = (name: string): boolean =>
    store.find(joinPath(HOME, name)) !== undefined || store.hasFolder(joinPath(ROOT, name));
  let name = baseName(file);
  for (let suffix = 2; isTaken(name); suffix++) name = `${baseName(file)}_${suffix}`;
  return name;
}

function openFile(session: Session, file: string): Item[] {
  const { store } = session;
  refreshItems(store, file, session);
  const open = itemsFrom(store, file);
  if (open.length > 0) return open;
  const entries = loadEntries(file, {}, session);
  const folder = entries.length === 1 ? HOME : ROOT;
  return addUnderName(store, entries, joinPath(folder, unusedName(session, file)));
}

/** Answers each request of the protocol from a session. */
export function handlersFor(session: Session): Requests {
  function item(id: number): Item {
    const found = session.store.byId(id);
    if (!found) throw new UserError('that object has been deleted');
    return found;
  }

  function window(id: number): PlotWindow {
    const found = session.windows.byId(id);
    if (!found) throw new UserError('that window has been closed');
    return found;
  }

  return {
    runScript({ language, script, workingDirectory }) {
      session.workingDirectory = workingDirectory ?? session.workingDirectory;
      try {
        return { result: session.run(language, script) };
      } catch (error) {
        if (error instanceof ExitRequest) return { result: '', exitStatus: error.status };
        throw error;
      }
    },
    openFile: (file) => openFile(session, file).map(({ id }) => id),
    refreshFile: (file) => void refreshItems(session.store, file, session),
    showItem: (id) => session.windows.showItem(item(id), session).id,
    showColumn: (id, column) => session.windows.showColumn(item(id), column, session).id,
    changeView: (id, action) => void session.windows.byId(id)?.apply(action),
    exportWindow: (id, file) =>
      void exportFigure(window(id).figure(session, 'export'), file, session),
    closeWindow: (id) => void session.windows.close(id),
  };
}
