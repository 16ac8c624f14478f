/** Decides the size at which a figure is laid out, and how many pixels it gets. */
import { UserError } from '../../../language/errors';
import type { Size } from '../../../webview/figure/figure';

export const CSS_PIXELS_PER_INCH = 96;

export interface SheetRequest {
  /** Of the layout, in CSS pixels. */
  readonly size?: Size;
  /** In the file's own pixels, which in a vector format are CSS pixels. */
  readonly width?: number;
  readonly height?: number;
  /** The file's pixels to a CSS pixel; in a vector format, those of its rasters. */
  readonly scale?: number;
}

export interface Sheet {
  /** In whole CSS pixels. */
  readonly size: Size;
  readonly pixelRatio: number;
  /** Of a picture made of pixels. */
  readonly pixels: Size;
}

const DEFAULT_SCALE = 2;
const LONGEST_SIDE = 4096;
/** These take 256 MB. */
export const MOST_PIXELS = 8192 ** 2;

/** A side that is not asked for keeps the proportions of `shape`. */
function askedSize({ width, height }: SheetRequest, shape: Size): Size | undefined {
  const aspect = shape.width / shape.height;
  if (width !== undefined) return { width, height: height ?? width / aspect };
  return height === undefined ? undefined : { width: height * aspect, height };
}

function scaled({ width, height }: Size, factor: number): Size {
  return { width: Math.round(width * factor), height: Math.round(height * factor) };
}

function chooseSheet(natural: Size, request: SheetRequest, isPixels: boolean): Sheet {
  const shape = request.size ?? natural;
  const asked = askedSize(request, shape);
  if (asked && isPixels) {
    // More pixels make the same picture sharper, where a larger layout would make its text smaller.
    const pixelRatio =
      request.scale ?? Math.min(asked.width / shape.width, asked.height / shape.height);
    return { size: scaled(asked, 1 / pixelRatio), pixelRatio, pixels: scaled(asked, 1) };
  }
  const pixelRatio = request.scale ?? DEFAULT_SCALE;
  const size = asked ?? shape;
  return { size: scaled(size, 1), pixelRatio, pixels: scaled(size, pixelRatio) };
}

function faultOf({ size, pixels }: Sheet): string | undefined {
  if (![size.width, size.height].every((side) => side >= 1 && side <= LONGEST_SIDE)) {
    return (
      `the figure is ${size.width} by ${size.height} pixels, ` +
      `but each side must be from 1 to ${LONGEST_SIDE}`
    );
  }
  const count = pixels.width * pixels.height;
  if (count >= 1 && count <= MOST_PIXELS) return undefined;
  return (
    `at that resolution the picture is ${pixels.width} by ${pixels.height} pixels, ` +
    `but it must have from 1 to ${MOST_PIXELS} in all`
  );
}

export function sheetFor(
  file: string,
  natural: Size,
  request: SheetRequest,
  isPixels: boolean,
): Sheet {
  const sheet = chooseSheet(natural, request, isPixels);
  const fault = faultOf(sheet);
  if (fault) throw new UserError(`cannot export ${file}: ${fault}`);
  return sheet;
}
