import fs from 'node:fs';
import { loadPngPainter, type PngPainter } from '../../../webview/output/png';
import { serve } from '../../compute/blocking-worker';
import { bundlePath } from '../../compute/bundles';

let painter: Promise<PngPainter> | undefined;

async function paint(svg: string, pixelRatio: number): Promise<Uint8Array> {
  painter ??= loadPngPainter(
    fs.readFileSync(bundlePath('resvg.wasm')),
    fs.readFileSync(bundlePath('plot-font.ttf')),
  );
  return (await painter)(svg, pixelRatio);
}

const service = { paint };

export type PngService = typeof service;

serve(service);
