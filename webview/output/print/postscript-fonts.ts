/**
 * Embeds the characters in use as Type 1 fonts, which publishers accept and which stay searchable
 * as PDF. A font has only 256 codes, so there is one for each block of Unicode that is needed.
 */
import type { Path } from '../../scene/marks';
import type { FaceName } from '../../scene/text/faces';
import { advanceOf, GLYPH_UNITS, hexadecimal, subsetName } from './characters';
import { numbers } from './page-painter';
import { inLines } from './postscript-text';
import type { Typeface } from './typeface';

export const BLOCK_SIZE = 256;

/** These numbers are fixed by the Type 1 format. */
const OPERATORS = { M: 21, L: 5, C: 8, Z: 9, start: 13, end: 14 };
const CIPHER = { key: 4330, factor: 52845, addend: 22719, lead: [0, 0, 0, 0] };
const PRIVATE_ENTRIES = '/BlueValues [] /MinFeature {16 16} /password 5839';

export function blockOf(code: number): number {
  return Math.floor(code / BLOCK_SIZE);
}

/** The name under which pages find the font. */
export function fontKey(face: FaceName, block: number): string {
  return `${face}-${hexadecimal(block, 2)}`;
}

function operandBytes(value: number): number[] {
  const size = Math.abs(value);
  if (size <= 107) return [value + 139];
  if (size <= 1131) return [(value > 0 ? 247 : 251) + ((size - 108) >> 8), (size - 108) & 0xff];
  return [255, ...[24, 16, 8, 0].map((shift) => (value >> shift) & 0xff)];
}

/** Each point is given as a whole step from the one before. */
function glyphProgram(outline: Path, advance: number): number[] {
  const pen = [0, 0];
  const drawing = outline.flatMap(([verb, ...place]) => {
    const steps = place.map((position, index) => {
      const step = Math.round(position) - pen[index % 2];
      pen[index % 2] += step;
      return step;
    });
    return [...steps.flatMap(operandBytes), OPERATORS[verb]];
  });
  return [...[0, advance].flatMap(operandBytes), OPERATORS.start, ...drawing, OPERATORS.end];
}

function enciphered(program: readonly number[]): string {
  let { key } = CIPHER;
  const digits = [...CIPHER.lead, ...program].map((plain) => {
    const cipher = plain ^ (key >> 8);
    key = ((cipher + key) * CIPHER.factor + CIPHER.addend) % 0x10000;
    return hexadecimal(cipher, 2);
  });
  return `<${inLines(digits.join(''))}>`;
}

/** From such a name, a converter knows the character. */
function glyphName(code: number): string {
  return `/uni${hexadecimal(code, 4)}`;
}

function defineFont(face: FaceName, typeface: Typeface, codes: readonly number[]): string {
  const name = subsetName(typeface.name, codes);
  const glyphs = codes.map((code) => {
    const program = glyphProgram(typeface.outlineOf(code), advanceOf(code, face));
    return `${glyphName(code)} ${enciphered(program)}`;
  });
  return [
    `%%BeginResource: font ${name}`,
    `/${name} << /FontName /${name} /FontType 1 /PaintType 0`,
    `/FontMatrix [${1 / GLYPH_UNITS} 0 0 ${1 / GLYPH_UNITS} 0 0]`,
    `/FontBBox [${numbers(typeface.box)}] /Private << ${PRIVATE_ENTRIES} >>`,
    `/Encoding [${BLOCK_SIZE} {/.notdef} repeat]`,
    ...codes.map((code) => `dup ${code % BLOCK_SIZE} ${glyphName(code)} put`),
    `/CharStrings << /.notdef ${enciphered(glyphProgram([], 0))}`,
    ...glyphs,
    '>> >> definefont pop',
    '%%EndResource',
    `/${fontKey(face, blockOf(codes[0]))} /${name} findfont def`,
  ].join('\n');
}

export function defineFonts(face: FaceName, typeface: Typeface, codes: number[]): string[] {
  return [...new Set(codes.map(blockOf))].map((block) => {
    const members = codes.filter((code) => blockOf(code) === block);
    return defineFont(face, typeface, members);
  });
}
