/** Meridians and parallels that were asked for by themselves. */
import type { GraticuleDisplay } from '../description';
import { UNLABELLED, type Drawing } from '../drawing';
import { graticuleOf } from '../sky/graticule';
import { skyProjectionOf } from '../sky/sky-projection';

export function drawGraticule(display: GraticuleDisplay): Drawing {
  const { color, line, font } = display.style;
  const sky = skyProjectionOf(display.style);
  const layer = { ...graticuleOf(sky, display), color, line, font };
  return { layer, x: UNLABELLED, y: UNLABELLED, sky };
}
