/** Commands for windows, their zones, titles and axes. */
import { UserError } from '../../../../language/errors';
import { finite, integer, optional, text } from '../../../../language/parameters';
import {
  MAX_GRID_SIDE,
  mergeSettings,
  WINDOW_SIDES,
  type PadSettings,
} from '../../../displays/description';
import type { TartanCommand } from '../../context';
import { picCommands } from '../../declare';
import { graphicAttributes, type Attributes } from './attributes';
import { Placement } from './placement';

const declare = picCommands('Windows');

const LARGEST_FONT_SHARE = 0.25;
const WAVE = 'newvec wave 100 sin(x/8) nodisp';

const columns = integer('The number of plots across.', { min: 1, max: MAX_GRID_SIDE });
const rows = integer('The number of plots down.', { min: 1, max: MAX_GRID_SIDE });

/** Colours, fonts and lines are here those of the axes. */
function axesSettingsOf({
  pad,
  style: { color, font, line, background },
}: Attributes): PadSettings {
  return mergeSettings({ axes: { color, font, lineWidth: line?.width }, background }, pad);
}

const newwin = declare({
  name: 'newwin',
  summary: 'Opens a window, whose zones the next plots fill row by row.',
  parameters: {
    columns: optional(columns, 1),
    rows: optional(rows, 1),
    width: optional(integer('The width of exported pictures, in pixels.', WINDOW_SIDES)),
    height: optional(integer('Their height.', WINDOW_SIDES)),
  },
  example: `${WAVE}\nnewwin 2 1 900 400\ndisp wave\ndisp wave 'marker=plus,7'`,
  run({ columns, rows, width, height }, context) {
    const size = width && height ? { width, height } : undefined;
    if (!size && (width ?? height)) {
      throw new UserError('give both a width and a height, or neither');
    }
    context.state(Placement).openWindow(columns, rows, size);
  },
});

const zone = declare({
  name: 'zone',
  summary: 'Clears the current window and divides it into zones, one for each plot.',
  parameters: { columns: optional(columns, 1), rows: optional(rows, 1) },
  example: `${WAVE}\nzone 1 2\ndisp wave\ndisp wave red`,
  run: ({ columns, rows }, context) => context.state(Placement).divideWindow(columns, rows),
});

function titleCommand(name: string): TartanCommand {
  return declare({
    name,
    summary: 'Sets the title above the last plot, and the caption below it.',
    parameters: {
      top: text("The title; ' ' for none."),
      bottom: optional(text("The caption; ' ' for none.")),
      attributes: graphicAttributes,
    },
    example: `${WAVE}\ndisp wave\n${name} 'A slow wave' 'Sampled 100 times'`,
    run({ top, bottom, attributes }, context) {
      const { color, font } = attributes.style;
      const titles = { title: top.trim(), caption: bottom?.trim(), titleStyle: { color, font } };
      context.state(Placement).changeLastPad(mergeSettings(attributes.pad, titles));
    },
  });
}

const setaxelabels = declare({
  name: 'setaxelabels',
  summary: 'Sets the axis labels of the last plot.',
  parameters: {
    x: text('The label of the x axis.'),
    y: text('The label of the y axis.'),
    attributes: graphicAttributes,
  },
  example: `${WAVE}\ndisp wave\nsetaxelabels 'time [ms]' 'signal [V]'`,
  run({ x, y, attributes }, context) {
    const labels = { x: { label: x.trim() }, y: { label: y.trim() } };
    const settings = mergeSettings(axesSettingsOf(attributes), labels);
    context.state(Placement).changeLastPad(settings);
  },
});

const setaxesatt = declare({
  name: 'setaxesatt',
  summary: 'Sets the attributes with which later plots start.',
  details: 'A colour, a font or a line width here is that of the axes.',
  parameters: { attributes: graphicAttributes },
  example: `${WAVE}\nsetaxesatt 'grid notit'\ndisp wave`,
  run({ attributes }, context) {
    context.state(Placement).padDefaults = axesSettingsOf(attributes);
  },
});

const setdefafsz = declare({
  name: 'setdefafsz',
  summary: "Sets the size of the axes' text in later plots, as a fraction of the size of the plot.",
  details: 'A size that font= or fixedfontsize gives comes first.',
  parameters: { share: optional(finite('Such as 0.03. Without it, the usual size returns.')) },
  example: `${WAVE}\nsetdefafsz 0.03\ndisp wave`,
  run({ share }, context) {
    if (share !== undefined && !(share > 0 && share <= LARGEST_FONT_SHARE)) {
      throw new UserError(
        `the fraction must be above 0 and at most ${LARGEST_FONT_SHARE}, not ${share}`,
      );
    }
    context.state(Placement).fontShare = share;
  },
});

export const windowCommands = [
  newwin,
  zone,
  titleCommand('settitle'),
  titleCommand('addtitle'),
  setaxelabels,
  setaxesatt,
  setdefafsz,
];
