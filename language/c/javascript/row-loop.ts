/** Compiles a program into a JavaScript loop over the rows of a chunk. */
import type { Program } from '../tree';
import { bindInputs, chunkReader, elementCount } from './cells';
import { ExpressionWriter } from './expressions';
import { guardStack, instantiate, type RunOptions } from './runtime';
import { declareVariables, writeDeclarations, writeStatements } from './statements';
import { Symbols } from './symbols';

/** The cells of one input in consecutive rows. */
export interface InputChunk {
  readonly values: ArrayLike<number | bigint | string>;
  /** In a vector column, row `i` holds the values from `offsets[i]` up to `offsets[i + 1]`. */
  readonly offsets?: Uint32Array;
  readonly missing?: Uint8Array;
}

/** The rows from `start` up to `end` of some chunks. */
export interface RowSlice {
  /** One for each input of the program. */
  readonly chunks: readonly InputChunk[];
  readonly start: number;
  readonly end: number;
  /** The number in the table of the chunks' row 0. */
  readonly firstRow: number;
  /** Of the whole table. */
  readonly rowCount: number;
}

/** For each entry that passes the cut, writes its row in the chunk and its outputs. Gives their count. */
export type RowLoop = (
  slice: RowSlice,
  rows: Int32Array,
  outputs: readonly Float64Array[],
) => number;

function writeEntry(writer: ExpressionWriter, program: Program): string {
  const cut = program.cut ? `if (!${writer.condition(program.cut)} || skip) continue;` : '';
  const statements = writeStatements(writer, program.statements);
  const outputs = program.outputs.map(
    (node, index) => `output${index}[length] = ${writer.value(node)};`,
  );
  // What stands in for a missing element may cause a fault, but that entry is dropped anyway.
  return `let skip = false; ${writer.symbols.declareTemporaries()}
    try {
      ${program.statementsComeFirst ? statements + cut : cut + statements}
      ${outputs.join('')}
    } catch (error) {
      if (!skip || !isFault(error)) throw error;
    }
    if (!skip) rows[length++] = row;`;
}

export function compileRowLoop(program: Program, options: RunOptions): RowLoop {
  const symbols = new Symbols();
  const writer = new ExpressionWriter(symbols, chunkReader(symbols));
  const declarations = writeDeclarations(writer, program);
  const entry = writeEntry(writer, program);
  const body = program.iteration
    ? `for (let element = 0, count = ${elementCount(program.iteration)}; element < count; element++) {${entry}}`
    : `const element = 0; ${entry}`;
  const outputs = program.outputs.map((_, index) => `const output${index} = outputs[${index}];`);
  const code = `${declarations}
    return function ({chunks, start, end, firstRow, rowCount}, rows, outputs) {
      ${bindInputs(program.inputs)} ${outputs.join('')} ${declareVariables(program.locals)}
      let length = 0;
      for (let row = start; row < end; row++) {${body}}
      return length;
    };`;
  const loop = instantiate(symbols.unit(code), options) as RowLoop;
  return (slice, rows, values) => guardStack(() => loop(slice, rows, values));
}
