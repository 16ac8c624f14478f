/** Turns our SVG into PNG, with the bundled font alone so that every machine gives the same pixels. */
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { FONT_FAMILY } from '../scene/text/measure';

export type PngPainter = (svg: string, pixelRatio: number) => Uint8Array;

/** A thread may call this only once. */
export async function loadPngPainter(
  wasm: Uint8Array<ArrayBuffer>,
  font: Uint8Array,
): Promise<PngPainter> {
  await initWasm(wasm);
  return (svg, pixelRatio) => {
    const renderer = new Resvg(svg, {
      fitTo: { mode: 'zoom', value: pixelRatio },
      font: { fontBuffers: [font], defaultFontFamily: FONT_FAMILY },
    });
    try {
      const image = renderer.render();
      const png = image.asPng();
      image.free();
      return png;
    } finally {
      renderer.free();
    }
  };
}
