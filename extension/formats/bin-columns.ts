/** The columns in which a format of tables writes a histogram or a profile, a row for each bin. */
import type { Binned } from '../objects/binned';
import type { Column } from '../objects/column';
import { LazyColumn } from '../objects/lazy-column';
import { allocateShared } from '../objects/value-types';

export function binColumn(binned: Binned, name: string, valueAt: (bin: number) => number): Column {
  return new LazyColumn({ name, type: 'float64' }, binned.binCount, (firstBin, rows) => {
    const values = allocateShared('float64', rows);
    for (let row = 0; row < rows; row++) values[row] = valueAt(firstBin + row);
    return { rows, values };
  });
}

export function edgeNames(along: number): string[] {
  const axis = 'xyz'[along] ?? `axis${along + 1}`;
  return [`${axis}_low`, `${axis}_high`];
}

export function edgeColumns(binned: Binned): Column[] {
  return binned.axes.flatMap(({ edges, bins }, along) => {
    const stride = binned.axes.slice(0, along).reduce((count, axis) => count * axis.bins, 1);
    return edgeNames(along).map((name, side) =>
      binColumn(binned, name, (bin) => edges[(Math.floor(bin / stride) % bins) + side]),
    );
  });
}
