import type { StoredType } from '../tree';
import { f64x2, i32, i32x4, i64, v128, type Code } from './instructions';

/** How two neighbouring values of a column become two doubles. */
export interface Load {
  readonly bytes: number;
  readonly read: (base: number, address: Code) => Code;
}

function bytes(load: Load['read']): Load {
  return {
    bytes: 1,
    read: (base, address) => f64x2.fromSigned(i32x4.widenLow(load(base, address))),
  };
}

function converting(size: number, load: Load['read'], convert: (loaded: Code) => Code): Load {
  return { bytes: size, read: (base, address) => convert(load(base, address)) };
}

function longs(toDouble: (loaded: Code) => Code): Load {
  const size = BigInt64Array.BYTES_PER_ELEMENT;
  return {
    bytes: size,
    read(base, address) {
      const [first, second] = [base, base + size].map((at) => toDouble(i64.load(at, address)));
      return f64x2.replace(1, f64x2.splat(first), second);
    },
  };
}

/** The loads of narrow types read a few bytes more than they use. */
export const LOAD_OVERRUN_BYTES = 8;

export const LOADS: Partial<Record<StoredType, Load>> = {
  boolean: bytes(v128.loadUnsigned8),
  int8: bytes(v128.loadSigned8),
  uint8: bytes(v128.loadUnsigned8),
  int16: converting(2, v128.loadSigned16, f64x2.fromSigned),
  uint16: converting(2, v128.loadUnsigned16, f64x2.fromSigned),
  int32: converting(4, v128.loadLowHalf, f64x2.fromSigned),
  uint32: converting(4, v128.loadLowHalf, f64x2.fromUnsigned),
  int64: longs(i64.signedToDouble),
  uint64: longs(i64.unsignedToDouble),
  float32: converting(4, v128.loadLowHalf, f64x2.fromFloats),
  float64: { bytes: 8, read: v128.load },
};

/** The byte offset of element `index` in an array whose elements take `size` bytes. */
export function byteOffset(index: Code, size: number): Code {
  return i32.shiftLeft(index, i32.constant(Math.log2(size)));
}
