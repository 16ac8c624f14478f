import type { ArrowStyle } from '../../figure/styles';
import { between, distance, type Point } from '../geometry';
import type { PathMark, Stroke } from '../marks';
import { polygonPath, polylinePath, type Polyline } from '../paths';

const SIZE = { base: 7, perLineWidth: 2.5 };
/** In lengths of the head. */
const HALF_WIDTH = 0.38;
const NOTCH = 0.7;

/** A head at the end of a line, and the line shortened so that it does not blunt the tip. */
export function withArrowHead(
  line: Polyline,
  arrow: ArrowStyle,
  { color, width }: Stroke,
): { line: Polyline; heads: PathMark[] } {
  const tip = line[line.length - 1];
  const tail = line.findLast((point) => distance(point, tip) > 0);
  if (!tail) return { line, heads: [] };
  const { shape = 'triangle', size = SIZE.base + SIZE.perLineWidth * width } = arrow;
  const length = distance(tail, tip);
  const [dx, dy] = [((tail.x - tip.x) * size) / length, ((tail.y - tip.y) * size) / length];
  const at = (back: number, aside: number): Point => ({
    x: tip.x + back * dx - aside * dy,
    y: tip.y + back * dy + aside * dx,
  });
  const barbs = [at(1, HALF_WIDTH), tip, at(1, -HALF_WIDTH)];
  const stroke = { color, width };
  if (shape === 'open') {
    return { line, heads: [{ kind: 'path', path: polylinePath(barbs), stroke }] };
  }
  const back = shape === 'barbed' ? NOTCH : 1;
  const isFilled = arrow.filled ?? arrow.shape === undefined;
  const path = polygonPath([...barbs, at(back, 0)]);
  const hidden = size * back - (isFilled ? 1 : 0);
  return {
    line: line.with(-1, between(tip, tail, Math.min(1, hidden / length))),
    heads: [{ kind: 'path', path, ...(isFilled ? { fill: { color } } : { stroke }) }],
  };
}
