/** Fonts. Each attribute changes a part of the font, and keeps what earlier ones have set. */
import type { FontFamily, FontStyle } from '../../../../../webview/figure/styles';
import { overridden } from '../../../../displays/description';
import { attribute, type Attribute } from './attribute';
import { readEntry, readFraction, readSize } from './values';

const FAMILIES: Readonly<Record<string, FontFamily>> = {
  courier: 'mono',
  helvetica: 'sans',
  times: 'serif',
  symbol: 'symbol',
};

const FACES = {
  roman: { bold: false, italic: false },
  bold: { bold: true, italic: false },
  italic: { bold: false, italic: true },
  bolditalic: { bold: true, italic: true },
};

const NORMAL_SIZE = 13;
const OLD_SIZES = { '': NORMAL_SIZE, small: 10, big: 17, huge: 22 };

function fontPart(names: string, description: string, part: FontStyle): Attribute {
  return attribute(names, description, (_values, { style }) => ({
    style: { font: { ...style.font, ...part } },
  }));
}

/** piapp's own manual writes `time`, so the start of a name is enough. */
function readFamily(text: string): FontFamily | undefined {
  if (text === '') return undefined;
  const name = Object.keys(FAMILIES).find((family) => family.startsWith(text.toLowerCase()));
  return readEntry(FAMILIES, name ?? text);
}

const OLD_FONTS = Object.entries(OLD_SIZES).flatMap(([sizeWord, size]) =>
  Object.entries(FACES).map(([faceName, face]) => {
    const name = `${sizeWord}${faceName === 'roman' ? '' : faceName}` || 'normal';
    return fontPart(`${name}font`, `Short for font=,${faceName},${size}.`, { ...face, size });
  }),
);

export const FONTS: readonly Attribute[] = [
  attribute(
    'font=',
    'courier, helvetica, times or symbol; roman, bold, italic or bolditalic; a size in pixels.',
    ([family, face, size], { style }) => {
      const given = { family: readFamily(family), size: readSize(size) };
      return {
        style: {
          font: overridden(style.font, face ? { ...given, ...readEntry(FACES, face) } : given),
        },
      };
    },
  ),
  ...OLD_FONTS,
  ...Object.entries(FAMILIES).map(([name, family]) =>
    fontPart(`${name}font`, `Short for font=${name}.`, { family }),
  ),
  fontPart('deffont', 'The usual typeface.', { family: 'sans' }),
  fontPart('deffontatt', 'The usual weight, slant and size.', { ...FACES.roman, size: undefined }),
  attribute(
    'fixedfontsize',
    'Text keeps its size, whatever the size of the plot.',
    (_values, { style }) => ({
      style: { font: { ...style.font, size: style.font?.size ?? NORMAL_SIZE } },
    }),
  ),
  attribute(
    'autofontsize=',
    "The size of the axes' text, as a fraction of the plot's.",
    ([share], { style }) => ({
      style: { font: { ...style.font, size: undefined } },
      pad: { axes: { fontShare: readFraction(share) } },
    }),
  ),
];
