import { UserError } from '../../../language/errors';
import { didYouMean } from '../../../language/suggest';
import { uniqueNames } from '../unique-names';
import { HeadingGuess } from './guess-header';
import { guessDecimalMark, guessSyntax } from './guess-syntax';
import type { DecimalMark, TextOptions } from './options';
import type { Syntax } from './records';
import { extentOf } from './sample';
import type { TextFile } from './text-file';
import { tntHeading } from './tnt';
import { unguardFormula } from './words';

const MAX_COLUMNS = 100_000;

/** All that must be known before the rows can be read. */
export interface Layout {
  readonly syntax: Syntax;
  readonly decimalMark: DecimalMark;
  readonly title?: string;
  readonly firstRowLine: number;
  /** One for each cell of a row. */
  readonly names: readonly string[];
  readonly units: readonly string[];
  /** The cells before `first` and from `end` on have no name and seem to be only padding. */
  readonly used: { readonly first: number; readonly end: number };
}

function requireKnownColumns(file: TextFile, names: readonly string[], options: TextOptions): void {
  const unknown = [...options.text, ...options.numeric].find(
    (name) => name !== '*' && !names.includes(name),
  );
  if (unknown !== undefined) {
    throw new UserError(`${file.path} has no column "${unknown}"${didYouMean(unknown, names)}`);
  }
}

export function guessLayout(file: TextFile, given: TextOptions): Layout {
  const tnt = tntHeading(file, given);
  const options = tnt?.options ?? given;
  const sample = guessSyntax(file, options);
  const { syntax } = sample;
  if (sample.rows.length === 0) throw sample.fault ?? file.damaged(1, 'the file holds no rows');
  if (sample.width > MAX_COLUMNS) {
    throw file.damaged(
      sample.body[0].line,
      `${sample.width} columns are more than the limit of ${MAX_COLUMNS}`,
    );
  }
  const heading = new HeadingGuess(file, sample, options).heading();
  if (sample.fault && heading.firstRowLine === Infinity) throw sample.fault;
  const rows = sample.rows.filter(({ line }) => line >= heading.firstRowLine);
  const width = Math.max(sample.width, extentOf(heading.names));

  const filled = [heading.names, ...rows.map(({ cells }) => cells.slice(0, width))].filter(
    extentOf,
  );
  const first = Math.min(
    width - 1,
    ...filled.map((cells) => cells.findIndex((cell) => cell !== '')),
  );
  const end = Math.max(first + 1, ...filled.map(extentOf));
  if (options.names.length > 0 && options.names.length !== end - first) {
    throw new UserError(
      `${options.names.length} names are given, but ${file.path} has ${end - first} columns`,
    );
  }
  const nameOf = (index: number): string =>
    options.names[index - first] ||
    unguardFormula(heading.names[index] ?? '') ||
    `Column${index - first}`;
  const names = uniqueNames(Array.from({ length: width }, (_, index) => nameOf(index)));
  requireKnownColumns(file, names, options);

  const decimalMark = options.decimal ?? guessDecimalMark(file, rows, syntax.separator);
  const title = tnt?.title ?? (heading.title && unguardFormula(heading.title));
  return { ...heading, syntax, decimalMark, title, names, used: { first, end } };
}
