import type { Assembly } from '../../../../language/c/webassembly/assembler';

/** Node's type declarations lack WebAssembly; this is the part that we use. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Pick<Instance, 'run'> };
};

export interface Instance {
  readonly memory: ArrayBuffer;
  /** Takes the rows of a block from `position` to `end`, and gives the new length of the list. */
  readonly run: (position: number, end: number, length: number) => number;
}

const PAGE_BYTES = 65_536;
const CACHED_MODULES = 64;

/** A module that is kept keeps its optimised code. */
const modules = new Map<string, object>();

function moduleOf(bytes: Uint8Array): object {
  const key = Buffer.from(bytes).toString('latin1');
  const module = modules.get(key) ?? new WebAssembly.Module(bytes);
  if (modules.size >= CACHED_MODULES) modules.clear();
  modules.set(key, module);
  return module;
}

/** Gives nothing where the address space is limited, as it is on some batch systems. */
function allocate(bytes: number): { buffer: ArrayBuffer } | undefined {
  try {
    return new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Each scan has an instance of its own, so that one may begin in the middle of another. */
export function instantiate({ bytes, memoryBytes, data }: Assembly): Instance | undefined {
  const memory = allocate(memoryBytes);
  if (!memory) return undefined;
  const heap = new Uint8Array(memory.buffer);
  for (const { address, values } of data) {
    heap.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), address);
  }
  const { exports } = new WebAssembly.Instance(moduleOf(bytes), { host: { memory } });
  return { memory: memory.buffer, run: exports.run };
}
