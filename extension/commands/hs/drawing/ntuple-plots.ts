/** The plots of an ntuple that an overlay can hold. */
import { readArgument, readOptions } from '../../../../language/bind-arguments';
import type { ValuesOf } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { boolean, choice, integer, listOf, optional, text } from '../../../../language/parameters';
import { describePlot } from '../../../displays/bindings';
import {
  overridden,
  type Binding,
  type Display,
  type ErrorBindings,
  type Style,
} from '../../../displays/description';
import { check } from '../../../displays/kinds';
import type { Item } from '../../../objects/store';
import type { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';
import { noticeOnce } from '../../notices';
import type { Addition } from './clauses';
import { OWNER_OPTION, type Member } from './member';
import { LINE_OPTIONS, MARKER_OPTIONS, styleOf } from './series-options';
import { plottedData, type PlottedData } from './snapshot';

const QUANTITIES = {
  x: optional(text('What an ntuple plot shows along x.', 'column')),
  y: optional(text('What it shows along y.', 'column')),
  z: optional(text('What it shows along z.', 'column')),
  ex: optional(text('The horizontal errors.', 'column')),
  'ex+': optional(text('The errors to the right.', 'column')),
  'ex-': optional(text('The errors to the left.', 'column')),
  ey: optional(text('The vertical errors.', 'column')),
  'ey+': optional(text('The upward errors.', 'column')),
  'ey-': optional(text('The downward errors.', 'column')),
};

export const NTUPLE_OPTIONS = {
  ...QUANTITIES,
  nbins: optional(integer('The number of bins of an h1 plot.', { min: 1 })),
  nxbins: optional(integer('The number of bins along x of a tartan.', { min: 1 })),
  nybins: optional(integer('The number of bins along y of a tartan.', { min: 1 })),
  binlimit: optional(integer('The most entries in an adaptive bin; no effect yet.', { min: 1 })),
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
type Quantity = keyof typeof QUANTITIES;

interface PlotType {
  readonly needs: readonly (keyof Values)[];
  readonly allows?: readonly Quantity[];
  readonly shape: 'line' | 'sorted-line' | 'scatter' | 'histogram';
  /** The type that is drawn instead, for one that cannot be drawn yet. */
  readonly substitute?: string;
}

const Y_ERRORS = ['ey', 'ey+', 'ey-'] as const;
const X_ERRORS = ['ex', 'ex+', 'ex-'] as const;

const PLOT_TYPES: Readonly<Record<string, PlotType>> = {
  ts: { needs: ['y'], shape: 'line' },
  tse: { needs: ['y'], allows: Y_ERRORS, shape: 'line' },
  xy: { needs: ['x', 'y'], shape: 'line' },
  xye: { needs: ['x', 'y'], allows: [...X_ERRORS, ...Y_ERRORS], shape: 'line' },
  xys: { needs: ['x', 'y'], shape: 'sorted-line' },
  xyse: { needs: ['x', 'y'], allows: Y_ERRORS, shape: 'sorted-line' },
  scat2: { needs: ['x', 'y'], shape: 'scatter' },
  scat3: { needs: ['x', 'y', 'z'], shape: 'scatter', substitute: 'scat2' },
  cscat2: { needs: ['x', 'y', 'z'], shape: 'scatter', substitute: 'scat2' },
  h1: { needs: ['x', 'nbins'], shape: 'histogram' },
  h1a: { needs: ['x'], shape: 'histogram', substitute: 'h1' },
  h2: { needs: ['x', 'y'], shape: 'histogram', substitute: 'tartan' },
  h2a: { needs: ['x', 'y'], shape: 'histogram', substitute: 'tartan' },
  cell: { needs: ['x', 'y'], shape: 'histogram', substitute: 'tartan' },
  tartan: { needs: ['x', 'y'], shape: 'histogram' },
};

const plotTypeName = choice('The kind of plot.', Object.keys(PLOT_TYPES));
const ROW_NUMBER: Binding = { expression: '_nl', label: 'row' };

/** The text of each quantity that was given, once it is clear that they suit the type. */
function quantitiesOf(name: string, values: Values): Map<Quantity, string> {
  const { needs, allows = [] } = PLOT_TYPES[name];
  const missing = needs.find((option) => values[option] === undefined);
  if (missing) throw new UserError(`a plot of type ${name} needs the option -${missing}`);
  const given = new Map<Quantity, string>();
  for (const quantity of Object.keys(QUANTITIES) as Quantity[]) {
    const value = values[quantity];
    if (value === undefined || (value === '' && !needs.includes(quantity))) continue;
    if (![...needs, ...allows].includes(quantity)) {
      throw new UserError(`a plot of type ${name} has no option -${quantity}`);
    }
    given.set(quantity, value);
  }
  return given;
}

function errorsOf({ bindings }: PlottedData, axis: 'x' | 'y'): ErrorBindings | undefined {
  const [below, above] = ['-', '+'].map(
    (side) => bindings.get(`e${axis}${side}`) ?? bindings.get(`e${axis}`),
  );
  const none = { expression: '0', label: '' };
  return (below ?? above) && { below: below ?? none, above: above ?? none };
}

function displayOf({ shape }: PlotType, data: PlottedData, values: Values, style: Style): Display {
  const [x, y] = [data.bindings.get('x'), data.bindings.get('y')];
  const shown = [x, y].filter((binding) => binding !== undefined);
  const name = describePlot(data.item.title, shown, values.filter || undefined);
  const common = { item: data.item, selection: {}, name };
  if (shape === 'histogram' || !y) {
    const bins = y ? [values.nxbins, values.nybins] : [values.nbins];
    const axes = shown.map((binding, along) => ({ ...binding, bins: bins[along] }));
    return { kind: 'projection', ...common, axes, style };
  }
  return {
    kind: 'points',
    ...common,
    x: x ?? ROW_NUMBER,
    y,
    xErrors: errorsOf(data, 'x'),
    yErrors: errorsOf(data, 'y'),
    sortedByX: shape === 'sorted-line',
    style: overridden({ connected: shape !== 'scatter' }, style),
  };
}

export function ntuplePlot(item: Item<Table>, addition: Addition, context: CommandContext): Member {
  if (!addition.type) {
    const types = Object.keys(PLOT_TYPES).join(', ');
    throw new UserError(`item ${item.id} is an ntuple, so a plot type must follow it: ${types}`);
  }
  const name = readArgument('plot type', plotTypeName, [addition.type], context);
  const type = PLOT_TYPES[name];
  const values = readOptions(NTUPLE_OPTIONS, addition.options, context);
  const quantities = quantitiesOf(name, values);
  for (const variable of values.sliders) item.object.column(variable);
  const data = plottedData(item, quantities, values, context);
  const display = check(displayOf(type, data, values, styleOf(values, context)), context);
  if (type.substitute) {
    noticeOnce(context, `plots of type ${name} are drawn as ${type.substitute} for now`);
  }
  if (values.sliders.length > 0) noticeOnce(context, 'the option -sliders has no effect yet');
  return {
    key: JSON.stringify([item.id, name, values.filter, ...quantities]),
    display,
    isOwned: values.owner && data.item === item,
    isCopy: data.item !== item,
  };
}
