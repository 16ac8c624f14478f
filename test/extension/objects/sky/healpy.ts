import { execFileSync } from 'node:child_process';
import { hasPythonModule, SYSTEM_PYTHON } from '../../../support/outside';

export const hasHealpy = hasPythonModule('healpy');

/** The value of a Python expression in `hp`, `np` and `given`. Arrays come back as lists. */
export function askHealpy(expression: string, given: unknown) {
  const program = [
    'import json, sys, healpy as hp, numpy as np',
    'given = json.load(sys.stdin)',
    `json.dump(${expression}, sys.stdout, default=lambda array: array.tolist())`,
  ].join('\n');
  const options = { input: JSON.stringify(given), encoding: 'utf8', maxBuffer: 2 ** 26 } as const;
  return JSON.parse(execFileSync(SYSTEM_PYTHON, ['-c', program], options));
}

export function largestDifference(first: ArrayLike<number>, second: ArrayLike<number>) {
  if (first.length !== second.length) return Infinity;
  return Array.from(first).reduce(
    (most, value, at) => Math.max(most, Math.abs(value - second[at])),
    0,
  );
}
