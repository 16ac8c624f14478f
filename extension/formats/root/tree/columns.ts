import type { Column } from '../../../objects/column';
import type { ByteSource } from '../../byte-source';
import { blamingFile } from '../../library-faults';
import { segmentedColumn } from '../../segmented-column';
import { unpackRecord, type Unzip } from '../unzip';
import { decodeEntries, infoOf } from './entries';
import type { BasketData, BranchPlan } from './plan';

const UNPACKED_SIZE_AT = 6;
const KEY_LENGTH_AT = 14;
/** These two are counted back from the end of the key. */
const ENTRY_COUNT_BACK = 9;
const DATA_END_BACK = 5;

function parseBasket(record: Buffer, rows: number, unzip: Unzip): BasketData {
  const keyLength = record.readUInt16BE(KEY_LENGTH_AT);
  const entries = record.readInt32BE(keyLength - ENTRY_COUNT_BACK);
  if (entries !== rows) throw new Error(`it holds ${entries} entries, not ${rows}`);
  const body = unpackRecord(
    record.subarray(keyLength),
    record.readUInt32BE(UNPACKED_SIZE_AT),
    unzip,
  );
  const end = record.readInt32BE(keyLength - DATA_END_BACK) - keyLength;
  if (end === body.length) return { bytes: body };
  // After the data come a count and the start of each entry, measured from the start of the key.
  if (end < 0 || end + 4 * (rows + 1) > body.length) {
    throw new Error('its table of entries is cut short');
  }
  const starts = new Int32Array(rows);
  for (let row = 0; row < rows; row++) {
    starts[row] = body.readInt32BE(end + 4 * (row + 1)) - keyLength;
  }
  return { bytes: body.subarray(0, end), starts };
}

export function branchColumns(source: ByteSource, plan: BranchPlan, unzip: Unzip): Column[] {
  const { edges, offsets, lengths, openBasket } = plan;
  return plan.columns.map(({ name, layout }) =>
    segmentedColumn(infoOf(name, layout), edges, (index) =>
      blamingFile(source, `branch ${name}, basket ${index}`, () => {
        const rows = edges[index + 1] - edges[index];
        const basket =
          openBasket && index === offsets.length
            ? openBasket
            : parseBasket(source.read(offsets[index], lengths[index]), rows, unzip);
        return decodeEntries(basket, rows, layout);
      }),
    ),
  );
}
