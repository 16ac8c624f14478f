/** Turns our SVG into pixels, with the bundled fonts alone so that every machine gives the same ones. */
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { faceOf } from '../scene/text/faces';

type Render = (svg: string, zoom: number, fonts: Uint8Array[]) => Uint8Array;

export interface PixelPainter {
  readonly png: Render;
  /** Red, green, blue and alpha, from the top left. */
  readonly pixels: Render;
}

function renderWith(
  take: (image: ReturnType<InstanceType<typeof Resvg>['render']>) => Uint8Array,
): Render {
  return (svg, zoom, fonts) => {
    const renderer = new Resvg(svg, {
      fitTo: { mode: 'zoom', value: zoom },
      font: { fontBuffers: fonts, defaultFontFamily: faceOf().family },
    });
    try {
      const image = renderer.render();
      const bytes = take(image);
      image.free();
      return bytes;
    } finally {
      renderer.free();
    }
  };
}

/** A thread may call this only once. */
export async function loadPixelPainter(wasm: Uint8Array<ArrayBuffer>): Promise<PixelPainter> {
  await initWasm(wasm);
  return {
    png: renderWith((image) => image.asPng()),
    pixels: renderWith((image) => image.pixels),
  };
}
