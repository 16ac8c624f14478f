import { DataArray } from '../../objects/data-array';
import {
  allocateShared,
  bytesPerValue,
  elementsPerValue,
  type NumericArray,
  type NumericType,
} from '../../objects/value-types';
import { decode, pixelCoding, pixelType, swapBytes, TYPE_OF_BITPIX } from './coding';
import type { Hdu } from './hdu';
import { VALUE_TYPE_KEY } from './own-keywords';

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

/** The type that the image had before Tartan wrote it as one that FITS knows. */
function markedType(hdu: Hdu, type: NumericType): NumericType {
  const marked = hdu.text(VALUE_TYPE_KEY);
  if (marked === 'boolean' && type === 'uint8') return marked;
  if (hdu.count('NAXIS') < 2 || hdu.count('NAXIS1') !== 2) return type;
  if (marked === 'complex64' && type === 'float32') return marked;
  return marked === 'complex128' && type === 'float64' ? marked : type;
}

export function readImage(hdu: Hdu): DataArray {
  const coding = pixelCoding(hdu, TYPE_OF_BITPIX[hdu.bitpix()]);
  const type = pixelType(coding);
  const axes = hdu.axes();
  const marked = markedType(hdu, type);
  const step = elementsPerValue(marked);
  const image = new DataArray(marked, axes.slice(step - 1).toReversed(), (start, count) => {
    return decode(readStored(hdu, coding.stored, start * step, count * step), coding, type).values;
  });
  image.unit = hdu.text('BUNIT') || undefined;
  return image;
}
