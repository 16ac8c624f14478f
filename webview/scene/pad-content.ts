/** What a pad shows inside its frame and on top of it. */
import type { Layer } from '../figure/layers';
import { drawAnnotations } from './annotations';
import { ColorScale } from './axes/color-scale';
import { Ruler, type Limits } from './axes/ruler';
import { Coverage } from './cards/coverage';
import { bytesOf, rasterized } from './dense';
import type { Rectangle } from './geometry';
import { flatLayersOf, isSolid, kindOf, showsColors } from './layers';
import type { Palette, Viewport } from './layers/kind';
import type { PadLayout } from './layout/pad';
import { group, type Mark } from './marks';
import { drawSpace } from './solid';
import { seriesColor, themedColor, type Style } from './theme';

export interface PadContent {
  readonly viewport: Viewport;
  readonly colors: ColorScale;
  /** One for each layer. */
  readonly palettes: readonly Palette[];
  readonly marks: readonly Mark[];
  readonly annotations: readonly Mark[];
  /** What the cards must keep off. */
  coverage(): Coverage;
}

const UNUSED_COLOR_LIMITS: Limits = { min: 0, max: 1, scale: 'linear', reversed: false };
/** The layers of a pad may add this much to an SVG file before they become rasters. */
const MOST_VECTOR_BYTES = 1.4e6;

function palettesOf(layers: readonly Layer[], colors: ColorScale, style: Style): Palette[] {
  let turn = 0;
  function colorOf(layer: Layer): string {
    const own = 'color' in layer ? layer.color : undefined;
    if (own !== undefined) return themedColor(own, style.theme);
    const isSeries = !showsColors(layer) && layer.kind !== 'graticule' && layer.kind !== 'rgb';
    return isSeries ? seriesColor(turn++, style.theme) : style.theme.ink;
  }
  return layers.map((layer) => ({ style, colors, color: colorOf(layer) }));
}

function drawLayers({ pad, style }: PadLayout, viewport: Viewport, palettes: Palette[]): Mark[] {
  const drawn: Mark[] = [];
  pad.layers.forEach((layer, index) => {
    if (isSolid(layer)) return;
    const context = { ...viewport, ...palettes[index], beneath: [...drawn] };
    drawn.push(group(layer.kind, kindOf(layer).draw(layer, context)));
  });
  if (bytesOf(drawn) <= MOST_VECTOR_BYTES) return drawn;
  return drawn.map((mark) =>
    bytesOf([mark]) > MOST_VECTOR_BYTES / drawn.length
      ? group('dense', rasterized([mark], viewport.frame, style.pixelRatio))
      : mark,
  );
}

/** `covered` are the areas of the pad's insets. */
export function drawContent(
  layout: PadLayout,
  window: Rectangle,
  covered: readonly Rectangle[],
): PadContent {
  const { pad, limits, frame, bounds, style } = layout;
  const viewport = {
    frame,
    x: new Ruler(limits.x, frame.left, frame.right),
    y: new Ruler(limits.y, frame.bottom, frame.top),
  };
  const colors = new ColorScale(limits.color ?? UNUSED_COLOR_LIMITS, pad.color);
  const palettes = palettesOf(pad.layers, colors, style);
  const marks = limits.z
    ? drawSpace(layout, { ...limits, z: limits.z }, palettes)
    : drawLayers(layout, viewport, palettes);
  const around = { frame, window, pad: bounds, data: limits.z ? undefined : viewport };
  const annotations = drawAnnotations(pad.annotations ?? [], around, style);
  let coverage: Coverage | undefined;
  function measureCoverage(): Coverage {
    const claims = flatLayersOf(pad).flatMap(
      (layer) => kindOf(layer).claims?.(layer, viewport) ?? [],
    );
    const obstacles = [...covered, ...annotations.flatMap(({ area }) => area ?? [])];
    return new Coverage(frame, marks, claims, obstacles);
  }
  return {
    viewport,
    colors,
    palettes,
    marks,
    annotations: annotations.map(({ mark }) => mark),
    coverage: () => (coverage ??= measureCoverage()),
  };
}
