/** ROOT's names for the types of single values. */
import type { NumericType } from '../../../objects/value-types';

/** A real number that is stored in fewer bytes than it has in memory. */
export type Packing =
  | { readonly scheme: 'range'; readonly low: number; readonly step: number }
  | { readonly scheme: 'mantissa'; readonly bits: number };

export interface Element {
  readonly type: NumericType;
  readonly packing?: Packing;
}

/** Each type with its codes in streamer information, and its names in C++ and as a leaf. */
const TYPES: readonly (readonly [NumericType, readonly number[], readonly string[]])[] = [
  ['boolean', [18], ['bool', 'Bool_t', 'TLeafO']],
  ['int8', [1, 10], ['char', 'signed char', 'Char_t', 'int8_t', 'TLeafB']],
  ['uint8', [11], ['unsigned char', 'UChar_t', 'uint8_t', 'unsigned TLeafB']],
  ['int16', [2], ['short', 'Short_t', 'int16_t', 'TLeafS']],
  ['uint16', [12], ['unsigned short', 'UShort_t', 'uint16_t', 'unsigned TLeafS']],
  ['int32', [3, 6], ['int', 'Int_t', 'int32_t', 'TLeafI']],
  ['uint32', [13], ['unsigned int', 'unsigned', 'UInt_t', 'uint32_t', 'unsigned TLeafI']],
  ['int64', [4, 16], ['long', 'long long', 'Long_t', 'Long64_t', 'int64_t', 'TLeafL', 'TLeafG']],
  [
    'uint64',
    [14, 17],
    [
      'unsigned long',
      'unsigned long long',
      'ULong_t',
      'ULong64_t',
      'uint64_t',
      'unsigned TLeafL',
      'unsigned TLeafG',
    ],
  ],
  ['float32', [5], ['float', 'Float_t', 'TLeafF']],
  ['float64', [8], ['double', 'Double_t', 'TLeafD']],
];

const DOUBLE32_CODE = 9;
const FLOAT16_CODE = 19;
const FLOAT16_BITS = 12;
const MAX_MANTISSA_BITS = 14;
const MULTIPLES_OF_PI: readonly (readonly [RegExp, number])[] = [
  [/2\*?pi|twopi/, 2],
  [/pi\/2/, 1 / 2],
  [/pi\/4/, 1 / 4],
  [/pi/, 1],
];

function limitOf(text: string): number {
  const multiple = MULTIPLES_OF_PI.find(([pattern]) => pattern.test(text))?.[1];
  if (multiple === undefined) return parseFloat(text) || 0;
  return (text.includes('-') ? -Math.PI : Math.PI) * multiple;
}

/** The title may give a range and a number of bits, as in `[0, pi, 10]`. */
function packedElement(isFloat16: boolean, title: string): Element {
  const [, lowText = '', highText = '', bitsText] =
    /\[([^[\],]+),([^[\],]+)(?:,(\d+))?\]/.exec(title.toLowerCase().replaceAll(' ', '')) ?? [];
  const [low, high] = [limitOf(lowText), limitOf(highText)];
  const bits = Number(bitsText) >= 2 && Number(bitsText) <= 32 ? Number(bitsText) : 32;
  if (low < high) {
    const step = (high - low) / Math.min(2 ** bits, 2 ** 32 - 1);
    return { type: isFloat16 ? 'float32' : 'float64', packing: { scheme: 'range', low, step } };
  }
  if (bits <= MAX_MANTISSA_BITS) return { type: 'float32', packing: { scheme: 'mantissa', bits } };
  return {
    type: 'float32',
    packing: isFloat16 ? { scheme: 'mantissa', bits: FLOAT16_BITS } : undefined,
  };
}

export function elementOfCode(code: number, title: string): Element | undefined {
  if (code === DOUBLE32_CODE || code === FLOAT16_CODE) {
    return packedElement(code === FLOAT16_CODE, title);
  }
  const type = TYPES.find(([, codes]) => codes.includes(code))?.[0];
  return type && { type };
}

export function elementOfName(name: string, title = ''): Element | undefined {
  if (name === 'Double32_t' || name === 'TLeafD32') return packedElement(false, title);
  if (name === 'Float16_t' || name === 'TLeafF16') return packedElement(true, title);
  const type = TYPES.find(([, , names]) => names.includes(name))?.[0];
  return type && { type };
}
