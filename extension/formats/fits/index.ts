import type { Format } from '../format';
import { FITS_OPTIONS, readFits } from './read';
import { writeFits } from './write';

const SIGNATURE = 'SIMPLE  =';

export const fitsFormat: Format = {
  name: 'FITS',
  extensions: ['.fits', '.fit', '.fts'],
  recognizes: (head) =>
    Buffer.from(head.subarray(0, SIGNATURE.length)).toString('latin1') === SIGNATURE,
  readOptions: FITS_OPTIONS,
  read: readFits,
  write: writeFits,
};
