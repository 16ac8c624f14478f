import { ExitRequest, UserError } from '../../language/errors';
import type { PlotWindow } from '../displays/windows';
import { exportFigure } from '../displays/export';
import { writeFile } from '../formats';
import { entriesByName } from '../formats/load';
import type { Column } from '../objects/column';
import type { Item } from '../objects/store';
import type { Table } from '../objects/table';
import { Backup } from './backup';
import { Completion, liveObjectsOf } from './completion';
import { openFile, readOptionsOf, refreshFile, writableFormats } from './files';
import type { Requests } from './protocol';
import type { Session } from './session';
import { statisticsOf } from './views/column-statistics';
import { cellsOf, headerLinesOf, shapeOf, viewedTable } from './views/table-cells';

/** Answers each request of the protocol from a session. Input is the server's own concern. */
export function handlersFor(session: Session): Omit<Requests, 'giveInput'> {
  const backup = new Backup(session);
  const completion = new Completion(session);
  let fileOfDirectory: string | undefined;

  function item(id: number): Item {
    const found = session.store.byId(id);
    if (!found) throw new UserError('that object has been deleted');
    return found;
  }

  function table(id: number): Table {
    return viewedTable(item(id).object);
  }

  function column(id: number, position: number): Column {
    const found = table(id).columns.at(position);
    if (!found) throw new UserError('that column has been removed');
    return found;
  }

  function window(id: number): PlotWindow {
    const found = session.windows.byId(id);
    if (!found) throw new UserError('that window has been closed');
    return found;
  }

  return {
    runScript({ language, script, workingDirectory }) {
      // One cell of a file may change the directory for the next.
      if (workingDirectory && (script.arguments || script.file !== fileOfDirectory)) {
        session.workingDirectory = workingDirectory;
        fileOfDirectory = script.file;
      }
      completion.noteRun(language, script);
      try {
        return { result: session.run(language, script) };
      } catch (error) {
        if (error instanceof ExitRequest) return { result: '', exitStatus: error.status };
        throw error;
      }
    },
    complete: (language, typed) => completion.choicesAfter(language, typed),
    liveObjects: () => liveObjectsOf(session),

    openFile: (file, options) => openFile(session, file, options),
    readOptionsOf,
    refreshFile: (file) => void refreshFile(session, file),
    writableFormats,
    saveItems: (file, ids) => void writeFile(file, entriesByName(ids.map(item)), session),
    backUp: (file) => backup.write(file),
    restore: (file) => backup.restore(file),

    tableShape: (id) => shapeOf(table(id)),
    tableCells: (id, range) => cellsOf(table(id), range, session),
    columnStatistics: (id, position) => statisticsOf(column(id, position), session),
    headerLines: (id) => headerLinesOf(item(id).object),

    showItem: (id) => session.windows.showItem(item(id), session).id,
    showColumn: (id, column) => session.windows.showColumn(item(id), column, session).id,
    changeView: (id, action) => void session.windows.byId(id)?.apply(action),
    exportWindow: (id, file) =>
      void exportFigure(window(id).figure(session, 'export'), file, session),
    closeWindow: (id) => void session.windows.close(id),
  };
}
