/** A cut, an expression and a 1-D fill, through the same call that the commands use. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { UNMONITORED } from '../../extension/compute/monitor';
import { project, type Selection } from '../../extension/compute/scan';
import { Axis } from '../../extension/objects/axis';
import { chunksOf } from '../../extension/objects/column';
import { Histogram } from '../../extension/objects/histogram';
import { Table } from '../../extension/objects/table';
import { bytesOf, type NumericArray } from '../../extension/objects/value-types';
import { generatedColumn, seededRandom } from '../extension/compute/scan/tables';
import { COMPILE_COMMAND, startCPeer } from './c-peer';
import peerCode from './projection.c';
import { race, timed } from './race';

const ROWS = 10_000_000;
const C_TYPES = { float32: 'float', float64: 'double' };

function writeColumns(table: Table, file: string) {
  fs.writeFileSync(file, '');
  for (const column of table.columns) {
    for (const { values } of chunksOf(column)) {
      fs.appendFileSync(file, bytesOf(values as NumericArray));
    }
  }
}

function fill(table: Table, options: Selection) {
  const histogram = new Histogram([Axis.regular(100, 0, 1.25)]);
  const projection = { expressions: ['sqrt(x*x+y*y)'], cut: 'z>0', ...options };
  project(table, histogram, projection, UNMONITORED);
  return histogram.contents;
}

export async function raceProjection(type: keyof typeof C_TYPES, folder: string) {
  const random = seededRandom(1);
  const table = new Table(
    ['x', 'y', 'z'].map((name) => generatedColumn(name, type, ROWS, () => 2 * random() - 1)),
  );
  const file = path.join(folder, 'columns');
  writeColumns(table, file);
  const peer = startCPeer(folder, peerCode, [`-DVALUE=${C_TYPES[type]}`], [file, String(ROWS)]);
  const threads = os.availableParallelism();
  const lap = (options: Selection) => () => timed(() => fill(table, options));
  try {
    await race(`sqrt(x*x+y*y) where z>0, ${ROWS.toLocaleString('en-US')} rows of ${type}`, ROWS, {
      [COMPILE_COMMAND]: peer.lap,
      'Tartan, 1 thread': lap({ threads: 1 }),
      [`Tartan, pool of ${threads}`]: lap({ threads }),
      'Tartan without SIMD, 1 thread': lap({ threads: 1, vectorizes: false }),
    });
  } finally {
    peer.stop();
  }
}
