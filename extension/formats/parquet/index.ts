import { BlockingWorker } from '../../compute/blocking-worker';
import type { Monitor } from '../../compute/monitor';
import { Table } from '../../objects/table';
import type { ByteSource } from '../byte-source';
import type { FileEntry, Format } from '../format';
import { blamingFile, impatient, noticeSkipped, startsWith } from '../library-faults';
import { edgesOf, segmentedColumn } from '../segmented-column';
import { uniqueNames } from '../unique-names';
import type { Footer, ParquetService } from './parquet.worker';
import { UNIT_KEY, writeParquet } from './write';

const SIGNATURE = 'PAR1';
/** The length of the footer, and the signature again. */
const TRAILER_BYTES = 8;
/** Longer keywords are other programs' copies of the schema. */
const MAX_KEYWORD_LENGTH = 200;

const worker = new BlockingWorker<ParquetService>('parquet');

function readFooter(source: ByteSource, monitor: Monitor): Footer {
  const trailer = source.read(Math.max(0, source.size - TRAILER_BYTES), TRAILER_BYTES);
  if (!startsWith(trailer.subarray(4), SIGNATURE)) {
    throw source.damaged(
      'footer',
      'it is missing; the file has been cut short or is still being written',
    );
  }
  const length = trailer.readUInt32LE() + TRAILER_BYTES;
  const tail = source.read(Math.max(0, source.size - length), length);
  return blamingFile(source, 'footer', () => worker.call('footer', [tail], impatient(monitor)));
}

function readParquet(source: ByteSource, monitor: Monitor): FileEntry[] {
  const { fields, skipped, groups, keywords } = readFooter(source, monitor);
  noticeSkipped(source.path, skipped, monitor);
  const edges = edgesOf(groups.map(({ rows }) => rows));
  const names = uniqueNames(fields.map(({ info }) => info.name));
  const keywordValues = new Map(keywords.map(({ key, value }) => [key, value]));
  const columns = fields.map((field, at) => {
    const unit = keywordValues.get(UNIT_KEY + names[at]) ?? field.info.unit;
    return segmentedColumn({ ...field.info, name: names[at], unit }, edges, (index) =>
      blamingFile(source, `column ${names[at]}, row group ${index}`, () => {
        const stored = groups[index].columns.at(field.position);
        if (!stored) throw new Error('it is missing');
        const bytes = source.read(stored.offset, stored.length);
        return worker.call(
          'decodeColumn',
          [bytes, field, stored, groups[index].rows],
          impatient(monitor),
        );
      }),
    );
  });
  const object = new Table(columns);
  object.header = keywords.filter(
    ({ key, value = '' }) =>
      typeof key === 'string' && !key.startsWith(UNIT_KEY) && value.length <= MAX_KEYWORD_LENGTH,
  );
  return [{ name: '', object }];
}

export const parquetFormat: Format = {
  name: 'Parquet',
  extensions: ['.parquet', '.pq'],
  // A table of text may start with a column called PAR1; a page or a footer starts with this byte.
  recognizes: (head) => startsWith(head, `${SIGNATURE}\x15`),
  read: (source, _options, monitor) => readParquet(source, monitor),
  write: writeParquet,
};
