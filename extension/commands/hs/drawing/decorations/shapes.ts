/** The points, lines and figures of `hs::draw`. */
import type { ValuesOf } from '../../../../../language/command';
import { UserError } from '../../../../../language/errors';
import { choice, optional, orEmpty, parameter } from '../../../../../language/parameters';
import type { Word } from '../../../../../language/word';
import type { Annotation } from '../../../../../webview/figure/annotations';
import { color } from '../appearance/colors';
import { LINES, PLAIN_LINE } from '../appearance/looks';
import { measuresOf, PLACE_OPTIONS, placesOf } from './places';

/** The least and the greatest number of points. */
const POINT_COUNTS = {
  points: [1, Infinity],
  line: [2, Infinity],
  rectangle: [2, 2],
  ellipse: [2, 3],
  polygon: [3, Infinity],
};

type ShapeName = keyof typeof POINT_COUNTS;

const SHAPE_NAME = choice('What to draw.', Object.keys(POINT_COUNTS) as ShapeName[]);

/** The configuration format says `point`. */
export const shapeName = parameter(SHAPE_NAME, (word) =>
  word.text() === 'point' ? 'points' : SHAPE_NAME.read([word], undefined),
);

export const ARROW_MODES = ['none', 'forward', 'backward', 'both'] as const;

const NO_OUTLINE = '';
const OUTLINE = color('The colour of points, lines and outlines; "" leaves the outline out.');
const outline = parameter(OUTLINE, (word) =>
  word.text() === NO_OUTLINE ? NO_OUTLINE : OUTLINE.read([word], undefined),
);

export const SHAPE_OPTIONS = {
  ...PLACE_OPTIONS,
  fg: optional(outline),
  foreground: optional({ ...outline, description: 'The same as -fg.' }),
  bg: optional(orEmpty(color('The colour that fills a rectangle, an ellipse or a polygon.'))),
  background: optional(orEmpty(color('The same as -bg.'))),
  line: optional(PLAIN_LINE),
  arrow: optional(choice('Which ends of a line get an arrowhead.', ARROW_MODES)),
};

type ShapeValues = Partial<ValuesOf<typeof SHAPE_OPTIONS>>;

const POINT_MARKER = { shape: 'circle', size: 3, filled: true } as const;

function requirePointCount(name: ShapeName, count: number): void {
  const [least, most] = POINT_COUNTS[name];
  if (count >= least && count <= most) return;
  const wanted = most === Infinity ? `at least ${least}` : [...new Set([least, most])].join(' or ');
  throw new UserError(`"${name}" takes ${wanted} point${least === 1 ? '' : 's'}, not ${count}`);
}

/** Undefined for what has nothing to show, such as an ellipse with a correlation beyond 1. */
export function shapeOf(
  name: ShapeName,
  given: readonly Word[],
  values: ShapeValues,
): Annotation | undefined {
  requirePointCount(name, given.length);
  const { foreground = 'ink', fg = foreground, background, bg = background, arrow } = values;
  const points = placesOf(name === 'ellipse' ? given.slice(0, 2) : given, values);
  const line = fg === NO_OUTLINE ? undefined : LINES[values.line ?? 1];
  const stroke = { color: fg || undefined, line: line ?? { width: 0 } };
  const paint = { ...stroke, fill: bg === undefined ? undefined : { color: bg } };
  switch (name) {
    case 'points':
      return fg ? { kind: 'markers', points, color: fg, marker: POINT_MARKER } : undefined;
    case 'line': {
      const startArrow = arrow === 'backward' || arrow === 'both' ? {} : undefined;
      const endArrow = arrow === 'forward' || arrow === 'both' ? {} : undefined;
      return line && { kind: 'line', points, ...stroke, startArrow, endArrow };
    }
    case 'ellipse': {
      const correlation = given.length > 2 ? measuresOf(given[2])[0].value : 0;
      if (Math.abs(correlation) > 1) return undefined;
      return { kind: 'ellipse', points: [points[0], points[1]], correlation, ...paint };
    }
    default:
      return { kind: 'polygon', points, ...paint };
  }
}
