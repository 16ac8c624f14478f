import { UserError } from '../../../../language/errors';
import { boolean, flag, optional } from '../../../../language/parameters';
import {
  conjugateSeries,
  divideSeries,
  multiplySeries,
  seriesOfValues,
  valuesOfSeries,
} from '../../../compute/fourier/series';
import {
  phaseSpectrumOf,
  powerSpectrumOf,
  seriesOfSpectra,
} from '../../../compute/fourier/spectra';
import { isPowerOfTwo } from '../../../compute/fourier/transform';
import { requireNoNegativeBin } from '../../../compute/histograms/bins';
import { histogramOf, replaceContents } from '../../../compute/histograms/contents';
import { sumOf } from '../../../compute/statistics/moments';
import type { Histogram } from '../../../objects/histogram';
import { hsxCommands } from '../../declare';
import { notNegative } from '../checked-numbers';
import { printBins, withHistogram } from '../examples';
import { histogramToChange, histogramToRead } from '../histogram-parameters';
import { bookItem, NEW_ITEM } from '../new-item';

const command = hsxCommands('Fourier transforms');

const SERIES = histogramToRead('Fourier coefficients, as hs::1d_fft leaves them.', 1);
const SPECTRUM = histogramToChange('The target, with half as many bins.', 1);

/** An example in which `$c` holds the coefficients of `$h`. */
function withSeries(...lines: string[]): string {
  return withHistogram(
    1,
    'set c [hs::duplicate_axes $h 2 Series Demo]',
    'hs::1d_fft $h $c 1',
    ...lines,
  );
}

const WITH_SPECTRA = [
  'set power [hs::create_1d_hist 3 Power Demo harmonic power 2 0.5 2.5]',
  'set phase [hs::duplicate_axes $power 4 Phase Demo]',
  'lassign [hs::1d_fourier_power $c $power] constant rest',
  'hs::1d_fourier_phase $c $phase',
];

function requireBins(name: string, { binCount }: Histogram, wanted: number): void {
  if (binCount !== wanted) {
    throw new UserError(`${name}: expected ${wanted} bins but got ${binCount}`);
  }
}

function harmonicsOf(name: string, { binCount }: Histogram): number {
  if (binCount % 2 === 0) return binCount / 2;
  throw new UserError(`${name}: expected an even number of bins but got ${binCount}`);
}

function likeSeries({ axes, valueLabel }: Histogram, contents: Float64Array): Histogram {
  return histogramOf(axes, valueLabel, { contents });
}

const fft = command({
  name: 'hs::1d_fft',
  summary: 'Turns the N contents of a 1-D histogram into Fourier coefficients, or back.',
  details:
    'The coefficients stand in the order A0, A1, B1, A2, B2, ..., such that bin k holds A0/2 plus the sum over m of Am cos(2 pi m k/N) + Bm sin(2 pi m k/N). N must be a power of 2 unless -anylength is given.',
  example: withSeries(printBins(1, '$c')),
  parameters: {
    id1: histogramToRead('The source.', 1),
    id2: histogramToChange('The target, with as many bins; it may be the source.', 1),
    is_direct: boolean('1 to find the coefficients, 0 to get the contents back from them.'),
    accumulate: optional(boolean('Whether to add to the target rather than overwrite it.'), false),
  },
  options: { anylength: flag('Accept any number of bins.') },
  run({ id1: source, id2: target, is_direct, accumulate, anylength }) {
    requireBins('id2', target, source.binCount);
    if (!anylength && !isPowerOfTwo(source.binCount)) {
      throw new UserError(
        `id1: ${source.binCount} bins are not a power of 2; add -anylength to go on`,
      );
    }
    const result = (is_direct ? seriesOfValues : valuesOfSeries)(source.contents);
    const added = (value: number, bin: number): number => value + target.contents[bin];
    replaceContents(target, accumulate ? result.map(added) : result);
  },
});

const conjugate = command({
  name: 'hs::1d_fourier_conjugate',
  summary: 'Copies an even number of Fourier coefficients, changing the sign of every sine term.',
  example: withSeries('hs::1d_fourier_conjugate $c $c', printBins(1, '$c')),
  parameters: {
    id1: SERIES,
    id2: histogramToChange('The target, with as many bins; it may be the source.', 1),
  },
  run({ id1: source, id2: target }) {
    requireBins('id2', target, 2 * harmonicsOf('id1', source));
    replaceContents(target, conjugateSeries(source.contents));
  },
});

const multiply = command({
  name: 'hs::1d_fourier_multiply',
  summary: 'Makes the coefficients of the circular convolution of two signals; gives the new id.',
  example: withSeries(printBins(1, '[hs::1d_fourier_multiply 3 Product Demo $c $c]')),
  parameters: { ...NEW_ITEM, id1: SERIES, id2: SERIES },
  run({ id1, id2, ...names }, context) {
    requireBins('id2', id2, id1.binCount);
    return bookItem(context, names, likeSeries(id1, multiplySeries(id1.contents, id2.contents)));
  },
});

const divide = command({
  name: 'hs::1d_fourier_divide',
  summary: 'Makes the coefficients of one signal deconvolved by another; gives the new id.',
  example: withSeries(printBins(1, '[hs::1d_fourier_divide 3 Ratio Demo $c $c]')),
  parameters: {
    ...NEW_ITEM,
    id1: SERIES,
    id2: SERIES,
    ignorediv0: optional(
      boolean('Whether a harmonic that id2 lacks gives 0, not an error.'),
      false,
    ),
  },
  run({ id1, id2, ignorediv0, ...names }, context) {
    requireBins('id2', id2, id1.binCount);
    const ratio = divideSeries(id1.contents, id2.contents, ignorediv0);
    return bookItem(context, names, likeSeries(id1, ratio));
  },
});

const power = command({
  name: 'hs::1d_fourier_power',
  summary: 'Fills a histogram with the power of each harmonic, from the first on.',
  details:
    'Gives the power of the constant term and the total of the harmonics. Together they make the sum of the squared contents that were transformed.',
  example: withSeries(...WITH_SPECTRA, printBins(1, '$power')),
  parameters: { id1: SERIES, id2: SPECTRUM },
  run({ id1: series, id2: target }) {
    requireBins('id2', target, harmonicsOf('id1', series));
    const { constant, harmonics } = powerSpectrumOf(series.contents);
    replaceContents(target, harmonics);
    return [constant, sumOf(harmonics)];
  },
});

const phase = command({
  name: 'hs::1d_fourier_phase',
  summary: 'Fills a histogram with the phase of each harmonic, atan2(Bm, Am), from the first on.',
  details: 'The last harmonic has no sine, so its bin holds atan2 of A0 and its own coefficient.',
  example: withSeries(...WITH_SPECTRA, printBins(1, '$phase')),
  parameters: { id1: SERIES, id2: SPECTRUM },
  run({ id1: series, id2: target }) {
    requireBins('id2', target, harmonicsOf('id1', series));
    replaceContents(target, phaseSpectrumOf(series.contents));
  },
});

const synthesize = command({
  name: 'hs::1d_fourier_synthesize',
  summary: 'Fills a histogram with the Fourier coefficients that have given powers and phases.',
  example: withSeries(
    ...WITH_SPECTRA,
    'hs::1d_fourier_synthesize $c $constant $power $phase',
    printBins(1, '$c'),
  ),
  parameters: {
    id: histogramToChange('The target, with twice as many bins as each spectrum.', 1),
    P_0: notNegative('The power of the constant term.'),
    id_power: histogramToRead('The powers, as from hs::1d_fourier_power.', 1),
    id_phase: histogramToRead('The phases, as from hs::1d_fourier_phase.', 1),
  },
  run({ id: target, P_0: constant, id_power: powers, id_phase: phases }) {
    requireBins('id_power', powers, harmonicsOf('id', target));
    requireBins('id_phase', phases, powers.binCount);
    requireNoNegativeBin(powers, 'power spectra');
    replaceContents(
      target,
      seriesOfSpectra({ constant, harmonics: powers.contents }, phases.contents),
    );
  },
});

export const fourierCommands = [fft, conjugate, multiply, divide, power, phase, synthesize];
