/** A picture in true colour. */
import type { RasterDisplay } from '../description';
import { UNLABELLED, type Drawing } from '../drawing';
import { pixelEdges } from '../field';

export function drawRaster({ width, height, pixels: topFirst }: RasterDisplay): Drawing {
  const rowBytes = 4 * width;
  const pixels = new Uint8Array(rowBytes * height);
  for (let row = 0; row < height; row++) {
    pixels.set(
      topFirst.subarray(row * rowBytes, (row + 1) * rowBytes),
      (height - 1 - row) * rowBytes,
    );
  }
  return {
    layer: { kind: 'rgb', xEdges: pixelEdges(width), yEdges: pixelEdges(height), pixels },
    x: UNLABELLED,
    y: UNLABELLED,
    axes: { frame: 'none' },
    equalScales: true,
  };
}
