import path from 'node:path';
import { UserError } from '../../../language/errors';
import type { Figure } from '../../../webview/figure/figure';
import type { ExportFormat } from '../../../webview/figure/messages';
import { paintSvg } from '../../../webview/output/svg';
import type { Scene } from '../../../webview/scene/marks';
import type { Monitor } from '../../compute/monitor';
import { writeAtomically } from '../../formats/byte-sink';
import { emptyBook, type BookFormat } from './books';
import { writePlottedNumbers } from './csv';
import { encodePng, encodeRgb } from './pixel-formats';
import { sheetFor, type Sheet, type SheetRequest } from './sheet';
import { reportMissingCharacters, sceneOf, withThinnestLine, type Subject } from './subject';

type Encoder = (scene: Scene, sheet: Sheet, monitor: Monitor) => Uint8Array[];

export interface ExportRequest extends SheetRequest {
  /** By default, the one that the file's extension names. */
  readonly format?: ExportFormat;
  /** In CSS pixels. Thinner lines are widened to this. */
  readonly thinnestLine?: number;
}

export const EXPORT_FORMATS: readonly ExportFormat[] = [
  'svg',
  'png',
  'pdf',
  'eps',
  'ps',
  'csv',
  'rgb',
];

function printed(format: BookFormat): Encoder {
  return (scene) => emptyBook(format).withPage(scene).bind();
}

const ENCODERS: Readonly<Record<Exclude<ExportFormat, 'csv'>, Encoder>> = {
  svg: (scene) => [Buffer.from(paintSvg(scene))],
  png: encodePng,
  pdf: printed('pdf'),
  eps: printed('eps'),
  ps: printed('ps'),
  rgb: encodeRgb,
};

export function formatNamedBy(file: string): ExportFormat | undefined {
  return EXPORT_FORMATS.find((format) => path.extname(file).toLowerCase() === `.${format}`);
}

export function requireFormat(file: string): ExportFormat {
  const format = formatNamedBy(file);
  if (format) return format;
  const known = EXPORT_FORMATS.map((each) => `.${each}`).join(', ');
  throw new UserError(`cannot export ${file}: the name must end in one of ${known}`);
}

export function exportSubject(
  subject: Subject,
  file: string,
  request: ExportRequest,
  monitor: Monitor,
): void {
  const format = request.format ?? requireFormat(file);
  const sheet = sheetFor(file, subject.size, request, format === 'png' || format === 'rgb');
  if (format === 'csv') return writePlottedNumbers(subject.figureFor(sheet), file, monitor);
  const scene = withThinnestLine(sceneOf(subject, sheet, monitor), request.thinnestLine ?? 0);
  if (format !== 'svg') reportMissingCharacters(scene, monitor);
  const content = Buffer.concat(ENCODERS[format](scene, sheet, monitor));
  monitor.safePoint();
  writeAtomically(file, (sink) => sink.write(content));
}

/** Writes a figure at its own size, in the format that the file's extension names. */
export function exportFigure(figure: Figure, file: string, monitor: Monitor): void {
  exportSubject({ size: figure.size, figureFor: () => figure }, file, {}, monitor);
}
