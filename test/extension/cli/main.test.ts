import { describe, expect, test } from 'vitest';
import { tartan } from '../../support/command-line';
import { temporaryFolder } from '../../support/folders';

function inFolder(files, words, input?) {
  return tartan(words, { cwd: temporaryFolder(files), input });
}

describe('run', () => {
  test('passes arguments on, flags too, and standard input', () => {
    const run = inFolder(
      { 'a.hsx': 'puts "$argv [gets stdin]"' },
      ['run', 'a.hsx', 'x y', '--json'],
      'typed\n',
    );
    expect(run).toEqual({ status: 0, stdout: '{x y} --json typed\n', stderr: '' });
  });

  test('stops at an error with its file, line and the nearest name', () => {
    const run = inFolder({ 'a.pic': 'echo one\nnewh1 h 0 1 10\necho two\n' }, ['run', 'a.pic']);
    expect([run.status, run.stdout.trim()]).toEqual([1, 'one']);
    expect(run.stderr).toMatch(/^a\.pic:2: .*"newh1".*did you mean "newh1d"\?\n$/);
  });

  test.each([[['run', '--keep-going', 'a.pic', 'two']], [['-term', '-exec', 'a', 'two']]])(
    '%j goes on after an error',
    (words) => {
      const run = inFolder({ 'a.pic': 'nonsense\necho $1\n' }, words);
      expect([run.stdout.trim(), run.stderr]).toEqual(['two', expect.stringContaining('a.pic:1:')]);
    },
  );

  test("ends with the script's exit status", () => {
    expect(inFolder({ 'a.tcl': 'exit 4' }, ['run', 'a.tcl']).status).toBe(4);
  });

  test('reads a byte-order mark, CRLF and Latin-1', () => {
    const files = {
      'a.pic': '\uFEFFecho a\r\n',
      'b.hsx': Buffer.from('# caf\xe9\r\nputs b\r\n', 'latin1'),
    };
    expect(['a.pic', 'b.hsx'].map((name) => inFolder(files, ['run', name]).stdout.trim())).toEqual([
      'a',
      'b',
    ]);
  });
});

describe('info', () => {
  const files = { 'a.csv': 'x,name\n1,a\n,b\n4,c\n' };

  test('as JSON sums the finite values of each column', () => {
    const [table] = JSON.parse(inFolder(files, ['info', '--json', 'a.csv']).stdout);
    expect(table).toMatchObject({
      kind: 'table',
      rows: 3,
      columns: { x: { count: 2, sum: 5, min: 1, max: 4 }, name: { type: 'string' } },
    });
  });

  test('as text lists the columns', () => {
    expect(inFolder(files, ['info', 'a.csv']).stdout).toMatch(
      /3 rows, 2 columns[^]*\bx +\w+ .* 2 +1 +4 +2\.5\n/,
    );
  });
});

test('convert follows the extension', () => {
  const cwd = temporaryFolder({ 'a.csv': 'x\n1\n2\n' });
  expect(tartan(['convert', 'a.csv', 'a.fits'], { cwd }).status).toBe(0);
  const table = JSON.parse(tartan(['info', 'a.fits', '--json'], { cwd }).stdout).at(-1);
  expect(table.columns.x.sum).toBe(3);
});

test('commands --json lists both languages', () => {
  const commands = JSON.parse(tartan(['commands', '--json']).stdout);
  expect(commands.find(({ name }) => name === 'newh1d')).toMatchObject({
    language: 'pic',
    usage: 'newh1d name xmin xmax nbins',
  });
  expect(commands.find(({ name }) => name === 'lindex').language).toBe('hsx');
});

test('help explains verbs and script commands', () => {
  expect(tartan(['--help']).stdout).toContain('tartan run');
  expect(tartan(['run', '--help']).stdout).toContain('--keep-going');
  expect(tartan(['help', 'newh1d']).stdout).toContain('newh1d name xmin xmax nbins');
});

test.each([
  [['rnu'], 'unknown command "rnu"; did you mean "run"?'],
  [['run'], 'usage: tartan run [FLAG...] SCRIPT [ARG...]'],
  [['run', 'absent.pic'], 'cannot read absent.pic: no such file or directory'],
  [['run', 'a.py'], 'cannot tell the language of a.py'],
  [['info', '--jsn', 'a.csv'], 'did you mean "--json"?'],
  [['info', '.'], 'cannot open .: it is a directory'],
])('%j is refused in one line', (words, cause) => {
  const { status, stderr } = inFolder({}, words);
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(cause)]]);
});
