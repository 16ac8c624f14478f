import type { GraticuleLayer, GraticuleLine } from '../../figure/layers';
import type { Span } from '../axes/span';
import { opposite } from '../colors';
import {
  boundsOf,
  centerOf,
  contains,
  distance,
  encloses,
  grow,
  heightOf,
  widthOf,
  type Point,
} from '../geometry';
import type { Mark, TextMark } from '../marks';
import { polylinePath, walkAlong, type Polyline } from '../paths';
import { centeredLabel, labelBeside, movedInto, withoutCollisions } from '../text/labels';
import { textArea } from '../text/measure';
import { restyled } from '../theme';
import type { LayerContext, LayerKind } from './kind';
import { colorOver, pictureBeneath, piecesOf } from './over-pictures';
import { strokeOf } from './strokes';

const LINE_WIDTH = 0.7;
const OPACITY = { onPicture: 0.55, onPaper: 0.3 };
const LABEL = { size: 0.85, gap: 3, halo: { width: 2.2, opacity: 0.8 } };
/** Keeps the whole width of the rim inside the frame, in shares of its extent. */
const RIM_GAP = 0.004;
const ROOM_FOR_LABELS = { x: 0.075, y: 0.03 };
/** In pixels. */
const RIM_REACH = 2;

function placeOfLabel(
  line: GraticuleLine,
  pieces: readonly Polyline[],
  view: LayerContext,
): Point | undefined {
  const { labelAt } = line;
  const wanted = labelAt && { x: view.x.position(labelAt[0]), y: view.y.position(labelAt[1]) };
  if (wanted && contains(grow(view.frame, 1), wanted)) return wanted;
  const ends = pieces.flatMap((piece) => [piece[0], piece[piece.length - 1]]);
  // Towards the bottom left, where axes have their labels.
  const exits = ends
    .filter((end) => !contains(view.frame, end))
    .sort((a, b) => a.x - a.y - (b.x - b.y));
  return exits.at(0) ?? ends.at(0);
}

/** The direction that leads off the sky, if a place lies on its rim. */
function wayOut(place: Point, rim: readonly Polyline[]): Point | undefined {
  let isOnRim = false;
  for (const piece of rim) {
    walkAlong(piece, RIM_REACH, (point) => (isOnRim ||= distance(point, place) <= RIM_REACH));
  }
  const area = boundsOf(rim.flat());
  const center = centerOf(area);
  // The normal of the ellipse that fills the area.
  const x = (place.x - center.x) / widthOf(area) ** 2;
  const y = (place.y - center.y) / heightOf(area) ** 2;
  const length = Math.hypot(x, y);
  return isOnRim && length > 0 ? { x: x / length, y: y / length } : undefined;
}

function draw(layer: GraticuleLayer, context: LayerContext): Mark[] {
  const { frame } = context;
  const { typesetter, fontSize, theme } = restyled(context.style, { font: layer.font }, LABEL.size);
  const pieces = layer.lines.map(({ points }) => piecesOf(points, context));
  const rim = layer.outline ? piecesOf(layer.outline, context) : [];
  const picture = pictureBeneath(context);
  const isOwn = layer.color !== undefined;
  const color = picture && !isOwn ? colorOver(picture, pieces.flat(), context) : context.color;
  const opacity = isOwn ? undefined : OPACITY[picture ? 'onPicture' : 'onPaper'];
  const stroke = { ...strokeOf(layer.line ?? {}, color, LINE_WIDTH), opacity };
  const halo = { ...LABEL.halo, color: picture ? opposite(color) : theme.background };

  /** A label on the rim goes beside the sky, or if there is no room, just onto it. */
  function drawLabel(text: string, place: Point): TextMark {
    const runs = typesetter.runs(text, fontSize);
    const out = wayOut(place, rim);
    const beside = out && labelBeside(runs, place, out, LABEL.gap, theme.ink);
    if (beside && encloses(frame, textArea(beside))) return beside;
    const within = out
      ? labelBeside(runs, place, { x: -out.x, y: -out.y }, LABEL.gap, color)
      : centeredLabel(runs, place, color);
    return { ...movedInto(within, grow(frame, -LABEL.gap)), halo };
  }

  const labels = layer.lines.flatMap((line, index) => {
    const place = placeOfLabel(line, pieces[index], context);
    return line.label && place ? [drawLabel(line.label, place)] : [];
  });
  return [
    { kind: 'path', path: pieces.flat().flatMap(polylinePath), stroke },
    { kind: 'path', path: rim.flatMap(polylinePath), stroke: { color: context.color, width: 1 } },
    ...withoutCollisions(labels, frame),
  ];
}

/** Without a rim, a graticule follows the other layers. */
function spanRim({ outline, lines }: GraticuleLayer, span: Span, axis: 'x' | 'y'): void {
  const offset = axis === 'x' ? 0 : 1;
  const values = (outline ?? []).filter((value, at) => at % 2 === offset && Number.isFinite(value));
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) [min, max] = [Math.min(min, value), Math.max(max, value)];
  const hasLabels = lines.some(({ label }) => label);
  const gap = (max - min) * (hasLabels ? ROOM_FOR_LABELS[axis] : RIM_GAP);
  span.addExtent(min - gap, max + gap);
}

export const graticule: LayerKind<GraticuleLayer> = {
  isArea: () => true,
  spanX: (layer, span) => spanRim(layer, span, 'x'),
  spanY: (layer, span) => spanRim(layer, span, 'y'),
  draw,
};
