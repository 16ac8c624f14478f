/** The `hs` binary strings, which are arrays of 32-bit floats in the machine's byte order. */
import type { Parameter } from '../../../language/command';
import { UserError } from '../../../language/errors';
import { parameter } from '../../../language/parameters';
import { unexpectedWord, type Word } from '../../../language/word';

const FLOAT_BYTES = Float32Array.BYTES_PER_ELEMENT;
const BEYOND_A_BYTE = /[\u0100-\uffff]/;
const NEVER_IN_A_LIST_OF_NUMBERS = /[^\t-\r -~]/;

/** The binary string that a command gives for these values. */
export function toBinaryString(values: ArrayLike<number>): Uint8Array {
  return new Uint8Array(new Float32Array(values).buffer);
}

/** The smallest 32-bit float that is not below a value. A lower edge so rounded stays in its bin. */
export function roundedUpToFloat(value: number): number {
  const float = Float32Array.of(value);
  if (float[0] < value) new Int32Array(float.buffer)[0] += value > 0 ? 1 : -1;
  return float[0];
}

/** String commands such as `append` may hand bytes on as text, one character for each. */
function bytesOfText(text: string): Uint8Array {
  if (BEYOND_A_BYTE.test(text)) throw new UserError('expected a binary string but got text');
  return Buffer.from(text, 'latin1');
}

function floatsOf(bytes: Uint8Array): Float64Array {
  if (bytes.length % FLOAT_BYTES !== 0) {
    throw new UserError(
      `a binary string of floats has ${FLOAT_BYTES} bytes for each, but this one has ${bytes.length}`,
    );
  }
  // The copy aligns the bytes.
  return new Float64Array(new Float32Array(new Uint8Array(bytes).buffer));
}

function numbersOf(list: Word): Float64Array {
  const words = list.list();
  const values = new Float64Array(words.length);
  for (let index = 0; index < words.length; index++) {
    const value = words[index].number();
    if (value === undefined) throw unexpectedWord('a number', words[index]);
    values[index] = value;
  }
  return values;
}

function floatsOrNumbersOf(word: Word): Float64Array {
  const bytes = word.bytes();
  if (bytes) return floatsOf(bytes);
  try {
    return numbersOf(word);
  } catch (error) {
    const text = word.text();
    if (!NEVER_IN_A_LIST_OF_NUMBERS.test(text) || BEYOND_A_BYTE.test(text)) throw error;
    return floatsOf(bytesOfText(text));
  }
}

export function binaryString(description: string): Parameter<Float64Array> {
  return parameter({ role: 'text', description }, (word) =>
    floatsOf(word.bytes() ?? bytesOfText(word.text())),
  );
}

export function numberList(description: string): Parameter<Float64Array> {
  return parameter({ role: 'list', description }, numbersOf);
}

/** A binary string of floats, or a list of doubles. The array is the command's to keep. */
export function floatData(description: string): Parameter<Float64Array> {
  return parameter(
    { role: 'list', description: `${description} A list of numbers, or a binary string.` },
    floatsOrNumbersOf,
  );
}
