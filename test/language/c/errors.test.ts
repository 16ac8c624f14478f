import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkCode, compileFunction, quoteColumnName } from '../../../language/c';
import { UserError } from '../../../language/errors';

const run =
  (expression: string, declarations = '') =>
  () =>
    compileFunction(expression, ['energy', 'Jet Pt'], { declarations })(1, 2);

describe('an error', () => {
  it('names the cause and the nearest name, and points at the character', () => {
    expect(run('2 * enrgy')).toThrow(
      'in the expression: unknown name "enrgy"; did you mean "energy"?\n  2 * enrgy\n      ^',
    );
    expect(run('f(0)', 'int f(int n) {\n\treturn 1 / n;\n}')).toThrow(
      'in the declarations, line 2: an integer is divided by zero\n  return 1 / n;\n           ^',
    );
  });

  it.each([
    ['energy >', 'expected a value at the end'],
    ['(energy + 1', 'this bracket is never closed'],
    ['energy ** 2', 'pow(x, y)'],
    ['energy ^ 2', 'pow(x, y)'],
    ['energy % 2', 'fmod(x, y)'],
    ['energy = 2', 'write == to compare'],
    ['Jet Pt > 2', 'the column "Jet Pt" is written `Jet Pt`'],
    ['sqr(2)', 'did you mean "sqrt"?'],
    ['atan2(1)', 'atan2() takes 2 arguments, not 1'],
    ['1.2.3', '"1.2.3" is not a number'],
    ['99999999999999999999', 'does not fit in 64 bits'],
    ['long > 2', 'is written `long`'],
    ['"abc', 'no closing quote'],
    ['"abc" + 1', 'a number is needed here, not text'],
    ['energy @ 2', 'the character "@" has no meaning'],
    ['energy[0]', '"energy" is not a vector'],
    ['printf("%d %d", 1)', 'takes 3 arguments, not 2'],
  ])('in %s says %s', (expression, cause) => expect(run(expression)).toThrow(cause));

  it.each([
    ['int f() { int a[2]; return a[2]; }', 'index 2 is outside an array of 2'],
    ['int f() { int *p = 0; return *p; }', 'this pointer is null'],
    ['int f() { return f(); }', 'nested too deeply'],
    ['int f() { double a[5000000]; return f(); }', 'nested too deeply'],
    ['int a[100000][100000];', 'arrays may hold'],
    ['int f();', 'declared but never defined'],
    ['int f() { return energy; }', 'pass it to the function'],
    ['int f() { const int n = 1; n++; }', '"n" is constant'],
    ['int f() { break; }', 'outside a loop'],
    ['int f() { int a[1] = {1, 2}; }', 'no room'],
    ['int f(int n) { static int m = n; }', 'must start from a constant'],
    ['flaot f() {}', 'did you mean "float"?'],
    ['struct a { int b; };', '"struct" is not supported'],
    ['#include "mine.h"', 'only the standard headers'],
    ['#if 1', 'has no #endif'],
  ])('in %s says %s', (declarations, cause) => expect(run('f()', declarations)).toThrow(cause));

  it.each([
    ['brackets', '('.repeat(20_000) + '1', ''],
    ['signs', '!'.repeat(20_000) + '1', ''],
    ['terms', 'energy+'.repeat(20_000) + '1', ''],
    ['indices', 'energy' + '[0]'.repeat(20_000), ''],
    ['blocks', '1', `void f() ${'{'.repeat(20_000)}`],
    ['stars', '1', `int ${'*'.repeat(20_000)}p;`],
    ['macros', `${'D('.repeat(40)}1${')'.repeat(40)}`, '#define D(a) a+a'],
  ])('refuses absurdly many %s', (_, expression, declarations) => {
    expect(run(expression, declarations)).toThrow(UserError);
  });

  it('is not raised by a long but sane sum', () =>
    expect(run('energy+'.repeat(499) + '1')()).toBe(500));
});

describe('JavaScript', () => {
  it.each([
    'process',
    'globalThis.x',
    'constructor',
    '__proto__',
    'eval("1")',
    'toString()',
    'Math.PI',
    'energy.constructor',
    'runtime',
  ])('is out of reach of %s', (expression) => {
    expect(run(expression)).toThrow(/unknown (name|function)|no column/);
  });

  it('takes any name, and any text, for data', () => {
    const agrees = fc.property(fc.string({ minLength: 1 }), (name) => {
      const text = JSON.stringify(name);
      expect(compileFunction(`${quoteColumnName(name)} + strlen(${text})`, [name])(0.5)).toBe(
        name.length + 0.5,
      );
    });
    fc.assert(agrees, {
      seed: 3,
      examples: [['long'], ['a`b'], ['");throw 1;//'], ['__proto__'], ['a[2].px']],
    });
  });
});

describe('checkCode', () => {
  it('gives every fault with its offsets', () => {
    const problems = checkCode('int a = b; a = sqr(2);', 'statements', { columns: ['x'] });
    expect(problems.map(({ start, end }) => [start, end])).toEqual([
      [8, 9],
      [15, 21],
    ]);
    expect(checkCode('int a = ; a = (1;', 'statements')).toHaveLength(2);
  });

  it('raises no false alarm about columns whose types it does not know', () => {
    const text = 'type == "G" && flags & 4 && sum(pt > 2) > mu[n].q && !strcmp(type, "S") && f(t)';
    const others = { declarations: 'int f(int n) { return n; }', statements: 'int t = 1; w += 1;' };
    expect(checkCode(text, 'expression', others)).toEqual([]);
    expect(
      checkCode(text, 'expression', {
        ...others,
        columns: ['type', 'flags', 'pt', 'mu[0].q', 'n', 'w'],
      }),
    ).toEqual([]);
  });

  it('survives any soup of tokens, and what passes it runs or fails cleanly', () => {
    const words =
      'x a f p ( ) [ ] { } , ; 1 2.5 "s" + - * & / % = += ++ ? : < == && ! . int double void const static if else for switch case default break return sizeof sum min Alt$ \n#define \n#if \n#endif \n ` \''.split(
        ' ',
      );
    const soup = fc
      .array(fc.constantFrom(...words), { maxLength: 7 })
      .map((parts) => parts.join(' '));
    const survives = fc.property(soup, (text) => {
      for (const { start, end } of checkCode(text, 'statements')) {
        expect(start <= end && end <= text.length).toBe(true);
      }
      try {
        compileFunction('g(x)', ['x'], {
          declarations: `int a[2], *p = a; void f() {} int g(int x) { ${text}; }`,
        })(1);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
    });
    fc.assert(survives, { seed: 4, numRuns: 1500 });
  });
});
