import { Writable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { expect, test, vi } from 'vitest';
import { endOfCommand } from '../../../extension/console/commands';
import { Console } from '../../../extension/console/console';
import { History } from '../../../extension/console/history';
import { LineEditor } from '../../../extension/console/line-editor';
import { Screen } from '../../../extension/console/screen';
import { tartan } from '../../support/command-line';
import { PATIENCE, startEngine } from '../engine/fixture';

const UP = '\x1b[A';
const LEFT = '\x1b[D';
const CONTROL_C = '\x03';
const CONTROL_D = '\x04';
/** The line editor draws a line anew after going to its first column. */
const REDRAW = /^.*\[1G/;

function startConsole({ files = {}, folder = undefined, mostCharacters = undefined } = {}) {
  const started = startEngine(files, folder);
  const { client } = started;
  let written = '';
  const output = new Writable({ write: (text, _encoding, done) => ((written += text), done()) });
  const lines = new LineEditor({ output, interrupt: () => client.stop() });
  const engine = {
    ...Object.fromEntries(
      ['runScript', 'complete', 'giveInput'].map((name) => [
        name,
        (...values) => client.request(name, ...values),
      ]),
    ),
    stop: () => client.stop(),
  };
  const screen = new Screen({
    write: (_stream, text) => (written += text),
    hasColors: false,
    mostCharacters,
  });
  const console = new Console(
    { engine, lines, screen, history: new History(started.folder) },
    'pic',
  );
  started.listeners.push((event) => console.receive(event));
  const shown = () =>
    written
      .split('\n')
      .slice(1)
      .map((line) => stripVTControlCharacters(line.replace(REDRAW, '')).trimEnd());
  /** Types, then waits until the screen ends in these lines. */
  async function type(keys, ...ending) {
    lines.type(keys);
    await vi.waitFor(() => expect(shown().slice(-ending.length)).toEqual(ending), PATIENCE);
  }
  return { console, status: console.run(), type, shown, folder: started.folder };
}

test('pasted lines run one by one, in either language, with blocks and errors', async () => {
  const { type, status } = startConsole();
  await type(
    'for i 0:2\r\n\techo $i\r\nend\r\necoh\n.hsx\nproc twice x {\nexpr {2 * $x} }\ntwice 21\nputs -nonewline a\n',
    ...['pic> for i 0:2', '...> \techo $i', '...> end', '0', '1', 'pic> ecoh'],
    expect.stringMatching(/^unknown command "ecoh".*"echo"/),
    ...['pic> .hsx', 'hsx> proc twice x {', '...> expr {2 * $x} }', 'hsx> twice 21', '42'],
    ...['hsx> puts -nonewline a', 'a', 'hsx>'],
  );
  await type('exit [twice 2]\r', '');
  expect(await status).toBe(4);
});

test('Ctrl+C drops a half-typed command, and stops a running one with its objects intact', async () => {
  const { type, status } = startConsole();
  await type('for i 0:9\rech', '...> ech');
  await type(CONTROL_C, '...> ech^C', 'pic>');
  await type('newh1d h 0 1 7\r.hsx\rputs go; while 1 {}\rputs never\r', 'go', '');
  await type(CONTROL_C, 'go', 'Stopped.', 'hsx>');
  await type('.pic\recho ${h.nbin}\r', '7', 'pic>');
  await type(CONTROL_D, 'pic>', '');
  expect(await status).toBe(0);
});

test('Tab completes commands, files, live columns, attributes and earlier names', async () => {
  const { type, shown } = startConsole({
    files: { 'events.csv': 'mass,momentum,run number\n1,2,3\n' },
  });
  await type('open eve\t', 'pic> open events.csv');
  await type('\rn/plot events.m\t', 'pic> n/plot events.m');
  await vi.waitFor(() => expect(shown().join()).toMatch(/mass .*momentum.*events.m$/), PATIENCE);
  await type(`om nodisp${LEFT.repeat(7)}\t`, 'pic> n/plot events.momentum nodisp');
  await type(`${CONTROL_C}echo \${events.colna\t`, 'pic> echo ${events.colnames');
  await type(
    `${CONTROL_C}.hsx\rset table 1; proc summary {} {}\r`,
    'hsx> set table 1; proc summary {} {}',
    'hsx>',
  );
  await type('summa\t', 'hsx> summary');
  await type(' $tab\t', 'hsx> summary $table');
  await type(
    `${CONTROL_C}hs::ntuple_c_count $table mom\t`,
    'hsx> hs::ntuple_c_count $table momentum',
  );
});

test('history is kept between sessions, for each language', async () => {
  const first = startConsole();
  await first.type('echo one\r.hsx\rputs two\r', 'two', 'hsx>');
  const second = startConsole({ folder: first.folder });
  await second.type(UP, 'pic> echo one');
  await second.type('\r.hsx\r', 'one', 'pic> .hsx', 'hsx>');
  await second.type(UP, 'hsx> puts two');
});

test('a script reads its standard input from the console', async () => {
  const { type } = startConsole();
  await type('.hsx\rputs -nonewline "name? "; string toupper [gets stdin]\r', 'name?');
  await type('ada\r', 'name? ada', 'ADA', 'hsx>');
  await type('puts asking; gets stdin\r', 'asking', '');
  await type(CONTROL_C, 'Stopped.', 'hsx>');
});

test('a part of a file runs at its own lines, and what was being typed stays', async () => {
  const { console, type } = startConsole();
  await type('set half', 'pic> set half');
  const script = { source: 'puts a\nerror oops', file: 'cells.hsx', firstLine: 10 };
  const fault = await console.runFragment({ language: 'hsx', script });
  expect(fault.location).toMatchObject({ file: 'cells.hsx', line: 11 });
  await type('', 'hsx> puts a', '...> error oops', 'a', 'cells.hsx:11: oops', 'hsx> set half');
});

test('a flood of output is cut', async () => {
  const { type } = startConsole({ mostCharacters: 1000 });
  await type('.hsx\rwhile 1 {puts flood}\r', expect.stringContaining('Too much output'), '');
  await type(CONTROL_C, 'Stopped.', 'hsx>');
});

test.each([
  ['pic', 'echo a\necho b', 0],
  ['pic', 'for i 0:2\nif ( 1 == 1 ) then\nendif\nend\necho', 3],
  ['hsx', 'puts \\\n  a\nputs b', 1],
  ['hsx', 'proc f {} {\nputs a', 0],
])('in %s, the first command of %j ends on line %d', (language, text, last) => {
  expect(endOfCommand(language, text.split('\n'))).toBe(last);
});

test('piped input prints only what its commands print, and goes on after an error', () => {
  const input = 'readstdin name\nAda\nnonsense\necho $name\n.hsx\nset a 1\nputs $a\nif 1 {';
  const { status, stdout, stderr } = tartan([], { input });
  expect([status, stdout]).toEqual([1, 'Ada \n1\n']);
  expect(stderr).toMatch(/^<stdin>:3: unknown command.*\n<stdin>:8: missing close-brace/);
  expect(
    tartan(['console', '--language', 'hsx'], { input: 'puts a\nexit 3\nputs b' }),
  ).toMatchObject({ status: 3, stdout: 'a\n' });
});
