/** What is exported, and its way to a scene. */
import type { Figure, Size } from '../../../webview/figure/figure';
import { buildScene } from '../../../webview/scene';
import { leavesOf, type Mark, type Scene, type TextRun } from '../../../webview/scene/marks';
import { isInFont } from '../../../webview/scene/text/measure';
import { PAPER } from '../../../webview/scene/theme';
import type { Monitor } from '../../compute/monitor';
import type { PlotWindow } from '../plot-window';
import type { Sheet } from './sheet';

const MOST_CHARACTERS_NAMED = 10;

export interface Subject {
  /** Unless another is asked for. */
  readonly size: Size;
  /** Images and dense layers are computed for the pixels that they will get. */
  figureFor(sheet: Sheet): Figure;
}

export function windowSubject(window: PlotWindow, monitor: Monitor): Subject {
  return { size: window.exportSize, figureFor: (sheet) => window.figure(monitor, 'export', sheet) };
}

/** Dark on white, whatever the editor's theme. */
export function sceneOf(subject: Subject, sheet: Sheet, monitor: Monitor): Scene {
  const scene = buildScene(subject.figureFor(sheet), sheet.size, PAPER, sheet.pixelRatio);
  for (const notice of scene.notices) monitor.notice(notice);
  return scene;
}

function thickened(mark: Mark, least: number): Mark {
  if (mark.kind === 'group') {
    return { ...mark, marks: mark.marks.map((member) => thickened(member, least)) };
  }
  if (mark.kind === 'text' || mark.kind === 'raster') return mark;
  const { stroke } = mark;
  const isThin = stroke && stroke.width > 0 && stroke.width < least;
  return isThin ? { ...mark, stroke: { ...stroke, width: least } } : mark;
}

export function withThinnestLine(scene: Scene, width: number): Scene {
  return { ...scene, marks: scene.marks.map((mark) => thickened(mark, width)) };
}

export function runsOf({ marks }: Scene): TextRun[] {
  return leavesOf(marks).flatMap((mark) => (mark.kind === 'text' ? mark.runs : []));
}

export function reportMissingCharacters(scene: Scene, monitor: Monitor): void {
  const used = new Set(runsOf(scene).flatMap(({ text }) => [...text]));
  const missing = [...used].filter((character) => !isInFont(character));
  if (missing.length === 0) return;
  const named = missing.slice(0, MOST_CHARACTERS_NAMED).join(' ');
  monitor.notice(`the bundled font lacks ${named}; an SVG file keeps all text`);
}
