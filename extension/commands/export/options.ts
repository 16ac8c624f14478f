/** The options that both languages' export commands take. */
import type { Parameter, ValuesOf } from '../../../language/command';
import { UserError } from '../../../language/errors';
import { choice, flag, integer, optional, parameter } from '../../../language/parameters';
import { unexpectedWord } from '../../../language/word';
import type { Size } from '../../../webview/figure/figure';
import { EXPORT_FORMATS, type ExportRequest } from '../../displays/export';
import { CSS_PIXELS_PER_INCH } from '../../displays/export/sheet';

const PER_INCH: Readonly<Record<string, number>> = {
  px: CSS_PIXELS_PER_INCH,
  pt: 72,
  mm: 25.4,
  cm: 2.54,
  in: 1,
};
const LENGTH = String.raw`(\d+\.?\d*|\.\d+)(${Object.keys(PER_INCH).join('|')})?`;
const SIZE = new RegExp(`^${LENGTH}x${LENGTH}$`);

function figureSize(description: string): Parameter<Size> {
  return parameter({ role: 'text', description }, (word) => {
    const match = SIZE.exec(word.text().toLowerCase());
    if (!match) throw unexpectedWord('a size such as 800x600, 12x9cm or 5x4in', word);
    const heightUnit = match.at(4) ?? match.at(2) ?? 'px';
    const pixels = (length: string, unit: string): number =>
      (Number(length) * CSS_PIXELS_PER_INCH) / PER_INCH[unit];
    return {
      width: pixels(match[1], match.at(2) ?? heightUnit),
      height: pixels(match[3], heightUnit),
    };
  });
}

function positive(description: string): Parameter<number> {
  return parameter({ role: 'number', description }, (word) => {
    const value = word.number() ?? NaN;
    if (!(value > 0 && value < Infinity)) throw unexpectedWord('a number above 0', word);
    return value;
  });
}

export const EXPORT_OPTIONS = {
  size: optional(
    figureSize('The size at which the figure is laid out: 800x600, or with mm, cm, in or pt.'),
  ),
  width: optional(integer('The width of the picture, in pixels.', { min: 1 })),
  height: optional(integer('The height of the picture, in pixels.', { min: 1 })),
  scale: optional(positive('Pixels of the file to one pixel of the figure; 2 by default.')),
  dpi: optional(positive('Pixels to the inch, in place of -scale; 96 is a scale of 1.')),
  format: optional(choice('The format, if the extension does not name it.', EXPORT_FORMATS)),
  page: flag('Adds a page to a PDF or PostScript file, which each run of a script starts anew.'),
};

export type ExportOptions = ValuesOf<typeof EXPORT_OPTIONS>;

export function requestOf({
  size,
  width,
  height,
  scale,
  dpi,
  format,
}: ExportOptions): ExportRequest {
  if (scale !== undefined && dpi !== undefined) {
    throw new UserError('-scale and -dpi both set the resolution; give only one');
  }
  return {
    size,
    width,
    height,
    format,
    scale: dpi === undefined ? scale : dpi / CSS_PIXELS_PER_INCH,
  };
}
