/** The numbers that each kind of layer plots, as columns. */
import type { FlatLayer, Layer } from '../../../webview/figure/layers';
import type { ErrorBars, Grid, PointSeries, Rectangles } from '../../../webview/figure/series';

type Cell = number | string | undefined;
type Column = (row: number) => Cell;

export interface Numbers {
  readonly rows: number;
  /** One that is undefined does not apply to this layer. */
  readonly columns: Readonly<Record<string, Column | undefined>>;
}

type Columns = Numbers['columns'];
type OfKind<Kind> = Extract<FlatLayer, { kind: Kind }>;

const RGBA = ['red', 'green', 'blue', 'alpha'];

function column(values: ArrayLike<Cell> | undefined): Column | undefined {
  return values && ((row) => values[row]);
}

function errorColumns(name: string, errors: ErrorBars | undefined): Columns {
  return {
    [`${name}_error_down`]: column(errors?.below),
    [`${name}_error_up`]: column(errors?.above),
  };
}

/** The cells of a grid of any dimension, x running fastest. */
function cellsOf(...axes: Float64Array[]): Numbers {
  const columns: Record<string, Column> = {};
  let rows = 1;
  axes.forEach((edges, axis) => {
    const stride = rows;
    const bin = (row: number): number => Math.floor(row / stride) % (edges.length - 1);
    columns[`${'xyz'[axis]}_low`] = (row) => edges[bin(row)];
    columns[`${'xyz'[axis]}_high`] = (row) => edges[bin(row) + 1];
    rows *= Math.max(0, edges.length - 1);
  });
  return { rows, columns };
}

function withColumns({ rows, columns }: Numbers, more: Columns): Numbers {
  return { rows, columns: { ...columns, ...more } };
}

function areaNumbers(cells: Grid | Rectangles): Numbers {
  const value = column(cells.values);
  if ('xEdges' in cells) return withColumns(cellsOf(cells.xEdges, cells.yEdges), { value });
  const columns = {
    x_low: column(cells.xLow),
    x_high: column(cells.xHigh),
    y_low: column(cells.yLow),
    y_high: column(cells.yHigh),
    value,
  };
  return { rows: cells.values.length, columns };
}

function pointNumbers(points: PointSeries & { z?: Float64Array; zErrors?: ErrorBars }): Numbers {
  const columns = {
    x: column(points.x),
    y: column(points.y),
    z: column(points.z),
    ...errorColumns('x', points.xErrors),
    ...errorColumns('y', points.yErrors),
    ...errorColumns('z', points.zErrors),
    color: column(points.colorValues),
    size: column(points.sizeValues),
    label: column(points.labels),
  };
  return { rows: points.x.length, columns };
}

function barNumbers(bars: OfKind<'bars'>, categories?: readonly string[]): Numbers {
  const position = (row: number): number => bars.positions?.[row] ?? row;
  const columns = {
    position,
    label: categories && ((row: number): Cell => categories[position(row)]),
    value: column(bars.values),
    ...errorColumns('value', bars.errors),
  };
  return { rows: bars.values.length, columns };
}

function contourNumbers({ levels }: OfKind<'contour'>): Numbers[] {
  const lines = levels.flatMap(({ value, lines }) => lines.map((points) => ({ value, points })));
  return lines.map(({ value, points }, line) => ({
    rows: points.length / 2,
    columns: {
      level: () => value,
      line: () => line + 1,
      x: (row) => points[2 * row],
      y: (row) => points[2 * row + 1],
    },
  }));
}

function colorNumbers({ xEdges, yEdges, pixels }: OfKind<'rgb'>): Numbers {
  const channels = RGBA.map((name, channel): [string, Column] => [
    name,
    (row) => pixels[RGBA.length * row + channel],
  ]);
  return withColumns(cellsOf(xEdges, yEdges), Object.fromEntries(channels));
}

/** `categories` are the names along the axis that bars stand on. */
export function numbersOf(layer: Layer, categories?: readonly string[]): Numbers[] {
  switch (layer.kind) {
    case 'histogram': {
      const heights = { y: column(layer.values), ...errorColumns('y', layer.errors) };
      return [withColumns(cellsOf(layer.edges), heights)];
    }
    case 'points':
    case 'points-3d':
      return [pointNumbers(layer)];
    case 'band': {
      const columns = { x: column(layer.x), y_low: column(layer.low), y_high: column(layer.high) };
      return [{ rows: layer.x.length, columns }];
    }
    case 'bars':
      return [barNumbers(layer, categories)];
    case 'cells':
    case 'density':
    case 'glyphs':
    case 'rectangles':
      return [areaNumbers(layer)];
    case 'lego':
      return [withColumns(areaNumbers(layer.cells), errorColumns('value', layer.errors))];
    case 'voxels': {
      const cells = cellsOf(layer.xEdges, layer.yEdges, layer.zEdges);
      return [withColumns(cells, { value: column(layer.values) })];
    }
    case 'surface': {
      const x: Column = (row) => layer.x[row % layer.x.length];
      const y: Column = (row) => layer.y[Math.floor(row / layer.x.length)];
      return [{ rows: layer.values.length, columns: { x, y, z: column(layer.values) } }];
    }
    case 'rgb':
      return [colorNumbers(layer)];
    case 'contour':
      return contourNumbers(layer);
    case 'graticule':
      return [];
  }
}
