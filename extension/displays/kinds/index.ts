/** The kinds of display. Each has a file here that turns its description into a drawing. */
import type { Monitor } from '../../compute/monitor';
import type { Display } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { fieldOf } from '../field';
import { sourcesOf } from '../sources';
import { drawContour } from './contour';
import { drawHistogram } from './histogram';
import { drawImage } from './image';
import { drawPoints, pointsOf } from './points';
import { drawProjection, histogramOf } from './projection';
import { drawTartan } from './tartan';
import { drawVector, vectorOf } from './vector';

export function draw(display: Display, viewport: Viewport): Drawing {
  switch (display.kind) {
    case 'histogram':
      return drawHistogram(display, viewport);
    case 'tartan':
      return drawTartan(display, viewport);
    case 'image':
      return drawImage(display, viewport);
    case 'contour':
      return drawContour(display, viewport);
    case 'vector':
      return drawVector(display, viewport);
    case 'points':
      return drawPoints(display, viewport);
    case 'projection':
      return drawProjection(display, viewport);
  }
}

/** Fails now, at the command that asks for the display, if it could not be drawn later. */
export function check(display: Display, monitor: Monitor): Display {
  if (display.kind === 'points') pointsOf(display, monitor);
  if (display.kind === 'projection') histogramOf(display, monitor);
  if (display.kind === 'image' || display.kind === 'contour') fieldOf(display);
  if (display.kind === 'vector') sourcesOf(display).forEach(vectorOf);
  return display;
}

/** What a title or a legend calls the display. */
export function nameOf(display: Display): string {
  return display.name ?? (display.item.title || display.item.name);
}
