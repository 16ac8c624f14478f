import { execFileSync } from 'node:child_process';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileFunction } from '../../../language/c';
import { temporaryFolder } from '../../support/folders';
import { hasProgram } from '../../support/outside';
import { expressions, ROWS } from './generated';

function valuesOf(text: string) {
  const compiled = compileFunction(text, ['x', 'y', 'z']);
  return ROWS.map(({ x, y, z }) => compiled(x, y, z));
}

/** What gcc computes: for each expression, its value in every row. */
function askGcc(texts: string[]) {
  const spell = (value: number) => (Object.is(value, -0) ? '-0.0' : String(value).toUpperCase());
  const rows = ROWS.map((row) => `{${Object.values(row).map(spell)}}`);
  const folder = temporaryFolder({
    'main.c': `#include <math.h>
      #include <stdio.h>
      double rows[][3] = {${rows}};
      void put(double value) { fwrite(&value, sizeof value, 1, stdout); }
      int main(void) {
        for (int row = 0; row < ${ROWS.length}; row++) {
          double x = rows[row][0], y = rows[row][1], z = rows[row][2];
          ${texts.map((text) => `put(${text});`).join('\n')}
        }
      }`,
  });
  execFileSync(
    'gcc',
    ['-w', '-fwrapv', '-ffp-contract=off', '-fno-builtin', 'main.c', '-o', 'main', '-lm'],
    { cwd: folder },
  );
  const output = execFileSync(path.join(folder, 'main'), { maxBuffer: Infinity });
  return texts.map((_, index) =>
    ROWS.map((_, row) => output.readDoubleLE(8 * (row * texts.length + index))),
  );
}

it('computes what a plain reference computes', () => {
  const agrees = fc.property(expressions(), ({ text, at }) => {
    expect(valuesOf(text)).toEqual(ROWS.map((row) => Number(at(row))));
  });
  fc.assert(agrees, { seed: 1, numRuns: 400 });
});

describe.skipIf(!hasProgram('gcc'))('beside gcc', () => {
  it('gives the same values for generated expressions', () => {
    const texts = fc
      .sample(expressions({ isPortable: true }), { seed: 2, numRuns: 300 })
      .map(({ text }) => text);
    askGcc(texts).forEach((expected, index) =>
      expect(valuesOf(texts[index]), texts[index]).toEqual(expected),
    );
  });

  it('gives the values of the C library, to twelve digits', () => {
    const unary =
      'cbrt exp exp2 expm1 log log2 log10 log1p sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh erf erfc tgamma lgamma rint round logb';
    const binary = 'pow atan2 hypot fmod remainder fmin fmax fdim copysign nextafter';
    const modest = '(fabs(x) < 300 && fabs(x) > 1e-9 ? x : 3.25)';
    const texts = [
      ...unary
        .split(' ')
        .map((name) => `${name}(${name === 'tgamma' || name === 'lgamma' ? modest : 'x'})`),
      ...binary.split(' ').map((name) => `${name}(x, y)`),
      ...['j0(', 'j1(', 'y0(', 'y1(', 'jn(5,', 'jn(-3,', 'jn(40,', 'yn(4,', 'yn(-3,'].map(
        (start) => `${start}${modest})`,
      ),
      'ldexp(x, 1030)',
      'fma(x, 0.1, -(x * 0.1))',
      'sqrtf(x)',
    ];
    askGcc(texts).forEach((expected, index) => {
      valuesOf(texts[index]).forEach((value, row) => {
        const isClose = Math.abs(value - expected[row]) <= 1e-12 * Math.abs(value) + 1e-320;
        if (!isClose) {
          expect.soft(value, `${texts[index]} at ${Object.values(ROWS[row])}`).toBe(expected[row]);
        }
      });
    });
  });
});
