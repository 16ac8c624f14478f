/** Writes one object as text, in the dialect that the file's name asks for. */
import path from 'node:path';
import { UserError } from '../../../language/errors';
import type { Monitor } from '../../compute/monitor';
import { chunkCount, type Column } from '../../objects/column';
import type { DataArray } from '../../objects/data-array';
import { nounFor } from '../../objects/stored-object';
import { isComplex } from '../../objects/value-types';
import { binnedColumns } from '../bin-columns';
import type { ByteSink } from '../byte-sink';
import type { FileEntry } from '../format';
import { cellWritersFor, inQuotes, spellNumber, spellText } from './cell-writers';
import { guardFormula, looksLikeWord } from './words';

const CHARACTERS_PER_WRITE = 2 ** 20;
const VALUES_PER_READ = 2 ** 16;

interface Dialect {
  readonly separator: string;
  /** What each row begins with. */
  readonly indent: string;
  heading(names: readonly string[], title: string): string;
}

function delimited(separator: string): Dialect {
  return {
    separator,
    indent: '',
    // A header that is all in quotes cannot be taken for a row, whatever the names are.
    heading: (names) =>
      names.map(names.every(looksLikeWord) ? spellText : inQuotes).join(separator),
  };
}

/** HippoDraw has no quotes, so a label cannot hold a tab or a line end. */
function tntLabel(text: string): string {
  return guardFormula(text.replace(/\s+/g, ' ').trim());
}

const TNT: Dialect = {
  separator: '\t',
  indent: '\t',
  heading: (names, title) => `${tntLabel(title) || 'ntuple'}\n${names.map(tntLabel).join('\t')}`,
};

const DIALECTS = new Map([
  ['.csv', delimited(',')],
  ['.tsv', delimited('\t')],
  ['.tnt', TNT],
]);

/** Collects small pieces of text into large writes. `fraction` is how much of the file is done. */
export function writePieces(
  sink: ByteSink,
  monitor: Monitor,
  pieces: Iterable<string>,
  fraction?: () => number,
): void {
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < CHARACTERS_PER_WRITE) continue;
    if (fraction) monitor.progress(`Writing ${sink.path}`, fraction());
    else monitor.safePoint();
    sink.write(text);
    text = '';
  }
  sink.write(text);
}

class TextWriter {
  private readonly dialect: Dialect;
  private done = 0;

  constructor(
    private readonly sink: ByteSink,
    private readonly monitor: Monitor,
  ) {
    this.dialect = DIALECTS.get(path.extname(sink.path).toLowerCase()) ?? delimited(' ');
  }

  write({ object, storedAs, name, title }: FileEntry): void {
    const lines = this.linesOf({
      name,
      title,
      object: object.revision === 0 ? (storedAs ?? object) : object,
    });
    writePieces(this.sink, this.monitor, lines, () => this.done);
  }

  private linesOf({ object, name, title = name }: FileEntry): Iterable<string> {
    switch (object.kind) {
      case 'table':
        return this.tableLines(object.columns, title);
      case 'histogram':
      case 'profile':
        return this.tableLines(binnedColumns(object), title);
      case 'array':
        return this.arrayLines(object);
      case 'sky-map':
        return this.arrayLines(object.pixels);
      default:
        throw new UserError(`a text file cannot hold the ${nounFor(object)} "${name}"`);
    }
  }

  private *tableLines(columns: readonly Column[], title: string): Generator<string> {
    const { separator, indent, heading } = this.dialect;
    if (this.dialect === TNT) requireNumbers(columns);
    const writers = columns.flatMap(({ info }, column) => {
      // HippoDraw reads neither dates nor truth values, so they go as the numbers that they are.
      const plain = {
        ...info,
        unit: undefined,
        type: info.type === 'boolean' ? ('uint8' as const) : info.type,
      };
      return cellWritersFor(this.dialect === TNT ? plain : info).map((writer) => ({
        ...writer,
        column,
      }));
    });
    if (writers.length === 0) {
      throw new UserError('a table with no columns cannot be written as text');
    }
    yield `${heading(
      writers.map(({ name }) => name),
      title,
    )}\n`;
    const count = chunkCount(columns[0].rowCount);
    for (let index = 0; index < count; index++) {
      const chunks = columns.map((column) => column.chunk(index));
      this.done = index / count;
      for (let row = 0; row < chunks[0].rows; row++) {
        yield `${indent}${writers.map(({ cell, column }) => cell(chunks[column], row)).join(separator)}\n`;
      }
    }
  }

  /** A vector has one value on each line. An empty line parts the planes of a cube. */
  private *arrayLines(array: DataArray): Generator<string> {
    const { shape, size } = array;
    if (isComplex(array.type)) {
      throw new UserError('a text file cannot hold a complex array; save it as FITS');
    }
    const type = array.type === 'boolean' ? 'uint8' : array.type;
    const [height, width] = shape.length < 2 ? [size, 1] : shape.slice(-2);
    for (let start = 0; start < size; start += VALUES_PER_READ) {
      const values = array.read(start, Math.min(VALUES_PER_READ, size - start));
      this.done = start / size;
      for (let index = 0; index < values.length; index++) {
        const position = start + index;
        if (position > 0 && position % (width * height) === 0) yield '\n';
        yield (
          spellNumber(values[index], type) +
          ((position + 1) % width === 0 ? '\n' : this.dialect.separator)
        );
      }
    }
  }
}

function requireNumbers(columns: readonly Column[]): void {
  const unfit = columns.find(
    ({ info }) => info.type === 'string' || info.vectorLength === 'variable',
  );
  if (!unfit) return;
  throw new UserError(
    `a .tnt file holds only plain numbers, and column "${unfit.info.name}" does not; save it as .csv`,
  );
}

export function writeText(entries: readonly FileEntry[], sink: ByteSink, monitor: Monitor): void {
  const real = entries.filter(({ object }) => object.kind !== 'opaque');
  if (real.length !== 1) {
    const names = real
      .slice(0, 5)
      .map(({ name }) => `"${name}"`)
      .join(', ');
    throw new UserError(
      `a text file holds one object, not ${real.length}${names && `; choose one, such as ${names}`}`,
    );
  }
  new TextWriter(sink, monitor).write(real[0]);
}
