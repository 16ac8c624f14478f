/** Paints scenes as the pages of a PDF file. It holds no date, so the same scenes give the same bytes. */
import type { Size } from '../../figure/figure';
import type { Point } from '../../scene/geometry';
import type { RasterMark, Scene, StampsMark, TextRun } from '../../scene/marks';
import { shapeBounds } from './bounds';
import { codesByFace, codesOf, faceNameOf, hexadecimal } from './characters';
import { numbers, PagePainter, sizeInPoints, type Rendering } from './page-painter';
import { PdfFile, streamObject, textString, withEntry, type PdfObject } from './pdf-file';
import { embedFont } from './pdf-fonts';
import { alphasOf, samplesOf } from './pixels';
import type { Typefaces } from './typeface';

/** A stamp or an image. */
interface Graphic {
  readonly object: PdfObject;
  /** The opacity of each pixel of an image. */
  readonly mask?: PdfObject;
}

export interface PdfPage {
  readonly size: Size;
  readonly description: string;
  readonly content: PdfObject;
  readonly runs: readonly TextRun[];
  /** The content calls these by their positions. */
  readonly graphics: readonly Graphic[];
  readonly opacities: readonly string[];
}

const TEXT_MODES: Readonly<Record<Rendering, number>> = { f: 0, S: 1 };

class PdfPainter extends PagePainter {
  readonly graphics: Graphic[] = [];
  readonly opacities: string[] = [];

  protected useOpacities(fill: number, stroke: number): void {
    const state = `<</ca ${numbers([fill])}/CA ${numbers([stroke])}>>`;
    if (!this.opacities.includes(state)) this.opacities.push(state);
    this.set('gs', `/O${this.opacities.indexOf(state)}`);
  }

  protected stamp(shape: string, mark: StampsMark): void {
    const { left, top, right, bottom } = shapeBounds(mark);
    const box = numbers([left - 1, top - 1, right + 1, bottom + 1]);
    const name = this.define({ object: streamObject(`/Subtype/Form/BBox[${box}]`, shape) });
    for (const { x, y } of mark.places) this.write(`q 1 0 0 1 ${numbers([x, y])} cm ${name} Do Q`);
  }

  protected showRun(run: TextRun, { x, y }: Point, rendering: Rendering): void {
    const codes = codesOf(run.text).map((code) => hexadecimal(code, 4));
    this.write(
      `BT /${faceNameOf(run)} ${numbers([run.size])} Tf ${TEXT_MODES[rendering]} Tr ` +
        `${numbers([x, y])} Td <${codes.join('')}> Tj ET`,
    );
  }

  protected showRaster({ columns, rows, pixels, smooth = false }: RasterMark): void {
    const image = (space: string, bytes: Uint8Array): PdfObject =>
      streamObject(
        `/Subtype/Image/Width ${columns}/Height ${rows}/BitsPerComponent 8` +
          `/Interpolate ${smooth}/ColorSpace${space}`,
        bytes,
      );
    const { space, bytes } = samplesOf(pixels);
    const alphas = alphasOf(pixels);
    const mask = alphas && image('/DeviceGray', alphas);
    this.write(`${this.define({ object: image(space, bytes), mask })} Do`);
  }

  private define(graphic: Graphic): string {
    return `/G${this.graphics.push(graphic) - 1}`;
  }
}

export function paintPdfPage(scene: Scene): PdfPage {
  const painter = new PdfPainter();
  const content = streamObject('', painter.paintPage(scene, scene.marks));
  const { runs, graphics, opacities } = painter;
  return { size: scene.size, description: scene.description, content, runs, graphics, opacities };
}

function addGraphic(pdf: PdfFile, { object, mask }: Graphic): string {
  return pdf.add(mask ? withEntry(object, `/SMask ${pdf.add(mask)}`) : object);
}

function addPage(pdf: PdfFile, page: PdfPage, parent: string, fonts: string): string {
  const graphics = page.graphics.map((graphic, index) => `/G${index} ${addGraphic(pdf, graphic)}`);
  const opacities = page.opacities.map((state, index) => `/O${index}${state}`);
  return pdf.add(
    `<</Type/Page/Parent ${parent}/MediaBox[0 0 ${numbers(sizeInPoints(page.size))}]` +
      `/Resources<</Font ${fonts}/XObject<<${graphics.join('')}>>` +
      `/ExtGState<<${opacities.join('')}>>>>/Contents ${pdf.add(page.content)}>>`,
  );
}

export function bindPdf(pages: readonly PdfPage[], typefaces: Typefaces): Uint8Array[] {
  const pdf = new PdfFile();
  const embedded = codesByFace(pages.flatMap(({ runs }) => runs)).map(
    ([face, codes]) => `/${face} ${embedFont(pdf, face, typefaces(face), codes)}`,
  );
  const fonts = pdf.add(`<<${embedded.join('')}>>`);
  const tree = pdf.addParent((parent) => {
    const kids = pages.map((page) => addPage(pdf, page, parent, fonts));
    return `<</Type/Pages/Count ${kids.length}/Kids[${kids.join(' ')}]>>`;
  });
  const catalog = pdf.add(`<</Type/Catalog/Pages ${tree}>>`);
  const info = pdf.add(`<</Title${textString(pages[0].description)}/Producer(Tartan)>>`);
  return pdf.finish(`/Root ${catalog}/Info ${info}`);
}
