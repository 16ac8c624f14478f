/** The three planes of a cube as red, green and blue. */
import { UserError } from '../../../language/errors';
import { stretched } from '../../../webview/scene/stretches';
import type { Monitor } from '../../compute/monitor';
import type { DataArray } from '../../objects/data-array';
import { overridden, type ObjectDisplay } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { fieldOf, planeCountOf, sortedSample, type Field } from '../field';
import { colorLimits } from '../fields/color-limits';
import { devicePixels, visibleGrid } from '../fields/visible-grid';
import { DisplayCache } from '../sources';

interface Bands {
  readonly fields: readonly Field[];
  /** Of all three, so that one scale keeps their ratios. */
  readonly sample: Float64Array;
}

const PLANES = [0, 1, 2];
const BRIGHTEST = 255;

const cachedBands = new DisplayCache<Bands>();

function cubeOf({ item: { object, name } }: ObjectDisplay): DataArray {
  if (object.kind === 'array' && planeCountOf(object) === PLANES.length) return object;
  throw new UserError(`true colour needs a cube of three planes, which "${name}" is not`);
}

function readBands(display: ObjectDisplay, monitor: Monitor): Bands {
  const fields = PLANES.map((plane) =>
    fieldOf({ ...display, style: { ...display.style, plane } }, monitor),
  );
  const values = fields.flatMap((field) => [...sortedSample(field, monitor)]);
  return { fields, sample: Float64Array.from(values).sort() };
}

export function drawTrueColor(display: ObjectDisplay, viewport: Viewport): Drawing {
  const { rgbLevels = BRIGHTEST + 1, automaticLimits } = display.style;
  const holdsBytes = cubeOf(display).type === 'uint8' && !automaticLimits;
  const { fields, sample } = cachedBands.get(display, () => readBands(display, viewport.monitor));
  const automatic = holdsBytes ? {} : colorLimits(sample, viewport.color, automaticLimits);
  const { min = 0, max = BRIGHTEST } = overridden(automatic, viewport.color);
  const stretch = viewport.color.scale === 'log' ? 'log' : viewport.color.stretch;

  function brightnessOf(value: number): number {
    const share = stretched(Math.min(1, Math.max(0, (value - min) / (max - min))), stretch);
    return (Math.round(share * (rgbLevels - 1)) * BRIGHTEST) / (rgbLevels - 1);
  }

  const grids = fields.map((field) => visibleGrid(field, viewport, devicePixels(viewport)));
  const [{ xEdges, yEdges, values }] = grids;
  const pixels = new Uint8ClampedArray(4 * values.length);
  grids.forEach((grid, plane) => {
    for (let pixel = 0; pixel < values.length; pixel++) {
      if (Number.isNaN(grid.values[pixel])) continue;
      pixels[4 * pixel + plane] = brightnessOf(grid.values[pixel]);
      pixels[4 * pixel + 3] = BRIGHTEST;
    }
  });
  const [{ xLabel, yLabel, hasSquareCells }] = fields;
  return {
    layer: { kind: 'rgb', xEdges, yEdges, pixels },
    x: { label: xLabel },
    y: { label: yLabel },
    equalScales: hasSquareCells,
  };
}
