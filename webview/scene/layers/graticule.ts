import type { GraticuleLayer, GraticuleLine } from '../../figure/layers';
import type { Span } from '../axes/span';
import { opposite } from '../colors';
import { contains, grow, type Point } from '../geometry';
import type { Mark, TextMark } from '../marks';
import { polylinePath, type Polyline } from '../paths';
import { centeredLabel, HALO, movedInto, withoutCollisions } from '../text/labels';
import { restyled } from '../theme';
import type { LayerContext, LayerKind } from './kind';
import { colorOver, pictureBeneath, piecesOf } from './over-pictures';
import { strokeOf } from './strokes';

const LINE_WIDTH = 0.7;
const OPACITY = { onPicture: 0.55, onPaper: 0.3 };
const LABEL_SIZE = 0.85;
/** Keeps the whole width of the rim inside the frame, in shares of its extent. */
const RIM_GAP = 0.004;
const LABEL_INSET = 3;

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

function draw(layer: GraticuleLayer, context: LayerContext): Mark[] {
  const { typesetter, fontSize, theme } = restyled(context.style, { font: layer.font }, LABEL_SIZE);
  const pieces = layer.lines.map(({ points }) => piecesOf(points, context));
  const picture = pictureBeneath(context);
  const isOwn = layer.color !== undefined;
  const color = picture && !isOwn ? colorOver(picture, pieces.flat(), context) : context.color;
  const opacity = isOwn ? undefined : OPACITY[picture ? 'onPicture' : 'onPaper'];
  const stroke = { ...strokeOf(layer.line ?? {}, color, LINE_WIDTH), opacity };
  const halo = { ...HALO, color: picture ? opposite(color) : theme.background };
  const labels = layer.lines.flatMap((line, index): TextMark[] => {
    const place = placeOfLabel(line, pieces[index], context);
    if (!line.label || !place) return [];
    const label = centeredLabel(typesetter.runs(line.label, fontSize), place, color);
    return [{ ...movedInto(label, grow(context.frame, -LABEL_INSET)), halo }];
  });
  const rim = layer.outline ? piecesOf(layer.outline, context) : [];
  return [
    { kind: 'path', path: pieces.flat().flatMap(polylinePath), stroke },
    { kind: 'path', path: rim.flatMap(polylinePath), stroke: { color: context.color, width: 1 } },
    ...withoutCollisions(labels, context.frame),
  ];
}

/** Without a rim, a graticule follows the other layers. `offset` is 0 for x and 1 for y. */
function spanRim({ outline }: GraticuleLayer, span: Span, offset: number): void {
  const values = (outline ?? []).filter((value, at) => at % 2 === offset && Number.isFinite(value));
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) [min, max] = [Math.min(min, value), Math.max(max, value)];
  span.addExtent(min - (max - min) * RIM_GAP, max + (max - min) * RIM_GAP);
}

export const graticule: LayerKind<GraticuleLayer> = {
  isArea: () => true,
  spanX: (layer, span) => spanRim(layer, span, 0),
  spanY: (layer, span) => spanRim(layer, span, 1),
  draw,
};
