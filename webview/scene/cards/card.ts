/** Cards are the legend and the text boxes of a pad. */
import type { Size } from '../../figure/figure';
import type { Rectangle } from '../geometry';
import type { Mark, TextMark, TextRun } from '../marks';
import { ascentOf, descentOf, DIGIT_HEIGHT, LINE_HEIGHT } from '../text/measure';
import type { Style } from '../theme';

export interface Card extends Size {
  readonly role: 'legend' | 'box';
  /** Where its owner has fixed it: see `TextBox.offset`. */
  readonly offset?: readonly [x: number, y: number];
  /** Some of its text had to be shortened. */
  readonly isCut: boolean;
  draw(area: Rectangle): Mark[];
}

export const CARD_OPACITY = 0.88;
const TEXT_SIZE = 0.9;
const LEAST_LEADING = 0.1;

/** The sizes of a card's text and of the space around it. */
export class CardMetrics {
  readonly size: number;
  readonly padding: number;
  private lineHeight: number;

  constructor({ fontSize }: Style) {
    this.size = fontSize * TEXT_SIZE;
    this.padding = this.size / 2;
    this.lineHeight = this.size * LINE_HEIGHT;
  }

  /** Spaces the lines for tall formulas. */
  allowFor(runs: readonly TextRun[]): void {
    const height = ascentOf(runs, this.size) + descentOf(runs, this.size);
    this.lineHeight = Math.max(this.lineHeight, height + this.size * LEAST_LEADING);
  }

  /** A pixel is kept back for rounding. */
  widthThatFits(width: number): number {
    return width - 2 * this.padding - 1;
  }

  linesThatFit(height: number): number {
    return Math.max(0, Math.floor((height - this.padding - 1) / this.lineHeight));
  }

  sizeFor(contentWidth: number, lines: number): Size {
    return {
      width: Math.ceil(contentWidth + 2 * this.padding),
      height: Math.ceil(lines * this.lineHeight + this.padding),
    };
  }

  middleOfLine(area: Rectangle, line: number): number {
    return area.top + this.padding / 2 + (line + 0.5) * this.lineHeight;
  }

  text(runs: readonly TextRun[], x: number, middle: number, color: string): TextMark {
    const y = middle + (this.size * DIGIT_HEIGHT) / 2;
    return { kind: 'text', runs, x, y, anchor: 'start', color };
  }
}
