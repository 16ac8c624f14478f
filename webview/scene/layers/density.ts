import type { DensityLayer } from '../../figure/layers';
import { channelsOf } from '../colors';
import { centerOf } from '../geometry';
import { formatValue } from '../text/numbers';
import { cellAt, drawGrid, forEachVisibleCell, type Shading } from './grid-raster';
import type { LayerKind } from './kind';
import { drawMarkers } from './markers';

/** Of a cell with a single point: outliers must stay visible. */
const LEAST_OPACITY = 0.4;

export const density: LayerKind<DensityLayer> = {
  isArea: () => true,
  spanX: ({ xEdges }, span) => span.addBins(xEdges),
  spanY: ({ yEdges }, span) => span.addBins(yEdges),

  draw(layer, context) {
    let most = 1;
    forEachVisibleCell(layer, context.x.limits, context.y.limits, (count) => {
      if (count > most) most = count;
    });
    const shade = channelsOf(context.color);
    const gain = (1 - LEAST_OPACITY) / Math.log(most);
    const shading: Shading = {
      isBlank: (count) => count <= 0,
      shadeOf: () => shade,
      opacityOf: (count) => (most === 1 ? 1 : LEAST_OPACITY + gain * Math.log(Math.max(count, 1))),
    };
    return drawGrid(layer, shading, context);
  },

  swatch: (_layer, area, { color, style }) => [
    drawMarkers({ shape: 'dot' }, [centerOf(area)], color, style.theme),
  ],

  read(layer, pointer, viewport) {
    const cell = cellAt(layer, pointer, viewport);
    if (!cell || !(cell.value > 0)) return undefined;
    return `${formatValue(cell.value)} ${cell.value === 1 ? 'point' : 'points'} in ${cell.place}`;
  },
};
