import { UserError } from '../../../../language/errors';
import { optional, repeated, text } from '../../../../language/parameters';
import { evaluate, project } from '../../../compute/scan';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';
import { requireNumericColumns } from './access';

export const cProject = hsxCommands('Ntuples')({
  name: 'hs::ntuple_c_project',
  summary: 'Fills a histogram or another ntuple from C expressions over an ntuple.',
  parameters: {
    ntuple_id: itemById('The ntuple to scan.', { kinds: ['table'] }),
    proj_id: itemById('What to fill. It is not reset first.', { kinds: ['histogram', 'table'] }),
    filter: text('Rows where this is 0 are left out.', 'expression'),
    expressions: repeated(
      text(
        'For a histogram, the weight and then one for each axis; for an ntuple, one for each column.',
        'expression',
      ),
    ),
  },
  options: {
    include: optional(text('Functions and macros for the expressions.', 'c-code')),
    eval: optional(text('Statements to run on each row that passes the filter.', 'c-code')),
    cflags: optional(text('Accepted for old scripts; no outside compiler is used.')),
  },
  optionPlace: 'before',
  example: [
    'set hits [hs::create_ntuple 1 Hits Demo {x y}]',
    'hs::fill_ntuple $hits {3 4 5 12}',
    'set radius [hs::create_1d_hist 2 Radius Demo r Hits 20 0 20]',
    'hs::ntuple_c_project $hits $radius {x > 0} 1 {hypot(x, y)}',
  ].join('\n'),
  run(
    { ntuple_id: { object: table }, proj_id: { object: target }, filter, expressions, ...code },
    context,
  ) {
    const selection = {
      cut: filter,
      declarations: code.include,
      statements: code.eval,
      random: () => context.random(),
    };
    const wanted = target.kind === 'table' ? target.columns.length : target.dimension + 1;
    if (expressions.length !== wanted) {
      throw new UserError(
        `${wanted} expressions must follow the filter, not ${expressions.length}`,
      );
    }
    if (target.kind === 'histogram') {
      project(
        table,
        target,
        { ...selection, weight: expressions[0], expressions: expressions.slice(1) },
        context,
      );
      return;
    }
    requireNumericColumns(target);
    const { rows, values } = evaluate(table, { ...selection, expressions }, context);
    for (let row = 0; row < rows.length; row++) {
      target.appendRow(values.map((column) => column[row]));
    }
  },
});
