import { expect, test } from 'vitest';
import { declarer } from '../../language/declare';
import { commandMarkdown, helpText, referenceMarkdown } from '../../language/help';
import { choice, integer, optional, text } from '../../language/parameters';

const run = () => undefined;
const rebin = declarer(
  'pic',
  'Histograms',
)({
  name: 'rebin',
  summary: 'Merges neighbouring bins.',
  details: 'Give <n> as `2*k` or 3*k.',
  parameters: { name: text('The histogram.'), factor: optional(integer('How many.')) },
  options: { rest: optional(choice('Spare bins.', ['drop', 'keep'])) },
  example: 'newh1d h 0 1 4\nrebin h 2',
  run,
});
const tcl = declarer('hsx', 'Text');
const length = tcl({
  name: 'length',
  summary: 'Counts letters.',
  parameters: { word: text('Any.') },
  example: 'string length a',
  run,
});
const string = tcl({
  name: 'string',
  summary: 'Works on text, not bins.',
  parameters: {},
  subcommands: [length],
  example: 'string length a',
  run,
});
const bins = { ...rebin, name: 'bins', summary: 'Lists edges.' };
const commands = [rebin, string, bins];

test('the page of a command', () => {
  expect(helpText(commands, 'rebin')).toBe(`rebin name [factor] [-option value ...]
  Merges neighbouring bins.

  Give <n> as \`2*k\` or 3*k.

  name    The histogram.
  factor  How many.
  -rest   Spare bins. One of \`drop\`, \`keep\`.

Example:
  newh1d h 0 1 4
  rebin h 2`);
});

test('subcommands are listed, and have pages of their own', () => {
  expect(helpText(commands, '::string')).toContain('  length  Counts letters.');
  expect(helpText(commands, 'string length')).toMatch(/^string length word\n/);
});

test('a name that both languages have gets both pages', () => {
  expect(helpText([rebin, { ...rebin, language: 'hsx' }], 'rebin')).toMatch(
    /^In .pic:[^]*In .hsx:/,
  );
});

test('the overview goes by topic', () => {
  expect(helpText([rebin, bins])).toMatch(/^Histograms\n {2}rebin bins\n/);
  expect(helpText(commands)).toContain('Text (.hsx)\n  string');
});

test('a search needs every word, and puts names before summaries', () => {
  expect(helpText(commands, 'BINS').match(/^ +\w+/gm)).toEqual(['  bins', '  rebin', '  string']);
  expect(helpText(commands, 'merges bins')).toBe('  rebin  Merges neighbouring bins.');
  expect(() => helpText(commands, 'rebni')).toThrow(
    'no command mentions "rebni"; did you mean "rebin"?',
  );
});

test('long text is wrapped under its column', () => {
  const page = helpText([{ ...rebin, summary: 'word '.repeat(30).trim() }], 'rebin').split('\n');
  expect(page.slice(1, 3).map((line) => line.match(/word/g).length)).toEqual([19, 11]);
  expect(page[2]).toMatch(/^ {2}word/);
});

test('Markdown keeps prose as text and code as code', () => {
  expect(commandMarkdown(rebin)).toContain('Give \\<n> as `2*k` or 3\\*k.');
  expect(commandMarkdown(rebin)).toContain('```pic\nnewh1d h 0 1 4\nrebin h 2\n```');
  expect(referenceMarkdown(commands).match(/^#.*/gm)).toEqual([
    '## Histograms',
    '### `rebin`',
    '### `bins`',
    '## Text',
    '### `string`',
    '### `string length`',
  ]);
});
