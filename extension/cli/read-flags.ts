import { allReadOptions } from '../formats';
import type { ReadOptions } from '../formats/format';
import type { Call, Flag } from './verb';

/** The readers' options, as flags. */
export const READ_FLAGS: Readonly<Record<string, Flag>> = Object.fromEntries(
  Object.entries(allReadOptions()).map(([name, description]) => [
    name,
    { value: 'VALUE', description },
  ]),
);

export function readOptionsOf({ flags }: Call): ReadOptions {
  return Object.fromEntries(Object.entries(flags).filter(([name]) => name in READ_FLAGS));
}
