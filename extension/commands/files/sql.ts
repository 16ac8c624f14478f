/** SQL on data files, as go-hep's ntuples offer it. */
import { text } from '../../../language/parameters';
import { asInteger } from '../../../language/word';
import { baseName } from '../../formats/load';
import { queryFile } from '../../formats/sqlite/query';
import { folderOfCategory } from '../../objects/paths';
import { hsxCommands, picCommands } from '../declare';
import { filePath } from '../parameters';
import { READ_OPTIONS } from './open-save';

const DETAILS =
  'The query is a full SELECT in the dialect of SQLite, or just its columns and clauses, as in "x, y where z > 10". ' +
  "The table of a text or Parquet file has the file's name without its extension. The file is never changed.";

const PARAMETERS = {
  file: filePath('A SQLite database, or any file of tables that Tartan reads.'),
  query: text('The query, as one word.'),
};

const sql = picCommands('Files')({
  name: 'sql',
  summary: 'Makes a table of the result of a SQL query on a file.',
  details: DETAILS,
  parameters: { name: text('What to call the result.'), ...PARAMETERS },
  options: READ_OPTIONS,
  example: [
    'echo2file points.csv x,y',
    'echo2file points.csv 1,2.5',
    'echo2file points.csv 2,4.5',
    'sql high points.csv "x, y where y > 3"',
    'print high',
  ].join('\n'),
  run({ name, file, query, ...options }, context) {
    context.store.addAt(name, queryFile(file, query, options, context));
  },
});

const tartanSql = hsxCommands('Files')({
  name: 'tartan::sql',
  summary: 'Makes an ntuple of the result of a SQL query on a file, and gives its id.',
  details: `${DETAILS} The ntuple has the query as its title, and the file's name as its category.`,
  parameters: PARAMETERS,
  options: READ_OPTIONS,
  example: [
    'set channel [open points.csv w]',
    'puts $channel "x,y\\n1,2.5\\n2,4.5"',
    'close $channel',
    'puts [hs::num_entries [tartan::sql points.csv {x, y where y > 3}]]',
  ].join('\n'),
  run({ file, query, ...options }, context) {
    const { store } = context;
    const table = queryFile(file, query, options, context);
    const folder = folderOfCategory(baseName(file));
    return asInteger(
      store.add(table, { folder, name: store.freeName(folder, 'query'), title: query }).id,
    );
  },
});

export const sqlCommands = [sql, tartanSql];
