/** Pictures made of pixels, which are all rendered from the SVG. */
import { withResolution } from '../../../webview/output/png-resolution';
import { paintSvg } from '../../../webview/output/svg';
import type { Size } from '../../../webview/figure/figure';
import type { Scene } from '../../../webview/scene/marks';
import { faceOf } from '../../../webview/scene/text/faces';
import { BlockingWorker } from '../../compute/blocking-worker';
import type { Monitor } from '../../compute/monitor';
import type { PngService } from './png.worker';
import { rgbFileParts } from './rgb-file';
import { CSS_PIXELS_PER_INCH, type Sheet } from './sheet';
import { runsOf } from './subject';

/** Its first match is in the root element. */
const SIZE_ATTRIBUTES = / width="[^"]*" height="[^"]*"/;

const pngWorker = new BlockingWorker<PngService>('png');

/** A zoom alone could miss the asked size by a pixel. */
function svgOfSize(scene: Scene, { width, height }: Size): string {
  const size = ` width="${width}" height="${height}" preserveAspectRatio="none"`;
  return paintSvg(scene).replace(SIZE_ATTRIBUTES, size);
}

function fontFilesOf(scene: Scene): string[] {
  return [...new Set([faceOf().file, ...runsOf(scene).map(({ face }) => faceOf(face).file)])];
}

export function encodePng(scene: Scene, sheet: Sheet, monitor: Monitor): Uint8Array[] {
  const png = pngWorker.call(
    'paint',
    [svgOfSize(scene, sheet.pixels), 1, fontFilesOf(scene)],
    monitor,
  );
  return withResolution(png, sheet.pixelRatio * CSS_PIXELS_PER_INCH);
}

/** Red, green, blue and alpha, from the top left. */
export function renderPixels(scene: Scene, size: Size, monitor: Monitor): Uint8Array {
  return pngWorker.call('pixels', [svgOfSize(scene, size), 1, fontFilesOf(scene)], monitor);
}

export function encodeRgb(scene: Scene, sheet: Sheet, monitor: Monitor): Uint8Array[] {
  return rgbFileParts({ ...sheet.pixels, pixels: renderPixels(scene, sheet.pixels, monitor) });
}
