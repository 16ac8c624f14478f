/** The options that concern a whole window, or the axes of one of its pads. */
import type { Parameter, ValuesOf } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import {
  boolean,
  choice,
  finite,
  integer,
  listOf,
  optional,
  parameter,
  text,
} from '../../../../language/parameters';
import { unexpectedWord } from '../../../../language/word';
import type { FigureAxis, Size } from '../../../../webview/figure/figure';
import { COLOR_MAP_NAMES } from '../../../../webview/scene/color-maps';
import { WINDOW_SIDES, type PadSettings } from '../../../displays/description';
import type { CommandContext } from '../../context';
import { noticeOnce } from '../../notices';

/** The empty string gives null, which takes back the value of an earlier call. */
function resettable<Value>(inner: Parameter<Value>): Parameter<Value | null | undefined> {
  return optional({
    ...inner,
    role: 'text',
    read: (words, context) => (words[0].text() === '' ? null : inner.read(words, context)),
  });
}

/** An option that is checked, but has no effect yet. */
function pending<Value>(name: string, inner: Parameter<Value>): Parameter<unknown, CommandContext> {
  return optional({
    ...inner,
    description: `${inner.description} It has no effect yet.`,
    read(words, context: CommandContext) {
      if (words[0].text() === '') return undefined;
      const value = inner.read(words, context);
      noticeOnce(context, `the option -${name} has no effect yet`);
      return value;
    },
  });
}

function margins(description: string): Parameter<number[]> {
  const list = listOf(integer(description));
  return parameter({ role: 'list', description }, (word) => {
    if (word.list().length !== 2) throw unexpectedWord('a list of two integers', word);
    return list.read([word], undefined);
  });
}

const GEOMETRY = /^=?(?:(\d+)x(\d+))?(?:[-+]-?\d+[-+]-?\d+)?$/i;

const geometry = parameter(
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

export const FONT_OPTION = { font: pending('font', text('The font of the axis labels.')) };

const SCALES = ['linear', 'log'] as const;

export const AXIS_OPTIONS = {
  ...FONT_OPTION,
  xmin: resettable(finite('The left end of the x axis.')),
  xmax: resettable(finite('The right end of the x axis.')),
  ymin: resettable(finite('The lower end of the y axis.')),
  ymax: resettable(finite('The upper end of the y axis.')),
  zmin: resettable(finite('The value at the lower end of the colour scale.')),
  zmax: resettable(finite('The value at the upper end of the colour scale.')),
  xscale: optional(choice('The scale of the x axis.', SCALES)),
  yscale: optional(choice('The scale of the y axis.', SCALES)),
  zscale: optional(choice('The scale of the colours.', SCALES)),
  colorscale: resettable(choice('The colour map of a tartan.', COLOR_MAP_NAMES)),
  ipadx: pending('ipadx', margins('Extra pixels to the left and the right of the plot.')),
  ipady: pending('ipady', margins('Extra pixels above and below the plot.')),
};

export const LEGEND_OPTION = { legend: resettable(boolean('Whether several plots get a legend.')) };

export const LABEL_OPTIONS = {
  ...LEGEND_OPTION,
  xlabel: optional(text('The label of the x axis.')),
  ylabel: optional(text('The label of the y axis.')),
};

export type WindowValues = Partial<ValuesOf<typeof WINDOW_OPTIONS>>;
type PadValues = WindowValues & Partial<ValuesOf<typeof AXIS_OPTIONS & typeof LABEL_OPTIONS>>;

function axisOf(name: 'x' | 'y' | 'z', values: PadValues): Partial<FigureAxis> {
  const [min, max] = [values[`${name}min`] ?? undefined, values[`${name}max`] ?? undefined];
  if (min !== undefined && max !== undefined && min >= max) {
    throw new UserError(`-${name}min (${min}) must be less than -${name}max (${max})`);
  }
  return { min, max, scale: values[`${name}scale`] };
}

/** The title as it is drawn, and as the window's tab shows it. */
export function titlesOf({ title }: WindowValues): { drawn?: string; tab?: string } {
  return title?.startsWith('//')
    ? { drawn: '', tab: title.slice(2) }
    : { drawn: title, tab: title };
}

export function padSettingsOf(values: PadValues): PadSettings {
  return {
    title: titlesOf(values).drawn,
    x: { ...axisOf('x', values), label: values.xlabel },
    y: { ...axisOf('y', values), label: values.ylabel },
    color: { ...axisOf('z', values), map: values.colorscale ?? undefined },
    legend: values.legend ?? undefined,
  };
}
