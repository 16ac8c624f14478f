/** Packs and unpacks files too large for memory. Node's zlib streams are asynchronous. */
import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { serve } from '../compute/blocking-worker';

const BLOCKS = { chunkSize: 2 ** 20 };

async function* atMost(limit: number, blocks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const block of blocks) {
    size += block.length;
    if (size > limit) {
      throw new Error(`it unpacks to more than the limit of ${limit / 2 ** 30} GiB`);
    }
    yield block;
  }
}

const service = {
  unpack: (from: string, to: string, limit: number): Promise<void> =>
    pipeline(
      fs.createReadStream(from),
      createGunzip(BLOCKS),
      (blocks: AsyncIterable<Buffer>) => atMost(limit, blocks),
      fs.createWriteStream(to),
    ),
  pack: (from: string, to: string): Promise<void> =>
    pipeline(fs.createReadStream(from), createGzip(BLOCKS), fs.createWriteStream(to)),
};

export type GzipService = typeof service;

serve(service);
