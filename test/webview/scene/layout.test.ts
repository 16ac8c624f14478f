import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  contains,
  encloses,
  grow,
  heightOf,
  overlap,
  widthOf,
} from '../../../webview/scene/geometry';
import { leavesOf } from '../../../webview/scene/marks';
import { polylinesOf } from '../../../webview/scene/paths';
import {
  axis,
  cells,
  edges,
  figure,
  hills,
  histogram,
  pad,
  peak,
  samplePads,
  STATISTICS,
} from '../figures';
import { fitFigure, flatPads, solidPads } from '../wide-figures';
import {
  boundsOf,
  groups,
  marksIn,
  padScene,
  sceneOf,
  spelled,
  textBounds,
  textsIn,
} from './inspect';

const LONG = 'a very long name, '.repeat(20);
const PADS = [
  ...Object.values(samplePads()),
  ...Object.values(flatPads()),
  solidPads().helix,
  solidPads().unevenLego,
  pad([]),
  pad([peak(50, 90, 3, { name: LONG })], {
    title: LONG,
    caption: LONG,
    x: axis(LONG),
    y: axis(LONG, { min: 1e9, max: 1e9 + 1e-3 }),
    legend: true,
    boxes: [{ heading: LONG, rows: Array(40).fill([LONG, '1.5']) }],
  }),
  pad([cells(edges(200, 0, 2000), edges(2, 0, 20), hills)], {
    equalScales: true,
    title: 'Strip',
    y: axis('A long name for y'),
  }),
];

function textsOutsideData({ mark }) {
  return leavesOf(mark.marks.filter(({ role }) => role !== 'data')).filter(
    ({ kind }) => kind === 'text',
  );
}

/** Slanted labels run side by side, so that their upright boxes overlap though they do not. */
function collide(a, b) {
  if (a.mark.angle !== -45 || b.mark.angle !== -45) return overlap(a.area, b.area);
  return Math.abs(a.mark.x - b.mark.x) / Math.SQRT2 < a.mark.runs[0].size;
}

function cardAreas(scene) {
  const cards = ['legend', 'box'].flatMap((role) => groups(scene.mark, role));
  return cards.map(({ marks }) => boundsOf(polylinesOf(marks[0].path).flat()));
}

test('no text is clipped or collides, at any size', () => {
  const property = fc.property(
    fc.array(fc.nat(PADS.length - 1), { minLength: 1, maxLength: 4 }),
    fc.record({
      width: fc.integer({ min: 20, max: 1000 }),
      height: fc.integer({ min: 20, max: 700 }),
      columns: fc.integer({ min: 1, max: 2 }),
    }),
    (chosen, shape) => {
      const scene = sceneOf(
        figure(
          chosen.map((at) => PADS[at]),
          shape,
        ),
      );
      const page = { left: 0, top: 0, right: shape.width, bottom: shape.height };
      for (const one of scene.pads) {
        expect(encloses(page, one.bounds)).toBe(true);
        const texts = textsOutsideData(one).map((mark) => ({
          text: spelled(mark.runs),
          area: textBounds(mark),
          mark,
        }));
        expect(texts.filter(({ area }) => !encloses(one.bounds, area))).toEqual([]);
        expect(texts.filter((a) => texts.some((b) => a !== b && collide(a, b)))).toEqual([]);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150, endOnFailure: true });
});

test('the frames of a grid have one size and line up', () => {
  const { overlay, series, flat } = samplePads();
  const { pads } = sceneOf(
    figure([overlay, flat, series, flat], { columns: 2, width: 900, height: 700 }),
  );
  const [a, b, c, d] = pads.map(({ viewport }) => viewport.frame);
  expect([a.left, b.left, a.top, c.top]).toEqual([c.left, d.left, b.top, d.top]);
  expect(new Set([a, b, c, d].map((frame) => `${widthOf(frame)} ${heightOf(frame)}`)).size).toBe(1);
});

test('a colour bar and a side box take room from their own pad only', () => {
  const { tartan, series } = samplePads();
  const { pads } = sceneOf(
    figure([tartan, series, series, series], { columns: 2, width: 1000, height: 700 }),
  );
  const [a, b, c, d] = pads.map(({ viewport }) => viewport.frame);
  expect([a.left, widthOf(b), widthOf(c)]).toEqual([c.left, widthOf(d), widthOf(d)]);
  expect(widthOf(a)).toBeLessThan(widthOf(c) - 100);
  expect(Math.abs(pads[1].bounds.left - 500)).toBeLessThan(15);
});

test('a long title wraps onto a second line, and keeps every word', () => {
  const title = 'Invariant mass of all pairs of muons with opposite charges in the barrel';
  const lines = textsIn(padScene(pad([], { title }), { width: 360 }), 'title');
  expect(lines).toHaveLength(2);
  expect(lines.join(' ')).toBe(title);
  expect(textsIn(padScene(pad([], { title: 'Z\nmass' })), 'title')).toEqual(['Z', 'mass']);
});

test('a box shrinks to fit, and one that cannot is reported', () => {
  const crowded = pad([cells(edges(4, 0, 1), edges(4, 0, 1), hills)], {
    title: 'Map',
    boxes: [STATISTICS],
  });
  const at = (width, height) => sceneOf(figure([crowded], { width, height }));
  expect(textsIn(at(240, 190).pads[0], 'box')).toEqual(STATISTICS.rows.flat());
  expect(at(240, 190).notices).toEqual([]);
  expect(groups(at(150, 110).pads[0].mark, 'box')).toEqual([]);
  expect(at(150, 110).notices).toEqual(['The text box of "Map" does not fit at this size.']);
});

test('a strip lies under its pad and shares its x axis; cards keep off an inset', () => {
  const whole = fitFigure();
  whole.pads[0].x = axis('mass', { min: 80, max: 100 });
  const [main, strip, inset] = sceneOf(whole).pads;
  const [upper, lower] = [main, strip].map(({ viewport }) => viewport.frame);
  expect([lower.left, lower.right, strip.limits.x]).toEqual([
    upper.left,
    upper.right,
    main.limits.x,
  ]);
  expect(heightOf(lower) / (lower.bottom - upper.top)).toBeCloseTo(0.25, 1);
  expect(textsIn(main, 'x-axis')).toEqual([]);
  expect(textsIn(strip, 'x-axis')).toEqual(expect.arrayContaining(['90', 'mass']));
  expect(inset.bounds.left).toBeCloseTo(0.62 * 640, -1);
  expect(cardAreas(main).map((area) => overlap(area, inset.bounds))).toEqual([false, false]);
});

test('an inset stays on an image that leaves much of its cell blank', () => {
  const image = pad([cells(edges(30, 0, 30), edges(10, 0, 10), hills)], { equalScales: true });
  const small = pad([], { inset: { left: 0.2, right: 0.5, bottom: 0.25, top: 0.8 } });
  const [main, inset] = sceneOf(
    figure([image, small], { columns: 1, rows: 1, pads: [image, small] }),
  ).pads;
  expect(encloses(main.viewport.frame, inset.bounds)).toBe(true);
});

test('margins add to those of the labels, and a fixed frame ignores them', () => {
  const frameWith = (more) => padScene(pad([], more)).viewport.frame;
  expect(frameWith({ margins: { left: 30 } }).left).toBe(frameWith({}).left + 30);
  const fixed = frameWith({ frame: { left: 0.25, right: 0.75, bottom: 0.1, top: 0.5 } });
  expect(fixed.left).toBeCloseTo(160, 0);
  expect(fixed).toMatchObject({ right: 480, top: 240, bottom: 432 });
});

test('with equal scales, pixels are square', () => {
  const { frame } = padScene(
    pad([cells(edges(30, 0, 30), edges(10, 0, 10), hills)], { equalScales: true }),
  ).viewport;
  expect(widthOf(frame) / heightOf(frame)).toBeCloseTo(3, 1);
});

test.each([
  ['a peak on the right', peak(100, 112, 4)],
  ['a peak on the left', peak(100, 66, 4)],
  ['a flat spectrum', peak(100, 90, 500)],
])('the legend and the statistics keep off %s', (_, layer) => {
  const scene = padScene(
    pad([{ ...layer, name: 'Spectrum' }], { legend: true, boxes: [STATISTICS] }),
  );
  const ink = marksIn(scene, 'data', 'path').flatMap(({ path }) => polylinesOf(path).flat());
  const areas = cardAreas(scene);
  expect(areas).toHaveLength(2);
  for (const area of areas) {
    expect(encloses(scene.viewport.frame, area)).toBe(true);
    const above = { ...grow(area, 1), top: 0 };
    expect(ink.filter((point) => contains(above, point))).toEqual([]);
  }
});

test('a box goes beside a frame that is full, and given limits are kept', () => {
  const full = pad([histogram([10, 10], 0, 1)], {
    y: axis('y', { max: 10.5 }),
    boxes: [STATISTICS],
  });
  const scene = padScene(full);
  expect(scene.limits.y.max).toBe(10.5);
  expect(cardAreas(scene)[0].left).toBeGreaterThan(scene.viewport.frame.right);
});

test('a legend with too many entries says how many it leaves out', () => {
  const layers = Array.from({ length: 60 }, (_, at) => histogram([at], 0, 1, { name: `h${at}` }));
  const names = marksIn(padScene(pad(layers, { legend: true })), 'legend', 'text').map(({ runs }) =>
    spelled(runs),
  );
  expect(names.at(-1)).toBe(`and ${61 - names.length} more`);
});

test('every colour plot has a colour bar, and no other', () => {
  const withBar = Object.entries(samplePads()).filter(
    ([, one]) => groups(padScene(one).mark, 'color-bar').length > 0,
  );
  expect(withBar.map(([name]) => name)).toEqual(['tartan', 'image', 'contours', 'uneven']);
});
