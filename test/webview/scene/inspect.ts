import { buildScene } from '../../../webview/scene';
import { leavesOf } from '../../../webview/scene/marks';
import { polylinesOf } from '../../../webview/scene/paths';
import { DESCENT, textWidth } from '../../../webview/scene/text/measure';
import { Typesetter } from '../../../webview/scene/text/typeset';
import { PAPER } from '../../../webview/scene/theme';
import { figure } from '../figures';

const CAPITAL_HEIGHT = 0.73;

export function styleOf(fontSize) {
  return { theme: PAPER, fontSize, pixelRatio: 2, typesetter: new Typesetter() };
}

export function sceneOf(whole, theme = PAPER) {
  return buildScene(whole, whole.size, theme, 2);
}

export function padScene(pad, size = {}) {
  return sceneOf(figure([pad], size)).pads[0];
}

export function groups(mark, role) {
  if (mark.kind !== 'group') return [];
  return mark.role === role ? [mark] : mark.marks.flatMap((inner) => groups(inner, role));
}

export function marksIn({ mark }, role, kind) {
  return leavesOf(groups(mark, role)).filter((leaf) => leaf.kind === kind);
}

/** An exponent is written after a `^`. */
export function spelled(runs) {
  return runs.map(({ text, rise }) => (rise > 0 ? `^${text}` : text)).join('');
}

export function textsIn(scene, role) {
  return marksIn(scene, role, 'text').map(({ runs }) => spelled(runs));
}

/** The outlines of the paths in a group. */
export function linesIn(scene, role) {
  return marksIn(scene, role, 'path').flatMap(({ path }) => polylinesOf(path));
}

export function boundsOf(points) {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return {
    left: Math.min(...xs),
    right: Math.max(...xs),
    top: Math.min(...ys),
    bottom: Math.max(...ys),
  };
}

export function textBounds({ runs, x, y, anchor, angle = 0 }) {
  const width = textWidth(runs);
  const start = -width * { start: 0, middle: 0.5, end: 1 }[anchor];
  const top = -Math.max(...runs.map(({ size, rise }) => size * CAPITAL_HEIGHT + rise));
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return boundsOf(
    [start, start + width].flatMap((along) =>
      [top, runs[0].size * DESCENT * /[gjpqy(]/.test(spelled(runs))].map((down) => ({
        x: x + along * cos - down * sin,
        y: y + along * sin + down * cos,
      })),
    ),
  );
}
