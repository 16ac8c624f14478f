/** Finds places for labels along contour lines, and cuts gaps for them. */
import { between, contains, distance, grow, type Point, type Rectangle } from '../geometry';
import type { TextRun } from '../marks';
import { walkAlong, type Polyline } from '../paths';
import { DIGIT_HEIGHT, textWidth } from '../text/measure';

export interface LevelLines {
  readonly label: readonly TextRun[];
  readonly lines: readonly Polyline[];
}

/** A turned box around a label. */
export interface LabelPlace {
  /** A position in the list of levels. */
  readonly level: number;
  readonly center: Point;
  /** In radians, such that the text is never upside down. */
  readonly angle: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
}

const STEP = 2;
const MARGIN = 2.5;
/** Of the line under a label: the distance between its ends over its length. */
const LEAST_STRAIGHTNESS = 0.9;
/** A line takes a label only if it is this many times as long. */
const SHORTEST_LINE = 2.5;
const SAME_LEVEL_DISTANCE = 170;
const MOST_LABELS_A_LEVEL = 4;
const MOST_CANDIDATES_A_LEVEL = 300;
const BUCKET = 4;

function isInside({ center, angle, halfWidth, halfHeight }: LabelPlace, point: Point): boolean {
  const [dx, dy] = [point.x - center.x, point.y - center.y];
  if (Math.abs(dx) + Math.abs(dy) > 2 * (halfWidth + halfHeight)) return false;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return Math.abs(dx * cos + dy * sin) <= halfWidth && Math.abs(dy * cos - dx * sin) <= halfHeight;
}

/** Points all over a label's box, its corners among them. */
function samplesOf({ center, angle, halfWidth, halfHeight }: LabelPlace): Point[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const steps = Math.ceil((2 * halfWidth) / BUCKET);
  return [-halfHeight, 0, halfHeight].flatMap((across) =>
    Array.from({ length: steps + 1 }, (_, step) => {
      const along = halfWidth * ((2 * step) / steps - 1);
      return { x: center.x + along * cos - across * sin, y: center.y + along * sin + across * cos };
    }),
  );
}

function bucketOf({ x, y }: Point): number {
  return Math.round(y / BUCKET) * 65536 + Math.round(x / BUCKET);
}

/** Points at equal distances along a line. */
function resample(line: Polyline): Point[] {
  const samples: Point[] = [];
  let next = 0;
  for (let index = 1; index < line.length; index++) {
    const length = distance(line[index - 1], line[index]);
    for (; next < length; next += STEP) {
      samples.push(between(line[index - 1], line[index], next / length));
    }
    next -= length;
  }
  return samples;
}

/** The stretches of a level's lines that are straight enough, each with how much it bends. */
function candidatesOf(
  { label, lines }: LevelLines,
  level: number,
): { place: LabelPlace; bend: number }[] {
  const halfWidth = textWidth(label) / 2 + MARGIN;
  const halfHeight = (label[0].size * DIGIT_HEIGHT) / 2 + MARGIN / 2;
  const reach = Math.ceil(halfWidth / STEP);
  const candidates = [];
  for (const samples of lines.map(resample)) {
    if (samples.length < 2 * reach * SHORTEST_LINE) continue;
    for (let index = reach; index + reach < samples.length; index += 2) {
      const [from, to] = [samples[index - reach], samples[index + reach]];
      const straightness = distance(from, to) / (2 * reach * STEP);
      if (straightness < LEAST_STRAIGHTNESS) continue;
      const angle = Math.atan((to.y - from.y) / (to.x - from.x));
      const center = between(between(from, to, 0.5), samples[index], 0.5);
      candidates.push({
        place: { level, center, angle, halfWidth, halfHeight },
        bend: 1 - straightness,
      });
    }
  }
  const stride = Math.ceil(candidates.length / MOST_CANDIDATES_A_LEVEL);
  return candidates.filter((_, index) => index % stride === 0);
}

/** For each small square of the frame, the level that passes through it, or -1 for several. */
function levelsByBucket(levels: readonly LevelLines[]): Map<number, number> {
  const passing = new Map<number, number>();
  levels.forEach(({ lines }, level) => {
    for (const line of lines) {
      walkAlong(line, STEP, (point) => {
        const bucket = bucketOf(point);
        passing.set(bucket, (passing.get(bucket) ?? level) === level ? level : -1);
      });
    }
  });
  return passing;
}

/** The best first: clear of other lines, straight and level. */
function rankedPlaces(
  lines: LevelLines,
  level: number,
  passing: Map<number, number>,
  frame: Rectangle,
): LabelPlace[] {
  const inner = grow(frame, -2 * MARGIN);
  return candidatesOf(lines, level)
    .flatMap(({ place, bend }) => {
      const samples = samplesOf(place);
      if (!samples.every((point) => contains(inner, point))) return [];
      const crossed = samples.filter((point) => (passing.get(bucketOf(point)) ?? level) !== level);
      return [
        {
          place,
          cost: (4 * crossed.length) / samples.length + 8 * bend + Math.abs(place.angle) / 4,
        },
      ];
    })
    .sort((a, b) => a.cost - b.cost)
    .map(({ place }) => place);
}

function collide(a: LabelPlace, b: LabelPlace): boolean {
  const apart = distance(a.center, b.center);
  if (a.level === b.level && apart < SAME_LEVEL_DISTANCE) return true;
  if (apart > a.halfWidth + b.halfWidth + 2 * (a.halfHeight + b.halfHeight)) return false;
  const padded = {
    ...a,
    halfWidth: a.halfWidth + 2 * BUCKET,
    halfHeight: a.halfHeight + 2 * BUCKET,
  };
  return samplesOf(b).some((point) => isInside(padded, point));
}

/** Every level gets its first label before any gets a second. */
export function placeLabels(levels: readonly LevelLines[], frame: Rectangle): LabelPlace[] {
  const passing = levelsByBucket(levels);
  const choices = levels.map((lines, level) => rankedPlaces(lines, level, passing, frame));
  const placed: LabelPlace[] = [];
  for (let round = 0; round < MOST_LABELS_A_LEVEL; round++) {
    for (const places of choices) {
      const free = places.find((place) => !placed.some((other) => collide(other, place)));
      if (free) placed.push(free);
    }
  }
  return placed;
}

/** The pieces of a line that no label lies on. */
export function cutGaps(line: Polyline, places: readonly LabelPlace[]): Polyline[] {
  if (places.length === 0) return [line];
  const corners = new Set(line);
  const pieces: Point[][] = [[]];
  let previous: Point | undefined;
  walkAlong(line, 1, (point) => {
    const piece = pieces[pieces.length - 1];
    if (!places.some((place) => isInside(place, point))) {
      if (piece.length === 0 || corners.has(point)) piece.push(point);
    } else if (previous && piece.length > 0) {
      piece.push(previous);
      pieces.push([]);
    }
    previous = point;
  });
  return pieces.filter((piece) => piece.length > 1);
}
