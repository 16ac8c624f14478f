import path from 'node:path';
import { UserError } from '../../../language/errors';
import type { Figure, Size } from '../../../webview/figure/figure';
import { paintSvg } from '../../../webview/output/svg';
import { buildScene } from '../../../webview/scene';
import { leavesOf, type Scene } from '../../../webview/scene/marks';
import { isInFont } from '../../../webview/scene/text/measure';
import { PAPER } from '../../../webview/scene/theme';
import { BlockingWorker } from '../../compute/blocking-worker';
import type { Monitor } from '../../compute/monitor';
import { writeAtomically } from '../../formats/byte-sink';
import type { PngService } from './png.worker';

type Encoder = (scene: Scene, monitor: Monitor) => Uint8Array | string;

const PIXEL_RATIO = 2;
/** In CSS pixels. The pixels of a square PNG of this size take 256 MB. */
const LONGEST_SIDE = 4096;
const MOST_CHARACTERS_NAMED = 10;

const pngWorker = new BlockingWorker<PngService>('png');

function missingCharacters({ marks }: Scene): string[] {
  const runs = leavesOf(marks).flatMap((mark) => (mark.kind === 'text' ? mark.runs : []));
  const used = new Set(runs.map(({ text }) => text).join(''));
  return [...used].filter((character) => !isInFont(character));
}

function encodePng(scene: Scene, monitor: Monitor): Uint8Array {
  const missing = missingCharacters(scene).slice(0, MOST_CHARACTERS_NAMED);
  if (missing.length > 0) {
    monitor.notice(`the font for PNG files lacks ${missing.join(' ')}; an SVG file keeps all text`);
  }
  return pngWorker.call('paint', [paintSvg(scene), PIXEL_RATIO], monitor);
}

const ENCODERS = new Map<string, Encoder>([
  ['.svg', paintSvg],
  ['.png', encodePng],
]);

function checkSize({ width, height }: Size, file: string): void {
  if ([width, height].every((side) => side >= 1 && side <= LONGEST_SIDE)) return;
  throw new UserError(
    `cannot export ${file}: the figure is ${width} by ${height} pixels, ` +
      `but each side must be from 1 to ${LONGEST_SIDE}`,
  );
}

/** Writes a figure dark on white, in the format that the file's extension names. */
export function exportFigure(figure: Figure, file: string, monitor: Monitor): void {
  const encode = ENCODERS.get(path.extname(file).toLowerCase());
  if (!encode) {
    const known = [...ENCODERS.keys()].join(' or ');
    throw new UserError(`cannot export ${file}: the name must end in ${known}`);
  }
  checkSize(figure.size, file);
  const size = { width: Math.round(figure.size.width), height: Math.round(figure.size.height) };
  const content = encode(buildScene(figure, size, PAPER, PIXEL_RATIO), monitor);
  monitor.safePoint();
  writeAtomically(file, (sink) => sink.write(content));
}
