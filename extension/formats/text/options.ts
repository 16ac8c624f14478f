/** The options that override the reader's guesses. */
import { UserError } from '../../../language/errors';
import type { ReadOptions } from '../format';

export const TEXT_OPTIONS = {
  separator: 'What parts the cells: one character, or tab, comma, semicolon or blanks.',
  decimal: 'The decimal mark: point or comma.',
  encoding: 'The encoding, such as utf-8, utf-16le, windows-1252 or shift_jis.',
  header: 'Whether the first row names the columns: yes or no.',
  names: 'Names for the columns, with commas between them.',
  skip: 'How many lines to pass over at the top.',
  rows: 'The most rows to read.',
  comment: 'What begins a comment line, or none.',
  quote: 'The character around quoted cells, or none.',
  missing: 'More words or numbers that mean "no value", with commas between them.',
  text: 'The columns to keep as text, with commas between them, or * for all.',
  numeric: 'The columns to read as numbers; their other cells become missing.',
  dates: 'What dates become: mjd, unix (seconds) or text.',
  dateorder: 'How to read 01/02/2024: dmy or mdy.',
  badrows: 'What to do at a row with too many or too few cells: stop or skip.',
  as: 'What the file holds: a table, a matrix or a vector.',
};

/** The separator that stands for any run of spaces and tabs. */
export const BLANKS = ' ';

const CHARACTER_NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['comma', ','],
  ['semicolon', ';'],
  ['blanks', BLANKS],
  ['space', BLANKS],
  ['point', '.'],
  ['none', ''],
]);

export type DecimalMark = '.' | ',';
export type DateOrder = 'dmy' | 'mdy';

/** What is absent is guessed. */
export interface TextOptions {
  readonly separator?: string;
  readonly decimal?: DecimalMark;
  readonly encoding?: string;
  readonly header?: boolean;
  readonly names: readonly string[];
  readonly skip?: number;
  readonly rows: number;
  readonly comment?: string;
  readonly quote: string;
  readonly missing: readonly string[];
  readonly text: readonly string[];
  readonly numeric: readonly string[];
  /** Like `numeric`, but a cell that is no number is a fault. */
  readonly strictlyNumeric: readonly string[];
  readonly dates: 'mjd' | 'unix' | 'text';
  readonly dateOrder?: DateOrder;
  readonly skipsBadRows: boolean;
  readonly as: 'table' | 'matrix' | 'vector';
}

export function parseTextOptions(options: ReadOptions): TextOptions {
  type Name = keyof typeof TEXT_OPTIONS;
  const refusal = (name: Name): UserError =>
    new UserError(`the option ${name} cannot be "${options[name]}". ${TEXT_OPTIONS[name]}`);
  const list = (name: Name): string[] => options[name]?.split(',').map((item) => item.trim()) ?? [];
  const matching = (name: Name, form: RegExp): string | undefined => {
    const given = options[name];
    const value = given === undefined ? undefined : (CHARACTER_NAMES.get(given) ?? given);
    if (value !== undefined && !form.test(value)) throw refusal(name);
    return value;
  };
  const choice = <Choice extends string>(name: Name, ...choices: Choice[]): Choice | undefined => {
    const value = matching(name, /./)?.toLowerCase();
    const chosen = choices.find((candidate) => candidate === value);
    if (value !== undefined && !chosen) throw refusal(name);
    return chosen;
  };
  const header = choice('header', 'yes', 'no');
  const skip = matching('skip', /^\d+$/);
  return {
    separator: matching('separator', /^[\t -~]$/),
    decimal: choice('decimal', '.', ','),
    encoding: options.encoding,
    header: header && header === 'yes',
    names: list('names'),
    skip: skip === undefined ? undefined : Number(skip),
    rows: Number(matching('rows', /^\d+$/) ?? Infinity),
    comment: matching('comment', /^[!-~]*$/),
    quote: matching('quote', /^[!-~]?$/) ?? '"',
    missing: list('missing'),
    text: list('text'),
    numeric: list('numeric'),
    strictlyNumeric: [],
    dates: choice('dates', 'mjd', 'unix', 'text') ?? 'mjd',
    dateOrder: choice('dateorder', 'dmy', 'mdy'),
    skipsBadRows: choice('badrows', 'stop', 'skip') === 'skip',
    as: choice('as', 'table', 'matrix', 'vector') ?? 'table',
  };
}
