/** The keys that say what is plotted and how it looks, read and written side by side. */
import { UserError } from '../../../../../language/errors';
import { choice, finite, integer, text } from '../../../../../language/parameters';
import type { Color } from '../../../../../webview/figure/styles';
import { requireKind } from '../../../parameters';
import {
  LINE_OPTIONS,
  MARKER_NAMES,
  MARKER_OPTIONS,
  MARKER_SIZE_NAMES,
  type Look,
} from '../appearance/looks';
import { noticeSliders } from '../ntuple-plots';
import { isError, PLOT_TYPES, type Quantity } from '../plot-types';
import { histogramPlot, type NtuplePlot, type Plot, type Slider } from '../plots';
import { itemOf } from './items';
import type { Block, Entry } from './syntax';
import type { Heading } from './words';

const COUNT = integer('', { min: 1 });
const NUMBER = finite('');

const TYPES = Object.keys(PLOT_TYPES);
const LONG_NAMES = TYPES.map((type) => PLOT_TYPES[type].longName);

const HEADINGS_BY_MODE = {
  lego: '2DHistogram',
  cell: 'CellPlot',
  tartan: 'ColorCellPlot',
} as const;
const MODES = Object.keys(HEADINGS_BY_MODE) as (keyof typeof HEADINGS_BY_MODE)[];

function readLook(block: Block, curve: number): Look {
  return {
    line: block.get(`LineStyle${curve}`, LINE_OPTIONS.line),
    color: block.get(`LineColor${curve}`, LINE_OPTIONS.color),
    fill: block.get(`FillStyle${curve}`, LINE_OPTIONS.fill),
    fillcolor: block.get(`FillColor${curve}`, LINE_OPTIONS.color),
    marker: block.get(`MarkerStyle${curve}`, MARKER_OPTIONS.marker),
    markersize: block.get(`MarkerSize${curve}`, MARKER_OPTIONS.markersize),
    markercolor: block.get(`MarkerColor${curve}`, LINE_OPTIONS.color),
    gaussianErrors: block.has('GaussianErrors'),
    statistics: block.has('HideStatistics') ? false : block.has('StatisticsWindow') || undefined,
    fading: block.has('DarkenPoints') || undefined,
    labelBinEdges: block.has('LabelBinEdges') || undefined,
  };
}

function lookEntries(look: Look): Entry[] {
  const named = (color?: Color): string | undefined => (color === 'ink' ? 'black' : color);
  return [
    ['LineStyle1', look.line],
    ['LineColor1', named(look.color)],
    ['FillStyle1', look.fill],
    ['FillColor1', named(look.fillcolor)],
    ['MarkerStyle1', look.marker && MARKER_NAMES.indexOf(look.marker)],
    ['MarkerSize1', look.markersize && MARKER_SIZE_NAMES.indexOf(look.markersize)],
    [look.gaussianErrors ? 'GaussianErrors' : 'ShowErrorData', look.errors],
    ['StatisticsWindow', look.statistics && '+0+0'],
    ['HideStatistics', look.statistics === false],
  ];
}

function readSliders(block: Block): Slider[] {
  return block.numbersOf('S').map((number) => {
    noticeSliders(block.context);
    return {
      column: block.require(`S${number}`, text('')),
      above: block.get(`Slider>Threshold${number}`, NUMBER),
      below: block.get(`Slider<Threshold${number}`, NUMBER),
    };
  });
}

/** The columns of each curve, by the number of the curve from 1. Only lines come several to a block. */
function readCurves(block: Block, type: string): Map<number, NtuplePlot['columns']> {
  const { quantities, shape, isSorted } = PLOT_TYPES[type];
  const shared = isSorted ? 1 : 0;
  const stride = quantities.length - shared;
  const given = block.numbersOf('V').filter((number) => number > shared);
  const numbers = new Set(given.map((number) => Math.ceil((number - shared) / stride)));
  if (shape !== 'line' && given.some((number) => number > stride)) {
    throw new UserError(`this type of plot has no variable after V${stride}`);
  }
  const columnsOf = (curve: number): NtuplePlot['columns'] => {
    const pairs = quantities.flatMap((quantity, at): [Quantity, string][] => {
      const key = `V${at + 1 + (at < shared ? 0 : (curve - 1) * stride)}` as const;
      return isError(quantity) && !block.has(key) ? [] : [[quantity, block.require(key, text(''))]];
    });
    return new Map(pairs);
  };
  return new Map((numbers.size > 0 ? [...numbers] : [1]).map((curve) => [curve, columnsOf(curve)]));
}

function readNtuplePlots(block: Block): Plot[] {
  const item = requireKind(itemOf(block), { kinds: ['table'] });
  const type = TYPES[LONG_NAMES.indexOf(block.require('PlotType', choice('', LONG_NAMES)))];
  const binKeys =
    type === 'h1' ? (['NumberOfBins'] as const) : (['NumberOfXBins', 'NumberOfYBins'] as const);
  const common = {
    type,
    item,
    bins: binKeys.map((key) => block.get(key, COUNT)),
    binLimit: block.get('BinLimit', COUNT),
    splitsAtMean: block.has('CenterOfGravStrategy'),
    sliders: readSliders(block),
  };
  const errors = block.has('ShowErrorData') || undefined;
  return [...readCurves(block, type)].map(([curve, columns]) => ({
    ...common,
    columns,
    look: { ...readLook(block, curve), errors },
  }));
}

export function readPlots(block: Block): Plot[] {
  if (block.heading === 'NTupleItem') return readNtuplePlots(block);
  const item = requireKind(itemOf(block), { kinds: ['histogram', 'profile'] });
  const mode = MODES.find((each) => HEADINGS_BY_MODE[each] === block.heading);
  return [histogramPlot(item, { ...readLook(block, 1), mode, errors: block.has('ShowErrorData') })];
}

export function headingOf(plot: Plot): Heading {
  if (plot.type !== undefined) return 'NTupleItem';
  const byDimension = [
    'Histogram',
    HEADINGS_BY_MODE[plot.look.mode ?? 'lego'],
    '3DHistogram',
  ] as const;
  return byDimension[plot.item.object.dimension - 1];
}

export function plotEntries(plot: Plot): Entry[] {
  if (plot.type === undefined) return lookEntries(plot.look);
  const { longName, quantities } = PLOT_TYPES[plot.type];
  const { columns, bins = [], sliders = [] } = plot;
  return [
    ['PlotType', longName],
    ...quantities.map((quantity, at): Entry => [`V${at + 1}`, columns.get(quantity)]),
    [plot.type === 'h1' ? 'NumberOfBins' : 'NumberOfXBins', bins.at(0)],
    ['NumberOfYBins', bins.at(1)],
    ['BinLimit', plot.binLimit],
    ...sliders.map(({ column }, at): Entry => [`S${at + 1}`, column]),
    ...lookEntries(plot.look),
  ];
}
