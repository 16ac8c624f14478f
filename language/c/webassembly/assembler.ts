import { i32, local, repeat, unsigned, v128, type Code } from './instructions';

const VECTOR_BYTES = 16;
const CACHE_LINE_BYTES = 64;
export const LANES = 2;

const I32_TYPE = 0x7f;
const V128_TYPE = 0x7b;
const PREAMBLE = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTIONS = { type: 1, import: 2, function: 3, export: 7, code: 10 };

/** The locals that are no vectors. The first three are the parameters. */
const POSITION = 0;
const END = 1;
const LENGTH = 2;
const FIRST_LENGTH = 3;
const FIRST_VECTOR = 4;

/** A vector that is read from memory before the loop, and written back after it. */
export interface State {
  readonly address: number;
  readonly value: Code;
  update(value: Code): void;
}

/** A module that imports `host.memory`, and exports `run(position, end, length): length`. */
export interface Assembly {
  readonly bytes: Uint8Array;
  readonly memoryBytes: number;
  /** What the memory must hold at first. */
  readonly data: readonly { readonly address: number; readonly values: ArrayBufferView }[];
}

function flatten(code: Code, bytes: number[] = []): number[] {
  for (const item of code) {
    if (typeof item === 'number') bytes.push(item);
    else flatten(item, bytes);
  }
  return bytes;
}

function sized(code: Code): Code {
  const bytes = flatten(code);
  return [unsigned(bytes.length), bytes];
}

function name(text: string): Code {
  return sized(Array.from(text, (character) => character.charCodeAt(0)));
}

/**
 * Builds a function of several passes, each of which takes two items at a time. The first goes
 * over rows and lengthens a list; the others go over what it added. Constants stand in memory, not in the code, so
 * that a cut that is dragged or an axis that is zoomed needs no new compilation.
 */
export class LoopAssembler {
  /** The first of the two items. */
  readonly position = local.get(POSITION);
  /** Of the list. */
  readonly length = local.get(LENGTH);
  vectorCount = 0;
  private memoryBytes = 0;
  private readonly data: Assembly['data'][number][] = [];
  private readonly constants = new Map<string, Code>();
  private readonly before: Code[] = [];
  private readonly passes: Code[] = [];
  private body: Code[] = [];
  private readonly after: Code[] = [];

  reserve(bytes: number, alignment = CACHE_LINE_BYTES): number {
    const address = Math.ceil(this.memoryBytes / alignment) * alignment;
    this.memoryBytes = address + bytes;
    return address;
  }

  place(values: ArrayBufferView): number {
    const address = this.reserve(values.byteLength, VECTOR_BYTES);
    this.data.push({ address, values });
    return address;
  }

  /** The same 64 bits in both lanes: a double, or for a bigint an integer. */
  constant(value: number | bigint): Code {
    const key = `${typeof value} ${value} ${Object.is(value, -0)}`;
    let code = this.constants.get(key);
    if (!code) {
      const lanes =
        typeof value === 'bigint' ? BigInt64Array.of(value, value) : Float64Array.of(value, value);
      code = local.get(this.loadBeforeLoop(this.place(lanes)));
      this.constants.set(key, code);
    }
    return code;
  }

  state(): State {
    const address = this.reserve(VECTOR_BYTES, VECTOR_BYTES);
    const index = this.loadBeforeLoop(address);
    this.after.push(v128.store(address, i32.constant(0), local.get(index)));
    return {
      address,
      value: local.get(index),
      update: (value) => this.emit(local.set(index, value)),
    };
  }

  /** Computes a vector once, for code that needs it several times. */
  keep(vector: Code): Code {
    const index = FIRST_VECTOR + this.vectorCount++;
    this.emit(local.set(index, vector));
    return local.get(index);
  }

  setLength(value: Code): void {
    this.emit(local.set(LENGTH, value));
  }

  emit(statement: Code): void {
    this.body.push(statement);
  }

  /** Ends the current pass. A pass runs at least once, and may take one item too many. */
  endPass(): void {
    const advance = local.set(POSITION, i32.add(this.position, i32.constant(LANES)));
    this.passes.push(
      repeat([this.body, advance], i32.lessThan(this.position, local.get(END))),
      local.set(POSITION, local.get(FIRST_LENGTH)),
      local.set(END, this.length),
    );
    this.body = [];
  }

  /** Runs once, before the current pass. */
  prepare(statement: Code): void {
    this.passes.push(statement);
  }

  finish(): Assembly {
    const locals = [2, 1, I32_TYPE, unsigned(this.vectorCount), V128_TYPE];
    const start = [local.set(FIRST_LENGTH, this.length), this.before];
    const section = (id: number, onlyEntry: Code): Code => [id, sized([1, onlyEntry])];
    const module = [
      PREAMBLE,
      section(SECTIONS.type, [0x60, sized([I32_TYPE, I32_TYPE, I32_TYPE]), sized([I32_TYPE])]),
      section(SECTIONS.import, [name('host'), name('memory'), 0x02, 0x00, 0]),
      section(SECTIONS.function, [0]),
      section(SECTIONS.export, [name('run'), 0x00, 0]),
      section(SECTIONS.code, sized([locals, start, this.passes, this.after, this.length, 0x0b])),
    ];
    return {
      bytes: Uint8Array.from(flatten(module)),
      memoryBytes: this.memoryBytes,
      data: this.data,
    };
  }

  private loadBeforeLoop(address: number): number {
    const index = FIRST_VECTOR + this.vectorCount++;
    this.before.push(local.set(index, v128.load(address, i32.constant(0))));
    return index;
  }
}
