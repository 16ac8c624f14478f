/** Built-ins that look like functions, but that the checker expands itself. */
import type { Reduction } from '../tree';

export interface Form {
  readonly signature: string;
  readonly summary: string;
  /** What it makes of a vector. */
  readonly reduction?: Reduction;
}

const ENTRIES: readonly (readonly [string, string, Reduction?])[] = [
  ['abs(x)', 'Absolute value, of an integer or a real number.'],
  ['labs(n)', 'Absolute value of a long.'],
  ['llabs(n)', 'The same as labs.'],
  ['length(v)', 'The number of elements of a vector.', 'length'],
  ['sum(v)', 'The sum over the elements of a vector or vector expression.', 'sum'],
  ['mean(v)', 'The mean over the elements of a vector.', 'mean'],
  ['min(v)', 'The smallest element of a vector; min(x, y) is the smaller number.', 'min'],
  ['max(v)', 'The largest element of a vector; max(x, y) is the larger number.', 'max'],
  ['any(v)', '1 if a condition holds for some element of a vector.', 'any'],
  ['all(v)', '1 if a condition holds for every element of a vector.', 'all'],
  ['Length$(v)', 'The same as length.', 'length'],
  ['Sum$(v)', 'The same as sum.', 'sum'],
  ['Min$(v)', 'min(v), but 0 for an empty vector.', 'min'],
  ['Max$(v)', 'max(v), but 0 for an empty vector.', 'max'],
  ['MinIf$(v, condition)', 'Min$ of the elements that meet a condition.', 'min'],
  ['MaxIf$(v, condition)', 'Max$ of the elements that meet a condition.', 'max'],
  ['Alt$(value, otherwise)', 'The value, or the second one where an element is missing.'],
];

export const FORMS: ReadonlyMap<string, Form> = new Map(
  ENTRIES.map(([signature, summary, reduction]) => [
    signature.slice(0, signature.indexOf('(')),
    { signature, summary, reduction },
  ]),
);
