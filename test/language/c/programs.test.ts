import { describe, expect, it } from 'vitest';
import { BUILT_INS, compileFunction } from '../../../language/c';
import { Stopped } from '../../../language/errors';

const valueOf = (expression: string, declarations = '') =>
  compileFunction(expression, [], { declarations })();

describe('expressions', () => {
  it.each([
    ['1 + 2 << 3 - 1', 12],
    ['1 | 6 ^ 3 & 5', 7],
    ['-7 / 2 + -7 % 2', -4],
    ['-1 < 1u', 0],
    ['0 ? 1 : 0 ? 2 : 3.5', 3.5],
    ["0x10 + 010 + 0b11 + '\\n' + 0x1.8p1", 40],
    ['(1LL << 62) + 1 - (1LL << 62)', 1],
    ['sizeof(long) + sizeof 1.f + sizeof(uint16_t)', 14],
    ['(bool)0.25 + (1, 2)', 3],
    ['abs(-2.5) + abs(-7) / 2 + labs(-3)', 8.5],
    ['max(1, 9, 4) / 2 + min(2.5, 3) + min(5L, 1L)', 7.5],
    ['"ab" "c" == "abc" && "abc"[1] == \'b\' && strlen("é") == 1', 1],
    ['strcmp("a", "b") + 10 * strncmp("abc", "abd", 2) + atoi("42x")', 41],
    ['rad2deg(deg2rad(90))', 90],
  ])('%s is %s', (expression, value) => expect(valueOf(expression)).toBe(value));

  it('takes variables in the order of their names, also those of an array', () => {
    expect(
      compileFunction('p[0] + p[(int)x] * `a b`', ['x', 'p[0]', 'p[1]', 'a b'])(1, 10, 20, 3),
    ).toBe(70);
  });

  it('draws from the given random numbers', () => {
    const draw = (text: string) => compileFunction(text, [], { random: () => 0.5 })();
    expect(['drand01()', 'drandpm1()', 'GauRand()'].map(draw)).toEqual([
      0.5,
      0,
      -Math.sqrt(2 * Math.LN2),
    ]);
  });

  it('projects the sphere on the Mollweide ellipse, keeping areas', () => {
    expect(valueOf('longlat2mollX(360, 0)')).toBeCloseTo(2 * Math.SQRT2, 12);
    expect(valueOf('tetphi2mollY(0)')).toBeCloseTo(Math.SQRT2, 12);
    expect(valueOf('tetphi2mollX(1, 2)')).toBeCloseTo(
      valueOf('longlat2mollX(rad2deg(2), 90 - rad2deg(1))'),
      12,
    );
    const angle = Math.asin(valueOf('longlat2mollY(-30)') / Math.SQRT2);
    expect((2 * angle + Math.sin(2 * angle)) / Math.PI).toBeCloseTo(-0.5, 12);
  });

  it('prints as C does', () => {
    let printed = '';
    const code = String.raw`printf("%5d|%-4s|%+08.2f|%#x|%.3e|%g|%c|%lu%%\n", -42, "ab", M_PI, 255, 1234.56, 1e-5, 65, -1L), puts("end")`;
    compileFunction(code, [], { print: (text) => (printed += text) })();
    expect(printed).toBe('  -42|ab  |+0003.14|0xff|1.235e+03|1e-05|A|18446744073709551615%\nend\n');
  });

  it('has every constant that it lists', () => {
    const constants = BUILT_INS.filter(({ kind }) => kind === 'constant').map(({ name }) => name);
    expect(constants.filter((name) => Number.isNaN(valueOf(name)))).toEqual(['NAN']);
  });
});

describe('functions', () => {
  it.each([
    ['recursion', 'long f(int n) { return n < 2 ? 1 : n * f(n - 1); }', 'f(20) % 1000003', 511524],
    [
      'prototypes',
      'int g(int); double sqrt(double); int f(int n) { return n ? g(n - 1) : 1; } int g(int n) { return n ? f(n - 1) : 0; }',
      'f(7)',
      0,
    ],
    ['static variables', 'int f(void) { static int n = 10; return n++; }', '(f(), f(), f())', 12],
    [
      'loops',
      'int f() { int s = 0, i = 0; do { if (++i % 2) continue; s += i; } while (i < 9); for (;;) if (s++ > 30) break; return s; }',
      'f()',
      32,
    ],
    [
      'switch',
      'int f(int n) { int w = 0; for (int i = 0; i < 2; i++) switch (n) { case 1: w++; case 2: w += 10; break; case 3: continue; default: w = -1; } return w; }',
      'f(1) * 100 + f(3) + f(9)',
      2199,
    ],
    [
      'two dimensions',
      'const int N = 3; double m[][N] = {{1}, {4, 5, 6}, 7, 8}; double f(double a[][N]) { return a[1][2] + a[2][1] + a[0][1]; }',
      'f(m) + sizeof m / sizeof m[0]',
      17,
    ],
    [
      'pointers to scalars',
      'void swap(int *a, int *b) { int t = *a; *a = *b; *b = t; } int f(int a) { int b = 2; swap(&a, &b); return 10 * a + b; }',
      'f(1)',
      21,
    ],
    [
      'pointer arithmetic',
      'int f() { int a[4] = {1, 2, 3}, *p = a, s = 0, *q = NULL; while (p < a + 4) s += *p++; return 100 * s + 10 * (p - &a[1]) + !q; }',
      'f()',
      631,
    ],
    [
      'a target with effects',
      'int f() { int a[2] = {5, 7}, i = 0; a[i++] += 10; return a[0] + a[1] + i; }',
      'f()',
      23,
    ],
    [
      'narrow variables',
      'int f() { unsigned char c = 250; c += 10; int n = 7; n *= 0.5; float x = 0.1; return c + n + (x == 0.1); }',
      'f()',
      7,
    ],
    [
      'scopes',
      'int n = 1; int f() { int s = n; { int n = 10; s += n; } for (int i = 0; i < 2; i++) { int a[2] = {1}; s += ++a[1]; } return s + n; }',
      'f()',
      14,
    ],
    [
      'typedef and enum',
      'typedef unsigned short word; enum { A, B = 5, C }; enum kind { D }; enum kind k = D;',
      '(word)-1 + C + k',
      65541,
    ],
    [
      'results through pointers',
      'double f() { int e; double w, r = modf(2.25, &w) + frexp(48, &e); return r + w + e; }',
      'f()',
      9,
    ],
    [
      'texts',
      'const char *names[] = {"e", "mu"}; char last[] = "tau"; int f(const char *s) { return strlen(s); }',
      'f(names[1]) + f(last)',
      5,
    ],
  ])('have %s', (_, declarations, expression, value) =>
    expect(valueOf(expression, declarations)).toBe(value),
  );

  it.each([
    'int f() { for (;;); }',
    'int g(int n) { return n ? g(n - 1) + g(n - 1) : 0; } int f() { return g(99); }',
  ])('can be stopped: %s', (declarations) => {
    let safePoints = 0;
    const safePoint = () => {
      if (++safePoints > 3) throw new Stopped();
    };
    expect(compileFunction('f()', [], { declarations, safePoint })).toThrow(Stopped);
  });
});

describe('the preprocessor', () => {
  it.each([
    ['#define TWICE(a) a + a', 'TWICE(2) * 3', 8],
    ['#define SQ(a) ((a) * \\\r\n (a))\r\n', 'SQ(SQ(pow(2, 1)))', 16],
    ['#define A (1)\n#define F() A\n#undef A\n#define A 2', 'F()', 2],
    ['int n = 3;\n#define n (n + 1)', 'n', 4],
    ['#define JOIN(a, b) a ## b\n#define TEXT(a) #a', 'JOIN(1, 2) + strlen(TEXT(abc))', 15],
    [
      "#include <math.h>\n#ifdef NO\nit's not C\n#elif defined(NO) || 2 > 1 + NO\n#define A 1\n#else\n#define A 2\n#endif",
      'A',
      1,
    ],
    [
      '#if 0\n#if 1\n#error no\n#else\n#error no\n#endif\n#endif\n#ifndef A\n#define A 5 // five\n#endif',
      'A',
      5,
    ],
  ])('obeys %j', (declarations, expression, value) =>
    expect(valueOf(expression, declarations)).toBe(value),
  );
});
