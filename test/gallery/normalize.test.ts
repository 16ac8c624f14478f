import { expect, test } from 'vitest';
import { snapshotOf } from './gallery';

function snapshot({ shift = 0, shade = 40, text = '0.125' } = {}) {
  const places = Array.from({ length: 500 }, (_, x) => ({ x, y: x === 400 ? 7 + shift : 7 }));
  const area = { left: 0, top: 0, right: 50, bottom: 50 };
  const marks = [
    { kind: 'stamps', path: [['M', 0, 0]], places },
    { kind: 'path', path: places.map(({ x, y }) => ['L', x, y]) },
    { kind: 'raster', area, columns: 1, rows: 1, pixels: Uint8ClampedArray.of(shade, 0, 0, 255) },
    {
      kind: 'text',
      x: 0,
      y: 0,
      anchor: 'start',
      color: '#000000',
      runs: [{ text, size: 9, rise: 0 }],
    },
  ];
  const size = { width: 500, height: 50 };
  return snapshotOf({ size, background: '#ffffff', description: '', marks });
}

test('a snapshot is small, and blind to rounding', () => {
  expect(snapshot().length).toBeLessThan(2000);
  expect(snapshot({ shift: 0.02, shade: 41 })).toBe(snapshot());
});

test.each([{ shift: 1 }, { shade: 90 }, { text: '0.126' }])('a snapshot sees %j', (change) => {
  expect(snapshot(change)).not.toBe(snapshot());
});
