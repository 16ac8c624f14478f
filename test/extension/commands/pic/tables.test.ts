import { describe, expect, test } from 'vitest';
import { columnToDoubles } from '../../../../extension/objects/column';
import { testSession } from '../../../support/session';

function after(script: string) {
  const session = testSession({ 't.csv': 'x,y,w\n0.5,10,1\n1.5,20,2\n1.5,40,2\n7,30,1\n' });
  const printed = session.pic(`open t.csv\n${script}`);
  const object = (name: string) => session.store.require(name).object;
  const columns = (name: string) =>
    Object.fromEntries(
      object(name).columns.map((each) => [each.info.name, [...columnToDoubles(each)]]),
    );
  return { ...session, printed, object, columns };
}

describe('projections', () => {
  test('add to a histogram under a weight and a cut, and label its axis', () => {
    const { object, session } = after(
      'newh1d h 0 2 2\nprojh1d h t x w y<35\nprojh1d h t x ! ! ! 0:1',
    );
    expect([...object('h').contents, object('h').outside[2]]).toEqual([2, 2, 1]);
    expect([object('h').axes[0].label, session.windows.all().length]).toEqual(['x', 0]);
  });

  test('make and draw a histogram that does not exist, with every value in range', () => {
    const { pic, session } = after('projh2d h t x y');
    expect([pic('echo ${h.ndata}'), session.windows.all().length]).toEqual(['4', 1]);
  });

  test('fill a profile, also through n/proj', () => {
    const { object } = after(
      'newprof p 0 2 2\nnewprof q 0 2 2\nprojprof p t x y\nn/proj q t.y%x y>15',
    );
    expect([[...object('p').means], [...object('q').means]]).toEqual([
      [10, 30],
      [0, 30],
    ]);
  });

  test('see a histogram as a table', () => {
    const { object } = after('newh1d h 0 2 2\nprojh1d h t x\nnewh1d g 0 3 3\nn/proj g h.val ! x');
    expect([...object('g').contents]).toEqual([0, 0.5, 1.5]);
  });

  test('leave the target as it was after a fault', () => {
    const { pic, object } = after('newh1d h 0 2 2');
    expect(() => pic('projh1d h t xx')).toThrow('did you mean "x"?');
    expect(() => pic('projh2d h t x y')).toThrow('"h" is a 1-D histogram, not a 2-D histogram');
    expect([object('h').entries, object('h').axes[0].label]).toEqual([0, '']);
  });
});

describe('new objects from expressions', () => {
  test('fillvec', () => {
    expect([...after('fillvec t 2*y w>1 v nodisp').object('v').values()]).toEqual([40, 80]);
  });

  test('fillmtx', () => {
    const matrix = after('fillmtx t w-1 x y x<2 m nodisp').object('m');
    expect([matrix.shape, [...matrix.values()]]).toEqual([
      [2, 2],
      [10, 0, 0, 40],
    ]);
    expect(() => after('fillmtx t -w x y')).toThrow('the row of a matrix cannot be -1');
  });

  test('fillnt', () => {
    expect(after('fillnt t y _nl w x*2 x>5 n').columns('n')).toEqual({
      x: [30],
      y: [3],
      z: [1],
      t: [14],
    });
  });

  test('ntloop keeps the variables of its code', () => {
    const { columns } = after("ntloop t 'double p = x*y;' w>1 ! n p half=y/2");
    expect(columns('n')).toEqual({ p: [30, 60], half: [10, 20] });
  });

  test('ntloop prints', () => {
    expect(after(`ntloop t 'printf("%d:%.1f ", (int)_nl, x);' w>1`).printed).toBe('1:1.5 2:1.5');
  });

  test('expmeansig', () => {
    const [line, result] = after('expmeansig t y w>1\necho $retval').printed.split('\n');
    expect(line).toBe(
      'y: mean 30 sigma 10 entries 2 rms 31.6227766 stddev 14.1421356 stderr 10 min 20 max 40',
    );
    expect(result).toMatch(/^30 10 2 /);
  });
});

describe("go-hep's defaults, on the numbers 0 to 9", () => {
  const DIGITS = 'newvec v 10 x nodisp\nntloop v ; ! ! digits d=val';

  test('a histogram without a range has 100 bins from the least value to just past the greatest', () => {
    const {
      axes: [axis],
      contents,
    } = after(`${DIGITS}\nprojh1d h digits d`).object('h');
    expect([axis.bins, axis.low, axis.high, contents[99]]).toEqual([100, 0, 9.000000000000002, 1]);
  });

  test('a column has a mean, an RMS, a standard deviation and an error', () => {
    const { printed } = after(
      `${DIGITS}\necho \${digits.d.mean} \${digits.d.rms} \${digits.d.stddev} \${digits.d.stderr}`,
    );
    expect(printed.split(' ').map((figure) => Number(figure).toFixed(6))).toEqual([
      '4.500000',
      '5.338539',
      '3.027650',
      '0.957427',
    ]);
  });
});

describe('typed tables', () => {
  test('newnt makes columns of doubles', () => {
    expect(after('newnt n a b\nline2nt n 1 2.5').columns('n')).toEqual({ a: [1], b: [2.5] });
  });

  test.each([
    ['newdt d a:r9', 'did you mean "r4"?'],
    ['newdt d a a:s', 'two columns are called "a"'],
    ['newdt d a:i4\nline2nt d 3000000000', 'column "a": expected an integer that fits int32'],
    ['newdt d a:z\nline2nt d (1,x)', 'expected a number or (real,imaginary)'],
    ['line2nt t 1 2', 'the table has 3 columns, but there are 2 values'],
  ])('%j is refused', (script, cause) => {
    expect(() => after(script)).toThrow(cause);
  });
});
