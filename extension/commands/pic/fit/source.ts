/** Turns what `fit` is given into data, and a display of them. */
import { UserError } from '../../../../language/errors';
import type { Word } from '../../../../language/word';
import { evaluate, project } from '../../../compute/scan';
import { suitableBinCount } from '../../../displays/automatic-axis';
import { bindExpression, describePlot } from '../../../displays/bindings';
import type { Binding, Display } from '../../../displays/description';
import { readReal } from '../../../displays/field';
import { isVector } from '../../../displays/kinds/vector';
import { subjectOf, type Subject } from '../../../fit/automatic/subject';
import { binsOf } from '../../../fit/data';
import { asTable } from '../../../objects/as-table';
import { Axis } from '../../../objects/axis';
import { Histogram } from '../../../objects/histogram';
import type { Item } from '../../../objects/store';
import { nounFor, type StoredObject } from '../../../objects/stored-object';
import type { CommandContext } from '../../context';
import { tableExpressions } from '../drawing/ntuple-plot';
import type { FitOptions } from './options';

export interface Source {
  readonly name: string;
  readonly subject: Subject;
  /** Absent for data that have no picture. */
  readonly display?: Display;
}

const MOST_SHOWN_BINS = 100;
const TOP_MARGIN = 1e-9;
const MARKERS = { marker: { shape: 'circle', size: 4, filled: true } } as const;

/** An item that only a plot holds. */
function unstoredItem(object: StoredObject, title: string): Item {
  return { id: 0, uid: 0, title, name: title, folder: '', object };
}

function refuseOptions(
  options: FitOptions,
  names: readonly (keyof FitOptions)[],
  data: string,
): void {
  const given = names.find((name) => options[name] !== undefined);
  if (given) throw new UserError(`${given}= does not apply to ${data}`);
}

function displayOfBins(item: Item, dimension: number): Display | undefined {
  if (dimension === 1) return { kind: 'histogram', item, style: MARKERS };
  return dimension === 2 ? { kind: 'tartan', item, style: {} } : undefined;
}

function ofObject(item: Item, options: FitOptions): Source {
  const { name, object } = item;
  const isBinned = object.kind === 'histogram' || object.kind === 'profile';
  if (!isBinned && !(object.kind === 'array' && isVector(object))) {
    const advice =
      object.kind === 'table' || object.kind === 'array'
        ? `; fit ${name}.x or ${name}.y%x, with expressions of its columns`
        : '';
    throw new UserError(`"${name}" (${nounFor(object)}) cannot be fitted as a whole${advice}`);
  }
  refuseOptions(options, ['cut', 'errors', 'weight', 'bins'], `a whole ${nounFor(object)}`);
  if (isBinned) {
    const subject = subjectOf(binsOf(object), options.ranges, object.kind === 'histogram');
    return { name, subject, display: displayOfBins(item, object.dimension) };
  }
  const values = Float64Array.from(readReal(object, 0, object.size));
  const points = {
    kind: 'points',
    coordinates: [values.map((_, index) => index)],
    values,
  } as const;
  return {
    name,
    subject: subjectOf(points, options.ranges, false),
    display: { kind: 'vector', item, style: MARKERS },
  };
}

/** The last binding is the measured value. */
function ofPoints(
  item: Item,
  bindings: readonly Binding[],
  options: FitOptions,
  context: CommandContext,
): Source {
  refuseOptions(options, ['weight', 'bins'], 'points');
  const { cut } = options;
  const table = asTable(item.object);
  const bar = options.errors === undefined ? undefined : bindExpression(table, options.errors);
  const expressions = [...bindings, ...(bar ? [bar] : [])].map(({ expression }) => expression);
  const coordinates = evaluate(table, { cut, expressions }, context).values;
  const [values, errors] = coordinates.splice(bindings.length - 1);
  const [x, y] = bindings;
  const yErrors = bar && { below: bar, above: bar };
  const display: Display = {
    kind: 'points',
    item,
    x,
    y,
    yErrors,
    selection: { cut },
    style: {},
    name: 'data',
  };
  return {
    name: describePlot(item.name, bindings, cut),
    subject: subjectOf({ kind: 'points', coordinates, values, errors }, options.ranges, false),
    display: coordinates.length === 1 ? display : undefined,
  };
}

/** The histogram is what `bins=` and `weight=` fit, and otherwise only shows the events. */
function ofEvents(item: Item, x: Binding, options: FitOptions, context: CommandContext): Source {
  refuseOptions(options, ['errors'], 'events');
  const { cut, weight, bins, ranges } = options;
  const table = asTable(item.object);
  const expressions = [x.expression];
  const coordinates = evaluate(table, { cut, expressions }, context).values;
  const unbinned = subjectOf({ kind: 'events', coordinates }, ranges, true);
  const [[low, high]] = unbinned.limits;
  const count = unbinned.sketch.values.reduce((sum, entries) => sum + entries);
  // The greatest value would fall beyond an axis that ends on it.
  const top = ranges[0]?.[1] === high ? high : high + (high - low) * TOP_MARGIN;
  const histogram = new Histogram([
    Axis.regular(bins ?? Math.min(MOST_SHOWN_BINS, suitableBinCount(count, 1)), low, top, x.label),
  ]);
  project(table, histogram, { cut, expressions, weight }, context);
  const isBinned = bins !== undefined || weight !== undefined;
  return {
    name: describePlot(item.name, [x], cut),
    subject: isBinned ? subjectOf(binsOf(histogram), [], true) : unbinned,
    display: displayOfBins(unstoredItem(histogram, 'data'), 1),
  };
}

export function readSource(target: Word, options: FitOptions, context: CommandContext): Source {
  const text = target.text();
  if (context.store.find(text) || !/[^./]\../.test(text)) {
    return ofObject(context.store.require(text), options);
  }
  const { item, expressions } = tableExpressions.read([target], context);
  const bindings = expressions.map((expression) =>
    bindExpression(asTable(item.object), expression),
  );
  return bindings.length === 1
    ? ofEvents(item, bindings[0], options, context)
    : ofPoints(item, bindings, options, context);
}
