/** ROOT compresses a record as a row of blocks, each with a header that names its algorithm. */
import { inflateSync } from 'node:zlib';

const HEADER_BYTES = 9;
const MAX_RECORD_BYTES = 2 ** 30;

/** Undoes a record of any algorithm. */
export type Unzip = (record: Uint8Array, size: number) => Uint8Array;

interface Block {
  readonly algorithm: string;
  readonly payload: Buffer;
  readonly size: number;
}

export function asBuffer({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

export function asView({ buffer, byteOffset, byteLength }: ArrayBufferView): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

function blocksOf(record: Buffer, size: number): Block[] {
  const blocks: Block[] = [];
  let [position, total] = [0, 0];
  while (total < size && position + HEADER_BYTES <= record.length) {
    const end = position + HEADER_BYTES + record.readUIntLE(position + 3, 3);
    if (end > record.length) break;
    const block = {
      algorithm: record.toString('latin1', position, position + 2),
      payload: record.subarray(position + HEADER_BYTES, end),
      size: record.readUIntLE(position + 6, 3),
    };
    blocks.push(block);
    total += block.size;
    position = end;
  }
  if (total === size && size <= MAX_RECORD_BYTES) return blocks;
  throw new Error(`its compressed blocks do not hold the ${size} bytes that are expected`);
}

/** Gives a record that is plain or deflated. One of another algorithm only has its sizes checked. */
export function inflateRecord(record: Buffer, size: number): Buffer | undefined {
  if (record.length === size) return record;
  const blocks = blocksOf(record, size);
  if (blocks.some(({ algorithm }) => algorithm !== 'ZL')) return undefined;
  const parts = blocks.map((block) =>
    inflateSync(block.payload, {
      maxOutputLength: block.size,
      chunkSize: Math.max(64, block.size + 1),
    }),
  );
  const whole = parts.length === 1 ? parts[0] : Buffer.concat(parts);
  if (whole.length !== size) throw new Error(`it unpacks to ${whole.length} bytes, not ${size}`);
  return whole;
}

export function unpackRecord(record: Buffer, size: number, unzip: Unzip): Buffer {
  return inflateRecord(record, size) ?? asBuffer(unzip(record, size));
}
