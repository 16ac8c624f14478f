/** Paints scenes as PostScript of language level 3: one page of EPS, or any number of pages. */
import type { Size } from '../../figure/figure';
import { greatest, type Point } from '../../scene/geometry';
import type { RasterMark, Scene, StampsMark, TextRun } from '../../scene/marks';
import { codesByFace, codesOf, faceNameOf } from './characters';
import { flatten } from './flatten';
import { numbers, PagePainter, sizeInPoints, type Rendering } from './page-painter';
import { alphasOf, samplesOf } from './pixels';
import { BLOCK_SIZE, blockOf, defineFonts, fontKey } from './postscript-fonts';
import { commentText, LONGEST_STRING, packed, stringOf } from './postscript-text';
import type { Typefaces } from './typeface';

export interface PostScriptPage {
  readonly size: Size;
  readonly description: string;
  readonly content: Uint8Array;
  readonly runs: readonly TextRun[];
}

/** A page of up to this many characters stays readable. A longer one is compressed. */
const LONGEST_PLAIN_PAGE = 500_000;
/** A printer without paper of the figure's size scales the figure to the nearest that it has. */
const SCALE_TO_PAPER = '/Policies << /PageSize 3 >>';
const TEXT_OPERATORS: Readonly<Record<Rendering, string>> = { f: 'fillText', S: 'strokeText' };

/** PDF's operators, then our own. */
const PROLOG = `%%BeginProlog
/Tartan 64 dict def Tartan begin
/q {gsave} bind def /Q {grestore} bind def /cm {6 array astore concat} bind def
/m {moveto} bind def /l {lineto} bind def /c {curveto} bind def /h {closepath} bind def
/w {setlinewidth} bind def /d {setdash} bind def /j {setlinejoin} bind def
/M {setmiterlimit} bind def /W {clip} bind def /n {newpath} bind def
/rg {3 array astore /fillColor exch def} bind def
/RG {3 array astore /strokeColor exch def} bind def
/f {fillColor aload pop setrgbcolor fill} bind def
/S {strokeColor aload pop setrgbcolor stroke} bind def
/B {q f Q S} bind def
/useFont {scalefont setfont} bind def
/fillText {fillColor aload pop setrgbcolor show} bind def
/strokeText {false charpath currentpoint S moveto} bind def
/unpack {/source currentfile /ASCII85Decode filter def source /FlateDecode filter} bind def
/paintImage {/DataSource unpack put image source flushfile} bind def
/runPacked {unpack source exch cvx exec flushfile} bind def
end
%%EndProlog`;

const encoder = new TextEncoder();

/** Cuts text where it passes to another font, or would be too long for a line. */
function piecesOf(codes: readonly number[]): number[][] {
  const pieces: number[][] = [];
  for (const code of codes) {
    const last = pieces.at(-1);
    if (last && last.length < LONGEST_STRING && blockOf(last[0]) === blockOf(code)) last.push(code);
    else pieces.push([code]);
  }
  return pieces;
}

/** Puts the alpha of each pixel before its colour. */
function interleaved(alphas: Uint8Array, colors: Uint8Array): Uint8Array {
  const depth = colors.length / alphas.length;
  const bytes = new Uint8Array(alphas.length + colors.length);
  for (let pixel = 0, from = 0, to = 0; pixel < alphas.length; pixel++) {
    bytes[to++] = alphas[pixel];
    for (let channel = 0; channel < depth; channel++) bytes[to++] = colors[from++];
  }
  return bytes;
}

class PostScriptPainter extends PagePainter {
  protected useOpacities(): void {
    // Flattened marks are all opaque.
  }

  protected stamp(shape: string, { places }: StampsMark): void {
    this.write(`/P {q translate\n${shape} Q} bind def`);
    for (const { x, y } of places) this.write(`${numbers([x, y])} P`);
  }

  protected showRun(run: TextRun, { x, y }: Point, rendering: Rendering): void {
    this.write(`n ${numbers([x, y])} m`);
    for (const piece of piecesOf(codesOf(run.text))) {
      this.set('useFont', `${fontKey(faceNameOf(run), blockOf(piece[0]))} ${numbers([run.size])}`);
      const text = stringOf(piece.map((code) => code % BLOCK_SIZE));
      this.write(`${text} ${TEXT_OPERATORS[rendering]}`);
    }
  }

  protected showRaster({ columns, rows, pixels, smooth = false }: RasterMark): void {
    const { space, bytes, isIndexed } = samplesOf(pixels);
    const alphas = alphasOf(pixels);
    const grid =
      `/ImageType 1 /Width ${columns} /Height ${rows} /BitsPerComponent 8 ` +
      `/ImageMatrix [${columns} 0 0 ${-rows} 0 ${rows}]`;
    const range = isIndexed ? '0 255' : '0 1 0 1 0 1';
    this.write(`${space} setcolorspace`);
    this.write(`/colors << ${grid} /Decode [${range}] /Interpolate ${smooth} >> def`);
    const mask = `/MaskDict << ${grid} /Decode [1 0] >>`;
    this.write(alphas ? `<< /ImageType 3 /InterleaveType 1 /DataDict colors ${mask} >>` : 'colors');
    this.write(`colors paintImage\n${packed(alphas ? interleaved(alphas, bytes) : bytes)}`);
  }
}

export function paintPostScriptPage(scene: Scene): PostScriptPage {
  const painter = new PostScriptPainter();
  const plain = `${painter.paintPage(scene, flatten(scene))}\n`;
  const isLong = plain.length > LONGEST_PLAIN_PAGE;
  const content = encoder.encode(isLong ? `runPacked\n${packed(encoder.encode(plain))}\n` : plain);
  return { size: scene.size, description: scene.description, content, runs: painter.runs };
}

function lines(...texts: string[]): Uint8Array {
  return encoder.encode(`${texts.join('\n')}\n`);
}

function opening(kind: string, pages: readonly PostScriptPage[], typefaces: Typefaces): Uint8Array {
  const sizes = pages.map(({ size }) => sizeInPoints(size));
  const corner = [0, 1].map((side) => greatest(sizes.map((size) => size[side])));
  const used = codesByFace(pages.flatMap(({ runs }) => runs));
  return lines(
    `%!${kind}`,
    `%%Title: ${commentText(pages[0].description)}`,
    '%%Creator: Tartan',
    '%%LanguageLevel: 3',
    `%%BoundingBox: 0 0 ${numbers(corner.map(Math.ceil))}`,
    `%%HiResBoundingBox: 0 0 ${numbers(corner)}`,
    `%%Pages: ${pages.length}`,
    '%%EndComments',
    PROLOG,
    '%%BeginSetup',
    'Tartan begin',
    ...used.flatMap(([face, codes]) => defineFonts(face, typefaces(face), codes)),
    'end',
    '%%EndSetup',
  );
}

function pageParts({ content }: PostScriptPage, index: number, setUp: string[]): Uint8Array[] {
  return [
    lines(`%%Page: ${index + 1} ${index + 1}`, ...setUp, 'save Tartan begin'),
    content,
    lines('end restore showpage'),
  ];
}

function paperFor({ size }: PostScriptPage): string[] {
  const request = `<< /PageSize [${numbers(sizeInPoints(size))}] ${SCALE_TO_PAPER} >>`;
  return ['%%BeginPageSetup', `${request} setpagedevice`, '%%EndPageSetup'];
}

const CLOSING = lines('%%Trailer', '%%EOF');

export function bindPostScript(
  pages: readonly PostScriptPage[],
  typefaces: Typefaces,
): Uint8Array[] {
  const body = pages.flatMap((page, index) => pageParts(page, index, paperFor(page)));
  return [opening('PS-Adobe-3.0', pages, typefaces), ...body, CLOSING];
}

export function bindEps(page: PostScriptPage, typefaces: Typefaces): Uint8Array[] {
  const start = opening('PS-Adobe-3.0 EPSF-3.0', [page], typefaces);
  return [start, ...pageParts(page, 0, []), CLOSING];
}
