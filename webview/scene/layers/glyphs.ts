/** The views of a 2-D histogram that need no colours: boxes, characters and clouds of dots. */
import type { GlyphsLayer } from '../../figure/layers';
import type { ColorScale } from '../axes/color-scale';
import { channelsOf } from '../colors';
import { drawFill } from '../fills';
import {
  boundsOf,
  centerOf,
  clampInto,
  cornersOf,
  grow,
  heightOf,
  widthOf,
  type Rectangle,
} from '../geometry';
import type { Mark } from '../marks';
import { rectanglePath } from '../paths';
import { centeredLabel } from '../text/labels';
import { formatStored } from '../text/numbers';
import { restyled } from '../theme';
import { binAt, binsWithin } from './bins';
import { cellAt, forEachVisibleCell } from './grid-raster';
import type { LayerContext, LayerKind } from './kind';
import { areaSwatch, BLEED, strokeOf } from './strokes';

interface Glyph {
  readonly cell: Rectangle;
  readonly strength: number;
  readonly color: string;
  readonly isNegative: boolean;
}

const CHARACTERS = '.+123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ*';
/** In pixels. Below this, characters give way to boxes. */
const SMALLEST_CHARACTER = 4;
const SMALLEST_BOX = 0.7;
/** Of its cell, so that full neighbours stay apart. */
const LARGEST_BOX = 0.92;
const CLOUD_DENSITY = 0.5;

/** Where the axis has both signs, the size shows how far a value is from 0. */
function strengthOf(
  { strengths = [0, 1] }: GlyphsLayer,
  value: number,
  colors: ColorScale,
): number {
  const { min, max } = colors.limits;
  const share =
    min < 0 ? Math.min(1, Math.abs(value) / Math.max(-min, max)) : colors.strengthOf(value);
  return strengths[0] + share * (strengths[1] - strengths[0]);
}

function isBlank(value: number, { limits }: ColorScale): boolean {
  return value === 0 || !(value >= limits.min);
}

function glyphsOf(layer: GlyphsLayer, context: LayerContext): Glyph[] {
  const { xEdges, yEdges, values } = layer;
  const { x, y, colors } = context;
  const reach = grow(context.frame, widthOf(context.frame) + BLEED);
  const [columns, rows] = [binsWithin(xEdges, x.limits), binsWithin(yEdges, y.limits)];
  const glyphs: Glyph[] = [];
  for (let row = rows.first; row < rows.end; row++) {
    for (let column = columns.first; column < columns.end; column++) {
      const value = values[row * (xEdges.length - 1) + column];
      if (isBlank(value, colors)) continue;
      const corners = [0, 1].map((side) =>
        clampInto(
          { x: x.position(xEdges[column + side]), y: y.position(yEdges[row + side]) },
          reach,
        ),
      );
      const color = layer.colorByValue ? colors.colorOf(value) : context.color;
      const strength = strengthOf(layer, value, colors);
      glyphs.push({ cell: boundsOf(corners), strength, color, isNegative: value < 0 });
    }
  }
  return glyphs;
}

function boxOf({ cell, strength }: Glyph): Rectangle {
  const { x, y } = centerOf(cell);
  const [across, down] = [widthOf(cell), heightOf(cell)].map(
    (side) => Math.max(SMALLEST_BOX, side * LARGEST_BOX * Math.sqrt(strength)) / 2,
  );
  return { left: x - across, right: x + across, top: y - down, bottom: y + down };
}

/** Boxes are not moved onto whole pixels, which would change their areas. Negative ones are hollow. */
function drawBoxes(
  { fill, line }: GlyphsLayer,
  glyphs: readonly Glyph[],
  { style }: LayerContext,
): Mark[] {
  const byColor = new Map<string, Glyph[]>(glyphs.map(({ color }) => [color, []]));
  for (const glyph of glyphs) byColor.get(glyph.color)?.push(glyph);
  return [...byColor].flatMap(([color, all]): Mark[] => {
    const solid = line && !fill ? [] : all.filter(({ isNegative }) => !isNegative);
    const outlined = line ? all : all.filter(({ isNegative }) => isNegative);
    const inside = drawFill(
      solid.map(boxOf).map(cornersOf),
      { opacity: 1, ...fill },
      color,
      style.theme,
    );
    const path = outlined.map(boxOf).flatMap(rectanglePath);
    return [inside, { kind: 'path', path, stroke: strokeOf(line ?? {}, color, 1) }];
  });
}

function drawCharacters(
  layer: GlyphsLayer,
  glyphs: readonly Glyph[],
  context: LayerContext,
): Mark[] {
  const { typesetter, fontSize } = restyled(context.style, {
    font: { family: 'mono', ...layer.font },
  });
  const size = glyphs.reduce(
    (most, { cell }) => Math.min(most, heightOf(cell) * 1.1, widthOf(cell) * 1.5),
    fontSize,
  );
  if (size < SMALLEST_CHARACTER) return drawBoxes(layer, glyphs, context);
  return glyphs.map(({ cell, strength, color }) => {
    const character =
      CHARACTERS[Math.min(Math.floor(strength * CHARACTERS.length), CHARACTERS.length - 1)];
    return centeredLabel(typesetter.runs(character, size), centerOf(cell), color);
  });
}

/** Looks random, from 0 to 1, but is the same each time. */
function noise(seed: number): number {
  let bits = Math.imul(seed + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

function drawCloud(layer: GlyphsLayer, { frame, x, y, colors, color }: LayerContext): Mark[] {
  const { xEdges, yEdges, values, cloudDensity = CLOUD_DENSITY } = layer;
  const [columns, rows] = [Math.ceil(widthOf(frame)), Math.ceil(heightOf(frame))];
  const bins = Array.from({ length: columns }, (_, at) =>
    binAt(xEdges, x.value(frame.left + at + 0.5)),
  );
  const pixels = new Uint8ClampedArray(4 * columns * rows);
  const own = channelsOf(color);
  for (let row = 0; row < rows; row++) {
    const band = binAt(yEdges, y.value(frame.top + row + 0.5));
    bins.forEach((bin, column) => {
      if (band === undefined || bin === undefined) return;
      const [value, at] = [values[band * (xEdges.length - 1) + bin], row * columns + column];
      if (isBlank(value, colors) || noise(at) >= cloudDensity * strengthOf(layer, value, colors)) {
        return;
      }
      pixels.set([...(layer.colorByValue ? colors.shadeOf(value) : own), 255], 4 * at);
    });
  }
  return [{ kind: 'raster', area: frame, columns, rows, pixels }];
}

export const glyphs: LayerKind<GlyphsLayer> = {
  showsColors: (layer) => layer.colorByValue === true,
  isSizedByColorAxis: true,
  fillsFrame: true,
  isArea: () => true,
  spanX: ({ xEdges }, span) => span.addBins(xEdges),
  spanY: ({ yEdges }, span) => span.addBins(yEdges),

  spanColor(layer, span, x, y) {
    span.addBaseline();
    forEachVisibleCell(layer, x, y, (value) => span.addEdge(value));
  },

  draw(layer, context) {
    if (layer.glyph === 'cloud') return drawCloud(layer, context);
    const draw = layer.glyph === 'box' ? drawBoxes : drawCharacters;
    return draw(layer, glyphsOf(layer, context), context);
  },

  swatch: (_layer, area, palette) => areaSwatch(area, { opacity: 1 }, undefined, palette),

  read(layer, pointer, viewport) {
    const cell = cellAt(layer, pointer, viewport);
    return cell && `cell ${cell.place}: ${formatStored(cell.value)}`;
  },
};
