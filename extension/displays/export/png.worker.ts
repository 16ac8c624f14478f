import fs from 'node:fs';
import { loadPixelPainter, type PixelPainter } from '../../../webview/output/png';
import { faceOf } from '../../../webview/scene/text/faces';
import { serve } from '../../compute/blocking-worker';
import { bundlePath } from '../../compute/bundles';

type Render = (svg: string, zoom: number, fontFiles?: readonly string[]) => Promise<Uint8Array>;

let painter: Promise<PixelPainter> | undefined;

function renderAs(form: keyof PixelPainter): Render {
  return async (svg, zoom, fontFiles = [faceOf().file]) => {
    painter ??= loadPixelPainter(fs.readFileSync(bundlePath('resvg.wasm')));
    const fonts = fontFiles.map((file) => fs.readFileSync(bundlePath(file)));
    return (await painter)[form](svg, zoom, fonts);
  };
}

const service = { paint: renderAs('png'), pixels: renderAs('pixels') };

export type PngService = typeof service;

serve(service);
