import { UserError } from '../../language/errors';

/** In all dimensions together: 800 MB of doubles. */
export const MAX_BINS = 100_000_000;

export const MAX_ARRAY_ELEMENTS = 1_000_000_000;

/** Refuses a size before anything is allocated for it. */
export function requireAtMost(count: number, limit: number, what: string): void {
  if (count > limit) {
    const spell = (value: number): string => value.toLocaleString('en-US');
    throw new UserError(`${spell(count)} ${what} are more than the limit of ${spell(limit)}`);
  }
}
