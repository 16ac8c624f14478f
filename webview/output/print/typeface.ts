import { create, registerFormat, type Font } from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';
import type { Path, Segment } from '../../scene/marks';
import type { FaceName } from '../../scene/text/faces';
import { GLYPH_UNITS } from './characters';

/** Gives the font of a face. */
export type Typefaces = (face: FaceName) => Typeface;

// The whole of fontkit would bring the shaping of every script along.
registerFormat(TTFFont);

/** A cubic curve is a quadratic one if its controls lie this far towards the single control. */
const TOWARDS_CONTROL = 2 / 3;

function cubicFrom(start: readonly number[], [controlX, controlY, x, y]: number[]): Segment {
  const near = (end: number, control: number): number => end + (control - end) * TOWARDS_CONTROL;
  const [x1, y1] = [near(start[0], controlX), near(start[1], controlY)];
  return ['C', x1, y1, near(x, controlX), near(y, controlY), x, y];
}

/** A TrueType font, measured in glyph units with y upwards. */
export class Typeface {
  private readonly font: Font;

  constructor(file: Uint8Array) {
    const font = create(file);
    if ('fonts' in font) throw new Error('a bundled font is a collection');
    this.font = font;
  }

  get name(): string {
    return this.font.postscriptName ?? 'Plot';
  }

  /** Left, bottom, right and top of all its glyphs. */
  get box(): number[] {
    const { minX, minY, maxX, maxY } = this.font.bbox;
    return [minX, minY, maxX, maxY].map((length) => Math.round(this.scaled(length)));
  }

  get metrics(): Record<'ascent' | 'descent' | 'capitalHeight' | 'italicAngle', number> {
    const { ascent, descent, capHeight, italicAngle } = this.font;
    return {
      ascent: this.scaled(ascent),
      descent: this.scaled(descent),
      capitalHeight: this.scaled(capHeight),
      italicAngle,
    };
  }

  outlineOf(code: number): Path {
    let pen = [0, 0];
    return this.font.glyphForCodePoint(code).path.commands.map(({ command, args }): Segment => {
      if (command === 'closePath') return ['Z'];
      const numbers = args.map((length) => this.scaled(length));
      const start = pen;
      pen = numbers.slice(-2);
      if (command === 'quadraticCurveTo') return cubicFrom(start, numbers);
      return [command === 'moveTo' ? 'M' : 'L', pen[0], pen[1]];
    });
  }

  /** A font file with only these characters, and the number of each one's glyph in it. */
  subset(codes: readonly number[]): { file: Uint8Array; glyphs: number[] } {
    const subset = this.font.createSubset();
    const glyphs = codes.map((code) => subset.includeGlyph(this.font.glyphForCodePoint(code)));
    return { file: subset.encode(), glyphs };
  }

  private scaled(length: number): number {
    return (length * GLYPH_UNITS) / this.font.unitsPerEm;
  }
}
