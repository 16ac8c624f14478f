/** C formulas of coordinates and parameters, with exact derivatives by the parameters. */
import { UserError } from '../../errors';
import { checkProgram, type ProgramSources } from '../check/program';
import { compileProgram, optionalSource } from '../index';
import type { RunOptions } from '../javascript/runtime';
import { CodeError } from '../problems';
import type { ColumnDescription } from '../tree';
import { dualLoop } from './dual-numbers';
import { Graph } from './graph';
import { graphLoop, type PointLoop } from './point-loop';
import { trace } from './trace';

export interface Formula {
  /** An expression. Either definitions of functions, or statements, may come before it. */
  readonly code: string;
  /** More that the code may use. */
  readonly declarations?: string;
}

function sourcesOf({ code, declarations = '' }: Formula): ProgramSources {
  const text = code.replace(/;\s*$/, '');
  const split = Math.max(text.lastIndexOf(';'), text.lastIndexOf('}')) + 1;
  const head = text.slice(0, split);
  const definesFunctions = /\breturn\b/.test(head);
  return {
    declarations: optionalSource(
      'formula',
      definesFunctions ? `${declarations} ${head}` : declarations,
    ),
    statements: optionalSource('formula', definesFunctions ? '' : head),
    outputs: [{ role: 'formula', text: text.slice(split) }],
  };
}

function asColumns(names: readonly string[]): ColumnDescription[] {
  return names.map((name) => ({ name, type: 'float64' }));
}

/** The names that a formula uses and does not define, in the order in which they come. */
export function freeNames(formula: Formula): string[] {
  const sources = sourcesOf(formula);
  const { program, problems } = checkProgram(sources, undefined);
  if (!program) throw new CodeError(problems[0]);
  const names = program.inputs.map(({ name }) => name);
  // With open names, a variable of an inner block passes for an input too.
  const isNeeded = (name: string): boolean =>
    !checkProgram(sources, asColumns(names.filter((other) => other !== name))).program;
  return sources.statements ? names.filter(isNeeded) : names;
}

/** There are at most three coordinates. */
export function compileFormula(
  formula: Formula,
  coordinateNames: readonly string[],
  parameterNames: readonly string[],
  options: RunOptions = {},
): PointLoop {
  const names = [...parameterNames, ...coordinateNames];
  const program = compileProgram(sourcesOf(formula), asColumns(names));
  if (program.iteration) throw new UserError(`an array in "${formula.code}" needs an index`);
  const graph = new Graph();
  const inputs = [
    ...parameterNames.map((_, position) => graph.node({ kind: 'parameter', position })),
    ...coordinateNames.map((_, position) => graph.node({ kind: 'coordinate', position })),
  ];
  const result = trace(graph, program, new Map(names.map((name, at) => [name, inputs[at]])));
  return result ? graphLoop(graph, result, inputs) : dualLoop(program, names, options);
}
