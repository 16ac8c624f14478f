/** Items and ntuple rows as binary strings that any machine can read. */
import type { Parameter } from '../../../language/command';
import { UserError } from '../../../language/errors';
import { integer, parameter } from '../../../language/parameters';
import { packItem, unpackItem } from '../../formats/histoscope/pack';
import { decodeFloats, encodeFloats, WORD_BYTES } from '../../formats/histoscope/xdr';
import { entriesOf } from '../../formats/load';
import { cellAt } from '../../objects/column';
import { hsxCommands } from '../declare';
import { targetCategory } from '../hs/categories';
import { bookItem } from '../hs/new-item';
import { requireNumericColumns } from '../hs/ntuples/access';
import { itemById } from '../parameters';
import { namesBelow } from './histoscope';

const declare = hsxCommands('Files');

const NTUPLE = itemById('The ntuple.', { kinds: ['table'] });
const FILLED = 'set hits [hs::create_ntuple 1 Hits Demo {x y}]\nhs::fill_ntuple $hits {3 4}';

function packed(command: string): Parameter<Uint8Array> {
  return parameter(
    { role: 'text', description: `What ${command} gave.` },
    (word) => word.bytes() ?? Buffer.from(word.text(), 'latin1'),
  );
}

const packWhole = declare({
  name: 'hs::pack_item',
  summary: 'Gives an item as a binary string, in the encoding of .hs files.',
  parameters: {
    id: itemById('The item.', { kinds: ['histogram', 'profile', 'table', 'control', 'indicator'] }),
  },
  example: `${FILLED}\nputs [string length [hs::pack_item $hits]]`,
  run: ({ id }, context) => packItem(entriesOf([id])[0], context),
});

const unpackWhole = declare({
  name: 'hs::unpack_item',
  summary: 'Makes an item from its packed form, and gives its id.',
  parameters: {
    prefix: targetCategory('The category to put in front of its own; "" for none.'),
    bstring: packed('hs::pack_item'),
  },
  example: `${FILLED}\nputs [hs::category [hs::unpack_item Copy [hs::pack_item $hits]]]`,
  run({ prefix, bstring }, context) {
    const entry = unpackItem(bstring);
    return bookItem(context, namesBelow(prefix, entry), entry.object);
  },
});

const packRow = declare({
  name: 'hs::pack_ntuple_row',
  summary: 'Gives one row of an ntuple as big-endian 32-bit floats.',
  parameters: { id: NTUPLE, row: integer('The row, from 0.', { min: 0 }) },
  example: `${FILLED}\nputs [string length [hs::pack_ntuple_row $hits 0]]`,
  run({ id: { object: table }, row }) {
    requireNumericColumns(table);
    if (row >= table.rowCount) {
      throw new UserError(`row: the ntuple has ${table.rowCount} rows, so there is no row ${row}`);
    }
    return encodeFloats(table.columns.map((column) => Number(cellAt(column, row))));
  },
});

const unpackRow = declare({
  name: 'hs::unpack_ntuple_row',
  summary: 'Adds a packed row to an ntuple.',
  parameters: { id: NTUPLE, packed: packed('hs::pack_ntuple_row') },
  example: `${FILLED}\nhs::unpack_ntuple_row $hits [hs::pack_ntuple_row $hits 0]`,
  run({ id: { object: table }, packed: bytes }) {
    requireNumericColumns(table);
    const expected = table.columns.length * WORD_BYTES;
    if (bytes.length !== expected) {
      throw new UserError(
        `packed: a row of this ntuple has ${expected} bytes, not ${bytes.length}`,
      );
    }
    table.appendRow(decodeFloats(bytes));
  },
});

export const packingCommands = [packWhole, unpackWhole, packRow, unpackRow];
