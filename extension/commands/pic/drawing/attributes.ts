/** Reads the word of graphic attributes that ends most drawing commands. */
import type { Parameter } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { optional, parameter } from '../../../../language/parameters';
import { didYouMean } from '../../../../language/suggest';
import { findColor } from '../../../displays/color-names';
import { mergeSettings, type PadSettings, type Style } from '../../../displays/description';
import type { CommandContext } from '../../context';
import { noticeOnce } from '../../notices';
import { ATTRIBUTES, type Effect, type Place } from './attribute-table';
import { PENDING_ATTRIBUTES } from './pending-attributes';

export interface Attributes {
  readonly place: Place;
  readonly style: Style;
  readonly pad: PadSettings;
}

const NO_ATTRIBUTES: Attributes = { place: 'next', style: {}, pad: {} };

const BY_NAME = new Map(ATTRIBUTES.flatMap((each) => each.names.map((name) => [name, each])));

function effectOf(word: string): Effect {
  const [name] = /^[^=]*=?/.exec(word.toLowerCase()) ?? [''];
  const attribute = BY_NAME.get(name);
  try {
    if (attribute) return attribute.effect(word.slice(name.length).split(','));
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${word}: ${error.message}`) : error;
  }
  if (PENDING_ATTRIBUTES.has(name)) {
    return { notice: `the graphic attribute "${name}" has no effect yet` };
  }
  const color = findColor(word);
  if (color) return { style: { color } };
  const hint = didYouMean(name, [...BY_NAME.keys(), ...PENDING_ATTRIBUTES]);
  return { notice: `warning: unknown graphic attribute "${word}"${hint}` };
}

/** Of two attributes that disagree, the later wins. */
function readAttributes(text: string, context: CommandContext): Attributes {
  let attributes = NO_ATTRIBUTES;
  for (const word of text.match(/\S+/g) ?? []) {
    const { place = attributes.place, style, pad = {}, notice } = effectOf(word);
    if (notice) noticeOnce(context, notice);
    attributes = {
      place,
      style: { ...attributes.style, ...style },
      pad: mergeSettings(attributes.pad, pad),
    };
  }
  return attributes;
}

export const graphicAttributes: Parameter<Attributes, CommandContext> = optional(
  parameter(
    {
      role: 'attributes',
      description: "Graphic attributes in one quoted word, such as 'same red logy'.",
      choices: [...BY_NAME.keys()],
    },
    (word, context: CommandContext) => readAttributes(word.text(), context),
  ),
  NO_ATTRIBUTES,
);
