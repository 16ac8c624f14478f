/** Contours of values that are known at scattered points. */
import { finiteValuesOf } from '../bindings';
import type { ScatteredContourDisplay } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { gridField, type Field } from '../field';
import { interpolateOntoGrid } from '../fields/interpolation';
import { drawField } from '../fields/views';
import { DisplayCache } from '../sources';

const fields = new DisplayCache<Field>();

export function drawScatteredContour(
  display: ScatteredContourDisplay,
  viewport: Viewport,
): Drawing {
  const bindings = [display.x, display.y, display.z];
  const field = fields.get(display, () => {
    const [x, y, z] = finiteValuesOf(display, bindings, viewport.monitor);
    return gridField(
      interpolateOntoGrid(x, y, z),
      bindings.map(({ label }) => label),
    );
  });
  return drawField(field, display, viewport, display.style.cellView ?? 'contour');
}
