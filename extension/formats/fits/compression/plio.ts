/** IRAF's line lists, which pack masks as runs of zeros and of one "high" value. */
import { TileFault } from './tile-fault';

const ZEROS = 0;
const SET_HIGH = 1;
const RAISE_HIGH = 2;
const LOWER_HIGH = 3;
const HIGHS = 4;
const ZEROS_THEN_HIGH = 5;
const RAISE_AND_PUT = 6;
const LOWER_AND_PUT = 7;

const OPERAND_BITS = 12;
const OLD_HEADER_WORDS = 3;
const HEADER_WORDS = 7;

export function decodePlio(bytes: Buffer, count: number): Int32Array {
  const word = (index: number): number => {
    if (index < 0 || 2 * index + 2 > bytes.length) throw new TileFault('its bytes end too early');
    return bytes.readInt16BE(2 * index);
  };
  const isOld = word(2) > 0;
  const end = isOld ? word(2) : (word(4) << 15) + word(3);
  const pixels = new Int32Array(count);
  let high = 1;
  let filled = 0;
  for (
    let at = isOld ? OLD_HEADER_WORDS : word(1) || HEADER_WORDS;
    at < end && filled < count;
    at++
  ) {
    const operation = word(at) >> OPERAND_BITS;
    const operand = word(at) & ((1 << OPERAND_BITS) - 1);
    if (operation === SET_HIGH) high = (word(++at) << OPERAND_BITS) + operand;
    if (operation === RAISE_HIGH || operation === RAISE_AND_PUT) high += operand;
    if (operation === LOWER_HIGH || operation === LOWER_AND_PUT) high -= operand;
    if (operation === RAISE_AND_PUT || operation === LOWER_AND_PUT) pixels[filled++] = high;
    if (operation === HIGHS) pixels.fill(high, filled, filled + operand);
    if (operation === ZEROS_THEN_HIGH && operand > 0) pixels[filled + operand - 1] = high;
    if (operation === ZEROS || operation === HIGHS || operation === ZEROS_THEN_HIGH) {
      filled += operand;
    }
  }
  return pixels;
}
