/** Reads the words with which a plot of an ntuple is added to an overlay. */
import { readArgument, readOptions } from '../../../../language/bind-arguments';
import type { ValuesOf } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { boolean, choice, integer, listOf, optional, text } from '../../../../language/parameters';
import type { Item } from '../../../objects/store';
import type { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';
import { noticeOnce } from '../../notices';
import { LINE_OPTIONS, LINES, MARKER_OPTIONS } from './appearance/looks';
import type { Addition } from './clauses';
import { isError, PLOT_TYPES, type Quantity } from './plot-types';
import type { NtuplePlot } from './plots';
import { plottedData } from './snapshot';

export const OWNER_OPTION = {
  owner: optional(boolean('Whether the item is deleted once no overlay holds it.'), false),
};

const QUANTITIES = {
  x: optional(text('What an ntuple plot shows along x.', 'column')),
  y: optional(text('What it shows along y.', 'column')),
  z: optional(text('What it shows along z, or as colour.', 'column')),
  ex: optional(text('The horizontal errors.', 'column')),
  'ex+': optional(text('The errors to the right.', 'column')),
  'ex-': optional(text('The errors to the left.', 'column')),
  ey: optional(text('The vertical errors.', 'column')),
  'ey+': optional(text('The upward errors.', 'column')),
  'ey-': optional(text('The downward errors.', 'column')),
};

const BOTH_SIDES = { 'ex+': 'ex', 'ex-': 'ex', 'ey+': 'ey', 'ey-': 'ey' } as const;

export const NTUPLE_OPTIONS = {
  ...QUANTITIES,
  nbins: optional(integer('The number of bins of an h1 plot.', { min: 1 })),
  nxbins: optional(integer('The number of bins along x of h2, cell or tartan.', { min: 1 })),
  nybins: optional(integer('The number of bins along y of h2, cell or tartan.', { min: 1 })),
  binlimit: optional(integer('The most entries in an adaptive bin; 20 by default.', { min: 1 })),
  sliders: optional(listOf(text('Variables to cut on with sliders; no effect yet.')), []),
  lang: optional(
    choice('The language of the quantities and the filter.', ['none', 'C', 'tcl']),
    'none',
  ),
  filter: optional(text('Only rows where this is true are plotted. It needs -lang.'), ''),
  snapshot: optional(boolean('Whether the plot stays as it is when the ntuple changes.'), false),
  ...OWNER_OPTION,
  ...LINE_OPTIONS,
  ...MARKER_OPTIONS,
};

type Values = ValuesOf<typeof NTUPLE_OPTIONS>;

const plotTypeName = choice('The kind of plot.', Object.keys(PLOT_TYPES));

function requireSuitableOptions(type: string, values: Values): void {
  const { quantities, shape } = PLOT_TYPES[type];
  const needed = quantities.filter((quantity) => !isError(quantity));
  const missing = [...needed, ...(type === 'h1' ? (['nbins'] as const) : [])].find(
    (option) => !values[option],
  );
  if (missing) throw new UserError(`a plot of type ${type} needs the option -${missing}`);
  const stray = (Object.keys(QUANTITIES) as (keyof typeof QUANTITIES)[]).find(
    (option) => values[option] && !quantities.some((quantity) => quantity.startsWith(option)),
  );
  if (stray) throw new UserError(`a plot of type ${type} has no option -${stray}`);
  if (shape === 'line' && (values.line ?? 0) >= LINES.length) {
    throw new UserError(`-line: styles above ${LINES.length - 1} are for histograms; use -marker`);
  }
}

/** The text of each quantity that was given. */
function quantitiesOf(type: string, values: Values): Map<Quantity, string> {
  const fallbacks: Partial<Record<Quantity, 'ex' | 'ey'>> = BOTH_SIDES;
  const texts = PLOT_TYPES[type].quantities.map((quantity): [Quantity, string] => [
    quantity,
    values[quantity] || (values[fallbacks[quantity] ?? quantity] ?? ''),
  ]);
  return new Map(texts.filter(([, given]) => given !== ''));
}

export function noticeSliders(context: CommandContext): void {
  noticeOnce(context, 'sliders are not shown yet');
}

export function readNtuplePlot(
  item: Item<Table>,
  addition: Addition,
  context: CommandContext,
): { plot: NtuplePlot; isOwned: boolean } {
  if (!addition.type) {
    const types = Object.keys(PLOT_TYPES).join(', ');
    throw new UserError(`item ${item.id} is an ntuple, so a plot type must follow it: ${types}`);
  }
  const type = readArgument('plot type', plotTypeName, [addition.type], context);
  const values = readOptions(NTUPLE_OPTIONS, addition.options, context);
  requireSuitableOptions(type, values);
  for (const variable of values.sliders) item.object.column(variable);
  const data = plottedData(item, quantitiesOf(type, values), values, context);
  if (values.sliders.length > 0) noticeSliders(context);
  const sliders = values.sliders.filter((column) => data.item.object.findColumn(column));
  const plot = {
    type,
    ...data,
    look: values,
    bins: type === 'h1' ? [values.nbins] : [values.nxbins, values.nybins],
    binLimit: values.binlimit,
    sliders: sliders.map((column) => ({ column })),
  };
  return { plot, isOwned: values.owner && data.item === item };
}
