import { describe, expect, test } from 'vitest';
import { pathOf } from '../../../../extension/objects/store';
import { testSession } from '../../../support/session';

function after(script: string) {
  const session = testSession();
  session.pic(script);
  const values = (name: string) => [...session.store.require(name).object.values()];
  return { ...session, values, paths: () => session.store.items().map(pathOf) };
}

describe('attributes', () => {
  const HISTOGRAM = 'newvec v 6 x-1 nodisp\nnewh1d h 0 4 4\nprojh1d h v val 1+(val==2)';

  test.each([
    ['nbin binw xmin xmax', '4 1 0 4'],
    ['nentries ndata under over', '6 5 1 1'],
    ['mean vmin vmax imin imax', '2.1 1 2 0 2'],
  ])('%s of a histogram are %s', (names, expected) => {
    const words = names.split(' ').map((name) => `\${h.${name}}`);
    expect(after(HISTOGRAM).pic(`echo ${words.join(' ')}`)).toBe(expected);
  });

  test('of a matrix', () => {
    const { pic } = after('newmtx m 3 2 x+10*y nodisp');
    expect(pic('echo ${m.rank} ${m.size} ${m.nrows} ${m.ncols} ${m.sum} ${m.sumsq} ${m.max}')).toBe(
      '2 6 2 3 36 370 12',
    );
  });

  test('of a table, with its rows', () => {
    const { pic } = after('newdt t name:s n:i8 x:r4\nline2nt t Vega 9007199254740993 0.1');
    expect(pic('echo ${t.nrows} ${t.ncols} ${t.row.0}')).toBe('1 3 Vega 9007199254740993 0.1');
    expect(() => pic('echo ${t.row.1}')).toThrow('there is no row 1');
  });

  test('of a header', () => {
    const { pic, store } = after('newvec v 2');
    store.require('v').object.header = [{ key: 'EXPTIME', value: 1.5 }];
    expect(pic('echo ${v.info.EXPTIME} ${v.info.exptime}')).toBe('1.5 1.5');
  });

  test('are listed by ?, and a misspelt one gets the nearest', () => {
    const { pic } = after(HISTOGRAM);
    expect(pic('echo ${h.?}')).toMatch(/nbin binw .*ndata/);
    expect(() => pic('echo ${h.maen}')).toThrow('did you mean "mean"?');
  });
});

describe('directories', () => {
  test('are made at the top, entered and removed', () => {
    const { pic, paths } = after('mkdir a\ncd a\nmkdir b\nnewvec v 1\nnewvec b/w 1');
    expect([pic('pwd'), paths()]).toEqual(['/a', ['/a/v', '/b/w']]);
    expect(() => pic('rmdir b')).toThrow('/b still holds objects');
    pic('delobjs /b/*\nrmdir b\ncd');
    expect(pic('pwd')).toBe('/home');
    expect(() => pic('cd b')).toThrow('no directory "b"');
    expect(() => pic('rmdir /old')).toThrow('/old cannot be removed');
  });

  test('listobjs and ls show a folder or a pattern', () => {
    const { pic } = after('newvec va 3\nnewh1d h 0 1 10\nnewvec run/vb 2');
    expect(pic('listobjs')).toMatch(
      /^va +vector +3 float64\nh +1-D histogram +10 bins, 0 entries\n\/run\/ +folder$/,
    );
    expect(pic('ls /*/v?')).toMatch(/^va .*\n\/run\/vb /);
  });
});

describe('copying, moving and deleting', () => {
  test('a copy is independent', () => {
    const { pic } = after('newvec v 3 1 nodisp\nnewh1d h 0 2 2\ncp h tmp\nprojh1d h v val');
    expect(pic('echo ${h.ndata} ${tmp.ndata}')).toBe('3 0');
  });

  test('several objects go into a directory', () => {
    const { paths } = after(
      'newvec a1 1\nnewvec a2 1\nnewvec b 1\nmkdir d\nmv a? d\ncp b /tmp\nrename b c',
    );
    expect(paths()).toEqual(['/d/a1', '/d/a2', '/home/c', '/tmp/b']);
  });

  test('a fault moves nothing', () => {
    const { pic, paths } = after('newvec a 1\nmkdir d');
    expect(() => pic('mv a absent d')).toThrow('no object "absent"');
    expect(paths()).toEqual(['/home/a']);
  });

  test('deleting what does not exist is a warning', () => {
    const { paths, output } = after(
      'newvec a 1\nnewvec b 1\nnewvec c 1\nrm a absent\ndel b\ndelobjs z*',
    );
    expect([paths(), output.stderr]).toEqual([['/home/c'], 'rm: there is no object "absent"\n']);
  });
});

test('print describes a histogram, with its bins at level 2', () => {
  const { pic } = after('newvec v 3 x nodisp\nnewh1d h 0 2 2\nprojh1d h v val');
  expect(pic('print h 2').split('\n')).toEqual([
    'h: 1-D histogram, 2 bins, 3 entries',
    '  x (val): 2 bins from 0 to 2, mean 1, sigma 0.5',
    '  in range 2, underflow 0, overflow 1',
    '    x  value  error',
    '  0.5      1      1',
    '  1.5      1      1',
  ]);
});

describe('arrays', () => {
  test.each([
    ['row 1 r', [10, 11, 12]],
    ['col 2 r', [2, 12]],
    ['transpose r', [0, 10, 1, 11, 2, 12]],
  ])('objaoper m %s', (operation, expected) => {
    expect(after(`newmtx m 3 2 x+10*y nodisp\nobjaoper m ${operation}`).values('r')).toEqual(
      expected,
    );
  });

  test('objaoper refuses an index outside the array', () => {
    expect(() => after('newmtx m 3 2\nobjaoper m row 2 r')).toThrow('runs from 0 to 1');
  });

  test.each([
    ['projx', [10, 12, 14]],
    ['slicey 1', [1, 11]],
  ])('objaoper h %s', (operation, expected) => {
    const filled = 'newmtx m 3 2 x+10*y nodisp\nnewh2d h 0 3 3 0 2 2\nprojh2d h m c r val';
    expect(
      after(`${filled}\nobjaoper h ${operation} p\nobjaoper p contents r`).values('r'),
    ).toEqual(expected);
  });

  test('complex arrays have parts', () => {
    const { values } = after(
      'newvec a 2 3*x nodisp\nnewvec b 2 4*x nodisp\nnewcomplex z a b\nobjaoper z mod m\nobjaoper z imag i',
    );
    expect([values('m'), values('i')]).toEqual([
      [0, 5],
      [0, 4],
    ]);
  });

  test.each([7, 8])(
    'a real signal of %i points has its tone in the spectrum, and comes back',
    (size) => {
      const { values } = after(
        `newvec v ${size} 1+cos(2*M_PI*2*x/${size}) nodisp\nfftforw v s\nobjaoper s real r\nfftback s w`,
      );
      expect(values('r').slice(0, 4)).toEqual(
        [1, 0, 0.5, 0].map((value) => expect.closeTo(value, 12)),
      );
      expect(values('w')).toEqual(values('v').map((value) => expect.closeTo(value, 12)));
    },
  );
});

test('h/oper combines histograms and numbers, with errors', () => {
  const { store } = after(
    'newvec v 4 0 nodisp\nnewh1d h 0 1 1\nprojh1d h v val\nh/oper + h h s\nh/oper / s 2 r',
  );
  const { object } = store.require('r');
  expect([object.contents[0], object.errorAt(0)]).toEqual([4, expect.closeTo(Math.SQRT2, 12)]);
});
