/** Labelled contours of an image, a matrix or a 2-D histogram. */
import { automaticLevels } from '../contour-levels';
import { contourLines } from '../contour-lines';
import type { Display } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { fieldOf, sortedSample } from '../field';
import { DisplayCache } from '../sources';
import { visibleGrid } from '../visible-grid';

/** Finer detail would make lines too small to see. It returns when the user zooms in. */
const MOST_CELLS = { width: 320, height: 320 };
/** More lines than this would hide what lies under them, unless they are thin. */
const MOST_FULL_LINES = 100;
const THIN_LINE = { width: 0.5 };

const chosenLevels = new DisplayCache<readonly number[]>();

export function drawContour(display: Display, viewport: Viewport): Drawing {
  const { style } = display;
  const field = fieldOf(display);
  const values = chosenLevels.get(display, () =>
    typeof style.levels === 'object'
      ? style.levels
      : automaticLevels(sortedSample(field, viewport.monitor), style.levels),
  );
  const grid = visibleGrid(field, viewport, MOST_CELLS);
  const levels = values.map((value, index) => {
    viewport.monitor.progress('Drawing contours', index / values.length);
    return { value, lines: contourLines(grid, value) };
  });
  const lineCount = levels.reduce((count, { lines }) => count + lines.length, 0);
  const { xEdges, yEdges } = field;
  const colorByLevel = !style.color && !viewport.isShared && viewport.color.map !== undefined;
  return {
    layer: {
      kind: 'contour',
      levels,
      extent: [xEdges[0], xEdges[xEdges.length - 1], yEdges[0], yEdges[yEdges.length - 1]],
      color: style.color,
      line: style.line ?? (lineCount > MOST_FULL_LINES ? THIN_LINE : undefined),
      labelled: style.labelled ?? true,
      colorByLevel,
    },
    xLabel: field.xLabel,
    yLabel: field.yLabel,
    color: colorByLevel ? { label: field.valueLabel } : undefined,
    equalScales: field.hasSquareCells,
  };
}
