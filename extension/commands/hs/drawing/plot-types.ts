/** The fifteen plots of an ntuple. */
import type { Look } from './appearance/looks';

export type Quantity = 'x' | 'y' | 'z' | 'ex+' | 'ex-' | 'ey+' | 'ey-';

interface PlotType {
  /** What a configuration calls it. */
  readonly longName: string;
  /** In the order of a configuration's `V1`, `V2` and so on. The errors may be left out. */
  readonly quantities: readonly Quantity[];
  readonly shape: 'line' | 'scatter' | 'histogram' | 'adaptive';
  /** Whether other plots can share its axes. */
  readonly isFlat: boolean;
  /** For bins in two dimensions. */
  readonly mode?: Look['mode'];
  /** In a configuration, the curves of such a plot have x in common. */
  readonly isSorted?: boolean;
}

const XY = ['x', 'y'] as const;
const XYZ = ['x', 'y', 'z'] as const;
const Y_ERRORS = ['ey+', 'ey-'] as const;

function line(longName: string, quantities: readonly Quantity[], isSorted = false): PlotType {
  return { longName, quantities, shape: 'line', isFlat: true, isSorted };
}

function plane(longName: string, mode: Look['mode']): PlotType {
  return { longName, quantities: XY, shape: 'histogram', isFlat: false, mode };
}

export const PLOT_TYPES: Readonly<Record<string, PlotType>> = {
  ts: line('TimeSeriesPlot', ['y']),
  tse: line('TSPlotWithErrors', ['y', ...Y_ERRORS]),
  xy: line('XYPlot', XY),
  xye: line('XYPlotWithErrors', [...XY, ...Y_ERRORS, 'ex+', 'ex-']),
  xys: line('SortedXY', XY, true),
  xyse: line('SortedXYWithErrors', [...XY, ...Y_ERRORS], true),
  scat2: { longName: 'XYScatterPlot', quantities: XY, shape: 'scatter', isFlat: true },
  scat3: { longName: 'XYZScatterPlot', quantities: XYZ, shape: 'scatter', isFlat: false },
  cscat2: { longName: 'ColorXYScatterPlot', quantities: XYZ, shape: 'scatter', isFlat: false },
  h1: { longName: '1DHistogram', quantities: ['x'], shape: 'histogram', isFlat: true },
  h1a: { longName: '1DAdaptiveHistogram', quantities: ['x'], shape: 'adaptive', isFlat: true },
  h2: plane('2DHistogram', 'lego'),
  h2a: { ...plane('2DAdaptiveHistogram', 'lego'), shape: 'adaptive' },
  cell: plane('CellPlot', 'cell'),
  tartan: plane('ColorCellPlot', 'tartan'),
};

export function isError(quantity: Quantity): boolean {
  return quantity.startsWith('e');
}
