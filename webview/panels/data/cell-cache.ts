/** The cells that a table view has fetched, in blocks. It needs no page. */
import type { CellRange, Cells, Reply } from '../../data/messages';

const BLOCK_ROWS = 128;
const BLOCK_COLUMNS = 8;
const MOST_BLOCKS = 200;

interface Block {
  readonly reply: Reply<Cells>;
  readonly version: number;
}

function keyOf(row: number, column: number): string {
  return `${Math.floor(row / BLOCK_ROWS)} ${Math.floor(column / BLOCK_COLUMNS)}`;
}

function* blocksIn({ firstRow, rows, firstColumn, columns }: CellRange): Generator<CellRange> {
  const [top, left] = [
    firstRow - (firstRow % BLOCK_ROWS),
    firstColumn - (firstColumn % BLOCK_COLUMNS),
  ];
  for (let row = top; row < firstRow + rows; row += BLOCK_ROWS) {
    for (let column = left; column < firstColumn + columns; column += BLOCK_COLUMNS) {
      yield { firstRow: row, rows: BLOCK_ROWS, firstColumn: column, columns: BLOCK_COLUMNS };
    }
  }
}

/** Asks for one block at a time, so that a long drag of the scroll bar leaves no queue behind. */
export class CellCache {
  /** The oldest first. */
  private readonly blocks = new Map<string, Block>();
  private version = 0;
  private asked?: { readonly range: CellRange; readonly version: number };

  constructor(private readonly ask: (range: CellRange) => void) {}

  /** Undefined until it has arrived. */
  cellAt(row: number, column: number): string | null | undefined {
    const reply = this.blocks.get(keyOf(row, column))?.reply;
    if (!reply || 'fault' in reply) return undefined;
    return reply.value.at(column % BLOCK_COLUMNS)?.at(row % BLOCK_ROWS);
  }

  faultIn(range: CellRange): string | undefined {
    const replies = [...blocksIn(range)].map((block) => this.blockOf(block)?.reply);
    return replies.flatMap((reply) => (reply && 'fault' in reply ? reply.fault : [])).at(0);
  }

  /** The old cells stay on show until the new ones arrive. */
  outdate(): void {
    this.version++;
  }

  /** Asks for the first block that these ranges lack. The one that is wanted most comes first. */
  want(...ranges: CellRange[]): void {
    if (this.asked) return;
    const blocks = ranges.flatMap((range) => [...blocksIn(range)]);
    const outdated = blocks.filter((block) => this.blockOf(block)?.version !== this.version);
    // In a table that keeps changing, each block must have its turn.
    const age = (block: CellRange): number => this.blockOf(block)?.version ?? -1;
    const range = outdated.sort((first, second) => age(first) - age(second)).at(0);
    if (!range) return;
    this.asked = { range, version: this.version };
    this.ask(range);
  }

  receive(reply: Reply<Cells>): void {
    if (!this.asked) return;
    const { range, version } = this.asked;
    this.asked = undefined;
    const key = keyOf(range.firstRow, range.firstColumn);
    this.blocks.delete(key);
    this.blocks.set(key, { reply, version });
    const [oldest] = this.blocks.keys();
    if (this.blocks.size > MOST_BLOCKS) this.blocks.delete(oldest);
  }

  private blockOf({ firstRow, firstColumn }: CellRange): Block | undefined {
    return this.blocks.get(keyOf(firstRow, firstColumn));
  }
}
