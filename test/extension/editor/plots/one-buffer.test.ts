import { expect, test } from 'vitest';
import { inOneBuffer } from '../../../../extension/editor/plots/one-buffer';

test('arrays keep their types and values, and take only the room that they need', () => {
  const edges = new Float64Array(1000).fill(NaN).subarray(10, 12);
  const data = {
    name: 'a',
    none: null,
    pixels: Uint8ClampedArray.of(1, 2, 3),
    lines: [edges, edges],
  };
  const packed = inOneBuffer(data);
  expect(packed).toEqual(data);
  expect(packed.lines[1].buffer).toBe(packed.pixels.buffer);
  expect(packed.pixels.buffer.byteLength).toBe(24);
});
