/** The WebAssembly instructions that we emit, as functions from operands to bytes. */

/** Bytes, nested as they were put together. */
export type Code = readonly (number | Code)[];

export function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

function signed(value: number): number[] {
  const isLast = value >= -0x40 && value < 0x40;
  return isLast ? [value & 0x7f] : [(value & 0x7f) | 0x80, ...signed(value >> 7)];
}

type Operation = (...operands: Code[]) => Code;
/** Reads or writes at `base + address`. */
type Access = (base: number, address: Code, ...operands: Code[]) => Code;
type LaneOperation = (lane: number, ...operands: Code[]) => Code;
type LaneAccess = (lane: number, base: number, address: Code, vector: Code) => Code;

const simd = (opcode: number): Code => [0xfd, unsigned(opcode)];

function operation(opcode: number | Code): Operation {
  return (...operands) => [operands, opcode];
}

function access(opcode: number | Code): Access {
  return (base, address, ...operands) => [address, operands, opcode, 0, unsigned(base)];
}

function laneOperation(opcode: number): LaneOperation {
  return (lane, ...operands) => [operands, simd(opcode), lane];
}

function laneAccess(opcode: number): LaneAccess {
  return (lane, base, address, vector) => [access(simd(opcode))(base, address, vector), lane];
}

export const local = {
  get: (index: number): Code => [0x20, unsigned(index)],
  set: (index: number, value: Code): Code => [value, 0x21, unsigned(index)],
};

/** Runs the body once, and again while the condition holds. */
export function repeat(body: Code, condition: Code): Code {
  return [0x03, 0x40, body, condition, 0x0d, 0, 0x0b];
}

export const i32 = {
  constant: (value: number): Code => [0x41, signed(value)],
  load: access(0x28),
  store: access(0x36),
  lessThan: operation(0x49),
  add: operation(0x6a),
  subtract: operation(0x6b),
  shiftLeft: operation(0x74),
};

export const i64 = {
  load: access(0x29),
  signedToDouble: operation(0xb9),
  unsignedToDouble: operation(0xba),
};

export const v128 = {
  load: access(simd(0x00)),
  loadSigned8: access(simd(0x01)),
  loadUnsigned8: access(simd(0x02)),
  loadSigned16: access(simd(0x03)),
  loadUnsigned16: access(simd(0x04)),
  loadLowHalf: access(simd(0x5d)),
  store: access(simd(0x0b)),
  load64Lane: laneAccess(0x57),
  store32Lane: laneAccess(0x5a),
  store64Lane: laneAccess(0x5b),
  not: operation(simd(0x4d)),
  and: operation(simd(0x4e)),
  andNot: operation(simd(0x4f)),
  or: operation(simd(0x50)),
  xor: operation(simd(0x51)),
  /** The first operand where the third is set, else the second. */
  select: operation(simd(0x52)),
};

export const i32x4 = {
  extract: laneOperation(0x1b),
  /** Lanes 0 and 2 of the first operand, then those of the second. */
  packLowHalves: operation([simd(0x0d), 0, 1, 2, 3, 8, 9, 10, 11, 16, 17, 18, 19, 24, 25, 26, 27]),
  widenLow: operation(simd(0xa7)),
  shiftLeft: operation(simd(0xab)),
  shiftRightSigned: operation(simd(0xac)),
  shiftRightUnsigned: operation(simd(0xad)),
  add: operation(simd(0xae)),
  subtract: operation(simd(0xb1)),
  multiply: operation(simd(0xb5)),
};

export const f64x2 = {
  splat: operation(simd(0x14)),
  replace: laneOperation(0x22),
  equal: operation(simd(0x47)),
  notEqual: operation(simd(0x48)),
  less: operation(simd(0x49)),
  greater: operation(simd(0x4a)),
  atMost: operation(simd(0x4b)),
  atLeast: operation(simd(0x4c)),
  toFloats: operation(simd(0x5e)),
  fromFloats: operation(simd(0x5f)),
  ceil: operation(simd(0x74)),
  floor: operation(simd(0x75)),
  trunc: operation(simd(0x7a)),
  nearest: operation(simd(0x94)),
  abs: operation(simd(0xec)),
  negate: operation(simd(0xed)),
  sqrt: operation(simd(0xef)),
  add: operation(simd(0xf0)),
  subtract: operation(simd(0xf1)),
  multiply: operation(simd(0xf2)),
  divide: operation(simd(0xf3)),
  /** These two give the first operand when either is NaN. */
  min: operation(simd(0xf6)),
  max: operation(simd(0xf7)),
  fromSigned: operation(simd(0xfe)),
  fromUnsigned: operation(simd(0xff)),
};
