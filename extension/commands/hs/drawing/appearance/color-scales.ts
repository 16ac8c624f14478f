/** The colour scales that scripts define for tartans and coloured scatter plots. */
import type { Parameter } from '../../../../../language/command';
import { UserError } from '../../../../../language/errors';
import { integer, listOf, parameter, text } from '../../../../../language/parameters';
import { didYouMean } from '../../../../../language/suggest';
import type { ColorAxis } from '../../../../../webview/figure/figure';
import type { Color } from '../../../../../webview/figure/styles';
import { COLOR_MAP_NAMES } from '../../../../../webview/scene/color-maps';
import type { CommandContext } from '../../../context';
import { hsxCommands } from '../../../declare';
import { EXAMPLE_PLANE } from '../examples';
import { color, colorsBetween, colorSpace, fixedColor } from './colors';

export const COLOR_COUNTS = { min: 2, max: 2000 };

export type Palette = Pick<ColorAxis, 'map' | 'colors' | 'under' | 'over'>;

export interface ColorScale {
  readonly tag: string;
  palette: Palette;
  /** Whether plots that are on screen follow a change of the palette. */
  isShared?: boolean;
}

export function paletteOf(colors: readonly Color[], under?: Color, over?: Color): Palette {
  const { min, max } = COLOR_COUNTS;
  if (colors.length < min || colors.length > max) {
    throw new UserError(`a colour scale has ${min} to ${max} colours, not ${colors.length}`);
  }
  return {
    colors: colors.map(fixedColor),
    under: under && fixedColor(under),
    over: over && fixedColor(over),
  };
}

export class ColorScales {
  private readonly scales = new Map<string, ColorScale>();
  private lastNumber = 0;

  constructor(private readonly context: CommandContext) {}

  /** A scale that already has the tag takes the new colours. */
  define(palette: Palette, tag = this.freeTag()): ColorScale {
    const scale = this.scales.get(tag) ?? { tag, palette };
    this.scales.set(tag, scale);
    this.recolor(scale, palette);
    return scale;
  }

  require(tag: string, alternatives: readonly string[] = []): ColorScale {
    const scale = this.scales.get(tag);
    if (scale) return scale;
    const hint = didYouMean(tag, [...this.scales.keys(), ...alternatives]);
    throw new UserError(`no colour scale has the tag "${tag}"${hint}`);
  }

  delete({ tag }: ColorScale): void {
    this.scales.delete(tag);
  }

  /** Pads are known to use a scale by holding its very list of colours, so no two scales share one. */
  recolor(scale: ColorScale, palette: Palette): void {
    const former = scale.palette.colors;
    scale.palette = { ...palette, colors: palette.colors?.slice() };
    if (!scale.isShared) return;
    for (const window of this.context.windows.all()) {
      for (const pad of window.description.pads) {
        if (pad.settings.color?.colors !== former) continue;
        const recolored = { ...pad.settings.color, ...scale.palette };
        window.setPad({ ...pad, settings: { ...pad.settings, color: recolored } });
      }
    }
  }

  private freeTag(): string {
    const tag = `color_scale_${++this.lastNumber}`;
    return this.scales.has(tag) ? this.freeTag() : tag;
  }
}

function ownScale(description: string): Parameter<ColorScale, CommandContext> {
  return parameter({ role: 'text', description }, (word, context: CommandContext) =>
    context.state(ColorScales).require(word.text()),
  );
}

/** The tag of a script's own scale, or the name of a colour map. */
export function colorScale(description: string): Parameter<ColorScale, CommandContext> {
  const info = { role: 'text', description, choices: COLOR_MAP_NAMES } as const;
  return parameter(info, (word, context: CommandContext): ColorScale => {
    const tag = word.text();
    if (COLOR_MAP_NAMES.includes(tag)) return { tag, palette: { map: tag } };
    return context.state(ColorScales).require(tag, COLOR_MAP_NAMES);
  });
}

const declare = hsxCommands('Colour scales');

const UNDERFLOW = color('The colour of values below -zmin.');
const OVERFLOW = color('The colour of values above -zmax.');
const EXAMPLE_SCALE = 'set scale [hs::create_general_color_scale gray {navy teal gold} red]';
const SHOW_EXAMPLE = `${EXAMPLE_PLANE}\nhs::show_histogram $h -mode tartan -colorscale $scale`;

const createGeneral = declare({
  name: 'hs::create_general_color_scale',
  summary: 'Makes a colour scale from a list of colours, and gives its tag.',
  parameters: {
    underflow_color: UNDERFLOW,
    color_list: listOf(
      color('The colours from low to high, each for an equal share of the range.'),
    ),
    overflow_color: OVERFLOW,
  },
  example: `${EXAMPLE_SCALE}\n${SHOW_EXAMPLE}`,
  run: ({ underflow_color, color_list, overflow_color }, context) =>
    context.state(ColorScales).define(paletteOf(color_list, underflow_color, overflow_color)).tag,
});

const createLinear = declare({
  name: 'hs::create_linear_color_scale',
  summary: 'Makes a colour scale that runs evenly from one colour to another, and gives its tag.',
  parameters: {
    colorspace: colorSpace,
    ncolors: integer('The number of colours.', COLOR_COUNTS),
    underflow_color: UNDERFLOW,
    start_color: text('The lowest colour: a name, #rrggbb, or a form such as HSV:240/1/1.'),
    end_color: text('The highest colour.'),
    overflow_color: OVERFLOW,
  },
  example: `set scale [hs::create_linear_color_scale CIELab 20 gray ivory navy red]\n${SHOW_EXAMPLE}`,
  run(values, context) {
    const { colorspace, start_color, end_color, ncolors } = values;
    const colors = colorsBetween(colorspace, start_color, end_color, ncolors);
    const palette = paletteOf(colors, values.underflow_color, values.overflow_color);
    return context.state(ColorScales).define(palette).tag;
  },
});

const use = declare({
  name: 'hs::use_color_scale',
  summary: 'Makes the plots that use a colour scale follow hs::replace_color_scale.',
  parameters: { tag: ownScale('The scale.') },
  example: `${EXAMPLE_SCALE}\nhs::use_color_scale $scale`,
  run({ tag: scale }) {
    scale.isShared = true;
  },
});

const replace = declare({
  name: 'hs::replace_color_scale',
  summary: 'Gives one colour scale the colours of another.',
  details: 'Plots that are already shown change too, if hs::use_color_scale was called for it.',
  parameters: {
    old_tag: ownScale('The scale that changes.'),
    new_tag: ownScale('The scale whose colours it takes.'),
  },
  example: `${EXAMPLE_SCALE}\nhs::use_color_scale $scale\n${SHOW_EXAMPLE}
hs::replace_color_scale $scale [hs::create_linear_color_scale RGB 8 gray white brown red]`,
  run: ({ old_tag, new_tag }, context) =>
    context.state(ColorScales).recolor(old_tag, new_tag.palette),
});

const remove = declare({
  name: 'hs::delete_color_scale',
  summary: 'Forgets the tag of a colour scale. Plots that use it keep its colours.',
  parameters: { tag: ownScale('The scale.') },
  example: `${EXAMPLE_SCALE}\nhs::delete_color_scale $scale`,
  run: ({ tag: scale }, context) => context.state(ColorScales).delete(scale),
});

export const colorScaleCommands = [createGeneral, createLinear, use, replace, remove];
