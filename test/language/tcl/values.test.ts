import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TclDict } from '../../../language/tcl/values/dict';
import { listOf } from '../../../language/tcl/values/list';
import { formatList, parseList } from '../../../language/tcl/values/list-syntax';
import { doubleOf, formatDouble, parseNumber } from '../../../language/tcl/values/numbers';
import { hypotenuse, powerOfDoubles } from '../../../language/tcl/values/rounded-math';
import { appendTo, toText } from '../../../language/tcl/values/value';
import { testInterpreter } from './support';

const SEEDED = { seed: 7, numRuns: 200 };
const awkward = fc.string({ unit: fc.constantFrom(...'ab #{}[]$;"\\\n\t') });

/** Mostly the newest version is changed, as in a script, but sometimes an older one. */
const edits = fc.array(fc.tuple(fc.constantFrom(0, 0, 0, 0, 0, 0, 1, 5), fc.nat(2), fc.nat(6)), {
  maxLength: 120,
  size: 'max',
});

it('quotes any elements so that they read back, as a list and as a command', () => {
  const { run } = testInterpreter();
  fc.assert(
    fc.property(fc.array(awkward), (elements) => {
      const text = formatList(elements);
      expect(parseList(text, 'list').map(toText)).toEqual(elements);
      expect(run(`list ${text}`)).toBe(text);
    }),
    SEEDED,
  );
});

it('writes any double so that it reads back', () => {
  fc.assert(
    fc.property(fc.double(), (value) =>
      Object.is(doubleOf(parseNumber(formatDouble(value))), value),
    ),
    SEEDED,
  );
});

it('leaves every version of a list as it was', () => {
  fc.assert(
    fc.property(edits, (steps) => {
      const versions = [[listOf([0]), [0]]];
      for (const [count, [age, kind, index]] of steps.entries()) {
        const [list, model] = versions.at(-1 - age) ?? versions[0];
        const at = Math.min(index, model.length);
        if (kind === 0 && model.length > 0) {
          versions.push([list.slice(0, model.length - 1), model.slice(0, -1)]);
        } else versions.push([list.with(at, count), model.toSpliced(at, 1, count)]);
      }
      expect(versions.map(([list]) => [...list.items])).toEqual(versions.map(([, model]) => model));
    }),
    SEEDED,
  );
});

it('leaves every version of a dictionary as it was', () => {
  fc.assert(
    fc.property(edits, (steps) => {
      const versions = [[TclDict.of([]), new Map()]];
      for (const [count, [age, kind, index]] of steps.entries()) {
        const [dict, before] = versions.at(-1 - age) ?? versions[0];
        const [key, model] = [`k${index}`, new Map(before)];
        if (kind === 0) model.delete(key);
        else model.set(key, count);
        versions.push([kind === 0 ? dict.without(key) : dict.with(key, count), model]);
      }
      const seen = versions.map(([dict]) => [dict.get('k0'), dict.size, dict.entries()]);
      expect(seen).toEqual(versions.map(([, model]) => [model.get('k0'), model.size, [...model]]));
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

it('leaves a long text as it was when more is appended', () => {
  const long = Array(900).fill('abc').reduce(appendTo, '');
  expect([appendTo(long, 1), appendTo(long, 'y'), long].map(toText)).toEqual(
    ['1', 'y', ''].map((end) => 'abc'.repeat(900) + end),
  );
});

it('gives exact powers of ten and exact hypotenuses', () => {
  for (let power = -200; power <= 22; power++) {
    expect(powerOfDoubles(10, power)).toBe(Number(`1e${power}`));
  }
  for (let n = 2; n < 500; n++) expect(hypotenuse(n * n - 1, 2 * n)).toBe(n * n + 1);
});
