/** The types of C, with the sizes they have on 64-bit Linux. */

export interface IntegerType {
  readonly kind: 'integer';
  readonly name: string;
  /** A `bool` has one. */
  readonly bits: 1 | 8 | 16 | 32 | 64;
  readonly isSigned: boolean;
}

export interface FloatingType {
  readonly kind: 'floating';
  readonly name: string;
  readonly bits: 32 | 64;
}

export type ArithmeticType = IntegerType | FloatingType;

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  readonly length: number;
}

export type Type =
  | ArithmeticType
  | ArrayType
  | { readonly kind: 'pointer'; readonly target: Type }
  /** Text that cannot change: a literal, a cell of a string column, or a `const char *`. */
  | { readonly kind: 'string' }
  | { readonly kind: 'void' };

function integer(name: string, bits: IntegerType['bits'], isSigned: boolean): IntegerType {
  return { kind: 'integer', name, bits, isSigned };
}

export const BOOL = integer('bool', 1, false);
export const CHAR = integer('char', 8, true);
export const UNSIGNED_CHAR = integer('unsigned char', 8, false);
export const SHORT = integer('short', 16, true);
export const UNSIGNED_SHORT = integer('unsigned short', 16, false);
export const INT = integer('int', 32, true);
export const UNSIGNED = integer('unsigned', 32, false);
export const LONG = integer('long', 64, true);
export const UNSIGNED_LONG = integer('unsigned long', 64, false);
export const FLOAT: FloatingType = { kind: 'floating', name: 'float', bits: 32 };
export const DOUBLE: FloatingType = { kind: 'floating', name: 'double', bits: 64 };
export const STRING: Type = { kind: 'string' };
export const VOID: Type = { kind: 'void' };

const POINTER_BYTES = 8;

export function pointerTo(target: Type): Type {
  return { kind: 'pointer', target };
}

export function isArithmetic(type: Type): type is ArithmeticType {
  return type.kind === 'integer' || type.kind === 'floating';
}

export function isLong(type: Type): boolean {
  return type.kind === 'integer' && type.bits === 64;
}

export function isFloat(type: Type): boolean {
  return type.kind === 'floating' && type.bits === 32;
}

export function nameOfType(type: Type): string {
  switch (type.kind) {
    case 'pointer':
      return `${nameOfType(type.target)} *`;
    case 'array':
      return `${nameOfType(type.element)}[${type.length}]`;
    case 'string':
      return 'text';
    case 'void':
      return 'void';
    default:
      return type.name;
  }
}

export function isSameType(first: Type, second: Type): boolean {
  return first === second || nameOfType(first) === nameOfType(second);
}

/** How many single values an object of this type holds. */
export function valueCount(type: Type): number {
  return type.kind === 'array' ? type.length * valueCount(type.element) : 1;
}

/** The type of the single values in an array of any number of dimensions. */
export function innermostType(type: Type): Type {
  return type.kind === 'array' ? innermostType(type.element) : type;
}

export function sizeInBytes(type: Type): number {
  const value = innermostType(type);
  return valueCount(type) * (isArithmetic(value) ? Math.ceil(value.bits / 8) : POINTER_BYTES);
}

/** C computes with nothing narrower than `int`. */
export function promoted(type: ArithmeticType): ArithmeticType {
  return type.kind === 'integer' && type.bits < INT.bits ? INT : type;
}

/** The type in which C combines two operands. */
export function commonType(first: ArithmeticType, second: ArithmeticType): ArithmeticType {
  const left = promoted(first);
  const right = promoted(second);
  if (left.kind !== right.kind) return left.kind === 'floating' ? left : right;
  if (left.bits !== right.bits) return left.bits > right.bits ? left : right;
  return left.kind === 'integer' && left.isSigned ? right : left;
}

/** The value that an integer has once it is stored in a type. */
export function wrapInteger(value: bigint, type: IntegerType): bigint {
  if (type.bits === 1) return value === 0n ? 0n : 1n;
  return type.isSigned ? BigInt.asIntN(type.bits, value) : BigInt.asUintN(type.bits, value);
}

/** Drops the fraction. C leaves NaN and the infinities undefined; here they give 0. */
export function truncateToInteger(value: number): bigint {
  return Number.isFinite(value) ? BigInt(Math.trunc(value)) : 0n;
}
