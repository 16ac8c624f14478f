/** Functions that the user types in C. */
import { quoteColumnName } from '../../../language/c';
import { freeNames, type Formula } from '../../../language/c/derivatives';
import { UserError } from '../../../language/errors';
import { builderOf, COORDINATE_NAMES, type FunctionDefinition } from './definition';

function withMode(code: string, mode: number): Formula {
  return { code, declarations: /\bmode\b/.test(code) ? `const int mode = ${mode};` : '' };
}

export function requireParameterNames(names: readonly string[]): void {
  for (const [position, name] of names.entries()) {
    if (name === '') throw new UserError('a parameter needs a name');
    if (COORDINATE_NAMES.includes(name)) {
      throw new UserError(`"${name}" is a coordinate, so it cannot name a parameter`);
    }
    if (names.indexOf(name) < position) throw new UserError(`two parameters are named "${name}"`);
  }
}

function requireCNames(names: readonly string[]): void {
  const wrong = names.find(
    (name) => name === 'mode' || !/^[A-Za-z_]\w*$/.test(name) || quoteColumnName(name) !== name,
  );
  if (wrong !== undefined) throw new UserError(`"${wrong}" cannot name a parameter in C`);
}

export interface TypedFormula {
  readonly name: string;
  readonly code: string;
  /** By default, every name that the code does not define. */
  readonly parameterNames?: readonly string[];
  /** By default, as far as the last of x, y and z that the code names. */
  readonly dimension?: number;
}

export function typedFormula({ name, code, ...given }: TypedFormula): FunctionDefinition {
  // Where the parameters are not listed, `mode` is one of them.
  const formulaFor = (mode: number): Formula =>
    given.parameterNames ? withMode(code, mode) : { code };
  const names = freeNames(formulaFor(0));
  const parameterNames =
    given.parameterNames ?? names.filter((each) => !COORDINATE_NAMES.includes(each));
  requireParameterNames(parameterNames);
  if (given.parameterNames) requireCNames(parameterNames);
  const lastCoordinate = COORDINATE_NAMES.findLastIndex((each) => names.includes(each));
  const dimension = given.dimension ?? Math.max(1, lastCoordinate + 1);
  return {
    name,
    description: code,
    dimension,
    parameterNames,
    defaultStarts: parameterNames.map(() => 0),
    defaultMode: 0,
    build: builderOf(formulaFor, dimension, parameterNames),
  };
}
