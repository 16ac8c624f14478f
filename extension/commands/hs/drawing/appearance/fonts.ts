/** Fonts as Tk and X11 name them. A point counts as a pixel, as it did on those screens. */
import { readOptions } from '../../../../../language/bind-arguments';
import type { Parameter } from '../../../../../language/command';
import {
  boolean,
  choice,
  finite,
  optional,
  parameter,
  text,
} from '../../../../../language/parameters';
import { unexpectedWord, type Word } from '../../../../../language/word';
import type { FontFamily, FontStyle } from '../../../../../webview/figure/styles';

const LARGEST_SIZE = 500;

/** The first that fits wins; any other family is sans. */
const FAMILY_PATTERNS: readonly (readonly [RegExp, FontFamily])[] = [
  [/symbol/i, 'symbol'],
  [/cour|mono|fixed|typewriter|terminal|consol/i, 'mono'],
  [/sans/i, 'sans'],
  [
    /times|serif|roman|schoolbook|schlbk|palatino|bookman|charter|utopia|georgia|chancery/i,
    'serif',
  ],
];

/** Each family's name, and its word for a slanted face. */
const POSTSCRIPT_FAMILIES: Readonly<Record<FontFamily, readonly [string, string]>> = {
  sans: ['Helvetica', 'Oblique'],
  serif: ['Times', 'Italic'],
  mono: ['Courier', 'Oblique'],
  symbol: ['Symbol', ''],
};

const TK_STYLE = choice('', ['normal', 'bold', 'roman', 'italic', 'underline', 'overstrike']);

const TK_OPTIONS = {
  family: optional(text(''), ''),
  size: optional(finite('')),
  weight: optional(choice('', ['normal', 'bold'])),
  slant: optional(choice('', ['roman', 'italic'])),
  underline: optional(boolean('')),
  overstrike: optional(boolean('')),
};

/** `face` is any text that may speak of weight and slant. Tk gives sizes in pixels as negative. */
export function fontOf(family: string, size: number | undefined, face = family): FontStyle {
  return {
    family: FAMILY_PATTERNS.find(([pattern]) => pattern.test(family))?.[1] ?? 'sans',
    bold: /bold|demi|black/i.test(face),
    italic: /italic|oblique/i.test(face),
    size: Math.abs(size ?? 0) || undefined,
  };
}

/** `-foundry-family-weight-slant-width-style-pixels-decipoints-...`, with any field starred. */
function readXName(name: string): FontStyle {
  const fields = name.split('-');
  const [, , family = '', weight = ''] = fields;
  const isSlanted = fields.some((field) => /^[io]$/i.test(field));
  const first = fields.findIndex((field) => Number(field) > 0);
  const number = Number(fields[first]);
  // A star may stand for several fields, so only in a full name does the position tell the unit.
  const isDecipoints = fields.length === 15 ? first === 8 : number >= 60;
  return fontOf(
    family,
    isDecipoints ? number / 10 : number,
    isSlanted ? `${weight} italic` : weight,
  );
}

function readFont(word: Word): FontStyle {
  const name = word.text().trim();
  if (/^-(family|size|weight|slant|underline|overstrike)\s/.test(name)) {
    const { family, size, weight, slant } = readOptions(TK_OPTIONS, word.list(), undefined);
    return fontOf(family, size, `${weight} ${slant}`);
  }
  if (/^[-*]/.test(name)) return readXName(name);
  const cellHeight = /^\d+x(\d+)(bold)?$/.exec(name)?.[1];
  if (cellHeight) return fontOf('fixed', Number(cellHeight), name);
  const [family, size, ...styles] = word.list();
  if (!family || (size && size.number() === undefined)) {
    throw unexpectedWord('a font such as {Times 14 bold}', word);
  }
  const face = styles
    .flatMap((each) => each.list())
    .map((each) => TK_STYLE.read([each], undefined));
  return fontOf(family.text(), size?.number(), [family.text(), ...face].join(' '));
}

export function font(description: string): Parameter<FontStyle> {
  const forms = 'As in {Times 14 bold italic}, {-family Courier -size 12}, or an X11 name.';
  return parameter({ role: 'text', description: `${description} ${forms}` }, (word) => {
    const style = readFont(word);
    if ((style.size ?? 0) <= LARGEST_SIZE) return style;
    throw unexpectedWord(`a font no larger than ${LARGEST_SIZE}`, word);
  });
}

export function xNameOf({ family = 'sans', bold, italic, size }: FontStyle): string {
  const name = POSTSCRIPT_FAMILIES[family][0].toLowerCase();
  const face = `${bold ? 'bold' : 'medium'}-${italic ? 'i' : 'r'}`;
  return `-*-${name}-${face}-normal-*-${size ?? '*'}-*-*-*-*-*-*-*`;
}

export function postScriptNameOf({ family = 'sans', bold, italic }: FontStyle): string {
  const [name, slanted] = POSTSCRIPT_FAMILIES[family];
  const face = (bold ? 'Bold' : '') + (italic ? slanted : '');
  if (face === '') return family === 'serif' ? `${name}-Roman` : name;
  return `${name}-${face}`;
}
