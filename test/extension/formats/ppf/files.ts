/** Makes PPF files for tests, by our writer or item by item. */
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { MemorySource } from '../../../../extension/formats/byte-source';
import type { FileEntry } from '../../../../extension/formats/format';
import { ppfFormat } from '../../../../extension/formats/ppf';
import { chunksOf } from '../../../../extension/objects/column';
import type { StoredObject } from '../../../../extension/objects/stored-object';

function listener() {
  const notices: string[] = [];
  return {
    notices,
    monitor: { ...UNMONITORED, notice: (text: string) => void notices.push(text) },
  };
}

export function read(bytes: Uint8Array) {
  const { notices, monitor } = listener();
  const entries = ppfFormat.read(new MemorySource('test.ppf', bytes), {}, monitor);
  return {
    notices,
    names: entries.map(({ name }) => name),
    objects: entries.map(({ object }) => object),
  };
}

export function write(entries: readonly FileEntry[]) {
  const { notices, monitor } = listener();
  const parts: Buffer[] = [];
  const sink = {
    path: 'test.ppf',
    temporaryPath: '',
    size: 0,
    write(data: Uint8Array | string) {
      parts.push(Buffer.from(data));
      sink.size += Buffer.byteLength(data);
    },
  };
  ppfFormat.write?.(entries, sink, monitor);
  return { notices, bytes: Buffer.concat(parts) };
}

/** All that an object holds, loaded, as plain data. */
export function contentsOf(object: StoredObject): object {
  const { header } = object;
  switch (object.kind) {
    case 'array':
      return {
        header,
        type: object.type,
        shape: object.shape,
        unit: object.unit,
        values: [...object.values()],
      };
    case 'sky-map':
      return { ...contentsOf(object.pixels), header, pixelization: object.pixelization };
    case 'table': {
      const columns = object.columns.map((column) => [
        column.info.name,
        [...chunksOf(column)].flatMap(({ values }) => [...values]),
      ]);
      return {
        header,
        columns: Object.fromEntries(columns),
        types: object.columns.map(({ info }) => info.type),
      };
    }
    case 'histogram':
    case 'profile': {
      const values = [...(object.kind === 'histogram' ? object.contents : object.means)];
      const errors = values.map((_, bin) => object.errorAt(bin));
      const edges = object.axes.map((axis) => [...axis.edges]);
      return {
        kind: object.kind,
        edges,
        values,
        errors,
        entries: object.entries,
        outside: [...object.outside],
      };
    }
    default:
      return { header };
  }
}

const TYPES = {
  char: [0x01, 1, 'setUint8'],
  i16: [0x82, 2, 'setInt16'],
  i32: [0x84, 4, 'setInt32'],
  i64: [0x88, 8, 'setBigInt64'],
  u32: [0xc4, 4, 'setUint32'],
  u64: [0xc8, 8, 'setBigUint64'],
  f32: [0x44, 4, 'setFloat32'],
  f64: [0x48, 8, 'setFloat64'],
} as const;
type Type = keyof typeof TYPES;

/** Each method gives the bytes of an item. */
export class Items {
  constructor(private readonly order: string) {}

  raw(type: Type, ...values: (number | bigint)[]) {
    const [, size, setter] = TYPES[type];
    const view = new DataView(new ArrayBuffer(size * values.length));
    values.forEach((value, at) => {
      const typed = setter.includes('Big') ? BigInt(value) : value;
      view[setter](at * size, typed as never, this.order === 'LITTLE-ENDIAN');
    });
    return [...new Uint8Array(view.buffer)];
  }

  scalars(type: Type, ...values: number[]) {
    return values.flatMap((value) => [0x10 + TYPES[type][0], ...this.raw(type, value)]);
  }

  array(type: Type, ...values: number[]) {
    return [0x20 + TYPES[type][0], ...this.raw('i32', values.length), ...this.raw(type, ...values)];
  }

  strings(...texts: string[]) {
    return texts.flatMap((text) => [
      1,
      ...this.raw('i32', text.length),
      ...Buffer.from(text, 'latin1'),
    ]);
  }

  object(classId: bigint, ...items: number[][]) {
    return [2, ...this.raw('u64', classId, 16), ...items.flat(), 6, ...this.raw('u64', 16)];
  }

  file(version: number, ...items: number[][]) {
    const fields = [`SOS-SOPHYA-PPersistFile V${version}`, this.order, ''];
    return Buffer.from([
      ...Buffer.from(fields.map((field) => field.padEnd(32)).join('')),
      ...items.flat(),
    ]);
  }
}
