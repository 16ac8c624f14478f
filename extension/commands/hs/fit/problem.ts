/** From what a handle holds to what the fitter takes. */
import { UserError } from '../../../../language/errors';
import { codeMapping } from '../../../fit/code-mapping';
import { sequentialMapping, type Mapping } from '../../../fit/mapping';
import type { Dataset, FitProblem, Term } from '../../../fit/problem';
import type { Handle } from './handle';
import { settingsOf } from './options';
import { dataOf, itemOf } from './subset';

export const MAPPING_KEYWORDS: readonly string[] = ['sequential', 'identical', 'null'];

/** The number of parameters that the functions before this one have. */
export function offsetOf({ functions }: Handle, tag: string): number {
  const earlier = [...functions.values()].slice(0, [...functions.keys()].indexOf(tag));
  return earlier.reduce((count, { parameterNames }) => count + parameterNames.length, 0);
}

export function mappingText(handle: Handle, tag: string): string {
  const { mapping, parameterNames } = handle.function(tag);
  return mapping || (parameterNames.length > 0 ? 'sequential' : 'null');
}

function mappingOf(handle: Handle, tag: string): Mapping {
  const { parameterNames, values } = handle.function(tag);
  const text = mappingText(handle, tag);
  const ofFit = handle.parameters.map(({ name }) => name);
  if (!MAPPING_KEYWORDS.includes(text)) {
    const { session } = handle;
    return codeMapping(text, { ofFit, ofModel: parameterNames }, values, {
      safePoint: () => session.safePoint(),
    });
  }
  const count = parameterNames.length;
  if (text === 'null' && count > 0) throw new UserError('null is for functions without parameters');
  const first = text === 'sequential' && count > 0 ? offsetOf(handle, tag) : 0;
  if (first + count <= ofFit.length) return sequentialMapping(first, count);
  throw new UserError(`${text} needs ${first + count} parameters, but the fit has ${ofFit.length}`);
}

export function termOf(handle: Handle, tag: string): Term {
  const model = handle.registry.model(tag);
  try {
    return { model, mapping: mappingOf(handle, tag) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`the mapping of "${tag}": ${error.message}`);
  }
}

export function termsOf(handle: Handle, number: number): Term[] {
  const { functions, dimension } = handle.subset(number);
  if (functions.length === 0) throw new UserError(`subset ${number} has no function`);
  return functions.map((tag) => {
    const term = termOf(handle, tag);
    if (term.model.dimension <= dimension) return term;
    throw new UserError(
      `"${tag}" is ${term.model.dimension}-D, but subset ${number} is ${dimension}-D`,
    );
  });
}

export function datasetOf(handle: Handle, number: number): Dataset {
  const subset = handle.subset(number);
  const { title, name } = itemOf(subset, handle.session);
  const method = subset.method ?? handle.options.method;
  if (method === 'eml' && !subset.isBinned && subset.normregion.length === 0) {
    const remedy = `${handle.name} subset ${number} configure -normregion {min max intervals}`;
    throw new UserError(`an unbinned eml fit needs a normalisation region: use "${remedy}"`);
  }
  return {
    name: `subset ${number} (${title || name})`,
    data: dataOf(subset, handle.session),
    terms: termsOf(handle, number),
    method,
    weight: subset.weight,
    filter: subset.filter.passes,
    region: subset.normregion.length > 0 ? subset.normregion : undefined,
    skipsEmpty: !subset.emptybins,
  };
}

export function problemOf(handle: Handle): FitProblem {
  if (handle.subsets.size === 0) throw new UserError('the fit has no dataset');
  return {
    datasets: [...handle.subsets.keys()].map((number) => datasetOf(handle, number)),
    parameters: handle.parameters,
    settings: settingsOf(handle.options),
  };
}

export function fitValuesOf({ parameters }: Handle): number[] {
  return parameters.map(({ value }) => value);
}
