import { expect, test } from 'vitest';
import { withFormulas } from '../../../extension/displays/formulas';
import { latexAsFormula } from '../../../extension/displays/formulas/latex';
import { splitAtFormulas } from '../../../webview/figure/formulas';
import { paintSvg } from '../../../webview/output/svg';
import { group } from '../../../webview/scene/marks';
import { axis, figure, pad } from '../../webview/figures';
import { boundsOf, groups, linesIn, marksIn, sceneOf, textsIn } from '../../webview/scene/inspect';
import { place } from '../../webview/wide-figures';

function titled(title, more) {
  return sceneOf(withFormulas(figure([pad([], { title, ...more })]))).pads[0];
}

test.each([
  ['$p_T$ of $x$', ['$p_T$', '$x$']],
  ['$\\pm$5 and $ a^2 $', ['$\\pm$', '$ a^2 $']],
  ['$$x$$', ['$$x$$']],
  ['costs $5', []],
  ['from $5 to $10, or $1-$2', []],
  ['gain in $ against cost in $', []],
  ['\\$x\\$', []],
])('the formulas of %s', (text, formulas) => {
  const parts = splitAtFormulas(text);
  expect(parts.filter(({ isFormula }) => isFormula).map((part) => part.text)).toEqual(formulas);
  expect(parts.map((part) => part.text).join('')).toBe(text);
});

test('a formula becomes paths between words that stay text', () => {
  const scene = titled('mass $m_Z$ in GeV');
  const [before, after] = marksIn(scene, 'title', 'text');
  const ink = boundsOf(linesIn(scene, 'formula').flat());
  expect(textsIn(scene, 'title')).toEqual(['mass', 'in GeV']);
  expect(ink.left).toBeGreaterThan(before.x + 30);
  expect(ink.right).toBeLessThan(after.x);
  expect(ink.bottom).toBeGreaterThan(before.y + 1);
});

test.each(['$\\frac{1$', '$\\nosuchmacro$', 'one $ sign', '$\\text{日}$'])(
  '%s stays as it is',
  (title) => {
    expect(textsIn(titled(title), 'title')).toEqual([title]);
  },
);

test('a definition does not outlast its formula', () => {
  expect(textsIn(titled('$\\def\\mine{x}\\mine$'), 'title')).toEqual([]);
  expect(textsIn(titled('$\\mine^2$'), 'title')).toEqual(['$\\mine^2$']);
});

test('a tall formula on an axis gets room, and stretched bars are cut to length', () => {
  const source =
    '$$\\overline{abcdefgh}\\left|\\frac{\\frac{a}{b}}{\\frac{c}{d}}\\right|\\sum_{i=0}^N$$';
  const scene = titled('', { x: axis(source) });
  const ink = boundsOf(linesIn(scene, 'formula').flat());
  expect(ink.top).toBeGreaterThan(scene.viewport.frame.bottom + 15);
  expect(ink.bottom).toBeLessThan(scene.bounds.bottom);
  const [{ width }] = withFormulas(figure([scene.pad])).formulas;
  expect(ink.right - ink.left).toBeLessThan(width * 13 * 1.21);
});

test('LaTeX text keeps its lines and its colours', () => {
  const text =
    '\\begin{document}Area % note\n\\[\\textcolor{red}{\\pi} r^2\\] of $C$\\end{document}';
  expect(latexAsFormula(text)).toBe(
    '\\begin{array}{l}\\text{Area}\\\\{\\displaystyle \\textcolor{red}{\\pi} r^2}\\\\\\text{of $C$}\\end{array}',
  );
  const annotations = [{ kind: 'text', text, latex: true, at: place('pad', 0.5, 0.5) }];
  const mark = group('all', sceneOf(withFormulas(figure([pad([], { annotations })]))).overlay);
  const colors = marksIn({ mark }, 'formula', 'path').map(({ fill }) => fill.color);
  expect(groups(mark, 'formula')).toHaveLength(1);
  expect(colors.filter((color) => color === '#ff0000')).toHaveLength(1);
});

test('fonts reach the SVG, and what a face lacks comes from the plain one', () => {
  const titleStyle = { font: { family: 'serif', bold: true, size: 20 } };
  const svg = paintSvg(sceneOf(figure([pad([], { title: 'η₁', titleStyle })])));
  expect(svg).toMatch(
    /font-size="20" font-family="Tinos[^>]*font-weight="bold"[^>]*>η<tspan[^>]*"Arimo[^>]*>₁</,
  );
  expect(textsIn(titled('pm', { font: { family: 'symbol' } }), 'title')).toEqual(['πμ']);
});
