import type { Program } from '../tree';
import { ExpressionWriter } from './expressions';
import { guardStack, instantiate, type RunOptions } from './runtime';
import { declareVariables, writeDeclarations } from './statements';
import { Symbols } from './symbols';

export type PlainFunction = (...values: number[]) => number;

/** The first output of a program, as a function whose parameters stand for its columns. */
export function compilePlainFunction(
  program: Program,
  parameterNames: readonly string[],
  options: RunOptions,
): PlainFunction {
  const symbols = new Symbols();
  const writer = new ExpressionWriter(symbols, {
    read: ({ input }) => `x${parameterNames.indexOf(input.name)}`,
  });
  const declarations = writeDeclarations(writer, program);
  const result = writer.value(program.outputs[0]);
  const code = `${declarations}
    return function (${parameterNames.map((_, index) => `x${index}`).join()}) {
      const firstRow = 0, row = 0, element = 0, rowCount = 1;
      let skip = false;
      ${declareVariables(program.locals)} ${symbols.declareTemporaries()}
      const result = ${result};
      return skip ? NaN : result;
    };`;
  const compiled = instantiate(symbols.unit(code), options) as PlainFunction;
  const mayRecurse = program.functions.length > 0;
  return mayRecurse ? (...values) => guardStack(() => compiled(...values)) : compiled;
}
