/** The operations that run a fit, report on it and test it. */
import { readArgument } from '../../../../language/bind-arguments';
import { UserError } from '../../../../language/errors';
import { boolean, choice, integer, optional, orEmpty, text } from '../../../../language/parameters';
import { Ranlux } from '../../../compute/random/ranlux';
import { fit } from '../../../fit/fit';
import { chiSquareTest } from '../../../fit/goodness/chi-square';
import { kolmogorovLevel, simulatedKolmogorovLevel } from '../../../fit/goodness/kolmogorov';
import { multiresolutionLevel } from '../../../fit/goodness/multiresolution';
import type { Simulation } from '../../../fit/goodness/toys';
import { DEFAULT_SETTINGS, type FitProblem } from '../../../fit/problem';
import { parameterLines, reportLines, statusLines } from '../../../fit/report';
import type { FitResult } from '../../../fit/result';
import type { Handle } from './handle';
import { operation, plainOperationsOn } from './operation';
import { positive } from './options';
import { fitValuesOf, problemOf } from './problem';

const DEFAULT_SAMPLES = 1000;
const BANDWIDTHS = {
  variable: '::fit::Default_bandwidth_set_size',
  usual: 20,
  range: { min: 1, max: 1000 },
};
const PROGRESS_LINES = 10;

function adopt(handle: Handle, problem: FitProblem, result: FitResult): void {
  handle.parameters = handle.parameters.map((parameter, at) => {
    const { value, error } = result.parameters[at];
    const isUsable = result.status.hasConverged && error > 0 && error < Infinity;
    return { ...parameter, value, step: isUsable ? error : parameter.step };
  });
  [...handle.subsets.values()].forEach(({ functions }, index) =>
    functions.forEach((tag, at) => {
      const values = [...problem.datasets[index].terms[at].mapping.apply(fitValuesOf(handle))];
      handle.setFunction(tag, { ...handle.function(tag), values });
    }),
  );
  handle.outcome = { problem, result, subsetNumbers: [...handle.subsets.keys()] };
  handle.stage = 'fitted';
  handle.options = { ...handle.options, status: result.status.hasConverged ? 'ok' : 'error' };
}

function announce({ options, session }: Handle, result: FitResult): void {
  const shown = options.warnings ? result : { ...result, warnings: [] };
  if (options.verbose > 0) session.print(reportLines(shown, options.title).join('\n'));
  else if (options.verbose === 0) {
    session.print([...statusLines(shown), ...parameterLines(shown)].join('\n'));
  } else for (const warning of shown.warnings) session.notice(warning);
}

const fitOperation = operation({
  name: 'fit',
  summary:
    'Finds the best parameters and their errors. "cget -complete" tells whether it converged.',
  example: '$f fit',
  parameters: {
    maxcalls: optional(
      orEmpty(integer('The most evaluations of the cost; "" or 0 for no limit.', { min: 0 })),
    ),
    tolerance: optional(
      orEmpty(positive('The fit ends when EDM < 0.001 * tolerance * errdef; 0.001 by default.')),
    ),
  },
  run({ maxcalls = 0, tolerance = DEFAULT_SETTINGS.tolerance }, handle) {
    const given = problemOf(handle);
    const problem = {
      ...given,
      settings: { ...given.settings, tolerance, maxCalls: maxcalls || Infinity },
    };
    const result = fit(problem, handle.session);
    adopt(handle, problem, result);
    announce(handle, result);
    if (result.status.timedOut) {
      throw new UserError(`the timeout of ${handle.options.timeout} s has passed`);
    }
    if (handle.isComplete) handle.callBack('complete');
  },
});

function reportOf(handle: Handle): string {
  const { title, description } = handle.options;
  const heading = [title, description].filter(Boolean).join('\n');
  return reportLines(handle.requireFitted().result, heading).join('\n');
}

const report = operation({
  name: 'report',
  summary: 'Writes the status, the parameters and their correlations to a channel.',
  example: '$f report stdout text',
  parameters: {
    channel: text('An open channel.'),
    format: optional(choice('The only format.', ['text'])),
  },
  run: ({ channel }, handle) => void handle.session.tcl.call(['::puts', channel, reportOf(handle)]),
});

function chiSquareLevel({ datasets, covariance }: FitResult): number {
  const test = chiSquareTest(datasets, covariance.length, -1);
  if (!test) throw new UserError('there is no chi-square for unbinned data, or for the method L2');
  if (test.degreesOfFreedom <= 0) throw new UserError('the fit has no degrees of freedom');
  return test.probability;
}

function simulationFor({ session }: Handle, samples: number, showsProgress: boolean): Simulation {
  const period = Math.ceil(samples / PROGRESS_LINES);
  const onSample = (done: number): void => {
    if (showsProgress && (done % period === 0 || done === samples)) {
      session.print(`${done} of ${samples} samples fitted`);
    }
  };
  return { samples, random: session.state(Ranlux), monitor: session, onSample };
}

function bandwidthCount({ session }: Handle): number {
  const given = session.tcl.getVariable(BANDWIDTHS.variable);
  return given
    ? readArgument(BANDWIDTHS.variable, integer('A count.', BANDWIDTHS.range), [given], undefined)
    : BANDWIDTHS.usual;
}

const goodness = operation({
  name: 'goodness',
  summary: 'Gives the probability of a fit at least as poor as this one.',
  details:
    'chisq is for binned data, and ks, ksmc and multires for 1-D data. ks is quick but too lenient; ' +
    'ksmc and multires calibrate themselves by fitting simulated samples.',
  example: '$f goodness ksmc 200',
  parameters: {
    test: choice('The test.', ['chisq', 'ks', 'ksmc', 'multires']),
    samples: optional(
      orEmpty(integer('How many samples to simulate; 1000 by default.', { min: 1 })),
    ),
    progress: optional(boolean('Whether to print how far the simulation has come.'), false),
  },
  run({ test, samples = DEFAULT_SAMPLES, progress }, handle) {
    const fitted = handle.requireComplete();
    if (test === 'chisq') return chiSquareLevel(fitted.result);
    if (test === 'ks') return kolmogorovLevel(fitted, handle.session);
    const simulation = simulationFor(handle, samples, progress);
    if (test === 'ksmc') return simulatedKolmogorovLevel(fitted, simulation);
    return multiresolutionLevel(fitted, simulation, bandwidthCount(handle));
  },
});

export const RUNNING = [
  fitOperation,
  goodness,
  report,
  plainOperationsOn<Handle>('$f')('print', 'Prints the report.', (handle) =>
    handle.session.print(reportOf(handle)),
  ),
];
