/** Turns a 3-D pad with the mouse and the arrow keys. */
import type { ViewAngles } from '../../figure/figure';
import { clamp, type Point } from '../../scene/geometry';

export interface Turnable {
  /** Undefined while the pad is flat. */
  view(): ViewAngles | undefined;
  /** `isFinal` is false while the drag goes on. */
  turn(view: ViewAngles, isFinal: boolean): void;
}

const DEGREES_PER_PIXEL = 0.5;
/** In pixels of a drag. */
const KEY_STEPS = new Map<string, Point>([
  ['ArrowLeft', { x: -10, y: 0 }],
  ['ArrowRight', { x: 10, y: 0 }],
  ['ArrowUp', { x: 0, y: -10 }],
  ['ArrowDown', { x: 0, y: 10 }],
]);

/** The near side of the box follows the hand. */
function dragged({ azimuth, elevation }: ViewAngles, { x, y }: Point): ViewAngles {
  return {
    azimuth: (azimuth - x * DEGREES_PER_PIXEL) % 360,
    elevation: clamp(elevation + y * DEGREES_PER_PIXEL, -90, 90),
  };
}

export function allowTurning(element: HTMLElement, pad: Turnable): void {
  let drag: { start: Point; from: ViewAngles; to?: ViewAngles } | undefined;
  element.addEventListener('pointerdown', ({ button, clientX, clientY, pointerId }) => {
    const from = pad.view();
    if (!from || button !== 0) return;
    drag = { start: { x: clientX, y: clientY }, from };
    element.setPointerCapture(pointerId);
  });
  element.addEventListener('pointermove', ({ clientX, clientY }) => {
    if (!drag) return;
    drag.to = dragged(drag.from, { x: clientX - drag.start.x, y: clientY - drag.start.y });
    pad.turn(drag.to, false);
  });
  element.addEventListener('lostpointercapture', () => {
    if (drag?.to) pad.turn(drag.to, true);
    drag = undefined;
  });
  element.addEventListener('keydown', (event) => {
    const [view, step] = [pad.view(), KEY_STEPS.get(event.key)];
    if (!view || !step) return;
    event.preventDefault();
    pad.turn(dragged(view, step), true);
  });
}
