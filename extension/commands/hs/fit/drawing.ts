/** The operations of a handle that draw. */
import { UserError } from '../../../../language/errors';
import { boolean, integer, listOf, optional, text } from '../../../../language/parameters';
import { singlePad } from '../../../displays/description';
import { contours } from '../../../fit/errors/contours';
import type { CommandContext } from '../../context';
import { font as fontParameter } from '../drawing/appearance/fonts';
import { Overlays } from '../drawing/overlays';
import { operation } from './operation';
import { positive } from './options';
import { contourPicture, subsetPictures, type Picture } from './pictures';

const FONT = optional(fontParameter('The font of the labels.'));
const DEFAULT_LEVELS = [1, 2, 3];
const DEFAULT_POINTS = 200;

/** Gives the name by which `hs::overlay` and `hs::multiplot` know the picture. */
function keepAsOverlay({ displays, settings }: Picture, session: CommandContext): string {
  const overlays = session.state(Overlays);
  let number = overlays.size;
  while (overlays.has(`fit_plot_${number}`)) number++;
  const members = displays.map((display) => ({ key: display, display }));
  const { title, x, y, font } = settings;
  const values = { title, xlabel: x?.label, ylabel: y?.label, font };
  overlays.set(`fit_plot_${number}`, { values, members });
  return `fit_plot_${number}`;
}

function inFont(picture: Picture, font: Picture['settings']['font']): Picture {
  return { ...picture, settings: { ...picture.settings, font } };
}

/** Gives the name of the multiplot. */
function showGrid(
  pictures: readonly Picture[],
  columns: number,
  title: string | undefined,
  session: CommandContext,
): string {
  const pads = pictures.map((picture, at) => ({
    ...picture,
    column: at % columns,
    row: Math.floor(at / columns),
  }));
  const overlays = pictures.map((picture) => keepAsOverlay(picture, session));
  const name = `${overlays[0]}_grid`;
  const additions = pads.flatMap(({ column, row }, at) => [
    'add',
    overlays[at],
    `${column},${row}`,
  ]);
  session.tcl.call(['::hs::multiplot', name, ...additions]);
  session.windows.open({
    title,
    heading: title,
    columns,
    rows: Math.ceil(pads.length / columns),
    pads,
  });
  return name;
}

const show = operation({
  name: 'show',
  summary: 'Draws the data with the model, and gives the names of the multiplots.',
  details: 'The 1-D subsets share a window. Each 2-D subset has its own, with the residuals.',
  example: '$f show -title "Z peak"',
  parameters: {},
  options: {
    title: optional(text('The title of the window.')),
    info: optional(boolean('Whether the plot of a single subset lists the results.'), true),
    font: FONT,
  },
  run({ title, info, font }, handle) {
    const heading = (title ?? handle.options.title) || undefined;
    const listsResults = info && handle.subsets.size === 1;
    const sets = [...handle.subsets.keys()].map((key) =>
      subsetPictures({ handle, key }, listsResults).map((picture) => inFont(picture, font)),
    );
    if (sets.length === 0) throw new UserError('the fit has no dataset');
    const curves = sets.filter((pictures) => pictures.length === 1).flat();
    const surfaces = sets.filter((pictures) => pictures.length > 1);
    const columns = Math.ceil(Math.sqrt(curves.length));
    return [
      ...(curves.length > 0 ? [showGrid(curves, columns, heading, handle.session)] : []),
      ...surfaces.map((pictures) => showGrid(pictures, pictures.length, heading, handle.session)),
    ];
  },
});

const contoursOperation = operation({
  name: 'contours',
  summary: 'Draws the error contours of two parameters, and gives the name of their overlay.',
  details:
    'On a contour the cost, minimised over the other parameters, has risen by level² times errdef.',
  example: '$f contours mean sigma -levels {1 2}',
  parameters: { first: text('The parameter along x.'), second: text('The parameter along y.') },
  options: {
    plotpoints: optional(integer('The points on each contour.', { min: 5 }), DEFAULT_POINTS),
    levels: optional(
      listOf(positive('The distances from the minimum, in standard deviations.')),
      DEFAULT_LEVELS,
    ),
    show: optional(boolean('Whether to open a window now.'), true),
    font: FONT,
  },
  run({ first, second, plotpoints: points, levels, show: isShown, font }, handle) {
    const { session } = handle;
    const best = [first, second].map((name) => handle.parameter(name));
    const { problem, result } = handle.requireComplete();
    const lines = contours(problem, result, { names: [first, second], levels, points }, session);
    const open = lines.filter(({ x }) => x.some(Number.isNaN)).map(({ level }) => level);
    if (open.length > 0) session.notice(`these contours do not close: ${open.join(', ')}`);
    const picture = inFont(contourPicture(lines, best), font);
    if (isShown) session.windows.open(singlePad(picture.displays, picture.settings));
    return keepAsOverlay(picture, session);
  },
});

const tune = operation({
  name: 'tune',
  summary: 'Would open the interactive fit panel, which does not exist yet; it gives an error.',
  example: '$f tune',
  parameters: {},
  options: { font: FONT },
  run(_, { name }) {
    throw new UserError(
      `tune needs the interactive fit panel, which does not exist yet; use "${name} parameter NAME set VALUE" and "${name} show"`,
    );
  },
});

export const DRAWING = [show, contoursOperation, tune];
