/** Commands that draw the words of the interpreter's variables. */
import type { Parameter } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { finite, optional, parameter } from '../../../../language/parameters';
import { TextWord } from '../../../../language/word';
import type { TextAnnotation } from '../../../../webview/figure/annotations';
import { mergeSettings } from '../../../displays/description';
import type { CommandContext } from '../../context';
import { picCommands } from '../../declare';
import { textLooks } from './annotation-commands';
import { graphicAttributes } from './attributes';
import { Placement, showDisplay } from './placement';

const declare = picCommands('Drawing');

interface Variable {
  readonly name: string;
  readonly words: readonly string[];
}

/** Between a text that lies over a plot and the corner of its frame, in pixels. */
const CORNER_GAP = 14;

function variable(description: string): Parameter<Variable, CommandContext> {
  return parameter({ role: 'text', description }, (word, { pic }: CommandContext) => {
    const name = word.text();
    const words = pic.getVariable(name);
    if (words) return { name, words };
    throw new UserError(`there is no variable "${name}"; give its name, without $`);
  });
}

const bargraph = declare({
  name: 'bargraph',
  summary: 'Draws a bar for each number in a variable.',
  parameters: {
    values: variable('The name of the variable that holds the numbers.'),
    names: optional(variable('The name of the variable that holds the names of the bars.')),
    notes: optional(
      variable('The name of the variable that holds texts for the ends of the bars.'),
    ),
    attributes: graphicAttributes,
  },
  example:
    'set moons ( 0 0 1 2 )\nset planets ( Mercury Venus Earth Mars )\nbargraph moons planets - barvaluelabel',
  run({ values: { name, words }, names, notes, attributes }, context) {
    const uneven = [names, notes].find((other) => other && other.words.length !== words.length);
    if (uneven) {
      throw new UserError(
        `"${name}" has ${words.length} words, but "${uneven.name}" has ${uneven.words.length}`,
      );
    }
    const values = Float64Array.from(words, (word) =>
      finite('').read([new TextWord(word)], undefined),
    );
    const categories = [...(names?.words ?? words.map((_, bar) => String(bar)))];
    const labels = notes && [...notes.words];
    showDisplay(
      { kind: 'bars', name, values, categories, labels, style: attributes.style },
      attributes,
      context,
    );
  },
});

const textdrawer = declare({
  name: 'textdrawer',
  summary: 'Shows the words of a variable as lines of text, in a zone of their own or over a plot.',
  parameters: {
    lines: variable('The name of the variable; each of its words is a line.'),
    attributes: graphicAttributes,
  },
  example: "set notes ( 'Run 12' 'Field off' )\ntextdrawer notes 'frame font=times,bold,18'",
  run({ lines, attributes }, context) {
    const placement = context.state(Placement);
    const isOverPlot = attributes.place === 'same' && placement.hostFor(attributes) !== undefined;
    const position: Pick<TextAnnotation, 'at' | 'anchor'> = isOverPlot
      ? {
          at: { x: { frame: 0, pixels: CORNER_GAP }, y: { frame: 1, pixels: -CORNER_GAP } },
          anchor: 'nw',
        }
      : { at: { x: { pad: 0.5 }, y: { pad: 0.5 } }, anchor: 'center' };
    const text = { ...textLooks(lines.words.join('\n'), attributes.style), ...position };
    const pad = mergeSettings(attributes.pad, { annotations: [text] });
    placement.place([], { ...attributes, pad, style: {} });
  },
});

export const variablePlotCommands = [bargraph, textdrawer];
