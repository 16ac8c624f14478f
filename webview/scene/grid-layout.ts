/** Lays out a grid of pads, so that all frames have one size and line up in rows and columns. */
import type { Figure } from '../figure/figure';
import { heightOf, widthOf, type Rectangle } from './geometry';
import { layOutBarePad, layOutPad, type PadLayout, type PadPlan } from './pad-layout';
import type { Style } from './theme';

export interface GridCell {
  readonly layout: PadLayout;
  /** The pad with its margins. The cells of a grid tile it. */
  readonly bounds: Rectangle;
}

type GridShape = Pick<Figure, 'columns' | 'rows'>;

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

function settle(
  plans: readonly PadPlan[],
  shape: GridShape,
  area: Rectangle,
  layOut: (plan: PadPlan, slot: Rectangle) => PadLayout,
): GridCell[] {
  const columns = new Tracks(shape.columns, area.left, area.right);
  const rows = new Tracks(shape.rows, area.top, area.bottom);
  for (let round = 1; ; round++) {
    const cells = plans.map((plan) => {
      const { column, row } = plan.pad;
      return {
        layout: layOut(plan, rectangleOf(columns.inner(column), rows.inner(row))),
        bounds: rectangleOf(columns.outer(column), rows.outer(row)),
      };
    });
    const growths = cells.flatMap(({ layout: { pad, margins } }) => [
      columns.demand(pad.column, margins.left, margins.right),
      rows.demand(pad.row, margins.top, margins.bottom),
    ]);
    if (!growths.includes(true) || round === MOST_ROUNDS) return cells;
  }
}

export function layOutGrid(
  plans: readonly PadPlan[],
  shape: GridShape,
  area: Rectangle,
  style: Style,
): GridCell[] {
  const cells = settle(plans, shape, area, (plan, slot) => layOutPad(plan, slot, style));
  const hasRoom = cells.every(
    ({ layout: { slot } }) => Math.min(widthOf(slot), heightOf(slot)) >= SMALLEST_LABELLED_FRAME,
  );
  return hasRoom ? cells : settle(plans, shape, area, layOutBarePad);
}
