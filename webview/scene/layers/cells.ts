import type { CellsLayer } from '../../figure/layers';
import { formatStored } from '../text/numbers';
import { cellAt, drawGrid, forEachVisibleCell, type Shading } from './grid-raster';
import type { LayerKind } from './kind';

export const cells: LayerKind<CellsLayer> = {
  showsColors: () => true,
  fillsFrame: true,
  isArea: () => true,
  spanX: ({ xEdges }, span) => span.addBins(xEdges),
  spanY: ({ yEdges }, span) => span.addBins(yEdges),

  spanColor(layer, span, x, y) {
    if (layer.blankZeros) span.addBaseline();
    forEachVisibleCell(layer, x, y, (value) => span.addEdge(value));
  },

  draw(layer, context) {
    const { colors } = context;
    const blanksZeros = layer.blankZeros === true;
    const isLog = colors.limits.scale === 'log';
    // On a log scale an image's negative pixels take the lowest colour: holes would look like stars.
    const shading: Shading = {
      isBlank: (value) => blanksZeros && (isLog ? value <= 0 : value === 0),
      shadeOf: (value) => colors.shadeOf(value),
    };
    return drawGrid(layer, shading, context);
  },

  read(layer, pointer, viewport) {
    const cell = cellAt(layer, pointer, viewport);
    if (!cell) return undefined;
    const { pixel, place, value } = cell;
    const name = pixel && !layer.blankZeros ? `pixel (${pixel.x}, ${pixel.y})` : `cell ${place}`;
    return `${name}: ${formatStored(value)}`;
  },
};
