import { declarer } from '../../../../../language/declare';
import type { Result } from '../../../../../language/word';
import type { Operation, Subject } from './handles';

/** Declares something that a handle can do. In its example, `$h` is the handle. */
export const operation = declarer<Subject>('hsx', 'Arithmetic on histograms');

/** An operation without arguments. */
export function plainOperation(
  name: string,
  summary: string,
  run: (subject: Subject) => Result,
): Operation {
  return operation({
    name,
    summary,
    example: `$h ${name}`,
    parameters: {},
    run: (_, subject) => run(subject),
  });
}
