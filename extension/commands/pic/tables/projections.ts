/** Filling histograms and profiles from expressions. */
import { UserError } from '../../../../language/errors';
import { optional, text } from '../../../../language/parameters';
import { tightAxis } from '../../../compute/ntuple-figures';
import { project, summarize, type Selection } from '../../../compute/scan';
import { bindExpression } from '../../../displays/bindings';
import type { Binding } from '../../../displays/description';
import { Histogram } from '../../../objects/histogram';
import { Profile } from '../../../objects/profile';
import type { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';
import { picCommands } from '../../declare';
import { requireKind } from '../../parameters';
import { graphicAttributes, type Attributes } from '../drawing/attributes';
import { displayItem } from '../drawing/placement';
import { tableExpressions } from '../drawing/ntuple-plot';
import { cutExpression, EXAMPLE_TABLE, rowRange } from '../drawing/table-parameters';
import { prepareScan, SCANNED_OBJECT, type ScanArguments } from './selection';

const declare = picCommands('Tables');

const DETAILS =
  'Entries are added to what the target holds. A target that does not exist is made, with 100 bins from the least value to just past the greatest. ' +
  'It is drawn if it is new or if attributes are given.';

const TARGET = text('The histogram or profile to fill.', 'object');
const X = text('The value along x.', 'expression');
const WEIGHT = optional(text('The weight of each row; 1 by default.', 'expression'));
const ATTRIBUTES = optional(graphicAttributes);
const LATER_PARAMETERS = {
  weight: WEIGHT,
  cut: cutExpression,
  attributes: ATTRIBUTES,
  rows: rowRange,
};

interface ProjectionArguments extends ScanArguments {
  readonly target: string;
  readonly weight?: string;
  readonly attributes?: Attributes;
}

interface Shape {
  readonly kind: 'histogram' | 'profile';
  readonly dimension: number;
}

function emptyTarget(
  table: Table,
  bindings: readonly Binding[],
  selection: Selection,
  { kind }: Shape,
  context: CommandContext,
): Histogram | Profile {
  const axes = bindings.map(({ expression }) =>
    tightAxis(summarize(table, { ...selection, expression }, context)),
  );
  return kind === 'profile' ? new Profile(axes) : new Histogram(axes);
}

function projectInto(
  call: ProjectionArguments,
  texts: readonly string[],
  shape: Shape,
  context: CommandContext,
): void {
  const { store } = context;
  const { table, selection } = prepareScan(call, context);
  const bindings = texts.map((each) => bindExpression(table, each));
  const existing = store.find(call.target);
  const target = existing
    ? requireKind(existing, { kinds: [shape.kind], dimension: shape.dimension }).object
    : emptyTarget(table, bindings.slice(0, shape.dimension), selection, shape, context);
  const expressions = bindings.map(({ expression }) => expression);
  project(table, target, { ...selection, expressions, weight: call.weight }, context);
  target.labelAxes(bindings.map(({ label }) => label));
  if (target.kind === 'profile') target.valueLabel ||= bindings[shape.dimension].label;
  const item = existing ?? store.addAt(call.target, target);
  if (call.attributes ?? !existing) {
    displayItem(item, call.attributes ?? graphicAttributes.read([], context), context);
  }
}

const projh1d = declare({
  name: 'projh1d',
  summary: 'Fills a 1-D histogram from an expression over a table.',
  details: DETAILS,
  parameters: { target: TARGET, object: SCANNED_OBJECT, x: X, ...LATER_PARAMETERS },
  example: `${EXAMPLE_TABLE}\nnewh1d h -1 1 20\nprojh1d h v val 1 n>10\necho \${h.ndata}`,
  run: (call, context) => projectInto(call, [call.x], { kind: 'histogram', dimension: 1 }, context),
});

const projh2d = declare({
  name: 'projh2d',
  summary: 'Fills a 2-D histogram from two expressions over a table.',
  details: DETAILS,
  parameters: {
    target: TARGET,
    object: SCANNED_OBJECT,
    x: X,
    y: text('The value along y.', 'expression'),
    ...LATER_PARAMETERS,
  },
  example: `${EXAMPLE_TABLE}\nnewh2d h 0 200 10 -1 1 8\nprojh2d h v n val\ndisp h`,
  run: (call, context) =>
    projectInto(call, [call.x, call.y], { kind: 'histogram', dimension: 2 }, context),
});

const projprof = declare({
  name: 'projprof',
  summary: 'Fills a profile with the mean of one expression in bins of another.',
  details: DETAILS,
  parameters: {
    target: TARGET,
    object: SCANNED_OBJECT,
    x: X,
    y: text('The value to average.', 'expression'),
    ...LATER_PARAMETERS,
  },
  example: `${EXAMPLE_TABLE}\nnewprof p 0 200 10\nprojprof p v n val*val\ndisp p`,
  run: (call, context) =>
    projectInto(call, [call.x, call.y], { kind: 'profile', dimension: 1 }, context),
});

const ntupleProjection = declare({
  name: 'n/proj',
  summary: 'Fills a histogram or a profile, with the arguments of n/plot.',
  details: `${DETAILS} With object.y%x, an existing profile takes the mean of y; otherwise the target is a 2-D histogram.`,
  parameters: {
    target: TARGET,
    source: tableExpressions,
    cut: cutExpression,
    weight: WEIGHT,
    rows: rowRange,
    attributes: ATTRIBUTES,
  },
  example: `${EXAMPLE_TABLE}\nnewh1d h -1 1 20\nn/proj h v.val n>10`,
  run({ source: { item, expressions }, ...call }, context) {
    const isProfile = context.store.find(call.target)?.object.kind === 'profile';
    if (isProfile && expressions.length < 2) {
      throw new UserError('a profile needs two expressions, as object.y%x');
    }
    const shape: Shape = isProfile
      ? { kind: 'profile', dimension: expressions.length - 1 }
      : { kind: 'histogram', dimension: expressions.length };
    projectInto({ ...call, object: item }, expressions, shape, context);
  },
});

export const projectionCommands = [projh1d, projh2d, projprof, ntupleProjection];
