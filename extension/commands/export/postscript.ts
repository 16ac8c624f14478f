/** piapp's PostScript commands. */
import { optional } from '../../../language/parameters';
import { formatNamedBy } from '../../displays/export';
import { picCommands } from '../declare';
import { addPage, exportWindow } from '../export-window';
import { filePath } from '../parameters';
import { PIC_PLOT } from './examples';
import { PageFiles } from './page-files';

const declare = picCommands('Export');

const TWO_PAGES = `pssetfilename waves.ps\n${PIC_PLOT}\nw2ps\ndisp wave red\nw2ps`;

const w2ps = declare({
  name: 'w2ps',
  summary: 'Adds the current window as a page to the open PostScript or PDF file.',
  parameters: {
    file: optional(filePath('The file for this and later pages, as with pssetfilename.')),
  },
  example: `${PIC_PLOT}\nw2ps`,
  run(values, context) {
    const files = context.state(PageFiles);
    const file = values.file ?? files.current;
    const format = formatNamedBy(file) === 'pdf' ? 'pdf' : 'ps';
    addPage(context.windows.current, file, context, { format });
    files.choose(file);
  },
});

const w2eps = declare({
  name: 'w2eps',
  summary: 'Saves the current window as encapsulated PostScript.',
  parameters: { file: optional(filePath('The file to write; w2eps.eps by default.')) },
  example: `${PIC_PLOT}\nw2eps wave.eps`,
  run({ file }, context) {
    const target = file ?? context.resolveFile('w2eps.eps');
    const format = formatNamedBy(target) === 'pdf' ? 'pdf' : 'eps';
    exportWindow(context.windows.current, target, context, { format });
  },
});

const pssetfilename = declare({
  name: 'pssetfilename',
  summary: 'Closes the file that w2ps adds pages to, and names the next one.',
  parameters: { file: filePath('It is PDF if the name ends in .pdf, and else PostScript.') },
  example: TWO_PAGES,
  run: ({ file }, context) => context.state(PageFiles).choose(file),
});

const psclosefile = declare({
  name: 'psclosefile',
  summary: 'Finishes the files that have been given pages. Later pages of w2ps go to w2ps.ps.',
  parameters: {},
  example: `${TWO_PAGES}\npsclosefile`,
  run: (_values, context) => context.state(PageFiles).closeAll(),
});

export const postScriptCommands = [w2ps, w2eps, pssetfilename, psclosefile];
