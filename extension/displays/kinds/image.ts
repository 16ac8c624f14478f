/** The visible pixels of an image or a matrix, or of one plane of a cube. */
import type { Pad, Size } from '../../../webview/figure/figure';
import type { Monitor } from '../../compute/monitor';
import type { ObjectDisplay, PadSettings } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { fieldOf, type Field } from '../field';
import { drawField } from '../fields/views';
import { visiblePart } from '../sky/raster';
import { worldCoordinatesOf } from '../sky/wcs';
import { worldGridOf } from '../sky/world-grid';
import { DisplayCache } from '../sources';
import { drawTrueColor } from './true-color';

/** About how much of a pad is left for the pixels, beside the labels and the colour bar. */
const FRAME_SHARE = 0.8;

const fields = new DisplayCache<Field>();

export function shownField(display: ObjectDisplay, monitor: Monitor): Field {
  return fields.get(display, () => fieldOf(display, monitor));
}

function rangesOf({ xEdges, yEdges }: Field): [number, number][] {
  return [xEdges, yEdges].map((edges) => [edges[0], edges[edges.length - 1]]);
}

/** The limits that the zoom and the centre of the style ask for. They never reach beyond the image. */
export function zoomedLimits(display: ObjectDisplay, size: Size, monitor: Monitor): PadSettings {
  const { zoom, center } = display.style;
  if (zoom === undefined && !center) return {};
  const field = shownField(display, monitor);
  const [x, y] = rangesOf(field).map(([low, high], along) => {
    const cells = [field.xEdges, field.yEdges][along].length - 1;
    const pixels = FRAME_SHARE * [size.width, size.height][along];
    const reach = ((high - low) / 2) * Math.min(1, pixels / (zoom ?? 1) / cells);
    const wanted = center?.[along] ?? (low + high) / 2;
    const middle = Math.min(high - reach, Math.max(low + reach, wanted));
    return { min: middle - reach, max: middle + reach };
  });
  return { x, y };
}

function worldOf({ item, style }: ObjectDisplay, field: Field, viewport: Viewport): Pad['world'] {
  const world = worldCoordinatesOf(item.object);
  if (!world) return undefined;
  const toSky: typeof world.toSky = style.transposed ? (y, x) => world.toSky(x, y) : world.toSky;
  const [across, up] = rangesOf(field);
  const ranges = [visiblePart(across, viewport.x), visiblePart(up, viewport.y)];
  return worldGridOf({ ...world, toSky }, ranges);
}

export function drawImage(display: ObjectDisplay, viewport: Viewport): Drawing {
  const field = shownField(display, viewport.monitor);
  const drawing = display.style.trueColor
    ? drawTrueColor(display, viewport)
    : drawField(field, display, viewport);
  return { ...drawing, world: worldOf(display, field, viewport) };
}
