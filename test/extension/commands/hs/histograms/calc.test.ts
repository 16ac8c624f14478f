import { describe, expect, it } from 'vitest';
import { expectClose } from '../../../compute/histograms/samples';
import { hsSession } from '../hs-session';

const HANDLES = `
  set a [hs::calc [line {6 0 -1}]]
  set b [hs::calc [line {3 2 -1}]]
  set p [hs::calc [plane 2 3 {3 8 1 9 4 6}]]`;

describe('a handle', () => {
  it.each([
    ['$a /-/', [-6, 0, 1]],
    ['$a /+/', [6, 0, -1]],
    ['$a deriv', [-6, -1]],
    ['$a ~', [0, 1, 0]],
    ['$a abs', [6, 0, 1]],
    ['$a sign', [1, 0, -1]],
    ['[$a + 10] sqrt', [4, Math.sqrt(10), 3]],
    ['$a ssqrt', [Math.sqrt(6), 0, 0]],
    ['[$a exp] log', [6, 0, -1]],
    ['$a slog', [Math.log(6), -1000, -1000]],
    ['$a erf', [1, 0, -0.8427008]],
    ['$a gerf', [1, 0.5, 0.1586553]],
    ['$a - $b', [3, -2, 0]],
    ['$a * $b', [18, 0, 1]],
    ['$b / $a', [0.5, 2, 1]],
    ['$a < $b', [0, 1, 0]],
    ['$a <= $b', [0, 1, 1]],
    ['$a > $b', [1, 0, 0]],
    ['$a >= $b', [1, 0, 1]],
    ['$a == $b', [0, 0, 1]],
    ['$a != $b', [1, 1, 0]],
    ['$a ** $b', [216, 0, -1]],
    ['$a ^ 2', [36, 0, 1]],
    ['$a | 3.9', [7, 3, -1]],
    ['$a & $b', [2, 0, -1]],
    ['$a || 0', [1, 0, 1]],
    ['$b && $a', [1, 0, 1]],
    ['$a min $b', [3, 0, -1]],
    ['$a max 1', [6, 1, 1]],
    ['$a hypot 8', [10, 8, Math.sqrt(65)]],
    ['[$a subrange 1 2] @ [$b subrange 0 0]', [3, 0, -1]],
    ['$p trans', [3, 9, 8, 4, 1, 6]],
    ['$p subrange y 1 2', [8, 1, 4, 6]],
    ['$p slice bin x 1', [9, 4, 6]],
    ['$p slice coord y 1.5', [8, 4]],
    ['$p project x median', [3, 6]],
  ])('calculates %s', (formula, expected) => {
    expectClose(hsSession(HANDLES).bins(`[[${formula}] id]`), expected);
  });

  it('accumulates in place', () => {
    const { bins, hsx } = hsSession(`${HANDLES}; $a += $b; $a -= 1`);
    expect([bins('[$a id]'), hsx('hs::num_items')]).toEqual([[8, 1, -3], '3']);
  });

  it('describes its histogram', () => {
    const { hsx, output } = hsSession(HANDLES);
    expect(hsx('lmap what {type uid title categ bin sum integral max min} {$a $what}')).toBe(
      'HS_1D_HISTOGRAM 0 line T {0.0 3.0 3} 5.0 5.0 {0.0 0 6.0} {2.0 2 -1.0}',
    );
    expect(hsx('expr {[$p stats] eq [hs::2d_hist_stats [$p id]] && [$p] eq $p}')).toBe('1');
    expect(hsx('list [$p value bin 1 2] [$a value coord 2.5]')).toBe('6.0 -1.0');
    hsx('[hs::calc [line {4 9} {2 3}]] print');
    expect(output.stdout).toBe(
      'x from  content  +error\n     0        4       2\n     1        9       3\n',
    );
  });

  it('shows its histogram', () => {
    const { hsx } = hsSession(`${HANDLES}; proc hs::show_histogram id {return "shown $id"}`);
    expect(hsx('$b show')).toBe('shown 2');
  });

  it.each([
    ['$a sqr', 'did you mean "sqrt"'],
    ['$a + word', 'expected a handle or a number'],
    ['$a + $p', 'the bins differ'],
    ['$a @ 2', 'needs a handle'],
    ['$a trans', 'not a 2-D histogram'],
    ['$p subrange 0 1', 'needs an axis'],
    ['$p value bin 1', 'expected 2'],
    ['$p slice bin x 0.5', 'no bin 0.5'],
    ['hs::delete [$a id]; $a sum', 'has been deleted'],
    ['hs::calc prune', 'an id or one of purge, count, manual'],
  ])('refuses %s', (script, cause) => {
    expect(hsSession(HANDLES).failure(script)).toContain(cause);
  });
});

describe('hs::calc', () => {
  it('counts the handles that exist, and purges only what is still temporary', () => {
    const { hsx, store } = hsSession(HANDLES);
    expect(hsx('hs::calc [$a id]; hs::calc count')).toBe('3');
    expect(hsx('[$a abs] del; $b del; list [hs::calc count] [hs::num_items]')).toBe('2 3');
    hsx('hs::change_category [[$a + 1] id] Kept; $a + 2; hs::calc purge');
    expect(hsx('list [hs::calc count] [hs::num_items] [info commands $a]')).toBe('0 4 {}');
    expect(store.hasFolder('/Hs_calc_tmp')).toBe(false);
  });

  it('gives results uids that let them all be kept in one category', () => {
    const { hsx } = hsSession(HANDLES);
    hsx('foreach n {1 2 3} {hs::change_category [[$a * $n] id] Kept; $a abs}; hs::calc purge');
    expect(hsx('llength [hs::list_items "" Kept 1]')).toBe('3');
    hsx('set a [hs::calc 1]; hs::change_category [[$a abs] id] Kept');
    expect(hsx('llength [hs::list_items "" Kept 1]')).toBe('4');
  });

  it('prints its manual', () => {
    expect(hsSession('hs::calc manual').output.stdout).toMatch(
      /\$h hypot operand +In each bin, the two added/,
    );
  });
});
