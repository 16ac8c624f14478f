/** What `hs::config_histoscope` sets for the plots that follow. */
import { readOptions } from '../../../../language/bind-arguments';
import type { Parameter, ValuesOf } from '../../../../language/command';
import {
  boolean,
  finite,
  integer,
  optional,
  parameter,
  repeated,
  word,
} from '../../../../language/parameters';
import { TextWord, unexpectedWord } from '../../../../language/word';
import { overridden } from '../../../displays/description';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { colorScale } from './appearance/color-scales';
import { font } from './appearance/fonts';
import { EXAMPLE_PLANE } from './examples';

export const lineWidth: Parameter<number> = parameter(
  { role: 'number', description: 'The least width of the lines that hs::generate_ps writes.' },
  (given) => {
    const width = finite('').read([given], undefined);
    if (width < 0) throw unexpectedWord('a width of at least 0', given);
    return width;
  },
);

const SETTINGS = {
  commentFont: optional(font('The font of hs::comment.')),
  titleFont: optional(font('The font of the title of a single plot.')),
  mplotTitleFont: optional(font('The font of the titles in a multiplot.')),
  printTitles: optional(boolean('Whether the titles of windows are drawn.')),
  defaultColorScale: optional(colorScale('The colours of plots without -colorscale.')),
  minLineWidth: optional(lineWidth),
  scatThicken: optional(boolean('Whether scatter plots have large points.')),
  scat3dThicken: optional(boolean('Whether 3-D scatter plots have large points.')),
  autoHelp: optional(boolean('Accepted for older scripts, and without effect.')),
  bufferGraphics: optional(boolean('Accepted, and without effect: plots do not flicker.')),
  printCoords: optional(boolean('Accepted, and without effect: a panel shows the coordinates.')),
  updatePeriod: optional(integer('Accepted, and without effect: plots follow their items.')),
};

type Values = Partial<ValuesOf<typeof SETTINGS>>;

/** Each run of a script starts afresh, so that it draws the same whatever ran before. */
export class Preferences {
  values: Values = {};

  constructor({ windows }: CommandContext) {
    windows.onBeginRun(() => (this.values = {}));
  }

  change(values: Values): void {
    this.values = overridden(this.values, values);
  }
}

export const configureCommand = hsxCommands('Windows')({
  name: 'hs::config_histoscope',
  summary: 'Sets fonts, colours and other defaults for the plots that follow.',
  details: 'The options may be written without their dash.',
  parameters: {
    words: repeated({ ...word('Each option, then its value.'), choices: Object.keys(SETTINGS) }),
  },
  options: SETTINGS,
  optionPlace: 'inside',
  example: `hs::config_histoscope defaultColorScale magma titleFont {Times 20 bold}
${EXAMPLE_PLANE}\nhs::show_histogram $h -mode tartan`,
  run({ words }, context) {
    const dashed = words.map((each, at) =>
      at % 2 === 0 ? new TextWord(each.text().replace(/^-?/, '-')) : each,
    );
    context.state(Preferences).change(readOptions(SETTINGS, dashed, context));
  },
});
