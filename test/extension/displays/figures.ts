import { UNMONITORED } from '../../../extension/compute/monitor';
import { DataArray } from '../../../extension/objects/data-array';
import { doubleColumn } from '../../../extension/objects/memory-column';
import { Table } from '../../../extension/objects/table';
import { testSession } from '../../support/session';

export function tableOf(columns: Record<string, ArrayLike<number>>) {
  return new Table(
    Object.entries(columns).map(([name, values]) => doubleColumn(name, Float64Array.from(values))),
  );
}

export function imageOf(width: number, height: number, pixel: (x: number, y: number) => number) {
  const values = new Float64Array(width * height).map((_, at) =>
    pixel(at % width, Math.floor(at / width)),
  );
  return new DataArray('float64', [height, width], values);
}

/** A session that holds the given objects, with short ways to its current figure. */
export function plotSession(objects = {}) {
  const test = testSession();
  const { windows } = test.session;
  for (const [name, object] of Object.entries(objects)) test.store.addAt(name, object);
  const figure = (window = windows.current!) => window.figure(UNMONITORED, 'export');
  return {
    ...test,
    windows,
    figure,
    pad: (index = 0) => figure().pads[index],
    layer: (index = 0) => figure().pads[0].layers[index],
    show: (name: string) => windows.showItem(test.store.require(name), UNMONITORED),
    showColumn: (name: string, column: string) =>
      windows.showColumn(test.store.require(name), column, UNMONITORED),
  };
}
