/** Plots of formulas, of lists of points and of fit functions. */
import type { ValuesOf } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import {
  boolean,
  finite,
  integer,
  listOf,
  optional,
  real,
  text,
  word,
} from '../../../../language/parameters';
import { readArgument } from '../../../../language/bind-arguments';
import { TextWord } from '../../../../language/word';
import { replaceRows } from '../../../compute/tables/appending';
import { evenPlaces } from '../../../fit/functions/integrals';
import { doubleColumn } from '../../../objects/memory-column';
import { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';
import { HELD_VALUES, Subject } from '../functions/operation';
import { LINE_OPTIONS, MARKER_OPTIONS, PLAIN_LINE } from './appearance/looks';
import { looseItem } from './loose-items';
import { memberOf, overlayCalled, Overlays, withMembers, withValues } from './overlays';
import { PAD_OPTIONS, WINDOW_OPTIONS } from './pad-options';
import { CURVE_KEY, type NtuplePlot } from './plots';
import { showOverlay } from './showing';
import { labelOfTcl } from './snapshot';

const declare = hsxCommands('Drawing');

const DEFAULT_POINTS = 1000;
const MOST_POINTS = 1e7;
const LONGEST_NAME = 60;

const OPTIONS = {
  plotpoints: optional(
    integer('At how many even steps a formula is worked out.', { min: 2, max: MOST_POINTS }),
    DEFAULT_POINTS,
  ),
  id: optional(
    itemById('An ntuple of two columns that takes the points, in place of a plot.', {
      kinds: ['table'],
    }),
  ),
  overlay: optional(word('The overlay that the curve joins; by default a new one.')),
  show: optional(boolean('Whether to show the overlay now; by default, unless -overlay is given.')),
  line: optional(PLAIN_LINE),
  color: LINE_OPTIONS.color,
  ...MARKER_OPTIONS,
  ...WINDOW_OPTIONS,
  ...PAD_OPTIONS,
};

const RANGE = {
  variable: text('The name of the variable.', 'variable'),
  min: finite('Its first value.'),
  max: finite('Its last value.'),
};

const RESULT = 'It gives the name of the overlay, or nothing with -id.';

type Values = ValuesOf<typeof OPTIONS>;

interface Curve {
  /** For the title and the legend. */
  readonly name: string;
  readonly labels: readonly [x: string, y: string];
  readonly x: Float64Array;
  readonly y: Float64Array;
}

function placesOf({ min, max, plotpoints }: Values & ValuesOf<typeof RANGE>): Float64Array {
  return evenPlaces({ low: min, high: max, intervals: plotpoints - 1 });
}

function shortName(name: string, otherwise: string): string {
  return name.length <= LONGEST_NAME ? name : otherwise;
}

/** A script of several lines is no name. */
function nameOfScripts(scripts: readonly string[], otherwise: string): string {
  if (scripts.some((script) => /[\n;]/.test(script.trim()))) return otherwise;
  return shortName(scripts.map(labelOfTcl).join(', '), otherwise);
}

/** The scripts run in the caller's scope, whose variable afterwards has its former value again. */
function valuesOfScripts(
  scripts: readonly string[],
  variable: string,
  places: Float64Array,
  context: CommandContext,
): Float64Array[] {
  const { tcl } = context;
  const former = tcl.getVariable(variable)?.text();
  const results = scripts.map(() => new Float64Array(places.length));
  const number = real('');
  try {
    for (const [point, place] of places.entries()) {
      context.safePoint();
      for (const [at, script] of scripts.entries()) {
        tcl.setVariable(variable, place);
        const result = [tcl.evaluate(script)];
        results[at][point] = readArgument(`at ${variable} = ${place}`, number, result, context);
      }
    }
  } finally {
    if (former !== undefined) tcl.setVariable(variable, former);
    else if (tcl.getVariable(variable)) tcl.unsetVariable(variable);
  }
  return results;
}

function fillNtuple(table: Table, { x, y }: Curve, values: Values, context: CommandContext): void {
  if (values.overlay !== undefined || values.show !== undefined) {
    throw new UserError('-id cannot be used with -overlay or -show');
  }
  const { length } = table.columns;
  if (length !== 2) throw new UserError(`-id: the ntuple must have 2 columns, not ${length}`);
  replaceRows(table, [doubleColumn('x', x), doubleColumn('y', y)], context);
}

function plotOf({ name, labels, x, y }: Curve, look: Values): NtuplePlot {
  const table = new Table([doubleColumn(labels[0], x), doubleColumn(labels[1], y)]);
  table.header = [{ key: CURVE_KEY, value: true }];
  const columns: NtuplePlot['columns'] = new Map([
    ['x', labels[0]],
    ['y', labels[1]],
  ]);
  return { type: 'xy', item: looseItem(table, name), columns, look };
}

function freeOverlayName(overlays: Overlays): string {
  let number = overlays.size + 1;
  while (overlays.has(`curve_${number}`)) number++;
  return `curve_${number}`;
}

function deliver(curve: Curve, values: Values, context: CommandContext): string | undefined {
  if (values.id) {
    fillNtuple(values.id.object, curve, values, context);
    return undefined;
  }
  const overlays = context.state(Overlays);
  const name = values.overlay ?? new TextWord(freeOverlayName(overlays));
  const former = withValues(overlayCalled(name, context), values);
  const overlay = withMembers(former, [memberOf(plotOf(curve, values))], context);
  if (values.show ?? !values.overlay) showOverlay(overlay, context);
  overlays.set(name.text(), overlay);
  return name.text();
}

/** An ntuple loses the points beyond the limits; in a plot they leave gaps in the line. */
function withinLimits(curve: Curve, { id, xmin, xmax, ymin, ymax }: Values): Curve {
  const isBetween = (value: number, min?: number | null, max?: number | null): boolean =>
    value >= (min ?? -Infinity) && value <= (max ?? Infinity);
  const isKept = (_: number, at: number): boolean =>
    isBetween(curve.x[at], xmin, xmax) && isBetween(curve.y[at], ymin, ymax);
  const [x, y] = [curve.x, curve.y].map((all) =>
    id ? all.filter(isKept) : all.map((value, at) => (isKept(value, at) ? value : NaN)),
  );
  return { ...curve, x, y };
}

const expressionPlot = declare({
  name: 'hs::expr_plot',
  summary: 'Plots the result of a Tcl script against a variable.',
  details: RESULT,
  parameters: {
    script: text('The script, which sees the variables of its caller.', 'script'),
    ...RANGE,
  },
  options: OPTIONS,
  example: 'hs::expr_plot {expr {exp(-$t/4) * cos(3*$t)}} t 0 10 -color blue',
  run(values, context) {
    const { script, variable } = values;
    const x = placesOf(values);
    const [y] = valuesOfScripts([script], variable, x, context);
    const labels = [variable, `f(${variable})`] as const;
    return deliver({ name: nameOfScripts([script], labels[1]), labels, x, y }, values, context);
  },
});

const parametricPlot = declare({
  name: 'hs::parametric_plot',
  summary: 'Plots the curve whose x and y two Tcl scripts work out from a parameter.',
  details: RESULT,
  parameters: {
    x_script: text('The script that gives x.', 'script'),
    y_script: text('The script that gives y.', 'script'),
    ...RANGE,
  },
  options: {
    ...OPTIONS,
    hardzoom: optional(boolean('Whether to drop the points beyond the limits of the axes.'), false),
  },
  example: 'hs::parametric_plot {expr {sin(3*$t)}} {expr {sin(4*$t)}} t 0 6.2832',
  run(values, context) {
    const { variable } = values;
    const scripts = [values.x_script, values.y_script];
    const [x, y] = valuesOfScripts(scripts, variable, placesOf(values), context);
    const labels = [`x(${variable})`, `y(${variable})`] as const;
    const curve = { name: nameOfScripts(scripts, 'Parametric curve'), labels, x, y };
    return deliver(values.hardzoom ? withinLimits(curve, values) : curve, values, context);
  },
});

const listPlot = declare({
  name: 'hs::list_plot',
  summary: 'Plots a list of points.',
  details: RESULT,
  parameters: { value_list: listOf(real('The x and the y of each point, in turn.')) },
  options: OPTIONS,
  example: 'hs::list_plot {1 2.1 2 3.9 3 6.2 4 7.8} -marker circle',
  run({ value_list: numbers, ...values }, context) {
    if (numbers.length % 2 !== 0) {
      throw new UserError(`value_list: ${numbers.length} numbers do not make pairs of x and y`);
    }
    const [x, y] = [0, 1].map((first) =>
      new Float64Array(numbers.length / 2).map((_, point) => numbers[2 * point + first]),
    );
    return deliver({ name: values.ylabel || 'Points', labels: ['x', 'y'], x, y }, values, context);
  },
});

const functionPlot = declare({
  name: 'hs::function_plot',
  summary: 'Plots a fit function against one of its variables or parameters.',
  details: RESULT,
  parameters: { tag: text('The function.'), ...RANGE, held: HELD_VALUES },
  options: OPTIONS,
  optionPlace: 'anywhere',
  example: 'hs::function_plot landau x 0 20 {area 1} {peak 4} {width 1} -color red',
  run(values, context) {
    const { tag, variable, held } = values;
    const x = placesOf(values);
    const y = new Subject(tag, context).section([variable], held).onGrid([x]);
    const settings = held.map(([name, value]) => `${name} = ${Number(value.toPrecision(4))}`);
    const name = shortName([tag, ...settings].join(', '), tag);
    return deliver({ name, labels: [variable, `f(${variable})`], x, y }, values, context);
  },
});

export const curveCommands = [expressionPlot, parametricPlot, listPlot, functionPlot];
