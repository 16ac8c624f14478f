/** The elements of a vector, against their index or against another vector. */
import { UserError } from '../../../language/errors';
import type { Range } from '../../../webview/figure/messages';
import type { DataArray } from '../../objects/data-array';
import type { Item } from '../../objects/store';
import { nounFor } from '../../objects/stored-object';
import type { VectorDisplay } from '../description';
import { withUnit, type Drawing, type Viewport } from '../drawing';
import { readReal, valueLabelOf } from '../field';
import { pointLayer, type Points } from '../point-layers';
import { DisplayCache } from '../sources';
import { pointStatistics } from '../statistics';

const cachedPoints = new DisplayCache<Points>();

/** A matrix of one row or one column counts too. */
export function isVector({ shape }: DataArray): boolean {
  return shape.filter((length) => length > 1).length <= 1;
}

function vectorOf({ object, name }: Item): DataArray {
  if (object.kind === 'array' && isVector(object)) return object;
  throw new UserError(`"${name}" (${nounFor(object)}) is not a vector`);
}

function indices(count: number, [from, to]: Range = [0, count]): Float64Array {
  return new Float64Array(count).map((_, index) => from + (index * (to - from)) / count);
}

/** Of two vectors, the longer is cut to the length of the other. */
function readPoints({ item, abscissa, style }: VectorDisplay): Points {
  const count = Math.min(vectorOf(item).size, vectorOf(abscissa ?? item).size);
  const read = (source: Item): Float64Array =>
    Float64Array.from(readReal(vectorOf(source), 0, count, style.complexPart));
  return { x: abscissa ? read(abscissa) : indices(count, style.indexRange), y: read(item) };
}

function labelOf(item: Item): string {
  return withUnit(item.name, vectorOf(item).unit);
}

export function vectorPointsOf(display: VectorDisplay): Points {
  return cachedPoints.get(display, () => readPoints(display));
}

export function drawVector(display: VectorDisplay, viewport: Viewport): Drawing {
  const { item, abscissa, style } = display;
  const points = vectorPointsOf(display);
  const connected = style.connected ?? (style.line !== undefined || !(abscissa ?? style.marker));
  const indexLabel = style.indexRange ? '' : 'index';
  return {
    layer: pointLayer(points, { ...style, connected }, viewport),
    x: { label: abscissa ? labelOf(abscissa) : indexLabel },
    y: { label: abscissa ? labelOf(item) : valueLabelOf(vectorOf(item), style.complexPart) },
    statistics: style.statistics ? pointStatistics(points.x, points.y) : undefined,
  };
}
