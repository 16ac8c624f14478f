import type { MessagePort } from 'node:worker_threads';
import type { RowSlice } from '../../../../language/c/javascript/row-loop';
import { copyBytes } from '../copy-bytes';
import type { Part, Plan } from '../kernel';

export interface WorkerSetup {
  readonly port: MessagePort;
  /** One cell, which the worker sets once it listens. */
  readonly isReady: Int32Array;
  /** One cell for the whole pool, which grows with every reply. */
  readonly replies: Int32Array;
}

export type Order =
  | {
      readonly kind: 'begin';
      readonly job: number;
      readonly plan: Plan;
      readonly vectorizes: boolean;
    }
  | {
      readonly kind: 'scan';
      readonly job: number;
      readonly slice: RowSlice;
      /** Where an earlier part lay, to be used again. */
      readonly room?: ArrayBufferLike;
    }
  | { readonly kind: 'end'; readonly job: number };

/** After a fault there is no part. The engine then scans that chunk itself, and meets the fault. */
export interface Reply {
  readonly part?: Part;
}

/** A copy of a part in one piece of shared memory: `room`, if that is large enough. */
export function sharedCopy(part: Part, room?: ArrayBufferLike): Part {
  const bytes = part.values.reduce((sum, { byteLength }) => sum + byteLength, part.keys.byteLength);
  const buffer = room && room.byteLength >= bytes ? room : new SharedArrayBuffer(2 * bytes);
  const target = Buffer.from(buffer);
  let end = 0;
  function append({ buffer: source, byteOffset, byteLength }: ArrayBufferView): number {
    const start = end;
    end += byteLength;
    copyBytes(new Uint8Array(source, byteOffset, byteLength), target, start);
    return start;
  }
  const values = part.values.map((array) => new Float64Array(buffer, append(array), array.length));
  return { ...part, values, keys: new Int32Array(buffer, append(part.keys), part.keys.length) };
}
