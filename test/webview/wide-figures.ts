/** Figures with every layer kind, axis style and annotation beyond the basic ones. */
import { encode } from 'fast-png';
import {
  axis,
  cells,
  edges,
  figure,
  hills,
  histogram,
  LOG,
  pad,
  peak,
  points,
  STATISTICS,
} from './figures';

export const numbers = (values) => Float64Array.from(values);

export function sequence(count, valueAt) {
  return Float64Array.from({ length: count }, (_, at) => valueAt(at));
}

/** Bell-shaped, and the same each time. */
export function scatter(count, seed) {
  let state = (seed ** 3 * 7919 + 104_729) ** 2 % 2147483647;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return sequence(count, () => Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next()));
}

export function place(system, x, y) {
  return { x: { [system]: x }, y: { [system]: y } };
}

export function checkers() {
  const data = Uint8Array.from({ length: 16 * 16 * 3 }, (_, at) =>
    (at / 3) & 4 ? 230 : 60 * (at % 3),
  );
  return encode({ width: 16, height: 16, data, channels: 3 });
}

export function adaptiveCells(area = [-3, 3, -3, 3], depth = 0) {
  const [x0, x1, y0, y1] = area;
  const value = hills((x0 + x1) / 2, (y0 + y1) / 2) + 2;
  if (depth > 7 || (depth > 2 && value * (x1 - x0) * (y1 - y0) < 25)) return [[...area, value]];
  const [x, y] = [x0 + 0.42 * (x1 - x0), y0 + 0.55 * (y1 - y0)];
  const halves =
    depth % 2
      ? [
          [x0, x1, y0, y],
          [x0, x1, y, y1],
        ]
      : [
          [x0, x, y0, y1],
          [x, x1, y0, y1],
        ];
  return halves.flatMap((half) => adaptiveCells(half, depth + 1));
}

export function rectanglesOf(rows) {
  const [xLow, xHigh, yLow, yHigh, values] = [0, 1, 2, 3, 4].map((at) =>
    numbers(rows.map((row) => row[at])),
  );
  return { xLow, xHigh, yLow, yHigh, values };
}

function counts(side) {
  return cells(edges(side, -3, 3), edges(side, -3, 3), (x, y) => Math.round(hills(x, y)));
}

function sky() {
  const project = (lon, lat) => [lon * Math.sqrt(1 - (lat / 90) ** 2), lat];
  const meridian = (lon) => [...edges(60, -90, 90)].flatMap((lat) => project(lon, lat));
  const lines = [
    ...[-120, -60, 0, 60, 120].map((lon) => ({
      points: numbers(meridian(lon)),
      label: `${lon}°`,
      labelAt: [lon, 0],
    })),
    ...[-60, -30, 30, 60].map((lat) => ({
      points: numbers([-180, 180].flatMap((lon) => project(lon, lat))),
      label: `${lat}°`,
      labelAt: [0, lat],
    })),
  ];
  const map = cells(edges(360, -180, 180), edges(180, -90, 90), (x, y) =>
    Math.hypot(x / 180, y / 90) > 1 ? NaN : 100 / (1 + (y / 8) ** 2) / (1 + (x / 70) ** 2),
  );
  const outline = numbers([...meridian(-180), NaN, NaN, ...meridian(180)]);
  return pad([map, { kind: 'graticule', lines, outline }], {
    title: 'Sky',
    axes: { frame: 'none' },
    equalScales: true,
    color: axis('K', { bar: 'bottom', stretch: 'asinh', map: 'midas_heat' }),
  });
}

function stack() {
  const [a, b, c] = [peak(20, 70, 30), peak(50, 91, 4), peak(15, 105, 5)].map(
    ({ values }) => values,
  );
  const layer = (name, values, base, fill) => histogram(values, 60, 120, { name, base, fill });
  return pad(
    [
      layer('top', a, undefined, { opacity: 0.7 }),
      layer('$Z \\to \\mu^+\\mu^-$', b, a, { hatch: { angles: [45], spacing: 5 } }),
      layer(
        'other',
        c,
        a.map((value, at) => value + b[at]),
        { hatch: { angles: [0], spacing: 4, stippled: true } },
      ),
    ],
    {
      legend: true,
      x: axis('$m_{\\mu\\mu}$ [GeV/$c^2$]'),
      y: axis('$\\frac{dN}{dm}$ per bin'),
      title: 'A stack at $\\sqrt{s}$ = 13 TeV, with a title too long for a line',
    },
  );
}

function annotated() {
  const line = (y, shape, filled) => ({
    kind: 'line',
    points: [place('data', 0.5, y), place('data', 3, y)],
    endArrow: { shape, filled },
  });
  return pad([], {
    x: axis('x', { min: 0, max: 10 }),
    y: axis('y', { min: 0, max: 10 }),
    font: { family: 'serif' },
    annotations: [
      line(9, 'open'),
      line(8, 'triangle', false),
      line(7, 'barbed', true),
      {
        kind: 'ellipse',
        points: [place('data', 4, 6), place('data', 7, 9)],
        correlation: 0.7,
        color: '#d00000',
        fill: {},
      },
      {
        kind: 'ellipse',
        points: [place('data', 7.5, 6), place('data', 11, 9)],
        arc: [30, 250],
        fill: { hatch: { angles: [45, -45], spacing: 6 } },
      },
      {
        kind: 'polygon',
        points: [place('data', 1, 4), place('data', 3, 6)],
        line: { dash: [6, 2, 1, 2, 1, 2] },
      },
      {
        kind: 'text',
        text: 'Bold\nand boxed',
        at: place('data', 5, 4.5),
        anchor: 'center',
        justify: 'center',
        font: { family: 'sans', bold: true },
        background: '#ffffc0',
        border: 'ink',
      },
      {
        kind: 'text',
        text: 'abg',
        at: place('frame', 0.7, 0.35),
        angle: 30,
        font: { family: 'symbol', italic: true, size: 20 },
      },
      {
        kind: 'text',
        latex: true,
        text: 'Laplace: $$\\textcolor{red}{F(s) = \\int_0^\\infty f(t) e^{-st} dt}$$',
        at: place('frame', 0.05, 0.05),
      },
      {
        kind: 'picture',
        png: checkers(),
        size: { width: 40, height: 40 },
        at: place('frame', 0.95, 0.07),
        anchor: 'se',
        border: 'ink',
      },
    ],
  });
}

export function flatPads() {
  const [x, y, z] = [1, 2, 3].map((seed) => scatter(600, seed));
  const names = ['electrons', 'muons', 'taus', 'photons', 'jets', 'missing energy'];
  const values = numbers([120, 95.5, 12, -30, 240, 60]);
  const along = edges(100, -6, 6);
  const wave = along.map(Math.sin);
  const grid = edges(32, 0, 32);
  const pixels = Uint8Array.from(
    { length: 32 * 32 * 4 },
    (_, at) => [((at >> 2) % 32) * 8, (at >> 7) * 8, 120, 255][at % 4],
  );
  const shapes = [
    'circle',
    'square',
    'diamond',
    'triangle',
    'triangle-down',
    'star',
    'plus',
    'cross',
    'asterisk',
  ];
  return {
    stack: stack(),
    bars: pad([{ kind: 'bars', values, labels: 'values' }], { x: axis('', { categories: names }) }),
    lyingBars: pad(
      [
        {
          kind: 'bars',
          values,
          labels: 'values',
          lying: true,
          fill: { hatch: { angles: [30], spacing: 4 } },
        },
      ],
      { y: axis('', { categories: names, reversed: true }), axes: { frame: 'open' } },
    ),
    band: pad(
      [
        {
          kind: 'band',
          name: '±1σ',
          x: along,
          low: wave.map((v) => v - 0.2),
          high: wave.map((v) => v + 0.2),
          color: '#0072b2',
        },
        points(along, wave, { name: 'sine', line: {} }),
      ],
      { legend: true, grid: true, axes: { frame: 'centered' } },
    ),
    colored: pad([points(x, y, { colorValues: z })], {
      color: axis('z', {
        min: -1,
        max: 1,
        colors: ['#0000ff', '#00a000', '#ff8000'],
        under: '#000000',
        over: '#ff00ff',
      }),
    }),
    sized: pad(
      [
        points(x.slice(0, 25), y.slice(0, 25), {
          sizeValues: z.slice(0, 25),
          marker: { shape: 'circle' },
          labels: Array.from({ length: 25 }, (_, at) => `n${at}`),
        }),
      ],
      {
        background: '#fff8e8',
        axes: { ticks: 'both', color: '#804000', font: { family: 'mono' } },
      },
    ),
    boxes: pad([{ ...counts(24), kind: 'glyphs', glyph: 'box' }]),
    characters: pad([{ ...counts(20), kind: 'glyphs', glyph: 'character' }]),
    cloud: pad([{ ...counts(20), kind: 'glyphs', glyph: 'cloud' }]),
    mesh: pad([{ kind: 'rectangles', ...rectanglesOf(adaptiveCells()) }], {
      color: axis('density', { bar: 'top', ...LOG }),
      title: 'Adaptive',
    }),
    rgb: pad([{ kind: 'rgb', xEdges: grid, yEdges: grid, pixels }], { equalScales: true }),
    sky: sky(),
    annotated: annotated(),
    time: pad(
      shapes.map((shape, at) =>
        points([1.7e9 + at * 2e4], [at], { marker: { shape, size: 9, filled: at % 2 === 0 } }),
      ),
      { x: axis('time', { time: true }), y: axis('y', { tickCount: 3 }) },
    ),
    text: pad([], {
      axes: { frame: 'none' },
      annotations: [
        {
          kind: 'text',
          text: 'Run\t1234\nEvents\t56\n  costs $5 to $10',
          font: { family: 'mono' },
          at: place('pad', 0.5, 0.5),
          anchor: 'center',
          border: 'ink',
        },
      ],
    }),
    leftBar: pad([counts(30)], {
      color: axis('n', { bar: 'left', map: 'colbr32' }),
      boxes: [STATISTICS],
      caption: 'A caption',
    }),
  };
}

export function solidPads() {
  const [x, y, z] = [1, 2, 3].map((seed) => scatter(1500, seed));
  const nodes = edges(39, -3, 3);
  const heights = sequence(1600, (at) => hills(nodes[at % 40], nodes[Math.floor(at / 40)]));
  const surface = { kind: 'surface', x: nodes, y: nodes, values: heights };
  const cube = edges(7, -3, 3);
  const density = sequence(343, (at) =>
    Math.round(
      100 *
        Math.exp(
          -(
            ((at % 7) - 3) ** 2 +
            ((Math.floor(at / 7) % 7) - 3) ** 2 +
            (Math.floor(at / 49) - 3) ** 2
          ) / 2.5,
        ),
    ),
  );
  const errors = { below: sequence(30, () => 0.15), above: sequence(30, () => 0.15) };
  const helix = {
    kind: 'points-3d',
    x: sequence(30, (at) => Math.cos(at / 2)),
    y: sequence(30, (at) => Math.sin(at / 2)),
    z: sequence(30, (at) => at / 10),
  };
  const inSpace = (layer, more = {}) => pad([layer], { z: axis('entries'), ...more });
  return {
    surface: inSpace(surface, { title: 'Surface' }),
    coloredSurface: inSpace(
      { ...surface, colorByValue: true },
      { view: { azimuth: 50, elevation: 40 } },
    ),
    lego: inSpace({ kind: 'lego', cells: counts(20) }, { boxes: [STATISTICS] }),
    unevenLego: inSpace(
      { kind: 'lego', cells: rectanglesOf(adaptiveCells()), colorByValue: true },
      { z: axis('density', LOG) },
    ),
    voxels: inSpace(
      {
        kind: 'voxels',
        xEdges: cube,
        yEdges: cube,
        zEdges: cube,
        values: density,
        colorByValue: true,
      },
      { z: axis('z') },
    ),
    cloud3d: inSpace(
      { kind: 'points-3d', x, y, z, fading: true },
      { z: axis('$p_z$ [GeV]'), equalScales: 'xyz' },
    ),
    helix: inSpace(
      {
        ...helix,
        name: 'track',
        line: {},
        marker: { shape: 'circle', filled: true },
        zErrors: errors,
      },
      { legend: true, view: { azimuth: 200, elevation: -20 } },
    ),
    fromAbove: inSpace(
      { kind: 'lego', cells: counts(12), colorByValue: true },
      { view: { azimuth: 0, elevation: 90 } },
    ),
  };
}

/** A main pad with a strip below it and an inset on it. */
export function fitFigure(size = {}) {
  const pulls = histogram(scatter(60, 5), 60, 120, { line: undefined, fill: { opacity: 0.8 } });
  const pads = [
    pad([peak(900, 91, 3, { name: 'Data' })], {
      title: 'Fit',
      x: axis('mass [GeV]'),
      legend: true,
      boxes: [STATISTICS],
    }),
    pad([pulls], { strip: 0.25, x: axis(''), y: axis('pull') }),
    pad([peak(900, 91, 3)], {
      inset: { left: 0.62, right: 0.95, bottom: 0.55, top: 0.88 },
      x: axis(''),
      y: axis('', LOG),
    }),
  ];
  return { ...figure([], size), pads };
}
