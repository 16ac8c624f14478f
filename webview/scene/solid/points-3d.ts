import type { ErrorBars } from '../../figure/series';
import type { Points3dLayer } from '../../figure/solid-layers';
import type { Span } from '../axes/span';
import { mix } from '../colors';
import { clamp, grow } from '../geometry';
import {
  drawPointLabels,
  markerOf,
  pointsSwatch,
  recolored,
  spanPointColors,
  stamperOf,
} from '../layers/point-markers';
import { BLEED, strokeOf } from '../layers/strokes';
import type { StampsMark } from '../marks';
import { polylinePath } from '../paths';
import { along, intoBox, isInBox, type Camera, type Vector } from './camera';
import type { Piece, SolidContext, SolidKind } from './kind';

interface Spot {
  readonly index: number;
  readonly place: Vector;
}

const FADING = { steps: 8, strongest: 0.75 };
/** Markers are sorted into this many slices of depth, so that those which look alike share a mark. */
const SLICES = 200;
/** A long line is sorted in stretches of up to this many points. */
const LINE_STRETCH = { least: 2, most: 2000 };

function spotsOf({ x, y, z }: Points3dLayer, camera: Camera): Spot[] {
  const spots: Spot[] = [];
  x.forEach((value, index) => {
    const place = camera.inBox(value, y[index], z[index]);
    if (isInBox(place)) spots.push({ index, place });
  });
  return spots;
}

function errorPieces(
  layer: Points3dLayer,
  spots: readonly Spot[],
  { camera, color }: SolidContext,
): Piece[] {
  const values = [layer.x, layer.y, layer.z];
  const errors = [layer.xErrors, layer.yErrors, layer.zErrors];
  if (errors.every((bars) => !bars)) return [];
  return spots.map(({ index, place }) => {
    const path = errors.flatMap((bars, axis) => {
      const reaches = bars ? [-bars.below[index], bars.above[index]] : [];
      const ends = reaches.map((reach) =>
        camera.rulers[axis].position(values[axis][index] + reach),
      );
      if (ends.some(Number.isNaN)) return [];
      return polylinePath(ends.map((end) => camera.project(intoBox(along(place, axis, end)))));
    });
    return {
      distance: camera.distanceOf(place),
      mark: { kind: 'path', path, stroke: { color, width: 1 } },
    };
  });
}

/** The line breaks at points that are missing or outside the box. */
function linePieces(
  { line }: Points3dLayer,
  spots: readonly Spot[],
  { camera, color }: SolidContext,
): Piece[] {
  if (!line) return [];
  const longest = clamp(Math.ceil(spots.length / SLICES), LINE_STRETCH.least, LINE_STRETCH.most);
  const stretches: Spot[][] = [];
  spots.forEach((spot, at) => {
    if (at === 0 || spots[at - 1].index !== spot.index - 1) return;
    const last = stretches.at(-1);
    if (last?.at(-1) === spots[at - 1] && last.length <= longest) last.push(spot);
    else stretches.push([spots[at - 1], spot]);
  });
  const stroke = strokeOf(line, color);
  return stretches.map((stretch) => ({
    distance: camera.distanceOf(stretch[stretch.length >> 1].place),
    mark: {
      kind: 'path',
      path: polylinePath(stretch.map(({ place }) => camera.project(place))),
      stroke,
    },
  }));
}

function faded(stamp: StampsMark, depth: number, { style }: SolidContext): StampsMark {
  const level = Math.round(clamp(depth + 0.5, 0, 1) * FADING.steps) / FADING.steps;
  const color = (stamp.fill ?? stamp.stroke)?.color ?? style.theme.ink;
  return recolored(stamp, mix(color, style.theme.background, level * FADING.strongest));
}

function markerPieces(
  layer: Points3dLayer,
  spots: readonly Spot[],
  context: SolidContext,
): Piece[] {
  if (!markerOf(layer)) return [];
  const { camera } = context;
  const stampOf = stamperOf(layer, spots.length, context);
  const slices = new Map<number, Map<StampsMark, Vector[]>>();
  for (const { index, place } of spots) {
    const stamp = stampOf(index);
    if (!stamp) continue;
    const distance = Math.floor(camera.distanceOf(place) * SLICES) / SLICES;
    const slice = slices.get(distance) ?? new Map<StampsMark, Vector[]>();
    const places = slice.get(stamp) ?? [];
    places.push(place);
    slices.set(distance, slice.set(stamp, places));
  }
  return [...slices].flatMap(([distance, slice]) =>
    Array.from(slice, ([stamp, places]) => {
      const look = layer.fading ? faded(stamp, distance, context) : stamp;
      return { distance, mark: { ...look, places: places.map((place) => camera.project(place)) } };
    }),
  );
}

function pieces(layer: Points3dLayer, context: SolidContext): Piece[] {
  const { camera } = context;
  const spots = spotsOf(layer, camera);
  const places = layer.labels
    ? spots.map(({ index, place }) => ({ ...camera.project(place), index }))
    : [];
  const labels = drawPointLabels(layer, places, grow(camera.area, BLEED), context);
  return [
    ...errorPieces(layer, spots, context),
    ...linePieces(layer, spots, context),
    ...markerPieces(layer, spots, context),
    ...labels.map((mark) => ({ distance: -Number.MAX_VALUE, mark })),
  ];
}

function spanAll(values: Float64Array, errors: ErrorBars | undefined, span: Span): void {
  values.forEach((value, index) => span.addMeasurement(value, errors, index));
}

export const points3d: SolidKind<Points3dLayer> = {
  showsColors: (layer) => layer.colorValues !== undefined,
  spanX: ({ x, xErrors }, span) => spanAll(x, xErrors, span),
  spanY: ({ y, yErrors }, span) => spanAll(y, yErrors, span),
  spanZ: ({ z, zErrors }, span) => spanAll(z, zErrors, span),
  spanColor: spanPointColors,
  pieces,
  swatch: pointsSwatch,
};
