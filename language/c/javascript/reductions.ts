import type { ExpressionOf, Reduction } from '../tree';
import { elementCount, missingElement } from './cells';

interface Fold {
  readonly start: string;
  /** Updates `result` from `value`. */
  readonly step: string;
  readonly finish: string;
}

/** Makes long loops reach a safe point. */
export const TICK = 'if (--fuel < 0) fuel = refuel();';

function foldOf(reduction: Exclude<Reduction, 'length'>, whenEmpty: string): Fold {
  const unlessEmpty = (result: string): string => `count > 0 ? ${result} : ${whenEmpty}`;
  const extreme = (comparison: string): Fold => ({
    start: 'NaN',
    step: `if (value ${comparison} result || result !== result) result = value`,
    finish: unlessEmpty('result'),
  });
  const folds = {
    sum: { start: '0', step: 'result += value', finish: 'result' },
    mean: { start: '0', step: 'result += value', finish: unlessEmpty('result / count') },
    min: extreme('<'),
    max: extreme('>'),
    any: { start: '0', step: 'result |= value', finish: 'result' },
    all: { start: '1', step: 'result &= value', finish: 'result' },
    array: { start: '[]', step: 'result.push(value)', finish: 'pointer(result, 0)' },
  };
  return folds[reduction];
}

/** A loop within an expression. `operand` and `filter` are code that may use `element`. */
export function reductionText(
  node: ExpressionOf<'reduce'>,
  operand: string,
  filter = 'true',
): string {
  if (node.reduction === 'length') return elementCount(node.over);
  const { start, step, finish } = foldOf(node.reduction, missingElement(node));
  return `(() => {
    let result = ${start}, count = 0;
    for (let element = 0, end = ${elementCount(node.over)}; element < end; element++) {
      ${TICK}
      if (!${filter}) continue;
      const value = ${operand};
      ${step};
      count++;
    }
    return ${finish};
  })()`;
}
