/** Reads the word of graphic attributes that ends most drawing commands. */
import type { Parameter } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import { optional, parameter } from '../../../../language/parameters';
import { didYouMean } from '../../../../language/suggest';
import { findColor } from '../../../displays/color-names';
import { mergeSettings } from '../../../displays/description';
import type { CommandContext } from '../../context';
import { noticeOnce } from '../../notices';
import { ATTRIBUTES } from './attribute-tables';
import type { Attributes, Effect } from './attribute-tables/attribute';

export type { Attributes };

const NO_ATTRIBUTES: Attributes = { place: 'next', style: {}, pad: {} };

const BY_NAME = new Map(ATTRIBUTES.flatMap((each) => each.names.map((name) => [name, each])));

function nameIn(word: string): string {
  return word.toLowerCase().replace(/=.*/, '=');
}

/** Nothing, for a word that is no attribute. */
function effectOf(word: string, before: Attributes): Effect | undefined {
  const name = nameIn(word);
  const attribute = BY_NAME.get(name);
  try {
    if (attribute) return attribute.effect(word.slice(name.length).split(','), before);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${word}: ${error.message}`) : error;
  }
  const color = findColor(word);
  return color === undefined ? undefined : { style: { color } };
}

function describeUnknown(word: string): string {
  return `unknown graphic attribute "${word}"${didYouMean(nameIn(word), BY_NAME.keys())}`;
}

function faultOf(word: string): string | undefined {
  try {
    return effectOf(word, NO_ATTRIBUTES) ? undefined : describeUnknown(word);
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
}

/** Of two attributes that disagree, the later wins. */
function readAttributes(text: string, context: CommandContext): Attributes {
  let attributes = NO_ATTRIBUTES;
  for (const word of text.match(/\S+/g) ?? []) {
    const effect = effectOf(word, attributes);
    if (!effect) noticeOnce(context, `warning: ${describeUnknown(word)}`);
    attributes = {
      ...attributes,
      ...effect,
      style: { ...attributes.style, ...effect?.style },
      pad: mergeSettings(attributes.pad, effect?.pad ?? {}),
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
      faultOf,
    },
    (word, context: CommandContext) => readAttributes(word.text(), context),
  ),
  NO_ATTRIBUTES,
);
