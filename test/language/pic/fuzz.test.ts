import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ScriptError, Stopped } from '../../../language/errors';
import { parsePic } from '../../../language/pic/parser';
import { picHarness } from './harness';

const FIRST_WORDS =
  'echo|set v|set|x =|v[i] =|for i|for|foreach i|foreach|end|if (|else|endif|defscript s|endscript|s|return|break|breakall|alias|unset|var2words|rpneval x|thrlist|waitthr|cancelthr|listvars|#';
const PIECES = [
  ...'()[]{}$#\'"\\&*-/:.,= ',
  ...'v i x s 0 1 0:3 == then sqrt( $v $x $1 pop'.split(' '),
  ' ',
  ' ',
];

const line = fc
  .tuple(
    fc.constantFrom(...FIRST_WORDS.split('|')),
    fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }),
  )
  .map(([first, rest]) => `${first} ${rest.join('')}`);
const script = fc.array(line, { maxLength: 12 }).map((lines) => lines.join('\n'));

test('any text gives a tree whose errors lie inside it', () => {
  fc.assert(
    fc.property(fc.oneof(script, fc.string({ unit: 'binary' })), (source) =>
      parsePic(source).errors.every(
        ({ start, end }) => 0 <= start && start < end && end <= source.length,
      ),
    ),
    { seed: 2, numRuns: 1500 },
  );
});

test('any script ends, with nothing worse than a located message', () => {
  fc.assert(
    fc.property(script, (source) => {
      const { run, state, output } = picHarness();
      state.safePointsLeft = 2000;
      try {
        run(`set v ( 1 2 )\nx = 1\ni = 0\n${source}`, { keepGoing: true });
      } catch (error) {
        expect(error instanceof Stopped || error instanceof ScriptError).toBe(true);
      }
      expect(output.stderr).not.toMatch(/undefined/);
    }),
    { seed: 3, numRuns: 1500 },
  );
});
