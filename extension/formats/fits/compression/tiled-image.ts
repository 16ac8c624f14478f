/** An image that is stored as compressed tiles. Only the tiles that a read touches are unpacked. */
import { DataArray } from '../../../objects/data-array';
import {
  allocateShared,
  bytesOf,
  bytesPerValue,
  isBigIntArray,
  isFloating,
  type NumericArray,
  type NumericType,
} from '../../../objects/value-types';
import { decode, pixelCoding, pixelType, TYPE_OF_BITPIX, type Coding } from '../coding';
import { product, type Hdu } from '../hdu';
import { Tiles } from './tiles';

const CACHE_BYTES = 128 * 2 ** 20;
const MAX_TILE_PIXELS = 2 ** 28;

/** Where a pixel is among the tiles. */
interface Place {
  readonly tile: number;
  readonly tilePixels: number;
  readonly offset: number;
  /** How many pixels, from this one on, are neighbours in both the image and the tile. */
  readonly run: number;
}

function placeOf(position: number, axes: readonly number[], tileAxes: readonly number[]): Place {
  const place = { tile: 0, tilePixels: 1, offset: 0, run: 0 };
  let rest = position;
  let tileStride = 1;
  axes.forEach((length, axis) => {
    const coordinate = rest % length;
    rest = (rest - coordinate) / length;
    const inTile = coordinate % tileAxes[axis];
    const extent = Math.min(tileAxes[axis], length - (coordinate - inTile));
    if (axis === 0) place.run = extent - inTile;
    place.tile += ((coordinate - inTile) / tileAxes[axis]) * tileStride;
    place.offset += inTile * place.tilePixels;
    place.tilePixels *= extent;
    tileStride *= Math.ceil(length / tileAxes[axis]);
  });
  return place;
}

/** Lossy compression can push a pixel past the end of its type, where it must not wrap around. */
function clampInPlace(values: Float64Array, type: NumericType): void {
  const range = 2 ** (8 * bytesPerValue(type));
  const lowest = type === 'uint8' ? 0 : -range / 2;
  for (let index = 0; index < values.length; index++) {
    values[index] = Math.max(lowest, Math.min(lowest + range - 1, values[index]));
  }
}

function converted(values: NumericArray, type: NumericType): NumericArray {
  if (values instanceof Float64Array && !isFloating(type)) clampInPlace(values, type);
  const result = allocateShared(type, values.length);
  if (!isBigIntArray(result)) {
    result.set(isBigIntArray(values) ? Array.from(values, Number) : values);
  } else result.set(isBigIntArray(values) ? values : Array.from(values, BigInt));
  return result;
}

/** Reading line by line comes back to each tile many times. One cache serves all images. */
let cache = { owner: {}, tiles: new Map<number, Uint8Array>(), bytes: 0 };

function cachedTile(owner: Tiles, tile: number, unpack: () => NumericArray): Uint8Array {
  const cached = cache.owner === owner ? cache.tiles.get(tile) : undefined;
  if (cached) return cached;
  if (cache.owner !== owner || cache.bytes > CACHE_BYTES) {
    cache = { owner, tiles: new Map(), bytes: 0 };
  }
  const bytes = bytesOf(unpack());
  cache.tiles.set(tile, bytes);
  cache.bytes += bytes.length;
  return bytes;
}

function tileAxesOf(hdu: Hdu, axes: readonly number[], rowCount: number): number[] {
  const tileAxes = axes.map((length, axis) =>
    Math.max(1, Math.min(length, hdu.count(`ZTILE${axis + 1}`, axis === 0 ? length : 1))),
  );
  const needed = product(axes.map((length, axis) => Math.ceil(length / tileAxes[axis])));
  if (needed !== rowCount) {
    throw hdu.damaged(
      `an image of ${axes.join(' × ')} pixels needs ${needed} tiles, not ${rowCount}`,
    );
  }
  if (product(tileAxes) > MAX_TILE_PIXELS) {
    throw hdu.damaged(
      `tiles of ${tileAxes.join(' × ')} pixels are over the limit of ${MAX_TILE_PIXELS}`,
    );
  }
  return tileAxes;
}

/** In an image of integers, ZBLANK takes the place of BLANK. */
function tileCoding(coding: Coding, tiles: Tiles, tile: number): Coding {
  const blank = isFloating(coding.stored) ? undefined : tiles.setting('ZBLANK', tile);
  if (blank === undefined || !Number.isInteger(blank)) return coding;
  return { ...coding, blank: coding.stored === 'int64' ? BigInt(blank) : blank };
}

export function readTiledImage(hdu: Hdu): DataArray {
  const tiles = new Tiles(hdu);
  const axes = hdu.axes('ZNAXIS');
  const tileAxes = tileAxesOf(hdu, axes, tiles.table.count);
  const coding = pixelCoding(hdu, TYPE_OF_BITPIX[hdu.bitpix('ZBITPIX')]);
  const type = pixelType(tiles.table.count > 0 ? tileCoding(coding, tiles, 0) : coding);

  const unpack = ({ tile, tilePixels }: Place): NumericArray => {
    const stored = converted(tiles.read(tile, tilePixels), coding.stored);
    return decode(stored, tileCoding(coding, tiles, tile), type).values;
  };
  const image = new DataArray(type, axes.toReversed(), (start, count) => {
    const pixels = allocateShared(type, count);
    const size = pixels.BYTES_PER_ELEMENT;
    for (let done = 0; done < count;) {
      const place = placeOf(start + done, axes, tileAxes);
      const run = Math.min(place.run, count - done);
      const bytes = cachedTile(tiles, place.tile, () => unpack(place));
      new Uint8Array(pixels.buffer, done * size, run * size).set(
        bytes.subarray(place.offset * size, (place.offset + run) * size),
      );
      done += run;
    }
    return pixels;
  });
  image.unit = hdu.text('BUNIT') || undefined;
  return image;
}
