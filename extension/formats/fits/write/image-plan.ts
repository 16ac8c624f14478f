import type { DataArray } from '../../../objects/data-array';
import {
  bytesPerValue,
  elementsPerValue,
  isComplex,
  isFloating,
} from '../../../objects/value-types';
import { VALUE_TYPE_KEY } from '../own-keywords';
import { optionalKeyword, type HduPlan } from './hdu-plan';
import { copyOf, intoStoredBytes, storageOf } from './stored-bytes';

const VALUES_PER_PIECE = 2 ** 20;

export const EMPTY_PLAN: HduPlan = {
  contents: { axes: [] },
  bitpix: 8,
  axes: [],
  heapBytes: 0,
  keywords: [],
  data: () => [],
};

export function planImage(image: DataArray): HduPlan {
  const { type, size } = image;
  const { zero } = storageOf(type);
  const bits = (8 * bytesPerValue(type)) / elementsPerValue(type);
  const ownAxes = image.shape.length === 0 ? [1] : image.shape.toReversed();
  const axes = isComplex(type) ? [2, ...ownAxes] : ownAxes;
  return {
    contents: { axes },
    bitpix: isFloating(type) ? -bits : bits,
    axes,
    heapBytes: 0,
    keywords: [
      ...(zero === 0n
        ? []
        : [
            { key: 'BSCALE', value: 1 },
            { key: 'BZERO', value: zero },
          ]),
      ...optionalKeyword('BUNIT', image.unit),
      ...optionalKeyword(VALUE_TYPE_KEY, isComplex(type) || type === 'boolean' ? type : undefined),
    ],
    *data() {
      for (let start = 0; start < size; start += VALUES_PER_PIECE) {
        const values = image.read(start, Math.min(VALUES_PER_PIECE, size - start));
        yield intoStoredBytes(copyOf(values, type), type);
      }
    },
  };
}
