/** Histograms and profiles. SOPHYA's have bins of one width, and captions that repeat their numbers. */
import { sumOf } from '../../../compute/statistics/moments';
import type { Histogram } from '../../../objects/histogram';
import type { Profile } from '../../../objects/profile';
import { Table } from '../../../objects/table';
import { binColumn, edgeColumns } from '../../bin-columns';
import { MIDDLE_REGION, plainClassId, PROFILE_ERROR_KINDS, transposedRegions } from '../layout';
import { MAX_INT32, type ItemWriter } from './item-writer';
import { writeNtuple } from './ntuples';
import type { Output } from './output';

/** A lower limit above the upper one lets a profile take every value. */
const NO_LIMITS = [1, -1];

interface Bins {
  readonly values: Float64Array;
  readonly squaredErrors?: Float64Array;
}

function brief(value: number): number {
  return Number(value.toPrecision(6));
}

function writeHisto(
  binned: Histogram | Profile,
  { values, squaredErrors }: Bins,
  writer: ItemWriter,
): void {
  const { axes, entries, outside } = binned;
  const { bins, low, high } = axes[0];
  const [underflow, , overflow] = outside;
  const width = axes[0].width(0);
  const sum = sumOf(binned.kind === 'profile' ? binned.weights : values);
  const hasErrors = Number(Boolean(squaredErrors));
  writer.object(plainClassId('Histo'), () => {
    writer.string(
      `V_2 mBins=${String(bins).padStart(6)}  NEnt=${String(entries).padStart(15)}  errok=${hasErrors}`,
    );
    writer.string(`binw=${brief(width)}  mMin=${brief(low)} mMax=${brief(high)}`);
    writer.string(`mUnder=${brief(underflow)} mOver=${brief(overflow)} nHist=${brief(sum)}`);
    writer.scalars('int32', bins);
    writer.scalars('uint64', Math.max(0, Math.round(entries)));
    writer.scalars('int32', hasErrors);
    writer.scalars('float64', width, low, high, underflow, overflow, sum);
    writer.string(`Histo: Tableau des donnees ${bins}`);
    writer.array('float64', values);
    if (!squaredErrors) return;
    writer.string(`Histo: Tableau des erreurs ${bins}`);
    writer.array('float64', squaredErrors);
  });
}

function writeHisto2D(histogram: Histogram, { values, squaredErrors }: Bins, output: Output): void {
  const { writer } = output;
  const [x, y] = histogram.axes;
  const [sum, hasErrors] = [sumOf(values), Number(Boolean(squaredErrors))];
  const entries = Math.min(histogram.entries, MAX_INT32);
  if (entries < histogram.entries) output.lose('so large a number of entries');
  const regions = transposedRegions(histogram.outside);
  regions[MIDDLE_REGION] = sumOf(regions);
  function writeRows(what: string, bins: Float64Array): void {
    writer.string(`Histo2D: Tableau des ${what} ${bins.length} = ${x.bins} * ${y.bins}`);
    for (let start = 0; start < bins.length; start += x.bins) {
      writer.array('float64', bins.subarray(start, start + x.bins));
    }
  }
  writer.object(plainClassId('Histo2D'), () => {
    writer.string(`nx=${x.bins}  ny=${y.bins}  nxy=${values.length} errok=${hasErrors}`);
    writer.string(`nHist=${brief(sum)} nEntries=${entries}`);
    writer.string(`wbinx=${brief(x.width(0))} wbiny=${brief(y.width(0))}`);
    writer.string(
      `xmin=${brief(x.low)} xmax=${brief(x.high)} ymin=${brief(y.low)} ymax=${brief(y.high)}`,
    );
    writer.string('projx/y=0 0 nbandx/y=0 0 nbslix/y=0 0');
    writer.string(`mOver ${regions.map(brief).join(' ')}`);
    writer.scalars('int32', x.bins, y.bins, values.length, hasErrors, entries);
    writer.scalars('float64', sum, x.low, x.high, y.low, y.high, x.width(0), y.width(0));
    writer.array('float64', regions);
    writer.scalars('int32', 0, 0, 0, 0, 0, 0); // No projections, slices or bands.
    writeRows('donnees', values);
    if (squaredErrors) writeRows('erreurs', squaredErrors);
  });
}

function writeHistogram(histogram: Histogram, output: Output): void {
  const { contents, errors, squaredWeights } = histogram;
  if (errors?.negative) output.lose('its lower errors');
  const bins = {
    values: contents,
    squaredErrors: errors?.positive.map((error) => error ** 2) ?? squaredWeights,
  };
  if (histogram.dimension === 1) writeHisto(histogram, bins, output.writer);
  else writeHisto2D(histogram, bins, output);
}

function writeProfile(profile: Profile, output: Output): void {
  const { writer } = output;
  const { weights, means, squaredWeights, squaredDeviations } = profile;
  const errorMode = PROFILE_ERROR_KINDS.indexOf(profile.errorKind);
  if (squaredWeights.some((square, bin) => square !== weights[bin])) {
    output.lose('its sums of squared weights');
  }
  const sums = means.map((mean, bin) => mean * weights[bin]);
  writer.object(plainClassId('HProf'), () => {
    writer.string(
      `HProf: YMin=${NO_LIMITS[0].toFixed(6)}  YMax=${NO_LIMITS[1].toFixed(6)}  Opt=${errorMode}`,
    );
    writer.scalars('int32', profile.binCount);
    writer.scalars('float64', ...NO_LIMITS);
    writer.scalars('uint16', errorMode);
    writer.string('HProf: SumY SumY2 SumW');
    writer.array('float64', sums);
    writer.array(
      'float64',
      sums.map((sum, bin) => squaredDeviations[bin] + sum * means[bin]),
    );
    writer.array('float64', weights);
    writeHisto(
      profile,
      { values: means, squaredErrors: means.map((_, bin) => profile.errorAt(bin) ** 2) },
      writer,
    );
  });
}

function writeRowForEachBin(binned: Histogram | Profile, output: Output): void {
  output.lose('such bins (it becomes an ntuple with a row for each, and no overflows)');
  const values = binned.kind === 'histogram' ? binned.contents : binned.means;
  const table = new Table([
    ...edgeColumns(binned),
    binColumn(binned, 'val', (bin) => values[bin]),
    binColumn(binned, 'err', (bin) => binned.errorAt(bin)),
    ...(binned.kind === 'profile' ? [binColumn(binned, 'nb', (bin) => binned.weights[bin])] : []),
  ]);
  table.header = binned.header;
  writeNtuple(table, output);
}

export function writeBinned(binned: Histogram | Profile, output: Output): void {
  const { axes, dimension } = binned;
  if (binned.valueLabel || axes.some(({ label }) => label)) output.lose('its axis labels');
  if (binned.invalidEntries + binned.infiniteEntries > 0) {
    output.lose('its counts of NaN and infinite fills');
  }
  const mostAxes = binned.kind === 'histogram' ? 2 : 1;
  if (dimension > mostAxes || axes.some(({ spacing }) => spacing !== 'regular')) {
    writeRowForEachBin(binned, output);
    return;
  }
  if (binned.header.length > 0) output.lose('its header');
  if (binned.kind === 'histogram') writeHistogram(binned, output);
  else writeProfile(binned, output);
}
