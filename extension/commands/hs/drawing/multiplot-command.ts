import { readOptions } from '../../../../language/bind-arguments';
import { UserError } from '../../../../language/errors';
import { repeated, text, word } from '../../../../language/parameters';
import { unexpectedWord, type Word } from '../../../../language/word';
import { MAX_GRID_SIDE, overridden, type Cell } from '../../../displays/description';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { withAddition } from './additions';
import { HISTOGRAM_OPTIONS } from './appearance/looks';
import { isOptionOf, readClauses, type Addition, type Grammar } from './clauses';
import { gridConfiguration } from './config/write';
import { EXAMPLE_HISTOGRAM } from './examples';
import { NTUPLE_OPTIONS } from './ntuple-plots';
import {
  clearOverlay,
  EMPTY_OVERLAY,
  overlayNamedBy,
  Overlays,
  shownMembers,
  withValues,
  type Overlay,
} from './overlays';
import { FONT_OPTION, LEGEND_OPTION, PAD_OPTIONS, WINDOW_OPTIONS } from './pad-options';
import { ScriptRegistry } from './script-registry';
import { showGrid, type Grid } from './showing';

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
  readonly values: Grid['values'];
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
  const changed = [...inherited, given].reduce(withValues, cell);
  const forMembers = options.filter((_, index) => !isForPad(index));
  return withAddition(changed, { ...addition, options: forMembers }, context);
}

/** Just large enough for the cells that have something to show. */
function gridOf(
  name: string,
  { values, cells: places }: Multiplot,
  overlayCalled: (name: string) => Overlay,
  context: CommandContext,
): Grid {
  const cells = [...places]
    .map(([cellName, place]) => ({ ...place, overlay: overlayCalled(cellName) }))
    .filter(({ overlay }) => shownMembers(overlay, context).length > 0);
  if (cells.length === 0) throw new UserError(`the multiplot "${name}" is empty`);
  return {
    values: { ...values, title: values.title ?? `//${name}` },
    columns: Math.max(...cells.map(({ column }) => column)) + 1,
    rows: Math.max(...cells.map(({ row }) => row)) + 1,
    cells,
  };
}

export const multiplotCommand = hsxCommands('Drawing')({
  name: 'hs::multiplot',
  summary: 'Builds up, and shows, a grid of plots in one window.',
  details:
    '"add IDS COLUMN,ROW ?OPTIONS?" puts histograms, ntuple plots or overlays into a cell, counted from ' +
    '0,0 at the top left; it takes the options of hs::overlay. "show" opens the window, "getcell CELL" ' +
    'gives the name of the overlay in a cell, "getconfig" gives a text for hs::load_config_string, and ' +
    '"clear" forgets the multiplot.',
  parameters: {
    name: text('The name of the multiplot, which lasts from call to call.'),
    words: repeated({
      ...word('add, show, getcell, getconfig, clear, and options.'),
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
    const grid = (): Grid => gridOf(name, { values, cells }, overlayCalled, context);
    const configuration = actions.has('getconfig') ? gridConfiguration(grid(), context) : undefined;
    if (actions.has('show')) showGrid(grid(), context);
    for (const [cellName, overlay] of changed) overlays.set(cellName, overlay);
    multiplots.set(name, { values, cells });
    if (actions.has('clear')) {
      for (const cellName of cells.keys()) clearOverlay(cellName, context);
      multiplots.delete(name);
    }
    return cells.has(asked) ? asked : configuration;
  },
});
