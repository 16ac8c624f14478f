/** A 3-D pad as flat marks: the walls, then the pieces of all layers from far to near, then the axes. */
import type { Pad } from '../../figure/figure';
import { unitsOf } from '../axes/ruler';
import { bytesOf, rasterized } from '../dense';
import {
  boundsOf,
  cornersOf,
  encloses,
  grow,
  heightOf,
  shrink,
  widthOf,
  type Rectangle,
} from '../geometry';
import { isSolid, solidKindOf } from '../layers';
import type { Palette } from '../layers/kind';
import type { PadLayout } from '../layout/pad';
import { group, type Mark } from '../marks';
import { PLAIN_AXIS } from '../pad-limits';
import { textArea } from '../text/measure';
import { drawBox, type Box } from './box';
import { Camera, USUAL_VIEW, type BoxShape, type SpaceLimits } from './camera';

const USUAL_SHAPE: BoxShape = { sides: [1, 1, 0.8], mostStretch: 1.35 };
/** With equal scales no side is shorter than this share of the longest. */
const SHORTEST_SIDE = 0.05;
/** The labels decide the size of the box, which decides its ticks. */
const MOST_ROUNDS = 8;
/** In pixels. A smaller box has no labels. */
const SMALLEST_BOX = 30;
/** A surface of 120 by 120 faces is still drawn as vectors. */
const MOST_VECTOR_BYTES = 2.2e6;

function shapeOf({ equalScales }: Pad, limits: SpaceLimits): BoxShape {
  if (!equalScales) return USUAL_SHAPE;
  const [x, y, z] = [limits.x, limits.y, limits.z].map(unitsOf);
  const longest = Math.max(x, y, equalScales === 'xyz' ? z : 0);
  const side = (units: number): number => Math.max(SHORTEST_SIDE, units / longest);
  const height = equalScales === 'xyz' ? side(z) : USUAL_SHAPE.sides[2];
  return { sides: [side(x), side(y), height], mostStretch: 1 };
}

/** How far the labels reach beyond each side of the frame. */
function overflowOf({ labels }: Box, frame: Rectangle): Rectangle {
  const all = boundsOf([frame, ...labels.map(textArea)].flatMap(cornersOf));
  return {
    left: Math.ceil(frame.left - all.left),
    top: Math.ceil(frame.top - all.top),
    right: Math.ceil(all.right - frame.right),
    bottom: Math.ceil(all.bottom - frame.bottom),
  };
}

/** The largest box whose labels stay inside the frame. */
function fitBox(layout: PadLayout, limits: SpaceLimits): { camera: Camera; box: Box } {
  const { pad, frame, axisStyle } = layout;
  const settings = [pad.x, pad.y, pad.z ?? PLAIN_AXIS];
  function boxIn(area: Rectangle): { camera: Camera; box: Box } {
    const camera = new Camera(limits, pad.view ?? USUAL_VIEW, shapeOf(pad, limits), area);
    return { camera, box: drawBox(settings, pad.axes ?? {}, camera, axisStyle) };
  }
  let area = grow(frame, -1);
  for (let round = 1; Math.min(widthOf(area), heightOf(area)) >= SMALLEST_BOX; round++) {
    const { camera, box } = boxIn(area);
    const labels = box.labels.filter((label) => encloses(grow(frame, 1), textArea(label)));
    if (labels.length === box.labels.length || round === MOST_ROUNDS) {
      return { camera, box: { ...box, labels } };
    }
    // The box is centred in its area, so a label moves by only about half of what one side does.
    const overflow = overflowOf(box, frame);
    area = shrink(round > 1 ? shrink(area, overflow) : area, overflow);
  }
  const { camera, box } = boxIn(frame);
  return { camera, box: { ...box, labels: [] } };
}

/** `palettes` are those of the pad's layers. */
export function drawSpace(
  layout: PadLayout,
  limits: SpaceLimits,
  palettes: readonly Palette[],
): Mark[] {
  const { pad, frame, style } = layout;
  const { camera, box } = fitBox(layout, limits);
  const pieces = pad.layers.flatMap((layer, index) =>
    isSolid(layer) ? solidKindOf(layer).pieces(layer, { ...palettes[index], camera }) : [],
  );
  const marks = pieces.sort((a, b) => b.distance - a.distance).map(({ mark }) => mark);
  const isDense = bytesOf(marks) > MOST_VECTOR_BYTES;
  const data = group('data', isDense ? rasterized(marks, frame, style.pixelRatio) : marks);
  // Seen from below, the axes of x and y lie behind the data.
  const rules = group('axes', box.rules);
  const ordered = camera.nearEnds[2] === 1 ? [data, rules] : [rules, data];
  return [group('walls', box.walls), ...ordered, group('axis-labels', box.labels)];
}
