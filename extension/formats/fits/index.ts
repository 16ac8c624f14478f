import type { Format } from '../format';
import { readFits } from './read';

const SIGNATURE = 'SIMPLE  =';

export const fitsFormat: Format = {
  name: 'FITS',
  extensions: ['.fits', '.fit', '.fts'],
  recognizes: (head) =>
    Buffer.from(head.subarray(0, SIGNATURE.length)).toString('latin1') === SIGNATURE,
  read: readFits,
};
