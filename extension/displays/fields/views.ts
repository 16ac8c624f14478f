/** The ways to show a field: as colours, signs, towers, a surface or contours. */
import type { GlyphsLayer } from '../../../webview/figure/layers';
import type { CellView, Display, Style } from '../description';
import { centersOf, type AxisWish, type Drawing, type Viewport } from '../drawing';
import { sortedSample, type Field } from '../field';
import { projectedField } from '../sky/raster';
import { skyProjectionOf } from '../sky/sky-projection';
import { DisplayCache } from '../sources';
import { colorLimits } from './color-limits';
import { automaticLevels } from './contour-levels';
import { contourLines } from './contour-lines';
import { smoothed } from './smoothing';
import { devicePixels, visibleGrid } from './visible-grid';

type View = (field: Field, display: Display, viewport: Viewport) => Omit<Drawing, 'x' | 'y'>;

/** The most cells a side. Finer detail returns when the user zooms in. */
const MOST_CELLS = { bins: 1500, contour: 320, glyphs: 200, lego: 100, surface: 120 };
/** More lines than this would hide what lies under them, unless they are thin. */
const MOST_FULL_LINES = 100;
const THIN_LINE = { width: 0.5 };

const samples = new DisplayCache<Float64Array>();

function square(side: number): Viewport['size'] {
  return { width: side, height: side };
}

function sampleOf(field: Field, display: Display, { monitor }: Viewport): Float64Array {
  return samples.get(display, () => sortedSample(field, monitor));
}

/** An image gets limits of its own. Bins follow their values, unless a method is asked for. */
function colorWish(field: Field, display: Display, viewport: Viewport): AxisWish {
  const { automaticLimits } = display.style;
  const label = field.valueLabel;
  if (display.kind !== 'image' && !automaticLimits) return { label };
  const sample = sampleOf(field, display, viewport);
  return { label, ...colorLimits(sample, viewport.color, automaticLimits) };
}

const colors: View = (field, display, viewport) => {
  // Averaging changes the values, so bins are averaged only when they are far too many to tell apart.
  const isImage = display.kind === 'image';
  const grid = visibleGrid(
    field,
    viewport,
    isImage ? devicePixels(viewport) : square(MOST_CELLS.bins),
  );
  return {
    layer: { kind: 'cells', ...grid, blankZeros: !isImage && field.blankZeros },
    color: colorWish(field, display, viewport),
  };
};

function glyphs(glyph: GlyphsLayer['glyph']): View {
  return (field, display, viewport) => {
    const { color, fill, hollow, font, strengths, cloudDensity } = display.style;
    const line = display.style.line ?? (hollow ? {} : undefined);
    const colorByValue = display.style.colorByValue ?? viewport.color.map !== undefined;
    const grid = visibleGrid(field, viewport, square(MOST_CELLS.glyphs));
    const looks = { color, fill, line, font, strengths, cloudDensity, colorByValue };
    return {
      layer: { kind: 'glyphs', glyph, ...grid, ...looks },
      color: colorWish(field, display, viewport),
    };
  };
}

/** A solid is coloured by its values, unless it has been given one colour and no colour map. */
export function solidLooks(
  { color, line, colorByValue }: Style,
  viewport: Viewport,
): Pick<Style, 'color' | 'line' | 'colorByValue'> {
  const hasMap = viewport.color.map !== undefined;
  return { color, line, colorByValue: colorByValue ?? (hasMap || (!color && !viewport.isShared)) };
}

function solid(kind: 'lego' | 'surface'): View {
  return (field, { style }, viewport) => {
    const cells = visibleGrid(field, viewport, square(MOST_CELLS[kind]));
    const looks = solidLooks(style, viewport);
    const nodes = { x: centersOf(cells.xEdges), y: centersOf(cells.yEdges), values: cells.values };
    const z = { label: field.valueLabel };
    return {
      layer: kind === 'lego' ? { kind, cells, ...looks } : { kind, ...nodes, ...looks },
      z,
      color: looks.colorByValue ? z : undefined,
      equalScales: false,
    };
  };
}

const contours: View = (field, display, viewport) => {
  const { style } = display;
  const values =
    typeof style.levels === 'object'
      ? style.levels
      : automaticLevels(sampleOf(field, display, viewport), style.levels);
  const grid = visibleGrid(field, viewport, square(MOST_CELLS.contour));
  const levels = values.map((value, index) => {
    viewport.monitor.progress('Drawing contours', index / values.length);
    const lines = contourLines(grid, value).map((line) => smoothed(line, style.smoothing));
    return { value, lines };
  });
  const lineCount = levels.reduce((count, { lines }) => count + lines.length, 0);
  const { xEdges, yEdges } = field;
  const hasMap = viewport.color.map !== undefined;
  const colorByLevel = style.colorByValue ?? (!style.color && !viewport.isShared && hasMap);
  return {
    layer: {
      kind: 'contour',
      levels,
      extent: [xEdges[0], xEdges[xEdges.length - 1], yEdges[0], yEdges[yEdges.length - 1]],
      color: style.color,
      line: style.line ?? (lineCount > MOST_FULL_LINES ? THIN_LINE : undefined),
      labelled: style.labelled ?? true,
      colorByLevel,
      font: style.font,
    },
    color: colorByLevel ? { label: field.valueLabel } : undefined,
  };
};

const VIEWS: Readonly<Record<CellView, View>> = {
  color: colors,
  box: glyphs('box'),
  character: glyphs('character'),
  cloud: glyphs('cloud'),
  lego: solid('lego'),
  surface: solid('surface'),
  contour: contours,
};

export function drawField(
  field: Field,
  display: Display,
  viewport: Viewport,
  view: CellView = display.style.cellView ?? 'color',
): Drawing {
  const sky = display.style.projection && skyProjectionOf(display.style);
  // The sample is of the field as it is, so that colours and levels do not change with the zoom.
  if (sky) sampleOf(field, display, viewport);
  const shown = sky ? projectedField(field, sky, viewport) : field;
  return {
    x: { label: shown.xLabel },
    y: { label: shown.yLabel },
    equalScales: field.hasSquareCells,
    sky,
    ...VIEWS[view](shown, display, viewport),
  };
}
