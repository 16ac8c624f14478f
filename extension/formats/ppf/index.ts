/** SOPHYA's `.ppf` files. */
import type { Format } from '../format';
import { SIGNATURE } from './layout';
import { readPpf } from './read';
import { writePpf } from './write';

export const ppfFormat: Format = {
  name: 'PPF',
  extensions: ['.ppf'],
  recognizes: (head) => Buffer.from(head.subarray(0, SIGNATURE.length)).toString() === SIGNATURE,
  read: (source, _options, monitor) => readPpf(source, monitor),
  write: writePpf,
};
