/** Histograms and bar graphs. */
import type { Scale } from '../../../../../webview/figure/figure';
import type { CellView } from '../../../../displays/description';
import { setting, styling, type Attribute } from './attribute';
import { readEntry, readFraction, readLimits, readNumber, readPositive, readRange } from './values';

const SCALES: Readonly<Record<string, Scale>> = { lin: 'linear', log: 'log' };

const CELL_VIEWS: Readonly<Record<string, CellView>> = {
  img: 'color',
  var: 'box',
  hbk: 'character',
  pts: 'cloud',
  lego: 'lego',
  surf: 'surface',
  contour: 'contour',
};

export const BINS: readonly Attribute[] = [
  styling('hbincont', 'Show the contents of the bins; the default.', { binQuantity: 'content' }),
  styling('hbinerr', 'Show the errors of the bins.', { binQuantity: 'error' }),
  styling('hbinent', 'Show the entries of the bins.', { binQuantity: 'entries' }),
  styling('hscale=', 'Multiply what the bins show.', ([factor]) => ({
    valueScale: readNumber(factor),
  })),
  styling('hoffset=', 'Add to what the bins show.', ([offset]) => ({
    valueOffset: readNumber(offset),
  })),
  styling('hs1', 'Undo hscale= and hoffset=.', { valueScale: 1, valueOffset: 0 }),
  styling('stacked', 'With same: stand on the last histogram or bar graph.', { stacked: true }),
  styling(
    'h2disp=',
    'img colours, var boxes, hbk characters, lego, surf, contour, or pts dots with the share of pixels to dot.',
    ([view, density]) => ({
      cellView: readEntry(CELL_VIEWS, view),
      cloudDensity: density ? readFraction(density) : undefined,
    }),
  ),
  setting(
    'h2scale=',
    'lin or log: the scale of the values of a 2-D histogram. A base after log changes nothing.',
    ([name, base]) => {
      if (base) readPositive(base);
      const scale = readEntry(SCALES, name);
      return { color: { scale }, z: { scale } };
    },
  ),
  setting('h2dyn=', 'The values, min,max, at the ends of that scale.', ([min, max]) => ({
    color: readLimits(min, max),
    z: readLimits(min, max),
  })),
  styling(
    'h2frac=',
    'The strengths, from 0 to 1, of the weakest and the strongest box, character or cloud.',
    ([min, max]) => {
      const ends = [min || '0', max || '1'];
      ends.forEach(readFraction);
      return { strengths: readRange(ends[0], ends[1]) };
    },
  ),
  styling('horizontalbars', 'Bars lie.', { lyingBars: true }),
  styling('verticalbars', 'Bars stand.', { lyingBars: false }),
  styling('packfrac=', 'The share of its place that a bar fills.', ([share]) => ({
    barWidth: readFraction(share),
  })),
  styling('barvaluelabel', 'Write its value at the end of each bar.', { labelled: true }),
  styling('nobarvaluelabel', 'Write no values at the bars.', { labelled: false }),
];
