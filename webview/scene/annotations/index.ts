import type {
  Annotation,
  PictureAnnotation,
  ShapeAnnotation,
  TextAnnotation,
} from '../../figure/annotations';
import { clamp, contains, grow, heightOf, widthOf, type Point, type Rectangle } from '../geometry';
import type { Mark } from '../marks';
import type { Style } from '../theme';
import { followsData, pointOf, type Surroundings } from './places';
import { drawPicture, drawText, type Plate } from './plates';
import { drawShape } from './shapes';

export interface DrawnAnnotation {
  readonly mark: Mark;
  /** Of a text or a picture, which cards keep off. */
  readonly area?: Rectangle;
}

/** Text is kept this many pixels inside its pad. */
const EDGE_GAP = 1;

function shapeMark(shape: ShapeAnnotation, around: Surroundings, { theme }: Style): Mark[] {
  const points = shape.points.flatMap((place) => pointOf(place, around) ?? []);
  if (points.length === 0 || points.length < shape.points.length) return [];
  const isInFrame = shape.points.some(({ x, y }) => followsData(x) || followsData(y));
  const clip = isInFrame ? around.frame : undefined;
  const marks = drawShape(shape, points, clip ?? around.window, theme);
  return [{ kind: 'group', role: shape.kind, clip, marks }];
}

/** Text that would run over the edge of its pad is moved back in. */
function placeText(note: TextAnnotation, at: Point, around: Surroundings, style: Style): Plate {
  const isOfWindow = (note.at.x.window ?? note.at.y.window) !== undefined;
  const home = isOfWindow || !contains(around.pad, at) ? around.window : around.pad;
  const inner = grow(home, -EDGE_GAP);
  const room = { width: Math.max(1, widthOf(inner)), height: Math.max(1, heightOf(inner)) };
  const { area } = drawText(note, at, room, style);
  const moved = {
    x: at.x + clamp(0, inner.left - area.left, inner.right - area.right),
    y: at.y + clamp(0, inner.top - area.top, inner.bottom - area.bottom),
  };
  return drawText(note, moved, room, style);
}

/** What belongs to a point of the data goes out of view with it. */
function plateOf(
  note: TextAnnotation | PictureAnnotation,
  around: Surroundings,
  style: Style,
): Plate | undefined {
  const at = pointOf(note.at, around);
  if (!at) return undefined;
  const across = followsData(note.at.x) ? around.frame : around.window;
  const { top, bottom } = followsData(note.at.y) ? around.frame : around.window;
  if (!contains(grow({ ...across, top, bottom }, EDGE_GAP), at)) return undefined;
  return note.kind === 'text' ? placeText(note, at, around, style) : drawPicture(note, at, style);
}

export function drawAnnotations(
  annotations: readonly Annotation[],
  around: Surroundings,
  style: Style,
): DrawnAnnotation[] {
  return annotations.flatMap((note): DrawnAnnotation[] => {
    if (note.kind !== 'text' && note.kind !== 'picture') {
      return shapeMark(note, around, style).map((mark) => ({ mark }));
    }
    const plate = plateOf(note, around, style);
    if (!plate) return [];
    return [{ mark: { kind: 'group', role: 'annotation', marks: plate.marks }, area: plate.area }];
  });
}
