/** Reads a PNG, SVG or EPS file as pixels that can lie on a plot. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { causeOf, Stopped, UserError } from '../../../../../language/errors';
import type { PictureAnnotation } from '../../../../../webview/figure/annotations';
import { decodePng } from '../../../../../webview/scene/annotations/png-pixels';
import { BlockingWorker } from '../../../../compute/blocking-worker';
import type { Monitor } from '../../../../compute/monitor';
import type { PngService } from '../../../../displays/export/png.worker';

type Picture = Pick<PictureAnnotation, 'png' | 'size'>;

/** Pixels to each CSS pixel of a drawing, which is enough for print. */
const PIXEL_RATIO = 3;
const MOST_PIXELS = 25e6;
const LARGEST_FILE = 64 << 20;
const POINTS_PER_INCH = 72;
const GHOSTSCRIPT_SECONDS = 30;

const PNG_START = '\x89PNG';
/** The second is that of EPS with a preview in front. */
const POSTSCRIPT_STARTS = ['%!', '\xc5\xd0\xd3\xc6'];
const BOUNDING_BOX = /%%BoundingBox:[ \t]*(-?[\d.]+)\s+(-?[\d.]+)\s+(-?[\d.]+)\s+(-?[\d.]+)/;

const pngWorker = new BlockingWorker<PngService>('png');

function ghostscriptFault(error: Error): UserError {
  const code = 'code' in error ? error.code : undefined;
  if (code === 'ETIMEDOUT') return new UserError(`Ghostscript took over ${GHOSTSCRIPT_SECONDS} s`);
  if (code !== 'ENOENT') return new UserError(`Ghostscript could not be run: ${causeOf(error)}`);
  return new UserError(
    'EPS needs Ghostscript, which was not found; install it, name it in the environment ' +
      'variable GHOSTSCRIPT, or use a PNG or SVG file',
  );
}

function requireRoom(width: number, height: number): void {
  if (width * height > MOST_PIXELS) throw new UserError('it is too large; lower -scale');
}

/** PostScript is a program, so it runs without access to files, and for a limited time. */
function paintPostScript(file: string, source: string, pixelRatio: number): Uint8Array {
  const [left, bottom, right, top] = BOUNDING_BOX.exec(source)?.slice(1).map(Number) ?? [];
  const [width, height] = [right - left, top - bottom].map((side) => Math.ceil(side * pixelRatio));
  if (!(width > 0 && height > 0)) throw new UserError('it has no valid %%BoundingBox');
  requireRoom(width, height);
  const program = process.env.GHOSTSCRIPT || (process.platform === 'win32' ? 'gswin64c' : 'gs');
  const words = [
    ...['-q', '-dSAFER', '-dBATCH', '-dNOPAUSE', '-dLastPage=1', '-sstdout=%stderr'],
    ...['-sDEVICE=pngalpha', '-sOutputFile=-', `-r${POINTS_PER_INCH * pixelRatio}`],
    ...['-dFIXEDMEDIA', `-g${width}x${height}`],
    ...['-c', `<< /Install { ${-left} ${-bottom} translate } >> setpagedevice`, '-f', file],
  ];
  const limits = { timeout: 1000 * GHOSTSCRIPT_SECONDS, maxBuffer: LARGEST_FILE };
  const { error, status, stdout, stderr } = spawnSync(program, words, limits);
  if (error) throw ghostscriptFault(error);
  if (status === 0 && stdout.length > 0) return new Uint8Array(stdout);
  const [complaint] = stderr.toString().trim().split('\n');
  throw new UserError(`Ghostscript drew nothing${complaint && `: ${complaint}`}`);
}

function paintSvg(source: string, pixelRatio: number, monitor: Monitor): Uint8Array {
  const [root] = /<svg\b[^>]*>/.exec(source) ?? [];
  if (!root) throw new UserError('it is neither EPS, PNG nor SVG');
  const valueOf = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']\\s*([^"']*)`).exec(root)?.[1] ?? '';
  const viewBox = valueOf('viewBox').split(/[\s,]+/);
  const [width, height] = ['width', 'height'].map(
    (side, at) => pixelRatio * parseFloat(valueOf(side) || viewBox[2 + at]),
  );
  requireRoom(width, height);
  return pngWorker.call('paint', [source, pixelRatio], monitor);
}

function sized(png: Uint8Array, magnification: number): Picture {
  const { columns, rows } = decodePng(png);
  return { png, size: { width: columns * magnification, height: rows * magnification } };
}

function pictureIn(file: string, scale: number, monitor: Monitor): Picture {
  const status = fs.statSync(file);
  if (!status.isFile()) throw new UserError('it is not a file');
  if (status.size > LARGEST_FILE) throw new UserError(`it is over ${LARGEST_FILE >> 20} MB`);
  const bytes = fs.readFileSync(file);
  const source = bytes.toString('latin1');
  if (source.startsWith(PNG_START)) return sized(new Uint8Array(bytes), scale);
  const pixelRatio = PIXEL_RATIO * scale;
  if (POSTSCRIPT_STARTS.some((start) => source.startsWith(start))) {
    return sized(paintPostScript(file, source, pixelRatio), 1 / PIXEL_RATIO);
  }
  return sized(paintSvg(bytes.toString(), pixelRatio, monitor), 1 / PIXEL_RATIO);
}

export function readPicture(file: string, scale: number, monitor: Monitor): Picture {
  try {
    return pictureIn(file, scale, monitor);
  } catch (error) {
    if (error instanceof Stopped) throw error;
    throw new UserError(`cannot show ${file}: ${causeOf(error)}`);
  }
}
