/** Colours in every notation of X11: a name, `#rrggbb`, or `SPACE:a/b/c`. */
import type { Parameter } from '../../../../../language/command';
import { UserError } from '../../../../../language/errors';
import { choice, parameter } from '../../../../../language/parameters';
import { TextWord } from '../../../../../language/word';
import type { Color } from '../../../../../webview/figure/styles';
import { requireColor } from '../../../../displays/color-names';
import { COLOR_SPACES, type ColorSpace, type Triple } from './color-spaces';

export const BLACK = '#000000';

const spaceName = choice(
  `The space in which the colours are evenly spaced.`,
  Object.keys(COLOR_SPACES),
);

export const colorSpace: Parameter<ColorSpace> = {
  ...spaceName,
  read: (words) => COLOR_SPACES[spaceName.read(words, undefined)],
};

/** Black is otherwise the colour of text, which a dark theme makes light. */
export function fixedColor(color: Color): Color {
  return color === 'ink' ? BLACK : color;
}

/** What lies outside the screen's gamut is brought to its edge. */
function colorOf(channels: Triple): Color {
  const bytes = channels.map((channel) => Math.round(255 * Math.min(1, Math.max(0, channel || 0))));
  return `#${Buffer.from(bytes).toString('hex')}`;
}

function hexadecimalFraction(digits: string): number {
  return /^[\da-f]{1,4}$/i.test(digits) ? parseInt(digits, 16) / (16 ** digits.length - 1) : NaN;
}

function readCoordinates(name: string): { space: ColorSpace; coordinates: Triple } {
  const colon = name.indexOf(':');
  if (colon < 0) {
    const bytes = Buffer.from(fixedColor(requireColor(name)).slice(1), 'hex');
    return { space: COLOR_SPACES.RGB, coordinates: [...bytes].map((byte) => byte / 255) };
  }
  const space = colorSpace.read([new TextWord(name.slice(0, colon))], undefined);
  const isHexadecimal = space === COLOR_SPACES.RGB;
  const coordinates = name
    .slice(colon + 1)
    .split('/')
    .map((part) => (isHexadecimal ? hexadecimalFraction(part) : new TextWord(part).number()))
    .map((value) => value ?? NaN);
  if (coordinates.length === 3 && coordinates.every(Number.isFinite)) return { space, coordinates };
  throw new UserError(`the colour "${name}" needs three numbers, as in HSV:240/1/1 or rgb:0/8/f`);
}

function readColor(name: string): Color {
  const { space, coordinates } = readCoordinates(name);
  const color = colorOf(space.toRgb(coordinates));
  return color === BLACK ? 'ink' : color;
}

export function color(description: string): Parameter<Color> {
  return parameter({ role: 'text', description }, (word) => readColor(word.text()));
}

/** Even steps along a straight line. An end given in this very space keeps its numbers, such as hue 360. */
export function colorsBetween(
  space: ColorSpace,
  start: string,
  end: string,
  count: number,
): Color[] {
  const [from, to] = [start, end]
    .map(readCoordinates)
    .map(({ space: own, coordinates }) =>
      own === space ? coordinates : space.fromRgb(own.toRgb(coordinates)),
    );
  return Array.from({ length: count }, (_, step) => {
    const share = step / (count - 1);
    return colorOf(space.toRgb(from.map((value, axis) => value + share * (to[axis] - value))));
  });
}
