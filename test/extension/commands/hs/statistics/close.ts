import { expect } from 'vitest';

export function closeTo(values: readonly number[], digits = 6) {
  return values.map((value) => expect.closeTo(value, digits));
}
