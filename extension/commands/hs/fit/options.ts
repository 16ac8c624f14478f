/** The options of a whole fit. */
import type { Parameter, ValuesOf } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import {
  boolean,
  choice,
  finite,
  integer,
  optional,
  parameter,
  text,
} from '../../../../language/parameters';
import { unexpectedWord } from '../../../../language/word';
import { METHODS, type FitSettings, type Minimizer } from '../../../fit/problem';
import { notNegative } from '../checked-numbers';

export function positive(description: string): Parameter<number> {
  return parameter({ role: 'number', description }, (word) => {
    const value = finite(description).read([word], undefined);
    if (value > 0) return value;
    throw unexpectedWord('a positive number', word);
  });
}

const MINIMIZERS = {
  migrad: 'automatic',
  mini: 'automatic',
  simplex: 'simplex',
  lm: 'levenberg-marquardt',
  bfgs: 'variable-metric',
} as const satisfies Record<string, Minimizer>;

export const METHOD = choice(
  'L2 (unit weights), ls (errors of the data), chisq (errors from the model), ml or eml (likelihoods).',
  METHODS,
);

export const FIT_OPTIONS = {
  title: optional(text('The title of reports and plots.')),
  description: optional(text('A note on the fit.')),
  method: optional(METHOD),
  minimizer: optional(
    choice(
      'migrad and mini go from method to method, and to other starts, as needed. simplex, lm (Levenberg-Marquardt) and bfgs (variable metric) run one method from your start.',
      Object.keys(MINIMIZERS) as (keyof typeof MINIMIZERS)[],
    ),
  ),
  minos: optional(boolean('Whether to find asymmetric errors as well; on by default.')),
  errdef: optional(positive('The rise of the cost that defines an error; 1 suits every method.')),
  strategy: optional(
    integer('0 tries other starts only after a failure, 1 also after a poor fit, 2 tries more.', {
      min: 0,
      max: 2,
    }),
  ),
  precision: optional(
    notNegative('The relative accuracy of the functions; 0 for that of doubles.'),
  ),
  timeout: optional(integer('The seconds after which a fit ends with an error; 0 for no limit.')),
  verbose: optional(
    integer(
      'What a fit prints: -1 nothing, 0 its status and parameters, 1 to 3 the whole report.',
      { min: -1, max: 3 },
    ),
  ),
  warnings: optional(boolean('Whether a fit tells of its doubts; the report always does.')),
  ignore: optional(boolean('Only kept: functions give NaN where undefined, and print no errors.')),
  gradient: optional(boolean('Only kept: exact derivatives are always used.')),
  status: optional(
    choice('Set by each fit: ok, or error when it did not converge.', ['ok', 'error']),
  ),
};

export type Options = Given<ValuesOf<typeof FIT_OPTIONS>>;

type Given<Values> = { readonly [Name in keyof Values]: NonNullable<Values[Name]> };

export const DEFAULT_OPTIONS: Options = {
  title: '',
  description: '',
  method: 'ls',
  minimizer: 'migrad',
  minos: true,
  errdef: 1,
  strategy: 1,
  precision: 0,
  timeout: 0,
  verbose: 0,
  warnings: true,
  ignore: false,
  gradient: true,
  status: 'ok',
};

/** A change of these leaves a finished fit as it is. */
export const COSMETIC_OPTIONS: readonly string[] = [
  'title',
  'description',
  'verbose',
  'warnings',
  'timeout',
];

export function settingsOf(options: Options): Partial<FitSettings> {
  if (options.precision >= 1) throw new UserError('-precision must be below 1');
  return {
    minimizer: MINIMIZERS[options.minimizer],
    errorDefinition: options.errdef,
    strategy: options.strategy,
    precision: Math.max(options.precision, Number.EPSILON),
    minos: options.minos,
    timeoutSeconds: options.timeout > 0 ? options.timeout : Infinity,
  };
}
