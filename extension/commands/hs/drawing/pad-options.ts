/** The options that concern a whole window, or the axes of one of its pads. */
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
import type { Sides } from '../../../../webview/figure/annotations';
import type { FigureAxis, Size, ViewAngles } from '../../../../webview/figure/figure';
import { WINDOW_SIDES, type PadSettings } from '../../../displays/description';
import type { CommandContext } from '../../context';
import { colorScale } from './appearance/color-scales';
import { font } from './appearance/fonts';
import { OVERLAY_STYLES } from './appearance/overlay-styles';
import { Preferences } from './preferences';

/** The empty string gives null, which takes back the value of an earlier call. */
function resettable<Value, Context>(
  inner: Parameter<Value, Context>,
): Parameter<Value | null | undefined, Context> {
  return optional({
    ...inner,
    role: 'text',
    read: (words, context: Context) => (words[0].text() === '' ? null : inner.read(words, context)),
  });
}

export const MARGIN = integer('', { min: -WINDOW_SIDES.max, max: WINDOW_SIDES.max });

export function marginPair(description: string): Parameter<number[]> {
  return parameter({ role: 'list', description }, (word) => {
    if (word.list().length !== 2) throw unexpectedWord('a list of two integers', word);
    return word.list().map((margin) => MARGIN.read([margin], undefined));
  });
}

type MarginPairs = Partial<Record<'ipadx' | 'ipady', readonly number[] | null>>;

export function sidesOf({ ipadx, ipady }: MarginPairs): Sides {
  const [left, right] = ipadx ?? [0, 0];
  const [top, bottom] = ipady ?? [0, 0];
  return { left, right, top, bottom };
}

const GEOMETRY = /^=?(?:(\d+)x(\d+))?(?:[-+]-?\d+[-+]-?\d+)?$/i;

export const geometry = parameter(
  {
    role: 'text',
    description: 'The size of exported pictures, as in 600x400+0+0. The editor places the window.',
  },
  (word): Size | undefined => {
    const match = GEOMETRY.exec(word.text());
    if (!match) throw unexpectedWord('a geometry such as 600x400 or 600x400+10+10', word);
    if (match[1] === undefined) return undefined;
    const [width, height] = [Number(match[1]), Number(match[2])];
    const { min, max } = WINDOW_SIDES;
    if (Math.min(width, height) >= min && Math.max(width, height) <= max) return { width, height };
    throw unexpectedWord(`a width and a height from ${min} to ${max}`, word);
  },
);

export const WINDOW_OPTIONS = {
  title: optional(text('The title. One that starts with // names the window, but is not drawn.')),
  window: optional(text('A name by which other commands can refer to the window.')),
  geometry: optional(geometry),
};

export const FONT_OPTION = { font: resettable(font('The font of the axis labels.')) };

const SCALES = ['linear', 'log'] as const;

export const AXIS_OPTIONS = {
  ...FONT_OPTION,
  xmin: resettable(finite('The left end of the x axis.')),
  xmax: resettable(finite('The right end of the x axis.')),
  ymin: resettable(finite('The lower end of the y axis.')),
  ymax: resettable(finite('The upper end of the y axis.')),
  zmin: resettable(finite('The lower end of the z axis, or of the colour scale.')),
  zmax: resettable(finite('The upper end of the z axis, or of the colour scale.')),
  xscale: optional(choice('The scale of the x axis.', SCALES)),
  yscale: optional(choice('The scale of the y axis.', SCALES)),
  zscale: optional(choice('The scale of the z axis, or of the colours.', SCALES)),
  colorscale: resettable(colorScale('The tag of a colour scale, or the name of a colour map.')),
  ipadx: resettable(marginPair('Pixels to add to the margins {left right}.')),
  ipady: resettable(marginPair('Pixels to add to the margins {top bottom}.')),
};

export const LEGEND_OPTION = { legend: resettable(boolean('Whether several plots get a legend.')) };

export const PAD_OPTIONS = {
  ...AXIS_OPTIONS,
  ...LEGEND_OPTION,
  xlabel: optional(text('The label of the x axis.')),
  ylabel: optional(text('The label of the y axis.')),
  style: optional(choice('A ready-made look for all members.', Object.keys(OVERLAY_STYLES))),
};

export type WindowValues = Partial<ValuesOf<typeof WINDOW_OPTIONS>>;

/** What no option sets comes from configuration files. */
export interface PadValues extends WindowValues, Partial<ValuesOf<typeof PAD_OPTIONS>> {
  readonly view?: ViewAngles;
  readonly hidesWalls?: boolean;
}

export const AXIS_NAMES = ['x', 'y', 'z'] as const;

function axisOf(name: (typeof AXIS_NAMES)[number], values: PadValues): Partial<FigureAxis> {
  const [min, max] = [values[`${name}min`] ?? undefined, values[`${name}max`] ?? undefined];
  if (min !== undefined && max !== undefined && min >= max) {
    throw new UserError(`-${name}min (${min}) must be less than -${name}max (${max})`);
  }
  return { min, max, scale: values[`${name}scale`] };
}

export function requireOrderedLimits(values: PadValues): PadValues {
  for (const name of AXIS_NAMES) axisOf(name, values);
  return values;
}

/** The title as it is drawn, and as the window's tab shows it. */
export function titlesOf({ title }: WindowValues): { drawn?: string; tab?: string } {
  return title?.startsWith('//')
    ? { drawn: '', tab: title.slice(2) }
    : { drawn: title, tab: title };
}

function marginsOf(values: PadValues): PadSettings['margins'] {
  const added = Object.entries(sidesOf(values)).filter(([, pixels]) => pixels > 0);
  return added.length > 0 ? Object.fromEntries(added) : undefined;
}

export function padSettingsOf(values: PadValues, context: CommandContext): PadSettings {
  const scale = values.colorscale ?? context.state(Preferences).values.defaultColorScale;
  return {
    title: titlesOf(values).drawn,
    x: { ...axisOf('x', values), label: values.xlabel },
    y: { ...axisOf('y', values), label: values.ylabel },
    z: axisOf('z', values),
    color: { ...axisOf('z', values), ...scale?.palette },
    legend: values.legend ?? undefined,
    axes: { font: values.font ?? undefined, walls: values.hidesWalls ? false : undefined },
    margins: marginsOf(values),
    view: values.view,
  };
}
