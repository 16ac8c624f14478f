/** Where a plot goes, and what it is called. */
import { attribute, type Attribute } from './attribute';
import { readName, readRegion } from './values';

export const PLACES: readonly Attribute[] = [
  attribute('next', 'Draw in the next zone of the window; the default.', { place: 'next' }),
  attribute('same', 'Draw over the last plot.', { place: 'same', target: undefined }),
  attribute('samew=', 'Draw over the plot of this name.', (values) => ({
    place: 'same',
    target: readName(values),
  })),
  attribute(
    'wname=',
    "The name by which samew= finds the plot; its object's by default.",
    (values) => ({
      padName: readName(values),
    }),
  ),
  attribute('win', 'Draw in a window of its own.', { place: 'win' }),
  attribute('stack', 'Draw in the one window that collects such plots.', { place: 'stack' }),
  attribute(
    'inset inset=',
    'Draw small, on the last plot: left,right,bottom,top as fractions of it.',
    (values) => ({
      place: 'inset',
      inset: values[0] ? readRegion(values) : undefined,
    }),
  ),
  attribute('nodisp', 'Draw nothing.', { place: 'nowhere' }),
  attribute('legend=', 'The name in the legend, with _ for a space.', (values) => {
    const name = readName(values);
    return { seriesName: name.includes('$') ? name : name.replaceAll('_', ' ') };
  }),
];
