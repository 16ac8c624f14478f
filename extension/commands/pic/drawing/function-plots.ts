/** Commands that plot a C expression, or a function of a C file. */
import { readFileSync } from 'node:fs';
import { compileFunction } from '../../../../language/c';
import { causeOf, UserError } from '../../../../language/errors';
import { finite, integer, optional, text } from '../../../../language/parameters';
import { evenEdges } from '../../../displays/drawing';
import { Axis } from '../../../objects/axis';
import { DataArray } from '../../../objects/data-array';
import { Histogram } from '../../../objects/histogram';
import type { CommandContext } from '../../context';
import { picCommands } from '../../declare';
import { filePath } from '../../parameters';
import { graphicAttributes, type Attributes } from './attributes';
import { keepAutomatic } from './automatic-objects';
import { Placement, showDisplay } from './placement';

const declare = picCommands('Drawing');

interface Formula {
  readonly expression: string;
  readonly declarations?: string;
}

interface CurveRequest {
  readonly xMin: number;
  readonly xMax: number;
  readonly points: number;
  readonly attributes: Attributes;
}

interface SurfaceRequest extends Omit<CurveRequest, 'points'> {
  readonly xPoints: number;
  readonly yMin: number;
  readonly yMax: number;
  readonly yPoints: number;
}

const USUAL_POINTS = 500;
const MOST_POINTS = 1_000_000;
const MOST_POINTS_A_SIDE = 4000;

function compile(
  { expression, declarations }: Formula,
  variables: string[],
  context: CommandContext,
): ReturnType<typeof compileFunction> {
  return compileFunction(expression, variables, {
    declarations,
    random: () => context.random(),
    print: (output) => context.write('stdout', output),
    safePoint: () => context.safePoint(),
  });
}

function formulaOfFile(file: string, name: string, variables: string): Formula {
  try {
    return { expression: `${name}(${variables})`, declarations: readFileSync(file, 'utf8') };
  } catch (error) {
    throw new UserError(`cannot read "${file}": ${causeOf(error)}`);
  }
}

function requireRising(min: number, max: number): void {
  if (min >= max) throw new UserError(`the lower limit ${min} must be less than ${max}`);
}

/** Even on the axis that the curve will be drawn on. */
function placesFor(
  { xMin, xMax, points, attributes }: CurveRequest,
  context: CommandContext,
): Float64Array {
  requireRising(xMin, xMax);
  const placement = context.state(Placement);
  const host = attributes.place === 'same' ? placement.hostFor(attributes) : undefined;
  const scale = attributes.pad.x?.scale ?? (host?.pad.settings ?? placement.padDefaults).x?.scale;
  if (scale !== 'log' || xMin <= 0) return evenEdges(xMin, xMax, points - 1);
  return evenEdges(Math.log(xMin), Math.log(xMax), points - 1).map(Math.exp);
}

function plotCurve(formula: Formula, request: CurveRequest, context: CommandContext): void {
  const { attributes } = request;
  const valueAt = compile(formula, ['x'], context);
  const x = placesFor(request, context);
  const y = x.map((place) => {
    context.safePoint();
    return valueAt(place);
  });
  const name = formula.expression;
  const labels = attributes.place === 'same' ? {} : { xLabel: 'x', yLabel: 'f(x)' };
  showDisplay(
    { kind: 'curve', name, x, y, ...labels, style: attributes.style },
    attributes,
    context,
  );
  keepAutomatic(context.store, 'func', new DataArray('float64', [y.length], y.slice()), name);
}

/** Its bins are centred on the points, the first and the last of which are the limits. */
function axisAround(min: number, max: number, points: number, label: string): Axis {
  requireRising(min, max);
  const margin = (max - min) / (points - 1) / 2;
  return Axis.regular(points, min - margin, max + margin, label);
}

function plotSurface(formula: Formula, request: SurfaceRequest, context: CommandContext): void {
  const { xMin, xMax, xPoints, yMin, yMax, yPoints, attributes } = request;
  const valueAt = compile(formula, ['x', 'y'], context);
  const axes = [axisAround(xMin, xMax, xPoints, 'x'), axisAround(yMin, yMax, yPoints, 'y')];
  const grid = new Histogram(axes, 'f(x, y)');
  const xs = evenEdges(xMin, xMax, xPoints - 1);
  evenEdges(yMin, yMax, yPoints - 1).forEach((y, row) => {
    context.progress('Evaluating', row / yPoints);
    grid.contents.set(
      xs.map((x) => valueAt(x, y)),
      row * xPoints,
    );
  });
  grid.forgetFills();
  const item = keepAutomatic(context.store, 'func2d', grid, formula.expression);
  const style = { cellView: 'surface', ...attributes.style } as const;
  showDisplay({ kind: 'image', item, style }, attributes, context);
}

const X_RANGE = { xMin: finite('The least x.'), xMax: finite('The greatest x.') };

const CURVE = {
  ...X_RANGE,
  points: optional(
    integer('At how many points it is evaluated.', { min: 2, max: MOST_POINTS }),
    USUAL_POINTS,
  ),
  attributes: graphicAttributes,
};

const SURFACE = {
  ...X_RANGE,
  xPoints: integer('The number of points along x.', { min: 2, max: MOST_POINTS_A_SIDE }),
  yMin: finite('The least y.'),
  yMax: finite('The greatest y.'),
  yPoints: integer('The number of points along y.', { min: 2, max: MOST_POINTS_A_SIDE }),
  attributes: graphicAttributes,
};

const FILE = { file: filePath('A file of C functions.'), name: text('The function to plot.') };

const func = declare({
  name: 'func',
  summary: 'Plots a C expression of x.',
  details: 'The values are kept as the vector /autoc/func until the next one.',
  parameters: { expression: text('An expression of x.'), ...CURVE },
  example: "func exp(-x/4)*cos(3*x) 0 12\nfunc exp(-x/4) 0 12 50 'same dashedline'",
  run: ({ expression, ...request }, context) => plotCurve({ expression }, request, context),
});

const funcff = declare({
  name: 'funcff',
  summary: 'Plots a function of x that a C file defines.',
  parameters: { ...FILE, ...CURVE },
  example:
    "echo2file bump.c 'double bump(double x) { return 1 / (1 + x * x); }'\nfuncff bump.c bump -5 5",
  run: ({ file, name, ...request }, context) =>
    plotCurve(formulaOfFile(file, name, 'x'), request, context),
});

const func2d = declare({
  name: 'func2d',
  summary: 'Plots a C expression of x and y as a surface.',
  details:
    'h2disp=img or h2disp=contour draws it flat. The values are kept as the histogram /autoc/func2d until the next one.',
  parameters: { expression: text('An expression of x and y.'), ...SURFACE },
  example: 'func2d x*exp(-x*x-y*y) -2 2 40 -2 2 40',
  run: ({ expression, ...request }, context) => plotSurface({ expression }, request, context),
});

const func2dff = declare({
  name: 'func2dff',
  summary: 'Plots, as a surface, a function of x and y that a C file defines.',
  parameters: { ...FILE, ...SURFACE },
  example:
    "echo2file saddle.c 'double saddle(double x, double y) { return x * y; }'\nfunc2dff saddle.c saddle -1 1 20 -1 1 20",
  run: ({ file, name, ...request }, context) =>
    plotSurface(formulaOfFile(file, name, 'x, y'), request, context),
});

export const functionPlotCommands = [func, funcff, func2d, func2dff];
