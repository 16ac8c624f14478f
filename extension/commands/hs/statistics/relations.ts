/** How the columns of an ntuple depend on each other. */
import { UserError } from '../../../../language/errors';
import { boolean, integer, listOf, optional } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import { fitPolynomial } from '../../../compute/statistics/polynomial-fit';
import { meansAndCovariance, regress } from '../../../compute/statistics/regression';
import { finiteRows, weightedRows } from '../../../compute/statistics/samples';
import { hsxCommands } from '../../declare';
import { C_FILTER, C_OPTIONS, C_WEIGHT, evaluateCode, expression } from '../ntuples/c-code';
import { columnNumber, ntuple, valuesOf, withTracks } from '../ntuples/parameters';

const command = hsxCommands('Statistics of ntuples');

const HIGHEST_DEGREE = 20;
const WEIGHTED_ROWS = { ntuple_id: ntuple(), filter: C_FILTER, weight: C_WEIGHT };

const covariance = command({
  name: 'hs::ntuple_c_covar',
  summary: 'Gives the means of some C expressions, and their covariance matrix as a list of rows.',
  details: 'The sums of products are divided by the sum of the weights.',
  parameters: { ...WEIGHTED_ROWS, expressions: listOf(expression('The quantities.')) },
  options: C_OPTIONS,
  optionPlace: 'anywhere',
  example: withTracks('puts [hs::ntuple_c_covar $tracks 1 1 {pt fabs(eta)}]'),
  run({ ntuple_id, weight, expressions, ...code }, context) {
    if (expressions.length === 0) throw new UserError('expressions: at least one is needed');
    const { values } = evaluateCode(ntuple_id.object, code, [weight, ...expressions], context);
    const [weights, ...variables] = weightedRows(values, context);
    const result = meansAndCovariance(variables, weights, context);
    return [result.means, result.covariance];
  },
});

const regression = command({
  name: 'hs::ntuple_c_linear_regress',
  summary: 'Fits a C expression as a linear combination of others and a constant.',
  details:
    'The result has six parts: the coefficients, with the constant last; their covariance matrix; the weighted sum of squared residuals; the degrees of freedom; the correlation R of the response with the fit; and R adjusted for the number of predictors.',
  parameters: {
    ...WEIGHTED_ROWS,
    response: expression('The quantity to predict.'),
    predictors: listOf(expression('The quantities to predict it from.')),
  },
  options: C_OPTIONS,
  optionPlace: 'anywhere',
  example: withTracks('puts [lindex [hs::ntuple_c_linear_regress $tracks 1 1 pt {eta}] 0]'),
  run({ ntuple_id, weight, response, predictors, ...code }, context) {
    const expressions = [weight, response, ...predictors];
    const { values } = evaluateCode(ntuple_id.object, code, expressions, context);
    const [weights, responses, ...variables] = weightedRows(values, context);
    const fit = regress(variables, responses, weights);
    return [
      fit.coefficients,
      fit.covariance,
      fit.chiSquare,
      asInteger(fit.degreesOfFreedom),
      fit.correlation,
      fit.adjustedCorrelation,
    ];
  },
});

const polynomial = command({
  name: 'hs::ntuple_poly_fit',
  summary: 'Fits a polynomial to two columns; gives its coefficients, and the scatter about it.',
  parameters: {
    id: ntuple(),
    xcol: columnNumber('The column of x'),
    ycol: columnNumber('The column of y'),
    n: integer(`The degree, up to ${HIGHEST_DEGREE}.`, { min: 0, max: HIGHEST_DEGREE }),
    reverse_ordering: optional(boolean('Whether the highest power comes first.'), false),
  },
  example: withTracks('puts [hs::ntuple_poly_fit $tracks 2 1 2]'),
  run({ id, xcol, ycol, n, reverse_ordering }, context) {
    const columns = [xcol, ycol].map((column) => valuesOf(id.object, column, context));
    const [x, y] = finiteRows(columns, context);
    const { coefficients, scatter } = fitPolynomial(x, y, n, context);
    return [reverse_ordering ? coefficients.toReversed() : coefficients, scatter];
  },
});

export const relationCommands = [covariance, regression, polynomial];
