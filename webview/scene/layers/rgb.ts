import type { RgbLayer } from '../../figure/layers';
import { binAt } from './bins';
import { drawRaster } from './grid-raster';
import type { LayerKind } from './kind';

export const rgb: LayerKind<RgbLayer> = {
  fillsFrame: true,
  isArea: () => true,
  spanX: ({ xEdges }, span) => span.addBins(xEdges),
  spanY: ({ yEdges }, span) => span.addBins(yEdges),

  draw(layer, context) {
    const width = layer.xEdges.length - 1;
    return drawRaster(layer, context, (columns, rows, pixels, at) => {
      const count = (rows.end - rows.first) * (columns.end - columns.first);
      for (let channel = 0; channel < 4; channel++) {
        let sum = 0;
        for (let row = rows.first; row < rows.end; row++) {
          for (let column = columns.first; column < columns.end; column++) {
            sum += layer.pixels[4 * (row * width + column) + channel];
          }
        }
        pixels[at + channel] = sum / count;
      }
    });
  },

  read({ xEdges, yEdges, pixels }, pointer, { x, y }) {
    const [column, row] = [binAt(xEdges, x.value(pointer.x)), binAt(yEdges, y.value(pointer.y))];
    if (column === undefined || row === undefined) return undefined;
    const at = 4 * (row * (xEdges.length - 1) + column);
    return `red ${pixels[at]}, green ${pixels[at + 1]}, blue ${pixels[at + 2]}`;
  },
};
