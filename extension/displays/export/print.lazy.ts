/** PDF and PostScript, with the font reader that they need. */
import fs from 'node:fs';
import { bindPdf, paintPdfPage } from '../../../webview/output/print/pdf';
import {
  bindEps,
  bindPostScript,
  paintPostScriptPage,
} from '../../../webview/output/print/postscript';
import { Typeface, type Typefaces } from '../../../webview/output/print/typeface';
import type { Scene } from '../../../webview/scene/marks';
import { faceOf, type FaceName } from '../../../webview/scene/text/faces';
import { bundlePath } from '../../compute/bundles';

/** Pages that are painted, but not yet in a file. Adding one leaves the old book as it was. */
export interface Book {
  withPage(scene: Scene): Book;
  /** The whole file, in pieces. */
  bind(): Uint8Array[];
}

const loaded = new Map<FaceName, Typeface>();

function typefaceOf(face: FaceName): Typeface {
  const typeface = loaded.get(face) ?? new Typeface(fs.readFileSync(bundlePath(faceOf(face).file)));
  loaded.set(face, typeface);
  return typeface;
}

function bookOf<Page>(
  paint: (scene: Scene) => Page,
  bind: (pages: readonly Page[], typefaces: Typefaces) => Uint8Array[],
  pages: readonly Page[] = [],
): Book {
  return {
    withPage: (scene) => bookOf(paint, bind, [...pages, paint(scene)]),
    bind: () => bind(pages, typefaceOf),
  };
}

export const EMPTY_BOOKS = {
  pdf: bookOf(paintPdfPage, bindPdf),
  ps: bookOf(paintPostScriptPage, bindPostScript),
  eps: bookOf(paintPostScriptPage, ([page], typefaces) => bindEps(page, typefaces)),
};
