/**
 * Parquet's mixture of repeated and bit-packed runs, which holds levels and dictionary indices.
 * hyparquet's decoder trusts the length of a run, so one damaged byte could fill the memory.
 */

/** Fills `values` from `first` up to `end`. */
function unpackBits(
  bytes: Uint8Array,
  width: number,
  values: Uint32Array,
  first: number,
  end: number,
): void {
  const mask = 2 ** width - 1;
  for (let index = first, bit = 0; index < end; index++, bit += width) {
    const [at, shift] = [bit >>> 3, bit & 7];
    const low = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    const high = shift + width > 32 ? bytes[at + 4] << (32 - shift) : 0;
    values[index] = ((low >>> shift) | high) & mask;
  }
}

export function decodeRuns(bytes: Uint8Array, width: number, count: number): Uint32Array {
  const values = new Uint32Array(count);
  if (width === 0) return values;
  if (width > 32) throw new Error(`a run cannot have values of ${width} bits`);
  let position = 0;
  function nextByte(): number {
    if (position >= bytes.length) throw new Error('a page has too few values');
    return bytes[position++];
  }
  for (let done = 0; done < count;) {
    let header = 0;
    for (let scale = 1, byte = 0x80; byte & 0x80; scale *= 0x80) {
      if (scale > 2 ** 28) throw new Error('a run is too long');
      byte = nextByte();
      header += (byte & 0x7f) * scale;
    }
    const isPacked = header % 2 === 1;
    const length = Math.floor(header / 2);
    const end = Math.min(count, done + (isPacked ? 8 * length : length));
    if (isPacked) {
      if ((end - done) * width > 8 * (bytes.length - position)) {
        throw new Error('a run is cut short');
      }
      unpackBits(bytes.subarray(position), width, values, done, end);
      position += length * width;
    } else {
      let value = 0;
      for (let bit = 0; bit < width; bit += 8) value |= nextByte() << bit;
      values.fill(value, done, end);
    }
    done = end;
  }
  return values;
}
