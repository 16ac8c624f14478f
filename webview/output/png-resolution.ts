/** Records in a PNG file how large its pixels are, so that a document gives it the right size. */

/** The signature and the header chunk, which must come first. */
const HEADER_BYTES = 33;
const CRC_POLYNOMIAL = 0xedb88320;
const METERS_PER_INCH = 0.0254;
const PER_METER = 1;

function crc32(bytes: readonly number[]): number {
  let remainder = ~0;
  for (const byte of bytes) {
    remainder ^= byte;
    for (let bit = 0; bit < 8; bit++) {
      remainder = (remainder >>> 1) ^ (remainder & 1 ? CRC_POLYNOMIAL : 0);
    }
  }
  return ~remainder;
}

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
}

/** Gives the file in pieces. */
export function withResolution(png: Uint8Array, pixelsPerInch: number): Uint8Array[] {
  const density = bigEndian(Math.round(pixelsPerInch / METERS_PER_INCH));
  const data = [...density, ...density, PER_METER];
  const named = [...new TextEncoder().encode('pHYs'), ...data];
  const chunk = Uint8Array.from([...bigEndian(data.length), ...named, ...bigEndian(crc32(named))]);
  return [png.subarray(0, HEADER_BYTES), chunk, png.subarray(HEADER_BYTES)];
}
