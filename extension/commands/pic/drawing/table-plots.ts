/** Turns expressions over a table into the display that the attributes ask for. */
import { UserError } from '../../../../language/errors';
import { bindExpression, describePlot } from '../../../displays/bindings';
import type {
  Binding,
  Display,
  ErrorBindings,
  PointsDisplay,
  ProjectedAxis,
} from '../../../displays/description';
import { asTable } from '../../../objects/as-table';
import type { Item } from '../../../objects/store';
import type { CommandContext } from '../../context';
import type { TableForm } from './attribute-tables/attribute';
import type { Attributes } from './attributes';
import { showDisplay } from './placement';
import { selectionOf, type RowRange } from './table-parameters';

export interface TablePlot {
  readonly object: Item;
  readonly x: string;
  readonly y?: string;
  readonly z?: string;
  readonly xError?: string;
  readonly yError?: string;
  readonly zError?: string;
  readonly weight?: string;
  readonly label?: string;
  readonly cut?: string;
  readonly rows?: RowRange;
  readonly attributes: Attributes;
}

type Common = Pick<PointsDisplay, 'item' | 'selection' | 'name' | 'style' | 'weight'>;

/** How many quantities each form takes, and how a message says so. */
const FORMS: Readonly<Record<TableForm['kind'], { counts: number[]; rule: string }>> = {
  histogram: { counts: [1, 2, 3], rule: 'hist takes up to three quantities' },
  profile: { counts: [2, 3], rule: 'prof takes two or three quantities' },
  'equal-entries': { counts: [1], rule: 'equalentries takes one quantity' },
  adaptive: { counts: [1, 2], rule: 'adaptive takes one or two quantities' },
  mesh: { counts: [3], rule: 'mesh= takes three quantities' },
};

export function binnedAxes(
  bindings: readonly Binding[],
  { bins = [] }: Attributes,
): ProjectedAxis[] {
  return bindings.map((binding, along) => ({ ...binding, bins: bins.at(along) ?? bins.at(-1) }));
}

function displayOfForm(
  form: TableForm,
  bindings: readonly Binding[],
  common: Common,
  attributes: Attributes,
): Display {
  const { counts, rule } = FORMS[form.kind];
  if (!counts.includes(bindings.length)) throw new UserError(`${rule}, not ${bindings.length}`);
  const axes = binnedAxes(bindings, attributes);
  const [x, y, z] = axes;
  switch (form.kind) {
    case 'histogram':
      return { ...common, kind: 'projection', axes };
    case 'profile':
      return { ...common, kind: 'projection', axes: axes.slice(0, -1), mean: axes.at(-1) };
    case 'equal-entries':
      return { ...common, kind: 'equal-entries', x };
    case 'adaptive':
      if (common.weight) throw new UserError('adaptive bins count rows, and take no weight');
      return { ...common, kind: 'adaptive', axes, binLimit: form.binLimit };
    case 'mesh': {
      const table = asTable(common.item.object);
      const [xHalfWidth, yHalfWidth] = form.halfWidths.map((text) => bindExpression(table, text));
      return { ...common, kind: 'mesh', x, y, z, xHalfWidth, yHalfWidth };
    }
  }
}

/** A weight is a colour if a colour map or `colorscale` is given, and else a size. */
function withWeightStyle({ style, pad }: Attributes): Attributes['style'] {
  const colorByValue =
    style.colorByValue ?? (pad.color?.map !== undefined || style.sizeByValue === false);
  return { sizeByValue: !colorByValue, ...style, colorByValue };
}

function displayOf(plot: TablePlot): Display {
  const { object: item, cut, attributes } = plot;
  const table = asTable(item.object);
  const bind = (text?: string): Binding | undefined =>
    text === undefined ? undefined : bindExpression(table, text);
  const bindings = [plot.x, plot.y, plot.z].flatMap((text) => bind(text) ?? []);
  const common = {
    item,
    selection: selectionOf(table.rowCount, cut, plot.rows),
    name: describePlot(item.name, bindings, cut),
    style: attributes.style,
    weight: bind(plot.weight),
  };
  const isBinned =
    bindings.length === 1 || (attributes.bins ?? attributes.style.cellView) !== undefined;
  const form = attributes.form ?? (isBinned ? { kind: 'histogram' } : undefined);
  if (form) return displayOfForm(form, bindings, common, attributes);
  const [x, y, z] = bindings;
  const [xErrors, yErrors, zErrors] = [plot.xError, plot.yError, plot.zError]
    .map(bind)
    .map((error): ErrorBindings | undefined => error && { below: error, above: error });
  return {
    ...common,
    ...{ x, y, z, xErrors, yErrors, zErrors },
    kind: 'points',
    style: common.weight ? withWeightStyle(attributes) : attributes.style,
    labelColumn: plot.label,
    sortedByX: attributes.sortedByX,
  };
}

export function plotTable(plot: TablePlot, context: CommandContext): void {
  showDisplay(displayOf(plot), plot.attributes, context);
}
