/** The kinds of display. Each has a file here that turns its description into a drawing. */
import type { Monitor } from '../../compute/monitor';
import type { Display } from '../description';
import type { AxisView, Drawing, Viewport } from '../drawing';
import { drawAdaptive } from './adaptive';
import { drawBars } from './bars';
import { drawCategories } from './categories';
import { drawContour } from './contour';
import { drawCurve } from './curve';
import { drawEqualEntries } from './equal-entries';
import { drawErrorContours } from './error-contours';
import { drawFit } from './fit';
import { drawGraticule } from './graticule';
import { drawHistogram } from './histogram';
import { drawImage } from './image';
import { drawMesh } from './mesh';
import { drawPoints } from './points';
import { drawProjection } from './projection';
import { drawRaster } from './raster';
import { drawResiduals } from './residuals';
import { drawScatteredContour } from './scattered-contour';
import { drawSkyMap } from './sky-map';
import { drawSurface } from './surface';
import { drawTartan } from './tartan';
import { drawVector } from './vector';
import { drawVoxels } from './voxels';

type Kind = Display['kind'];
type DisplayOf<OneKind extends Kind> = Display & { readonly kind: OneKind };

const KINDS: {
  readonly [OneKind in Kind]: (display: DisplayOf<OneKind>, viewport: Viewport) => Drawing;
} = {
  adaptive: drawAdaptive,
  bars: drawBars,
  categories: drawCategories,
  contour: drawContour,
  curve: drawCurve,
  'equal-entries': drawEqualEntries,
  'error-contours': drawErrorContours,
  fit: drawFit,
  graticule: drawGraticule,
  histogram: drawHistogram,
  image: drawImage,
  mesh: drawMesh,
  points: drawPoints,
  projection: drawProjection,
  raster: drawRaster,
  residuals: drawResiduals,
  'scattered-contour': drawScatteredContour,
  'sky-map': drawSkyMap,
  surface: drawSurface,
  tartan: drawTartan,
  vector: drawVector,
  voxels: drawVoxels,
};

export function draw<OneKind extends Kind>(
  display: DisplayOf<OneKind>,
  viewport: Viewport,
): Drawing {
  const kind: OneKind = display.kind;
  return KINDS[kind](display, viewport);
}

const CORNER: AxisView = { scale: 'linear', min: 0, max: 1 };

/**
 * Fails now, at the command that asks for the display, if it could not be drawn later. It draws one
 * pixel, which costs little beyond the data that the real drawing will use again.
 */
export function check<Checked extends Display>(display: Checked, monitor: Monitor): Checked {
  const surface = { size: { width: 1, height: 1 }, pixelRatio: 1, isShared: false, monitor };
  draw<Kind>(display, { ...surface, x: CORNER, y: CORNER, color: { scale: 'linear' } });
  return display;
}

/** What a title or a legend calls the display. */
export function nameOf(display: Display): string {
  if (!display.item) return display.name;
  return display.name ?? (display.item.title || display.item.name);
}
