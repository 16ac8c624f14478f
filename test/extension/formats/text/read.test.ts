import { describe, expect, test } from 'vitest';
import { textFormat } from '../../../../extension/formats/text';
import { cellsOf, checkDamage, readBytes } from '../in-memory';

const read = (content, options = {}, path = 'data.csv') =>
  readBytes(textFormat, content, options, path);
const cells = (...given) => cellsOf(read(...given).object);

const CLEAN = 'name,n,x\nVéga,1,1.5\nRigel,2,-2500\nDeneb,3,\n';
const TABLE = { name: ['Véga', 'Rigel', 'Deneb'], n: [1, 2, 3], x: [1.5, -2500, NaN] };
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('text as people save it', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'a byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16': utf16(`\ufeff${CLEAN}`),
      'UTF-16, big-endian and unmarked': utf16(CLEAN).swap16(),
      'UTF-32': Buffer.from(
        Uint32Array.from(`\ufeff${CLEAN}`, (character) => character.charCodeAt(0)).buffer,
      ),
      'Windows line ends and an end mark': `${CLEAN.replaceAll('\n', '\r\n')}\x1a`,
      'old Macintosh line ends': CLEAN.replaceAll('\n', '\r'),
      'no last line end': CLEAN.trimEnd(),
      tabs: CLEAN.replaceAll(',', '\t'),
      bars: CLEAN.replaceAll(',', ' | '),
      'semicolons and decimal commas': CLEAN.replaceAll(',', ';').replace('.', ','),
      "Excel's separator line": `sep=:\n${CLEAN.replaceAll(',', ':')}`,
      blanks: ' name   n  x\n ----- -- ---\n Véga 1\t1.5  # bright\n Rigel 2 -2500\n Deneb 3 NaN\n',
      'all in quotes': CLEAN.replace(/[^,\n]+/g, '"$&"'),
      comments: `# stars\n${CLEAN.replace('Rigel', '  # next\nRigel')}`,
      'percent comments': `% stars\n% bright\n${CLEAN}`,
      'a header in a comment': `# Three stars.\n# ${CLEAN}`,
      'numbered comments':
        '# 1 name Star\n# 2 n Rank\n# 3 x Flux [Jy]\nVéga 1 1.5\nRigel 2 -2500\nDeneb 3 NA\n',
      'a title': `Bright stars\n\n${CLEAN}`,
      "a spreadsheet's title": `Bright stars,,\n,,\n${CLEAN}`,
      'empty rows': CLEAN.replaceAll('\n', '\n\n,,\n'),
      'trailing separators': CLEAN.replaceAll('\n', ',\n'),
      'trailing separators under the header only': CLEAN.replaceAll('\n', ',\n').replace('x,', 'x'),
      'Fortran exponents': CLEAN.replace('1.5', '0.15D+01').replace('-2500', '-.25+004'),
      'a typographic minus and thousands': CLEAN.replace('-2500', '−2\u202f500'),
      ...Object.fromEntries(
        ['NA', 'nan', 'NULL', '#N/A', '--'].map((word) => [word, CLEAN.replace('3,', `3,${word}`)]),
      ),
    }),
  )('%s', (_, content) => {
    expect(textFormat.recognizes(Buffer.from(content))).toBe(true);
    const { object, notices } = read(content);
    expect([cellsOf(object), notices]).toEqual([TABLE, []]);
  });

  test('quoted cells hold separators, quotes and line ends', () => {
    expect(cells('a,b\n"x, ""y""\r\n# z",1\n12" disc,2\n')).toEqual({
      a: ['x, "y"\r\n# z', '12" disc'],
      b: [1, 2],
    });
  });

  test('a file with no header, whose first value is 0', () => {
    expect(cells('0 1\n2 3\n')).toEqual({ Column0: [0, 2], Column1: [1, 3] });
  });

  test('a wide file of single letters, and the same with the separator overridden', () => {
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const content = `${letters}\n${letters.map(() => 't')}\n${letters.map(() => 't')}\n`;
    expect(Object.keys(cells(content))).toEqual(letters);
    expect(Object.keys(cells(content, { separator: ';' }))).toEqual([String(letters)]);
  });

  test.each([
    [
      "R's names of rows, which have no name above them",
      '"mag" "z"\n"M31" 3.4 0\n"M87" 8.6 0.004\n',
      { Column0: ['M31', 'M87'], mag: [3.4, 8.6], z: [0, 0.004] },
    ],
    [
      'the same between commas',
      '"mag","z"\n"M31",3.4,0\n"M87",8.6,0.004\n',
      { Column0: ['M31', 'M87'], mag: [3.4, 8.6], z: [0, 0.004] },
    ],
    ['names with blanks in one column', 'object\nNGC 1\nNGC 2\n', { object: ['NGC 1', 'NGC 2'] }],
    ['a semicolon in every cell', 'a,b\n1,x;y\n2,z;w\n', { a: [1, 2], b: ['x;y', 'z;w'] }],
    [
      'decimal commas and no header',
      '1,5;2,5\n3,5;4,5\n',
      { Column0: [1.5, 3.5], Column1: [2.5, 4.5] },
    ],
    [
      'decimal commas between blanks',
      '1,5 2,5\n3,5 4,5\n',
      { Column0: [1.5, 3.5], Column1: [2.5, 4.5] },
    ],
    ['repeated and absent names', ',x,x\n0,1,2\n', { Column0: [0], x: [1], x_2: [2] }],
    ['NA among text', 'code,n\nNA,1\nFR,2\n', { code: ['NA', 'FR'], n: [1, 2] }],
    ['quoted digits beside bare ones', 'id,n\n"007",1\n', { id: ['007'], n: [1] }],
    ['truth values', 'ok\nTrue\nNA\nfalse\n', { ok: [1, undefined, 0] }],
    ['infinities', 'x\ninf\n-Infinity\n', { x: [Infinity, -Infinity] }],
    [
      'long integers',
      'a,b\n9007199254740993,18446744073709551615\n-1,\n',
      { a: [9007199254740993n, -1n], b: [2n ** 64n - 1n, undefined] },
    ],
    ['a header alone', 'a,b\n', { a: [], b: [] }],
  ])('%s', (_, content, table) => expect(cells(content)).toEqual(table));

  test.each([
    '2024-01-15 18:00',
    '2024-01-15T20:00:00+02:00',
    '15.01.2024 18:00',
    '1/15/2024 6:00 PM',
    '15-Jan-2024 18:00',
  ])('%s is a Modified Julian Date', (date) =>
    expect(cells(`t,n\n${date},1\n`).t).toEqual([60324.75]),
  );

  test('binary files are not text', () => {
    expect(textFormat.recognizes(Buffer.from('PK\x03\x04\x14\0\0\0\x08\0'))).toBe(false);
  });
});

describe('a guess that could be wrong is told by line', () => {
  test.each([
    [
      Buffer.from('a,b\n1,\x80 5 caf\xe9\n', 'latin1'),
      { b: ['€ 5 café'] },
      /line 2: .*windows-1252.*-encoding/,
    ],
    [
      'a,b\n1,2\n3,oops\n5,6\n',
      { b: ['2', 'oops', '6'] },
      /line 3: "oops" in column "b".*-missing/,
    ],
    ['a,b\nVega,bright\nRigel,1\nDeneb,2\n', { a: ['Vega', 'Rigel', 'Deneb'] }, /line 2: "bright"/],
    ['t,n\n01/02/2024,1\n', { t: ['01/02/2024'] }, /line 2: "01\/02\/2024".*-dateorder/],
    ['a;b\n1,234;5\n', { a: [1.234] }, /line 2: .*"1,234".*-decimal point/],
    ['a;b\n1.234;5,5\n', { a: [1234] }, /line 2: "1.234".*thousands/],
    ['id\n123456789012345678901\n', { id: ['123456789012345678901'] }, /line 2: .*64 bits/],
    ['c,n\nred,1\n#ff0000,2\n', { n: [1] }, /line 3: .*-comment none/],
    ['x,v\nm,km/s\n1,2\n3,4\n', { x: [1, 3] }, /line 2: "m,km\/s" is taken for the units/],
    ['land,2019,2020\nFR,1.5,2.5\n', { Column1: [2019, 1.5] }, /line 1: .*-header yes/],
    [
      'site,La Silla\nnight,clear\n\nx,y\n1,2\n3,4\n5,6\n7,8\n',
      { x: [1, 3, 5, 7] },
      /line 4: "x,y" is taken for the header/,
    ],
    ['Vega,Lyra\nDeneb,Cygnus\n', { Vega: ['Deneb'] }, /line 1: "Vega,Lyra".*-header no/],
    ['k,n\na,1\nb,2\nTotal,3\n', { n: [1, 2, 3] }, /line 4: .*-rows 2/],
  ])('%s', (content, table, notice) => {
    const { object, notices } = read(content);
    expect(cellsOf(object)).toMatchObject(table);
    expect(notices).toEqual([expect.stringMatching(notice)]);
  });
});

describe('what cannot be read is refused by line', () => {
  test.each([
    ['a,b\n1,2\n3\n4,5\n', /line 3: "3" has 1 cell, not 2/],
    ['a,b\n"x\ny",2\n3,4,5\n6,7\n', /line 4: "3,4,5" has 3 cells, not 2/],
    ['a,b\n1,2,3\n4,5,6\n', /line 1: "a,b" has 2 cells, but line 2 has 3/],
    ['1 2\n3 4 5\n6 7 8\n', /line 1: "1 2" has 2 cells/],
    ['a,b\n1,2\n3,"open\n4,5\n', /line 3: a quote is never closed/],
    ['a,b\n"5" disc,2\n', /line 2: text follows the quote/],
    ['x\n1,5\n2,5\n', /line 2: "1,5" may be one number or two/],
    ['a\tb\n1,234\t5\n', /line 2: .*"1,234".*-decimal/],
    ['a\tb\tc\n1\t\t3\n4\t5\t6\n7\t8\n', /line 4: .* has 2 cells, not 3/],
    ['<?xml version="1.0"?>\n<VOTABLE>\n</VOTABLE>\n', /line 1: this is XML, such as a VOTable/],
    ['\n<!DOCTYPE html>\n<title>Not found</title>\n', /line 2: this is a web page/],
    ['[\n  {"x": 1},\n  {"x": 2}\n]\n', /line 1: this is JSON/],
    ['{"x":1,"y":2}\n{"x":3,"y":4}\n', /line 1: this is JSON/],
    ['# nothing\n', /line 1: the file holds no rows/],
  ])('%j', (content, message) => expect(() => read(content)).toThrow(message));

  test('damage gets a message', () => {
    const rich = `Stars\n# note\n${CLEAN}"A ""b""",9007199254740993,1e5\nSun,4,"1,234.5"\n`;
    for (const bytes of [
      Buffer.from(rich),
      utf16(rich),
      Buffer.from('t ok\n2024-01-15 true\n2024-01-16 false\n'),
    ]) {
      expect(checkDamage(textFormat, bytes, 200)).toBeGreaterThan(10);
    }
  });
});

describe('options', () => {
  test.each([
    ['x\n1,5\n2,5\n', { decimal: 'comma' }, { x: [1.5, 2.5] }],
    [Buffer.from('a\n\xe0\n', 'latin1'), { encoding: 'windows-1251' }, { a: ['а'] }],
    ['1,2\n3,4\n', { header: 'yes' }, { 1: [3], 2: [4] }],
    ['a,b\nc,d\n', { header: 'no', names: 'p,q' }, { p: ['a', 'c'], q: ['b', 'd'] }],
    ['9,9\na,b\n1,2\n3,4\nend\n', { skip: '1', rows: '1' }, { a: [1], b: [2] }],
    ['c,n\n#f00,1\n', { comment: 'none' }, { c: ['#f00'], n: [1] }],
    ['a,b\n"5" disc,2\n', { quote: 'none' }, { a: ['"5" disc'], b: [2] }],
    ['a,b\n-99.0,void\n1,2\n', { missing: '-99,void' }, { a: [NaN, 1], b: [NaN, 2] }],
    ['a,b\n007,<1\n8,2\n', { text: 'a', numeric: 'b' }, { a: ['007', '8'], b: [NaN, 2] }],
    ['t\n01/02/1970\n', { dateorder: 'mdy', dates: 'unix' }, { t: [86400] }],
    ['t\n2024-01-15\n', { dates: 'text' }, { t: ['2024-01-15'] }],
    ['a,b\n1,2\n3\n4,5\n', { badrows: 'skip' }, { a: [1, 4], b: [2, 5] }],
  ])('%j with %j', (content, options, table) => expect(cells(content, options)).toEqual(table));

  test('a wrong option is named', () => {
    expect(() => read(CLEAN, { decimal: 'x' })).toThrow('the option decimal cannot be "x"');
    expect(() => read(CLEAN, { text: 'nam' })).toThrow('did you mean "name"');
  });

  test('matrices and vectors', () => {
    const matrix = read('# m\n1 2 3\n4 NaN 6\n', { as: 'matrix' }).object;
    expect([matrix.shape, [...matrix.values()]]).toEqual([
      [2, 3],
      [1, 2, 3, 4, NaN, 6],
    ]);
    expect([...read('flux\n1 2 3\n4\n5 6\n', { as: 'vector' }, 'v.txt').object.values()]).toEqual([
      1, 2, 3, 4, 5, 6,
    ]);
    for (const as of ['matrix', 'vector']) {
      expect(() => read('1 2\n3 x\n5 6\n', { as })).toThrow('line 2: "x" is no number');
    }
  });
});

test.each(['z.tnt', 'z.data'])("HippoDraw's form in %s", (path) => {
  const { entries, notices } = read(' Z scan\nBeam energy\tm\t\n\t90.5  29 \n\t91\t30\n', {}, path);
  expect([entries[0].title, cellsOf(entries[0].object), notices]).toEqual([
    'Z scan',
    { 'Beam energy': [90.5, 91], m: [29, 30] },
    [],
  ]);
});

test('a file of many blocks, whose columns show their types only at its end', () => {
  const rows = Array.from({ length: 70_000 }, (_, row) => `${row},0${row},"é\r\n${row}",\r\n`);
  const table = cells(`a,b,c,d\r\n${rows.join('')}9007199254740993,x,y,1.5\r\n`);
  expect([table.a[69_999], table.a[70_000], table.b[5], table.d[70_000]]).toEqual([
    69_999n,
    9007199254740993n,
    '05',
    1.5,
  ]);
  expect(table.c.findIndex((text, row) => text !== `é\r\n${row}`)).toBe(70_000);
  expect(() => read(`a,b,c,d\r\n${rows.join('')}1\r\n`)).toThrow('line 140002:');
});
