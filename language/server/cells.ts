/** The parts of a script that `# %%` lines mark, in either language. */

export interface Cell {
  /** What follows the mark; it may be empty. */
  readonly title: string;
  /** Lines count from 0. The first holds the mark, and the last is the last that is not blank. */
  readonly firstLine: number;
  readonly lastLine: number;
  /** The same stretch, as offsets. */
  readonly start: number;
  readonly end: number;
}

export function findCells(text: string): Cell[] {
  const cells: Cell[] = [];
  [...text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)].forEach(({ 1: content, index: start }, line) => {
    const title = /^\s*#\s*%%(.*)/.exec(content)?.[1].trim();
    const ending = { lastLine: line, end: start + content.length };
    if (title !== undefined) cells.push({ title, firstLine: line, start, ...ending });
    else if (cells.length > 0 && content.trim() !== '') {
      Object.assign(cells[cells.length - 1], ending);
    }
  });
  return cells;
}
