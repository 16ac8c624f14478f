/** Labelled contours of an image, a matrix or a 2-D histogram. */
import type { ObjectDisplay } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { drawField } from '../fields/views';
import { shownField } from './image';

export function drawContour(display: ObjectDisplay, viewport: Viewport): Drawing {
  return drawField(shownField(display, viewport.monitor), display, viewport, 'contour');
}
