import { DataArray } from '../../objects/data-array';
import {
  allocateShared,
  bytesPerValue,
  type NumericArray,
  type NumericType,
} from '../../objects/value-types';
import { decode, pixelCoding, pixelType, swapBytes, TYPE_OF_BITPIX } from './coding';
import type { Hdu } from './hdu';

const VALUES_PER_READ = 2 ** 20;

function readStored(hdu: Hdu, type: NumericType, start: number, count: number): NumericArray {
  const values = allocateShared(type, count);
  const size = bytesPerValue(type);
  for (let done = 0; done < count; done += VALUES_PER_READ) {
    const bytes = hdu.read((start + done) * size, Math.min(VALUES_PER_READ, count - done) * size);
    new Uint8Array(values.buffer, done * size, bytes.length).set(bytes);
    swapBytes(values.subarray(done, done + VALUES_PER_READ));
  }
  return values;
}

export function readImage(hdu: Hdu): DataArray {
  const coding = pixelCoding(hdu, TYPE_OF_BITPIX[hdu.bitpix()]);
  const type = pixelType(coding);
  const image = new DataArray(
    type,
    hdu.axes().toReversed(),
    (start, count) => decode(readStored(hdu, coding.stored, start, count), coding, type).values,
  );
  image.unit = hdu.text('BUNIT') || undefined;
  return image;
}
