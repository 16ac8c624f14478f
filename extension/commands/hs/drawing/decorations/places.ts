/** Points as `hs::draw` and its kin spell them: `{x y}`, or `{x system origin y system origin}`. */
import type { ValuesOf } from '../../../../../language/command';
import { UserError } from '../../../../../language/errors';
import { choice, finite, optional, word } from '../../../../../language/parameters';
import { unexpectedWord, type Word } from '../../../../../language/word';
import type { Coordinate, Place } from '../../../../../webview/figure/annotations';

const SYSTEM = choice(
  'The system of points given as {x y}: pixels, fractions of the window (the default), or the axes.',
  ['winabs', 'winrel', 'plot'],
);
const ORIGIN = choice(
  'Whether {x y} counts from the origin (the default), the last point, or the reference point.',
  ['o', 'l', 'r'],
);
const NUMBER = finite('');

export const POINT_FORMS = '{x y}, or {x system origin y system origin}';

export const PLACE_OPTIONS = {
  coords: optional(SYSTEM),
  coord: optional({ ...SYSTEM, description: 'The same as -coords.' }),
  origin: optional(ORIGIN),
  refpoint: optional(word('The point from which the origin r counts.', 'list')),
};

type PlaceValues = Partial<ValuesOf<typeof PLACE_OPTIONS>>;
type System = NonNullable<PlaceValues['coords']>;

/** One coordinate, as it was written. */
interface Measure {
  readonly value: number;
  readonly system: System;
  readonly origin: NonNullable<PlaceValues['origin']>;
}

/** The place that each origin stands for; none where it cannot be used. */
type Origins = Partial<Record<'l' | 'r', Place>>;

const FROM_ORIGIN = { winabs: 'pixels', winrel: 'pad', plot: 'data' } as const;
const FROM_POINT = { ...FROM_ORIGIN, plot: 'dataStep' } as const;
const CORNER: Place = { x: { pixels: 0 }, y: { pixels: 0 } };

export function measuresOf(point: Word, values: PlaceValues = {}): Measure[] {
  const parts = point.list();
  if (parts.length === 2) {
    const { coord = 'winrel', coords: system = coord, origin = 'o' } = values;
    return parts.map((part) => ({ value: NUMBER.read([part], undefined), system, origin }));
  }
  if (parts.length !== 6) throw unexpectedWord(`a point as ${POINT_FORMS},`, point);
  return [0, 3].map((at) => ({
    value: NUMBER.read([parts[at]], undefined),
    system: SYSTEM.read([parts[at + 1]], undefined),
    origin: ORIGIN.read([parts[at + 2]], undefined),
  }));
}

function coordinateOf(measure: Measure, axis: keyof Place, origins: Origins): Coordinate {
  const { value, system, origin } = measure;
  if (origin === 'o') return { [FROM_ORIGIN[system]]: value };
  const start = origins[origin]?.[axis];
  if (!start) {
    throw new UserError(
      origins.r
        ? 'the first point has no last point to count from'
        : 'the reference point must count from the origin',
    );
  }
  const part = FROM_POINT[system];
  return { ...start, [part]: (start[part] ?? 0) + value };
}

function placeOf([x, y]: readonly Measure[], origins: Origins): Place {
  return { x: coordinateOf(x, 'x', origins), y: coordinateOf(y, 'y', origins) };
}

export function placesOf(points: readonly Word[], values: PlaceValues): Place[] {
  const { refpoint } = values;
  const reference = refpoint && placeOf(measuresOf(refpoint, { ...values, origin: 'o' }), {});
  const places: Place[] = [];
  for (const point of points) {
    places.push(placeOf(measuresOf(point, values), { l: places.at(-1), r: reference ?? CORNER }));
  }
  return places;
}
