import type { ColumnHeading } from '../../data/messages';

const PADDING = 18;
const FEWEST_CHARACTERS = 6;
const MOST_CHARACTERS = 44;
/** A heading's second line is in smaller letters. */
const DETAIL_SCALE = 0.85;

/** Where each column lies. A column widens to fit what it has shown, and never narrows again. */
export class ColumnLayout {
  private characters: number[] = [];
  /** The left edge of each column, and then the right edge of the last. */
  private edges = [0];

  constructor(private readonly characterWidth: number) {}

  get totalWidth(): number {
    return this.edges[this.edges.length - 1];
  }

  widthOfText(characters: number): number {
    return Math.ceil(characters * this.characterWidth) + PADDING;
  }

  leftOf(column: number): number {
    return this.edges[column];
  }

  widthOf(column: number): number {
    return this.edges[column + 1] - this.edges[column];
  }

  setHeadings(headings: readonly ColumnHeading[]): void {
    const former = headings.length === this.characters.length ? this.characters : [];
    this.characters = headings.map(({ name, detail }, column) =>
      Math.max(former[column] ?? FEWEST_CHARACTERS, name.length, detail.length * DETAIL_SCALE),
    );
    this.arrange();
  }

  fit(column: number, characters: number): void {
    if (characters <= this.characters[column]) return;
    this.characters[column] = characters;
    this.arrange();
  }

  /** The columns that show between two distances from the left. */
  between(left: number, right: number): { firstColumn: number; columns: number } {
    const firstColumn = Math.max(
      0,
      this.edges.findLastIndex((edge) => edge <= left),
    );
    const end = Math.min(
      this.characters.length,
      this.edges.findLastIndex((edge) => edge < right) + 1,
    );
    return { firstColumn, columns: Math.max(0, end - firstColumn) };
  }

  private arrange(): void {
    let edge = 0;
    const widths = this.characters.map((count) =>
      this.widthOfText(Math.min(MOST_CHARACTERS, count)),
    );
    this.edges = [0, ...widths.map((width) => (edge += width))];
  }
}
