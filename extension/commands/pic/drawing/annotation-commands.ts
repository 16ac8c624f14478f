/** Commands that add text, lines and arrows to the last plot. */
import { UserError } from '../../../../language/errors';
import { finite, text } from '../../../../language/parameters';
import type { Annotation, Place, TextAnnotation } from '../../../../webview/figure/annotations';
import type { ArrowStyle } from '../../../../webview/figure/styles';
import type { Style } from '../../../displays/description';
import { isSolid } from '../../../displays/solidity';
import type { CommandContext, TartanCommand } from '../../context';
import { picCommands } from '../../declare';
import { graphicAttributes } from './attributes';
import { Placement } from './placement';

const declare = picCommands('Drawing');

const CURVE = 'func x*exp(-x) 0 6';
const PLATE_PADDING = { left: 8, right: 8, top: 6, bottom: 6 };

export function textLooks(
  text: string,
  { color, font, background, framed }: Style,
): Omit<TextAnnotation, 'at'> {
  const border = framed ? (color ?? 'ink') : undefined;
  const padding = (border ?? background) ? PLATE_PADDING : undefined;
  return { kind: 'text', text, color, font, background, border, padding };
}

function placeAt(x: number, y: number): Place {
  return { x: { data: x }, y: { data: y } };
}

function annotate(annotation: Annotation, context: CommandContext): void {
  const placement = context.state(Placement);
  if (placement.lastPad()?.displays.some(isSolid)) {
    throw new UserError('x and y give no place in a 3-D plot; use settitle or textdrawer');
  }
  placement.changeLastPad({ annotations: [annotation] });
}

const addtext = declare({
  name: 'addtext',
  summary: 'Writes a text on the last plot.',
  parameters: {
    x: finite('Where the text starts, on the x axis.'),
    y: finite('Where it stands, on the y axis.'),
    words: text('The text, in quotes. Between dollar signs it is a formula.'),
    attributes: graphicAttributes,
  },
  example: `${CURVE}\naddtext 2 0.3 'the long tail' 'red font=times,italic,16'`,
  run: ({ x, y, words, attributes }, context) =>
    annotate({ ...textLooks(words, attributes.style), at: placeAt(x, y) }, context),
});

function lineCommand(name: string, summary: string, usualHead?: ArrowStyle): TartanCommand {
  return declare({
    name,
    summary,
    parameters: {
      x1: finite('The x of its start.'),
      y1: finite('The y of its start.'),
      x2: finite('The x of its end.'),
      y2: finite('The y of its end.'),
      attributes: graphicAttributes,
    },
    example: `${CURVE}\n${name} 3 0.3 1.5 0.35 red`,
    run({ x1, y1, x2, y2, attributes }, context) {
      const { color, line, arrow: endArrow = usualHead } = attributes.style;
      const points = [placeAt(x1, y1), placeAt(x2, y2)];
      annotate({ kind: 'line', points, color, line, endArrow }, context);
    },
  });
}

export const annotationCommands = [
  addtext,
  lineCommand('addline', 'Draws a straight line on the last plot.'),
  lineCommand('addarrow', 'Draws an arrow on the last plot; arrow= chooses its head.', {}),
];
