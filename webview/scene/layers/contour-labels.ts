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

interface Candidate {
  readonly place: LabelPlace;
  readonly bend: number;
}

interface RankedPlace extends LabelPlace {
  readonly cost: number;
}

const COSTS = { crowding: 4, bend: 5, tilt: 0.3 };
const COST_OF_GOOD_PLACE = 2.8;
const STEP = 2;
const MARGIN = 3;
/** Of the line under a label: the distance between its ends over its length. */
const LEAST_STRAIGHTNESS = 0.55;
/** A line takes a label only if it is this many times as long. */
const SHORTEST_LINE = 2.2;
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
function candidatesOf({ label, lines }: LevelLines, level: number): Candidate[] {
  const halfWidth = textWidth(label) / 2 + MARGIN;
  const halfHeight = (label[0].size * DIGIT_HEIGHT) / 2 + (MARGIN * 2) / 3;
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

/** The small squares of the frame that a line passes through. */
function inkedBuckets(levels: readonly LevelLines[]): Set<number> {
  const inked = new Set<number>();
  for (const line of levels.flatMap(({ lines }) => lines)) {
    walkAlong(line, STEP, (point) => inked.add(bucketOf(point)));
  }
  return inked;
}

/** The best first: clear of other lines, straight and level. */
function rankPlaces(
  candidates: readonly Candidate[],
  inked: Set<number>,
  frame: Rectangle,
): RankedPlace[] {
  const inner = grow(frame, -2 * MARGIN);
  return candidates
    .flatMap(({ place, bend }) => {
      const samples = samplesOf(place);
      if (!samples.every((point) => contains(inner, point))) return [];
      const crowding =
        samples.filter((point) => inked.has(bucketOf(point))).length / samples.length;
      const cost =
        COSTS.crowding * crowding + COSTS.bend * bend + COSTS.tilt * Math.abs(place.angle);
      return [{ ...place, cost }];
    })
    .sort((a, b) => a.cost - b.cost);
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

/** Every level gets its first label, wherever it can, before any gets a second in a good place. */
export function placeLabels(levels: readonly LevelLines[], frame: Rectangle): LabelPlace[] {
  const inked = inkedBuckets(levels);
  const choices = levels.map((lines, level) =>
    rankPlaces(candidatesOf(lines, level), inked, frame),
  );
  const placed: LabelPlace[] = [];
  for (let round = 0; round < MOST_LABELS_A_LEVEL; round++) {
    for (const places of choices) {
      const free = places.find((place) => !placed.some((other) => collide(other, place)));
      if (free && (round === 0 || free.cost < COST_OF_GOOD_PLACE)) placed.push(free);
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
