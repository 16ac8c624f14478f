import type { RunOptions } from '../../../language/c/javascript/runtime';
import { javaScriptKernel } from './javascript-kernel';
import type { Kernel, Plan } from './kernel';
import { simdKernel } from './simd/simd-kernel';

/** The fastest kernel for each chunk. Both give the same bits, so they can take turns. */
export function chooseKernel(plan: Plan, vectorizes: boolean, options: RunOptions): Kernel {
  const fast = vectorizes ? simdKernel(plan) : undefined;
  let general: Kernel | undefined;
  return (slice) => {
    if (fast && slice.chunks.every(({ missing }) => !missing)) return fast(slice);
    return (general ??= javaScriptKernel(plan, options))(slice);
  };
}
