/** A file as JSROOT sees it. Only the worker imports this. */
import fs from 'node:fs';
import * as io from 'jsroot/io';
import type { Key, StreamerInfos } from './jsroot';
import { asBuffer, asView, inflateRecord } from './unzip';

interface Directory {
  readonly fKeys: readonly Key[];
}

interface JsrootFile extends Directory, StreamerInfos {
  readObject(path: string, cycle: number): Promise<unknown>;
}

interface Reader {
  fTagOffset: number;
  remain(): number;
  mapObject(tag: number, object: object): void;
  classStreamer(object: object, className: string): void;
  readFastArray: (this: Reader, count: number, type: number) => unknown;
}

const { FileProxy, openFile, R__unzip, TBuffer } = io as {
  FileProxy: new () => object;
  openFile: (proxy: object) => Promise<JsrootFile>;
  R__unzip: (record: DataView, size: number) => Promise<DataView | null>;
  TBuffer: { new (bytes: DataView, position: number, file: JsrootFile): Reader; prototype: Reader };
};

/** JSROOT asks for this much at the start even of a shorter file. */
const HEAD_BYTES = 1024;

// JSROOT allocates an array before it looks whether the bytes are there.
const { readFastArray } = TBuffer.prototype;
TBuffer.prototype.readFastArray = function (count, type): unknown {
  if (count > Math.max(0, this.remain())) {
    throw new Error(`an array of ${count} values is longer than its record`);
  }
  return readFastArray.call(this, count, type);
};

export async function unzip(record: Uint8Array, size: number): Promise<Buffer> {
  const bytes = inflateRecord(asBuffer(record), size) ?? (await R__unzip(asView(record), size));
  if (!bytes) throw new Error('its compressed data cannot be unpacked');
  return asBuffer(bytes);
}

function readRange(path: string, offset: number, length: number): Buffer {
  const descriptor = fs.openSync(path, 'r');
  try {
    const { size } = fs.fstatSync(descriptor);
    if (!(offset >= 0 && length >= 0 && offset + length <= Math.max(size, HEAD_BYTES))) {
      throw new Error(
        `${length} bytes are expected at byte ${offset}, but the file ends at byte ${size}`,
      );
    }
    const bytes = Buffer.alloc(length);
    fs.readSync(descriptor, bytes, 0, length, offset);
    return bytes;
  } finally {
    fs.closeSync(descriptor);
  }
}

export class RootFile {
  private constructor(
    private readonly path: string,
    readonly file: JsrootFile,
  ) {}

  /** Through a proxy, JSROOT can reach no other file and no address that this one may name. */
  static async open(path: string): Promise<RootFile> {
    const proxy = Object.assign(new FileProxy(), {
      openFile: () => Promise.resolve(true),
      getFileName: () => 'file',
      getFileSize: () => fs.statSync(path).size,
      readBuffer: (offset: number, length: number) =>
        Promise.resolve(asView(readRange(path, offset, length))),
    });
    return new RootFile(path, await openFile(proxy));
  }

  record(offset: number, length: number, size: number): Promise<Buffer> {
    return unzip(readRange(this.path, offset, length), size);
  }

  /** The keys of the directory `key` at `path`. */
  async keysIn(path: string, key: Key): Promise<readonly Key[]> {
    return ((await this.file.readObject(path, key.fCycle)) as Directory).fKeys;
  }

  async object({ fSeekKey, fKeylen, fNbytes, fObjlen, fClassName }: Key): Promise<object> {
    const bytes = await this.record(fSeekKey + fKeylen, fNbytes - fKeylen, fObjlen);
    const reader = new TBuffer(asView(bytes), 0, this.file);
    reader.fTagOffset = fKeylen;
    const object = {};
    reader.mapObject(1, object);
    reader.classStreamer(object, fClassName);
    return object;
  }
}
