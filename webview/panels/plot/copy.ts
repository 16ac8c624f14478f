import type { Figure } from '../../figure/figure';
import { paintCanvas } from '../../output/canvas';
import { buildScene } from '../../scene';
import { PAPER } from '../../scene/theme';

const PIXEL_RATIO = 2;

/** Puts the figure on the clipboard as a PNG, dark on white. */
export async function copyFigure(figure: Figure, size: Figure['size']): Promise<void> {
  const canvas = document.createElement('canvas');
  canvas.width = size.width * PIXEL_RATIO;
  canvas.height = size.height * PIXEL_RATIO;
  const context = canvas.getContext('2d');
  if (!context) throw new Error('the picture is too large');
  context.fillStyle = PAPER.background;
  context.fillRect(0, 0, canvas.width, canvas.height);
  const { marks } = buildScene(figure, size, PAPER, PIXEL_RATIO);
  paintCanvas(context, marks, { x: 0, y: 0 }, PIXEL_RATIO);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('the picture is too large');
  await navigator.clipboard.write([new ClipboardItem({ [png.type]: png })]);
}
