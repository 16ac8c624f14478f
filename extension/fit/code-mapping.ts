/** Mappings written as C statements, in which `%name` or `%number` is a parameter of the fit. */
import { compileFormula } from '../../language/c/derivatives';
import type { RunOptions } from '../../language/c/javascript/runtime';
import { UserError } from '../../language/errors';
import { didYouMean } from '../../language/suggest';
import type { Mapping } from './mapping';

export interface MappingNames {
  readonly ofFit: readonly string[];
  readonly ofModel: readonly string[];
}

function positionOf(reference: string, names: readonly string[]): number {
  const position = /^\d+$/.test(reference) ? Number(reference) : names.indexOf(reference);
  if (position >= 0 && position < names.length) return position;
  if (reference === '') throw new UserError('% must precede a parameter; write %% for a remainder');
  throw new UserError(`the fit has no parameter "${reference}"${didYouMean(reference, names)}`);
}

/** A parameter of the model that the code does not assign keeps its value from `defaults`. */
export function codeMapping(
  code: string,
  { ofFit, ofModel }: MappingNames,
  defaults: readonly number[],
  options: RunOptions = {},
): Mapping {
  const used: number[] = [];
  const variableOf = (position: number): string => `fit_parameter_${position}`;
  const statements = code.replace(/%(%|\w*)/g, (_, reference: string) => {
    if (reference === '%') return '%';
    const position = positionOf(reference, ofFit);
    if (!used.includes(position)) used.push(position);
    return variableOf(position);
  });
  const defaultNames = ofModel.map((_, at) => `model_default_${at}`);
  const opening = ofModel.map((name, at) => `double ${name} = ${defaultNames[at]};`).join(' ');
  const inputNames = [...used.map(variableOf), ...defaultNames];
  const formulas = ofModel.map((name) =>
    compileFormula({ code: `${opening} {${statements}\n;} ${name}` }, [], inputNames, options),
  );

  const value = new Float64Array(1);
  const derivatives = used.map(() => new Float64Array(1));
  const inputsOf = (fitValues: ArrayLike<number>): Float64Array =>
    new Float64Array([...used.map((position) => fitValues[position]), ...defaults]);
  return {
    sources: ofModel.map(() => used),
    apply(fitValues) {
      const inputs = inputsOf(fitValues);
      return Float64Array.from(formulas, (formula) => {
        formula([], inputs, value);
        return value[0];
      });
    },
    slopes(fitValues) {
      const inputs = inputsOf(fitValues);
      return formulas.map((formula) => {
        formula([], inputs, value, derivatives);
        return derivatives.map(([slope]) => slope);
      });
    },
  };
}
