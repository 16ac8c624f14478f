/** Commands that plot expressions over a table against each other. */
import { optional, text } from '../../../../language/parameters';
import { bindExpression, describePlot } from '../../../displays/bindings';
import { asTable } from '../../../objects/as-table';
import { picCommands } from '../../declare';
import { itemByName } from '../../parameters';
import { graphicAttributes } from './attributes';
import { showDisplay } from './placement';
import { cutExpression, EXAMPLE_TABLE, rowRange } from './table-parameters';
import { plotTable } from './table-plots';

const declare = picCommands('Drawing');

const object = itemByName('A table, or any object seen as one.');
const [x, y, z] = ['x', 'y', 'z'].map((name) =>
  text(`The ${name} coordinate of each row.`, 'expression'),
);
const weight = text(
  'What sets the size of each marker; with colorscale or a colour map, its colour.',
  'expression',
);
const TRAILING = { cut: cutExpression, attributes: graphicAttributes, rows: rowRange };

const [xColumn, yColumn, zColumn] = ['x', 'y', 'z'].map((name) =>
  text(`The column of ${name} values.`, 'column'),
);
const [xError, yError, zError] = ['x', 'y', 'z'].map((name) =>
  optional(text(`The column of ${name} errors.`, 'column')),
);
const TRAILING_COLUMNS = {
  weight: optional(text('The column of weights, shown as sizes or colours.', 'column')),
  label: optional(text('The column whose cells are written beside the points.', 'column')),
  attributes: graphicAttributes,
};

const plot2d = declare({
  name: 'plot2d',
  summary: 'Draws a scatter plot of two expressions over a table.',
  details:
    'Very many points are drawn as their density, which sharpens as you zoom in. ' +
    'The attributes hist, prof, adaptive, strip and proj= give other plots of the same rows.',
  parameters: { object, x, y, ...TRAILING },
  example: `${EXAMPLE_TABLE}\nplot2d v n val*val n>20 'marker=fcircle,5 blue'`,
  run: plotTable,
});

const plot2de = declare({
  name: 'plot2de',
  summary: 'Draws a scatter plot of two expressions over a table, with error bars.',
  parameters: {
    object,
    x,
    y,
    xError: text('Half the length of the horizontal bar.', 'expression'),
    yError: text('Half the length of the vertical bar.', 'expression'),
    ...TRAILING,
  },
  example: `${EXAMPLE_TABLE}\nplot2de v n val 0.5 0.1 n<30`,
  run: plotTable,
});

const plot2dw = declare({
  name: 'plot2dw',
  summary: 'Draws a scatter plot whose markers grow with a weight.',
  parameters: { object, x, y, weight, ...TRAILING },
  example: `${EXAMPLE_TABLE}\nplot2dw v n val fabs(val) n<60`,
  run: plotTable,
});

const plot2dc = declare({
  name: 'plot2dc',
  summary: 'Draws a scatter plot whose markers are coloured by a third expression.',
  details: 'Very many points are drawn as the mean of that expression in small cells.',
  parameters: {
    object,
    x,
    y,
    weight: text('What sets the colour of each marker.', 'expression'),
    ...TRAILING,
  },
  example: `${EXAMPLE_TABLE}\nplot2dc v val cos(n/8.) n`,
  run({ attributes, ...plot }, context) {
    const style = { colorByValue: true, ...attributes.style };
    plotTable({ ...plot, attributes: { ...attributes, style } }, context);
  },
});

const plot3d = declare({
  name: 'plot3d',
  summary: 'Draws three expressions over a table as points in space.',
  details: 'The attributes hist, prof and mesh= give other plots of the same rows.',
  parameters: { object, x, y, z, ...TRAILING },
  example: `${EXAMPLE_TABLE}\nplot3d v val cos(n/8.) n 1 cpts`,
  run: plotTable,
});

const plot3dw = declare({
  name: 'plot3dw',
  summary: 'Draws points in space whose markers show a weight.',
  parameters: { object, x, y, z, weight, ...TRAILING },
  example: `${EXAMPLE_TABLE}\nplot3dw v val cos(n/8.) n fabs(val) 1 colorscale`,
  run: plotTable,
});

const nt2d = declare({
  name: 'nt2d',
  summary: 'Plots one column of a table against another.',
  parameters: { object, x: xColumn, y: yColumn, xError, yError, ...TRAILING_COLUMNS },
  example: `${EXAMPLE_TABLE}\nnt2d v n val - - - - 'cpts red'`,
  run: plotTable,
});

const nt3d = declare({
  name: 'nt3d',
  summary: 'Plots three columns of a table as points in space.',
  parameters: {
    object,
    x: xColumn,
    y: yColumn,
    z: zColumn,
    xError,
    yError,
    zError,
    ...TRAILING_COLUMNS,
  },
  example: 'newmtx m 12 12 x*y nodisp\nnt3d m c r val - - - val - colorscale',
  run: plotTable,
});

const ntcont = declare({
  name: 'ntcont',
  summary: 'Draws contours of a value that a table gives at scattered points.',
  details:
    'The value is interpolated over the triangles between the points. h2disp=img or h2disp=surf shows it otherwise.',
  parameters: {
    object,
    x,
    y,
    z: text('The value at each point.', 'expression'),
    attributes: graphicAttributes,
  },
  example: "newmtx m 12 12 x*y nodisp\nntcont m c r val 'ncont=6 bspline'",
  run({ object: item, attributes, ...texts }, context) {
    const table = asTable(item.object);
    const [x, y, z] = [texts.x, texts.y, texts.z].map((each) => bindExpression(table, each));
    const common = {
      item,
      selection: {},
      style: attributes.style,
      name: describePlot(item.name, [z]),
    };
    showDisplay({ kind: 'scattered-contour', x, y, z, ...common }, attributes, context);
  },
});

export const pointPlotCommands = [
  plot2d,
  plot2de,
  plot2dw,
  plot2dc,
  plot3d,
  plot3dw,
  nt2d,
  nt3d,
  ntcont,
];
