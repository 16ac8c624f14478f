/** Lays out a grid of pads, so that their frames line up in rows and columns. */
import type { Figure } from '../../figure/figure';
import { greatest, heightOf, partOf, widthOf, type Rectangle } from '../geometry';
import { layOutBarePad, layOutPad, type Offer, type PadLayout } from './pad';
import { leaderOf, type PadPlan } from './plan';
import { layOutStack, type LayOut } from './strips';

type GridShape = Pick<Figure, 'columns' | 'rows'>;

/** A main pad and its strips, in a cell. */
interface Stack {
  readonly column: number;
  readonly row: number;
  readonly plans: readonly PadPlan[];
}

interface Grid {
  readonly layouts: PadLayout[];
  boundsOf(column: number, row: number): Rectangle;
}

/** Margins decide the frames, which decide the ticks, whose labels decide the margins. */
const MOST_ROUNDS = 6;
const SMALLEST_LABELLED_FRAME = 24;

/** The columns or the rows of the grid. Their margins only grow, so that the layout settles. */
class Tracks {
  private readonly before: number[];
  private readonly after: number[];

  constructor(
    private readonly count: number,
    private readonly start: number,
    private readonly end: number,
  ) {
    this.before = Array<number>(count).fill(0);
    this.after = Array<number>(count).fill(0);
  }

  get frameLength(): number {
    const margins = this.marginsUpTo(this.count);
    return Math.max(1, Math.floor((this.end - this.start - margins) / this.count));
  }

  /** Tells whether a margin grew. */
  demand(track: number, before: number, after: number): boolean {
    const grows = before > this.before[track] || after > this.after[track];
    this.before[track] = Math.max(this.before[track], Math.ceil(before));
    this.after[track] = Math.max(this.after[track], Math.ceil(after));
    return grows;
  }

  outer(track: number): [number, number] {
    const startOf = (at: number): number =>
      this.start + this.marginsUpTo(at) + at * this.frameLength;
    return [startOf(track), startOf(track + 1)];
  }

  inner(track: number): [number, number] {
    const [start, end] = this.outer(track);
    return [start + this.before[track], end - this.after[track]];
  }

  private marginsUpTo(track: number): number {
    return this.before
      .slice(0, track)
      .reduce((sum, margin, at) => sum + margin + this.after[at], 0);
  }
}

function rectangleOf([left, right]: [number, number], [top, bottom]: [number, number]): Rectangle {
  return { left, top, right, bottom };
}

function settle(stacks: readonly Stack[], shape: GridShape, area: Rectangle, layOut: LayOut): Grid {
  const columns = new Tracks(shape.columns, area.left, area.right);
  const rows = new Tracks(shape.rows, area.top, area.bottom);
  const offerAt = (column: number, row: number): Offer => ({
    slot: rectangleOf(columns.inner(column), rows.inner(row)),
    bounds: rectangleOf(columns.outer(column), rows.outer(row)),
  });
  function demand({ column, row }: Stack, layouts: readonly PadLayout[]): boolean[] {
    const margins = layouts.map((layout) => layout.margins);
    const widest = (side: 'left' | 'right'): number => greatest(margins.map((one) => one[side]));
    return [
      columns.demand(column, widest('left'), widest('right')),
      rows.demand(row, margins[0].top, margins[margins.length - 1].bottom),
    ];
  }
  for (let round = 1; ; round++) {
    const cells = stacks.map(({ column, row, plans }) =>
      layOutStack(plans, offerAt(column, row), layOut),
    );
    const grows =
      round < MOST_ROUNDS && stacks.flatMap((stack, at) => demand(stack, cells[at])).includes(true);
    if (!grows) {
      return { layouts: cells.flat(), boundsOf: (column, row) => offerAt(column, row).bounds };
    }
  }
}

function layOutGrid(stacks: readonly Stack[], shape: GridShape, area: Rectangle): Grid {
  const grid = settle(stacks, shape, area, layOutPad);
  const hasRoom = grid.layouts.every(({ pad, room }) => {
    const lowest = SMALLEST_LABELLED_FRAME / (pad.strip === undefined ? 1 : 2);
    return widthOf(room) >= SMALLEST_LABELLED_FRAME && heightOf(room) >= lowest;
  });
  return hasRoom ? grid : settle(stacks, shape, area, layOutBarePad);
}

/** A cell without the room that a pad of equal scales leaves blank, so that an inset stays on it. */
function usedPartOf(cell: Rectangle, main: PadLayout | undefined): Rectangle {
  if (!main) return cell;
  const side = (name: keyof Rectangle): number => cell[name] + main.frame[name] - main.room[name];
  return { left: side('left'), top: side('top'), right: side('right'), bottom: side('bottom') };
}

/** In the order of the plans, which is that of `Figure.pads`. */
export function layOutFigure(
  figure: Figure,
  plans: readonly PadPlan[],
  area: Rectangle,
): PadLayout[] {
  const leaders = plans.map(({ index }) => leaderOf(figure, index));
  const stacks = plans
    .filter(({ pad, index }) => !pad.inset && leaders[index] === index)
    .map((main) => {
      const strips = plans.filter((plan) => plan !== main && leaders[plan.index] === main.index);
      return { column: main.pad.column, row: main.pad.row, plans: [main, ...strips] };
    });
  const grid = layOutGrid(stacks, figure, area);
  const insets = plans.flatMap((plan) => {
    const { inset, column, row } = plan.pad;
    if (!inset) return [];
    const main = grid.layouts.find(({ pad }) => pad.column === column && pad.row === row);
    const region = partOf(usedPartOf(grid.boundsOf(column, row), main), inset);
    return layOutGrid([{ column: 0, row: 0, plans: [plan] }], { columns: 1, rows: 1 }, region)
      .layouts;
  });
  return [...grid.layouts, ...insets].sort((a, b) => a.index - b.index);
}
