/** piapp's commands for files of RGB pixels. */
import path from 'node:path';
import type { ExportRequest } from '../../displays/export';
import { readRgbFile } from '../../displays/export/rgb-file';
import { PlotWindow } from '../../displays/plot-window';
import { FileSource } from '../../formats/file-source';
import type { CommandContext } from '../context';
import { picCommands } from '../declare';
import { exportWindow } from '../export-window';
import { filePath } from '../parameters';
import { graphicAttributes } from '../pic/drawing/attributes';
import { Placement, showDisplay } from '../pic/drawing/placement';
import { PIC_PLOT } from './examples';

const declare = picCommands('Export');

/** As piapp does, these write one pixel for each of the window's. */
const AS_ON_SCREEN: ExportRequest = { format: 'rgb', scale: 1 };

const file = filePath('The file to write.');

/** The zone that was last drawn in, as a window of its own. */
function lastZone(context: CommandContext): PlotWindow | undefined {
  const window = context.windows.current;
  const last = context.state(Placement).lastPad();
  if (!window || !last) return window;
  const { columns, rows, pads } = window.description;
  if (columns * rows === 1) return window;
  const { width, height } = window.exportSize;
  return new PlotWindow(window.id, {
    columns: 1,
    rows: 1,
    size: { width: width / columns, height: height / rows },
    pads: pads
      .filter(({ column, row }) => column === last.column && row === last.row)
      .map((pad) => ({ ...pad, column: 0, row: 0 })),
  });
}

const win2rgb = declare({
  name: 'win2rgb',
  summary: 'Saves the pixels of the current window as an RGB file.',
  parameters: { file },
  example: `${PIC_PLOT}\nwin2rgb wave.rgb`,
  run: ({ file }, context) => exportWindow(context.windows.current, file, context, AS_ON_SCREEN),
});

const wdg2rgb = declare({
  name: 'wdg2rgb',
  summary: 'Saves the pixels of the zone that was last drawn in as an RGB file.',
  parameters: { file },
  example: `zone 2 1\n${PIC_PLOT}\nwdg2rgb wave.rgb`,
  run: ({ file }, context) => exportWindow(lastZone(context), file, context, AS_ON_SCREEN),
});

const pirgbdisp = declare({
  name: 'pirgbdisp',
  summary: 'Shows an RGB file in its own colours.',
  parameters: {
    file: filePath('An RGB file, or any binary PPM file.'),
    attributes: graphicAttributes,
  },
  example: `${PIC_PLOT}\nwin2rgb wave.rgb\npirgbdisp wave.rgb`,
  run({ file, attributes }, context) {
    const picture = readRgbFile(FileSource.open(file));
    const name = path.basename(file);
    showDisplay({ kind: 'raster', name, ...picture, style: attributes.style }, attributes, context);
  },
});

export const rgbCommands = [win2rgb, wdg2rgb, pirgbdisp];
