/** Embeds the characters in use as a TrueType font, with the map that makes them searchable. */
import type { FaceName } from '../../scene/text/faces';
import { advanceOf, hexadecimal, subsetName } from './characters';
import { numbers } from './page-painter';
import { streamObject, type PdfFile } from './pdf-file';
import type { Typeface } from './typeface';

const SYMBOLIC_FLAG = 4;
/** Required, but only read by a viewer that lacks the font. */
const STEM_WIDTH = 80;

function unicodeMap(codes: readonly number[]): string {
  const entries = codes
    .map((code) => `<${hexadecimal(code, 4)}>`)
    .map((code) => `1 beginbfchar ${code} ${code} endbfchar`);
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <FFFF> endcodespacerange',
    ...entries,
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}

/** Two bytes for every code up to the last. */
function glyphMap(codes: readonly number[], glyphs: readonly number[]): Uint8Array {
  const map = new DataView(new ArrayBuffer(2 * (Math.max(0, ...codes) + 1)));
  codes.forEach((code, index) => map.setUint16(2 * code, glyphs[index]));
  return new Uint8Array(map.buffer);
}

function descriptorOf({ box, metrics }: Typeface, name: string, fontFile: string): string {
  return (
    `<</Type/FontDescriptor/FontName/${name}/Flags ${SYMBOLIC_FLAG}/FontBBox[${numbers(box)}]` +
    `/Ascent ${numbers([metrics.ascent])}/Descent ${numbers([metrics.descent])}` +
    `/CapHeight ${numbers([metrics.capitalHeight])}/ItalicAngle ${numbers([metrics.italicAngle])}` +
    `/StemV ${STEM_WIDTH}/FontFile2 ${fontFile}>>`
  );
}

/** Gives the reference to the font. */
export function embedFont(
  pdf: PdfFile,
  face: FaceName,
  typeface: Typeface,
  codes: readonly number[],
): string {
  const name = subsetName(typeface.name, codes);
  const { file, glyphs } = typeface.subset(codes);
  const fontFile = pdf.add(streamObject(`/Length1 ${file.length}`, file));
  const widths = codes.map((code) => `${code}[${advanceOf(code, face)}]`);
  const glyphFont = pdf.add(
    `<</Type/Font/Subtype/CIDFontType2/BaseFont/${name}/W[${widths.join('')}]` +
      '/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>' +
      `/FontDescriptor ${pdf.add(descriptorOf(typeface, name, fontFile))}` +
      `/CIDToGIDMap ${pdf.add(streamObject('', glyphMap(codes, glyphs)))}>>`,
  );
  return pdf.add(
    `<</Type/Font/Subtype/Type0/BaseFont/${name}/Encoding/Identity-H` +
      `/DescendantFonts[${glyphFont}]/ToUnicode ${pdf.add(streamObject('', unicodeMap(codes)))}>>`,
  );
}
