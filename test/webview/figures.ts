/** Figures for tests, built without the engine. */
import { contours } from 'd3-contour';

export function edges(count, min, max) {
  return Float64Array.from({ length: count + 1 }, (_, at) => min + ((max - min) * at) / count);
}

function middles(binEdges) {
  return binEdges.slice(1).map((edge, bin) => (edge + binEdges[bin]) / 2);
}

export function rootErrors(values) {
  const errors = Float64Array.from(values, Math.sqrt);
  return { below: errors, above: errors };
}

export function histogram(values, min, max, more = {}) {
  return {
    kind: 'histogram',
    edges: edges(values.length, min, max),
    values: Float64Array.from(values),
    line: {},
    ...more,
  };
}

export function peak(height, mean, width, more = {}) {
  const values = middles(edges(60, 60, 120)).map((x) =>
    Math.round((height / (1 + ((x - mean) / width) ** 2)) * (1 + 0.08 * Math.sin(x * x))),
  );
  return histogram(values, 60, 120, { errors: rootErrors(values), ...more });
}

export function points(x, y, more = {}) {
  return { kind: 'points', x: Float64Array.from(x), y: Float64Array.from(y), ...more };
}

export function cells(xEdges, yEdges, valueAt, more = {}) {
  const values = [...middles(yEdges)].flatMap((y) =>
    [...middles(xEdges)].map((x) => valueAt(x, y)),
  );
  return { kind: 'cells', xEdges, yEdges, values: Float64Array.from(values), ...more };
}

export function hills(x, y) {
  return (
    100 * Math.exp(-((x - 1) ** 2 + y * y) / 1.5) +
    60 * Math.exp(-((x + 1.3) ** 2) - (y - 1) ** 2 * 2)
  );
}

/** Of `hills`, from -3 to 3 on both axes. */
export function hillContours(values, more = {}) {
  const count = 80;
  const grid = cells(edges(count, -3, 3), edges(count, -3, 3), hills);
  const levels = values.map((value) => {
    const rings = contours().size([count, count]).contour(grid.values, value).coordinates.flat();
    const lines = rings.map((ring) => Float64Array.from(ring.flat(), (at) => (6 * at) / count - 3));
    return { value, lines };
  });
  return { kind: 'contour', levels, extent: [-3, 3, -3, 3], labelled: true, ...more };
}

export function axis(label, more = {}) {
  return { label, scale: 'linear', ...more };
}

export const LOG = { scale: 'log' };

export const STATISTICS = {
  rows: [
    ['Entries', '10583'],
    ['Mean', '88.41'],
    ['Std dev', '7.924'],
  ],
};

export function pad(layers, more = {}) {
  return {
    column: 0,
    row: 0,
    x: axis('x'),
    y: axis('y'),
    layers,
    legend: false,
    boxes: [],
    ...more,
  };
}

export function figure(pads, { width = 640, height = 480, columns = 1, ...more } = {}) {
  return {
    size: { width, height },
    columns,
    rows: Math.max(1, Math.ceil(pads.length / columns)),
    pads: pads.map((one, at) => ({ ...one, column: at % columns, row: Math.floor(at / columns) })),
    ...more,
  };
}

/** A pad of every kind of layer, some with awkward ranges. */
export function samplePads() {
  const square = edges(40, -3, 3);
  const fine = edges(300, -3, 3);
  const times = edges(24, 1.7e9, 1.7e9 + 12);
  const signal = times.map((time) => 3e-7 * Math.sin(time / 2));
  const spread = signal.map(() => 4e-8);
  const decades = edges(20, -1, 3).map((power) => 10 ** power);
  const mass = { x: axis('m(μμ) [GeV]'), y: axis('Entries / 1 GeV') };
  return {
    overlay: pad(
      [
        peak(1400, 91, 2.5, { name: 'Simulation', fill: {}, errors: undefined }),
        peak(1300, 90.5, 3, {
          name: 'Data',
          line: undefined,
          color: 'ink',
          marker: { shape: 'circle', filled: true, size: 5 },
        }),
        peak(300, 105, 9, { name: 'Background', line: { dash: 'dashed' } }),
      ],
      {
        ...mass,
        title: 'Dimuon mass',
        legend: true,
        boxes: [{ ...STATISTICS, heading: 'Simulation', layer: 0 }],
      },
    ),
    logarithmic: pad([peak(90000, 91, 0.12), histogram([3, 9, NaN, 30, 0, 8], 100, 118)], {
      ...mass,
      y: axis('Entries', LOG),
      boxes: [STATISTICS],
      grid: true,
    }),
    flat: pad([peak(2e6, 90, 300)], { title: 'Flat', boxes: [STATISTICS], caption: 'A caption' }),
    tartan: pad([cells(square, square, (x, y) => Math.round(hills(x, y)), { blankZeros: true })], {
      title: 'Tartan',
      x: axis('η₁'),
      y: axis('η₂'),
      color: axis('Entries'),
      boxes: [STATISTICS],
    }),
    image: pad([cells(fine, fine, hills), hillContours([5, 20, 40, 60, 80])], {
      equalScales: true,
      color: axis('Flux [Jy]'),
    }),
    contours: pad([hillContours([1, 10, 20, 30, 40, 50, 70, 90], { colorByLevel: true })]),
    series: pad(
      [
        points(times, signal, {
          name: 'Measured',
          marker: { shape: 'square' },
          yErrors: { below: spread, above: spread },
        }),
        points(
          times,
          signal.map((value) => value * 0.8),
          { name: 'Model', line: {} },
        ),
      ],
      { x: axis('Time [s]'), y: axis('Strain'), legend: true },
    ),
    uneven: pad([cells(decades, Float64Array.of(0, 1, 3, 4, 8), (x, y) => x * y)], {
      x: axis('E', LOG),
      color: axis('Rate', { ...LOG, map: 'magma' }),
    }),
    density: pad(
      [
        cells(fine, fine, (x, y) => Math.floor(hills(x, y) * Math.sin(9e3 * x * y + 77 * x) ** 8), {
          kind: 'density',
        }),
      ],
      { y: axis('Magnitude', { reversed: true }) },
    ),
  };
}
