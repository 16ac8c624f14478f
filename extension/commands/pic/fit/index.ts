import { parameter, repeated, text, word } from '../../../../language/parameters';
import { TextWord } from '../../../../language/word';
import { fitAutomatically } from '../../../fit/automatic';
import { FunctionRegistry } from '../../../fit/functions/registry';
import type { TartanCommand } from '../../context';
import { picCommands } from '../../declare';
import { graphicAttributes } from '../drawing/attributes';
import { drawFit } from './drawing';
import { OPTION_NAMES, readOptions } from './options';
import { describeFit } from './report';
import { attributesOfFit, LatestFit } from './results';
import { readSource } from './source';

const ML_NOTICE = 'method=ml is run as eml, which finds the same shape and the areas as well';

const fitCommand = picCommands('Fitting')({
  name: 'fit',
  summary: 'Fits a function to data with no start values, prints the result and draws the curve.',
  details: [
    'The function is a sum of names, such as gauss, voigt, crystal_ball, landau, exp, power, polN, chebN and any tag of hs::function_list, or a C formula of x whose other names are its parameters.',
    'Counts and events are fitted by likelihood, and measured values by least squares.',
    'range=LOW:HIGH[,LOW:HIGH] limits the fit. method= is eml, ml, chisq, ls or L2. empty=skip leaves out empty bins.',
    'NAME=VALUE is a start, NAME=LOW:HIGH gives bounds, and fix=NAME:VALUE,... fixes parameters. minos adds asymmetric errors.',
    'For a table, cut= selects rows, errors= gives the errors of points, and bins= or weight= fits a histogram in place of the events.',
    'quiet prints nothing and nodisp draws nothing. Other graphic attributes are plain words, or follow att=.',
    'The results are ${fit.NAME} and ${fit.NAME.error}; ${fit.?} lists them.',
  ].join('\n'),
  example: [
    'newvec v 4000 x<1000?5+0.2*GauRand():-3*log(drand01()) nodisp',
    'fit v.val gauss+exp range=0:12',
    'echo ${fit.mean} +- ${fit.mean.error}',
  ].join('\n'),
  parameters: {
    data: word(
      'A histogram, profile or vector; table.x for events; table.y%x for points.',
      'object-expression',
    ),
    function: text('Such as gauss+exp, or a*exp(-x/tau)+c.'),
    options: repeated(
      parameter(
        { role: 'text', description: 'Options, in any order.', choices: OPTION_NAMES },
        (given) => given.text(),
      ),
    ),
  },
  run({ data, function: formula, options: words }, context) {
    const latest = context.state(LatestFit);
    // A script that goes on after an error must not read an earlier fit's results for this one's.
    latest.attributes = undefined;
    const options = readOptions(words);
    const attributes = graphicAttributes.read(
      [new TextWord(options.attributes.join(' '))],
      context,
    );
    const { name, subject, display } = readSource(data, options, context);
    const { method, wishes, minos, skipsEmpty } = options;
    const request = { name, subject, formula, method, wishes, minos, skipsEmpty };
    const fit = fitAutomatically(request, context.state(FunctionRegistry), context);
    latest.attributes = attributesOfFit(fit);
    if (method === 'ml') context.notice(ML_NOTICE);
    if (!options.isQuiet) context.print(describeFit(fit).join('\n'));
    else if (!fit.result.status.isGood) {
      context.notice(`warning: the fit of ${name} is not good; run it without quiet to see why`);
    }
    if (display && attributes.place !== 'nowhere') drawFit(fit, display, attributes, context);
  },
});

export const picFitCommands: readonly TartanCommand[] = [fitCommand];
