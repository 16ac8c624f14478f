import { readOptions } from '../../../../language/bind-arguments';
import type { ValuesOf } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { repeated, text, word } from '../../../../language/parameters';
import { unexpectedWord, type Word } from '../../../../language/word';
import {
  MAX_GRID_SIDE,
  overridden,
  type Cell,
  type PadDescription,
} from '../../../displays/description';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { isOptionOf, readClauses, type Addition, type Grammar } from './clauses';
import { NTUPLE_OPTIONS } from './ntuple-plots';
import {
  clearOverlay,
  displaysOf,
  EMPTY_OVERLAY,
  overlayNamedBy,
  Overlays,
  PAD_OPTIONS,
  withAddition,
  type Overlay,
} from './overlays';
import { ScriptRegistry } from './script-registry';
import { HISTOGRAM_OPTIONS } from './series-options';
import { EXAMPLE_HISTOGRAM } from './show-histogram';
import {
  FONT_OPTION,
  LEGEND_OPTION,
  padSettingsOf,
  titlesOf,
  WINDOW_OPTIONS,
} from './window-options';

const OPTIONS = { ...WINDOW_OPTIONS, ...FONT_OPTION, ...LEGEND_OPTION };

const GRAMMAR: Grammar = {
  keywords: {
    add: ['a list of ids', 'a cell'],
    show: [],
    clear: [],
    getcell: ['a cell'],
    getconfig: [],
  },
  options: OPTIONS,
  sharedOptions: PAD_OPTIONS,
};

interface Multiplot {
  readonly values: Partial<ValuesOf<typeof OPTIONS>>;
  /** Each cell is an overlay, kept under its name with all the others. */
  readonly cells: ReadonlyMap<string, Cell>;
}

class Multiplots extends ScriptRegistry<Multiplot> {}

function readCell(given: Word): Cell {
  const [column, row] = /^(\d+),(\d+)$/.exec(given.text())?.slice(1).map(Number) ?? [];
  if (column < MAX_GRID_SIDE && row < MAX_GRID_SIDE) return { column, row };
  throw unexpectedWord(`a cell as column,row, each from 0 to ${MAX_GRID_SIDE - 1},`, given);
}

/** Users cannot put commas in the names of their own overlays. The name is one word of a Tcl list. */
function overlayName(multiplot: string, { column, row }: Cell): string {
  return `${encodeURIComponent(multiplot)},${column},${row}`;
}

/** The options after `add` concern either the cell's axes or the members. */
function addToCell(cell: Overlay, addition: Addition, context: CommandContext): Overlay {
  const { operands, options } = addition;
  const isForPad = (index: number): boolean =>
    isOptionOf(PAD_OPTIONS, options[index - (index % 2)]);
  const inherited = operands[0].list().map((source) => overlayNamedBy(source, context)?.values);
  const given = readOptions(
    PAD_OPTIONS,
    options.filter((_, index) => isForPad(index)),
    context,
  );
  let { values } = cell;
  for (const change of [...inherited, given]) {
    values = overridden<Overlay['values']>(values, change);
  }
  padSettingsOf(values);
  const forMembers = options.filter((_, index) => !isForPad(index));
  return withAddition({ ...cell, values }, { ...addition, options: forMembers }, context);
}

function show(
  name: string,
  { values, cells }: Multiplot,
  overlayCalled: (name: string) => Overlay,
  context: CommandContext,
): void {
  const pads = [...cells].flatMap(([cellName, cell]): PadDescription[] => {
    const overlay = overlayCalled(cellName);
    const settings = padSettingsOf({
      ...overlay.values,
      legend: values.legend ?? overlay.values.legend,
    });
    const displays = displaysOf(overlay, context);
    return displays.length === 0 ? [] : [{ ...cell, settings, displays }];
  });
  if (pads.length === 0) throw new UserError(`the multiplot "${name}" is empty`);
  const { drawn, tab = name } = titlesOf(values);
  const columns = Math.max(...pads.map(({ column }) => column)) + 1;
  const rows = Math.max(...pads.map(({ row }) => row)) + 1;
  context.windows.open(
    { title: tab, heading: drawn, size: values.geometry, columns, rows, pads },
    values.window || undefined,
  );
}

export const multiplotCommand = hsxCommands('Drawing')({
  name: 'hs::multiplot',
  summary: 'Builds up, and shows, a grid of plots in one window.',
  details:
    '"add IDS COLUMN,ROW ?OPTIONS?" puts histograms, ntuple plots or overlays into a cell, counted from ' +
    '0,0 at the top left; it takes the options of hs::overlay. "show" opens the window, "getcell CELL" ' +
    'gives the name of the overlay in a cell, and "clear" forgets the multiplot.',
  parameters: {
    name: text('The name of the multiplot, which lasts from call to call.'),
    words: repeated({
      ...word('add, show, getcell, clear, and options.'),
      choices: Object.keys(GRAMMAR.keywords),
    }),
  },
  options: { ...OPTIONS, ...PAD_OPTIONS, ...HISTOGRAM_OPTIONS, ...NTUPLE_OPTIONS },
  optionPlace: 'inside',
  example: `${EXAMPLE_HISTOGRAM}
hs::multiplot pair -title "Two scales" add $h 0,0 add $h 1,0 -yscale log -color red show`,
  run({ name, words }, context) {
    const { actions, options, additions } = readClauses(words, GRAMMAR);
    const [overlays, multiplots] = [context.state(Overlays), context.state(Multiplots)];
    const former = multiplots.get(name);
    const values = overridden(former?.values, readOptions(OPTIONS, options, context));
    const [asked] = actions.get('getcell')?.map((cell) => overlayName(name, readCell(cell))) ?? [];
    const cells = new Map(former?.cells);
    const changed = new Map<string, Overlay>();
    const overlayCalled = (cellName: string): Overlay =>
      changed.get(cellName) ?? overlays.get(cellName) ?? EMPTY_OVERLAY;
    for (const addition of additions) {
      const cell = readCell(addition.operands[1]);
      const cellName = overlayName(name, cell);
      changed.set(cellName, addToCell(overlayCalled(cellName), addition, context));
      cells.set(cellName, cell);
    }
    if (actions.has('show')) show(name, { values, cells }, overlayCalled, context);
    for (const [cellName, overlay] of changed) overlays.set(cellName, overlay);
    multiplots.set(name, { values, cells });
    if (actions.has('clear')) {
      for (const cellName of cells.keys()) clearOverlay(cellName, context);
      multiplots.delete(name);
    }
    return cells.has(asked) ? asked : undefined;
  },
});
