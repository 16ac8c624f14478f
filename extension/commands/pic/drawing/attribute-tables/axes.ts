/** Axes, their frame and ticks, and the box of a 3-D plot. */
import type { AxesStyle } from '../../../../../webview/figure/figure';
import type { PadSettings } from '../../../../displays/description';
import { attribute, setting, styling, type Attribute } from './attribute';
import {
  readBackground,
  readFraction,
  readInteger,
  readLimits,
  readPair,
  readRange,
  readRegion,
} from './values';

const MOST_TICKS = 100;

/** Each axis takes two values. */
function limitsOf(names: readonly ('x' | 'y' | 'z')[]): (values: readonly string[]) => PadSettings {
  return (values) =>
    Object.fromEntries(
      names.map((name, along) => {
        const [min, max] = readRange(values[2 * along], values[2 * along + 1]);
        return [name, { min, max }];
      }),
    );
}

/** Each also has a spelling that ends in `grid`. */
function frames(name: string, description: string, axes: AxesStyle): Attribute[] {
  return [
    setting(name, `${description}.`, { axes, grid: false }),
    setting(`${name}grid`, `${description}, and grid lines.`, { axes, grid: true }),
  ];
}

function tickLabels(
  name: string,
  what: string,
  padOf: (axis: { tickLabels: boolean }) => PadSettings,
): Attribute[] {
  return [
    setting(name, `Number the ticks of ${what}; the default.`, padOf({ tickLabels: true })),
    setting(`no${name}`, `Leave the ticks of ${what} unnumbered.`, padOf({ tickLabels: false })),
  ];
}

const SCALES = [
  ...(['x', 'y', 'z'] as const).flatMap((name) => [
    setting(`log${name}`, `A logarithmic ${name} axis.`, { [name]: { scale: 'log' } }),
    setting(`lin${name}`, `A linear ${name} axis.`, { [name]: { scale: 'linear' } }),
    setting(
      `${name}limits=`,
      `The limits min,max of ${name}; either may be left out.`,
      ([min, max]) => ({
        [name]: readLimits(min, max),
      }),
    ),
  ]),
  setting('axerl revax invx', 'x grows to the left.', { x: { reversed: true } }),
  setting('axelr', 'x grows to the right.', { x: { reversed: false } }),
  setting('axeud revay invy', 'y grows downward.', { y: { reversed: true } }),
  setting('axedu', 'y grows upward.', { y: { reversed: false } }),
  setting('xylimits=', 'The limits xmin,xmax,ymin,ymax.', limitsOf(['x', 'y'])),
  setting('timex', 'x is in seconds since 1970, and is shown as dates and times.', {
    x: { time: true },
  }),
];

const FRAMES = [
  setting('axesnone', 'No axes.', { axes: { frame: 'none' } }),
  setting('stdaxes defaxes', 'A frame without grid lines; the default.', {
    axes: { frame: 'box' },
    grid: false,
  }),
  ...frames('boxaxes', 'A frame without minor ticks', { frame: 'box', minorTicks: false }),
  ...frames('fineaxes', 'A frame with minor ticks', { frame: 'box', minorTicks: true }),
  ...frames('centeredaxes', 'Axes that cross', { frame: 'centered', minorTicks: false }),
  ...frames('finecenteredaxes', 'Axes that cross, with minor ticks', {
    frame: 'centered',
    minorTicks: true,
  }),
  setting('axescenter=', 'The point x,y where centred axes cross.', (values) => ({
    axes: { center: readPair(values) },
  })),
  setting('grid', 'Draw grid lines.', { grid: true }),
  setting('nogrid', 'Draw no grid lines.', { grid: false }),
  setting(
    'defdrrect=',
    'The frame as left,right,bottom,top, in fractions of the zone.',
    (values) => ({
      frame: readRegion(values),
    }),
  ),
  setting('wbgcol=', 'The colour behind the plot.', ([name]) => ({
    background: readBackground(name),
  })),
  setting('title tit', "Show the object's name or title; the default.", { titled: true }),
  setting('notitle notit', 'No title but one that settitle gives.', { titled: false }),
  setting('nolegend', 'No legend.', { legend: false }),
];

const TICKS = [
  ...tickLabels('labels', 'both axes', (axis) => ({ x: axis, y: axis })),
  ...tickLabels('hlabels', 'x', (x) => ({ x })),
  ...tickLabels('vlabels', 'y', (y) => ({ y })),
  setting('ticks intticks', 'Ticks inside the frame.', { axes: { ticks: 'inside' } }),
  setting('extticks', 'Ticks outside the frame.', { axes: { ticks: 'outside' } }),
  setting('extintticks', 'Ticks across the frame.', { axes: { ticks: 'both' } }),
  setting('noticks', 'No ticks.', { axes: { ticks: 'none' } }),
  setting('minorticks', 'Small ticks between the numbered ones.', { axes: { minorTicks: true } }),
  setting('nominorticks', 'Only the numbered ticks.', { axes: { minorTicks: false } }),
  setting('nbticks=', 'About how many numbered ticks x,y have.', ([x, y = x]) => ({
    x: { tickCount: readInteger(x, 1, MOST_TICKS) },
    y: { tickCount: readInteger(y, 1, MOST_TICKS) },
  })),
  setting(
    'tickslen=',
    'The lengths major,minor of ticks, in fractions of the frame.',
    ([major, minor]) => ({
      axes: {
        tickLengths: [readFraction(major), minor ? readFraction(minor) : readFraction(major) / 2],
      },
    }),
  ),
];

const SOLID_BOX = [
  setting(
    'xyzlimits= limit3dbox=',
    'The limits xmin,xmax,ymin,ymax,zmin,zmax.',
    limitsOf(['x', 'y', 'z']),
  ),
  setting(
    'autoscale3dbox autoscale rescale autoscalexy3dbox autoscalexy rescalexy',
    'Each axis has a scale of its own, and fills the box.',
    { equalScales: false },
  ),
  setting(
    'noautoscale3dbox noautoscale norescale noautoscalez3dbox noautoscalez norescalez',
    'A unit is as long on x, y and z.',
    { equalScales: 'xyz' },
  ),
  setting('noautoscalexy3dbox noautoscalexy norescalexy', 'A unit is as long on x as on y.', {
    equalScales: true,
  }),
  attribute(
    'autoscalez3dbox autoscalez rescalez',
    'z has a scale of its own.',
    (_values, { pad }) => ({
      pad: { equalScales: Boolean(pad.equalScales) },
    }),
  ),
  setting('view=', 'From where a 3-D plot is seen: azimuth,elevation in degrees.', (values) => {
    const [azimuth, elevation] = readPair(values);
    return { view: { azimuth, elevation: Math.max(-90, Math.min(90, elevation)) } };
  }),
  styling('nofade', 'Far points are as strong as near ones.', { fading: false }),
];

export const AXES: readonly Attribute[] = [...SCALES, ...FRAMES, ...TICKS, ...SOLID_BOX];
