/**
 * The inverse of the integer H-transform. The forward transform drops the low bits that follow
 * from the others, and this puts them back. Doubles hold the sums, which outgrow 32 bits.
 */

/** To the nearest multiple of `step`, with halves away from zero. */
function roundTo(value: number, step: number): number {
  const half = value >= 0 ? Math.floor(step / 2) : Math.ceil(step / 2) - 1;
  return Math.floor((value + half) / step) * step;
}

/** The bit of that weight in the value's two's complement. */
function bitOf(value: number, weight: number): number {
  return Math.abs(Math.floor(value / weight) % 2) * weight;
}

function towardZero(value: number, amount: number): number {
  return value >= 0 ? value - amount : value + amount;
}

/** Puts the first half of a line at the even places, and the second at the odd ones. */
function interleave(
  values: Float64Array,
  start: number,
  length: number,
  stride: number,
  line: Float64Array,
): void {
  const half = Math.ceil(length / 2);
  for (let index = 0; index < length; index++) line[index] = values[start + index * stride];
  for (let index = 0; index < length; index++) {
    values[start + index * stride] = line[(index >> 1) + (index & 1) * half];
  }
}

/** Turns a sum and its three differences into four pixels. */
function expandBlock(
  values: Float64Array,
  at: number,
  below: number,
  unit: number,
  divisor: number,
): void {
  const cross = roundTo(values[below + 1], unit);
  const low = bitOf(cross, unit);
  const down = towardZero(roundTo(values[below], 2 * unit), low);
  const across = towardZero(roundTo(values[at + 1], 2 * unit), low);
  const high =
    (bitOf(cross, 2 * unit) + bitOf(down, 2 * unit) + bitOf(across, 2 * unit)) % (4 * unit);
  const sum = values[at] + (values[at] < 0 && low === 0 ? high : low - high);
  values[below + 1] = Math.floor((sum + down + across + cross) / divisor);
  values[below] = Math.floor((sum + down - across - cross) / divisor);
  values[at + 1] = Math.floor((sum - down + across - cross) / divisor);
  values[at] = Math.floor((sum - down - across + cross) / divisor);
}

/** The same for the two pixels of a block at an odd edge. */
function expandPair(
  values: Float64Array,
  at: number,
  other: number,
  unit: number,
  divisor: number,
): void {
  const difference = roundTo(values[other], 2 * unit);
  const sum = towardZero(values[at], bitOf(difference, 2 * unit));
  values[other] = Math.floor((sum + difference) / divisor);
  values[at] = Math.floor((sum - difference) / divisor);
}

export function invertHTransform(values: Float64Array, rows: number, columns: number): void {
  const levels = Math.ceil(Math.log2(Math.max(rows, columns)));
  const line = new Float64Array(Math.max(rows, columns));
  if (levels > 0) values[0] = roundTo(values[0], 2 ** (levels + 1));
  for (let level = levels - 1; level >= 0; level--) {
    const unit = 2 ** level;
    const divisor = level === 0 ? 4 : 2;
    const height = Math.ceil(rows / unit);
    const width = Math.ceil(columns / unit);
    for (let row = 0; row < height; row++) interleave(values, row * columns, width, 1, line);
    for (let column = 0; column < width; column++) {
      interleave(values, column, height, columns, line);
    }
    for (let row = 0; row < height; row += 2) {
      for (let column = 0; column < width; column += 2) {
        const at = row * columns + column;
        const hasBelow = row + 1 < height;
        const hasRight = column + 1 < width;
        if (hasBelow && hasRight) expandBlock(values, at, at + columns, unit, divisor);
        else if (hasBelow || hasRight) {
          expandPair(values, at, at + (hasBelow ? columns : 1), unit, divisor);
        } else values[at] = Math.floor(values[at] / divisor);
      }
    }
  }
}
