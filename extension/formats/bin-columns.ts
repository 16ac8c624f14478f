/** The columns in which a format of tables writes a histogram or a profile, a row for each bin. */
import type { Binned } from '../objects/binned';
import type { Column } from '../objects/column';
import type { Histogram } from '../objects/histogram';
import { LazyColumn } from '../objects/lazy-column';
import type { Profile } from '../objects/profile';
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

export function binnedColumns(binned: Histogram | Profile): Column[] {
  const edges = edgeColumns(binned);
  const errors = (name: string): Column => binColumn(binned, name, (bin) => binned.errorAt(bin));
  if (binned.kind === 'profile') {
    const means = binColumn(binned, 'mean', (bin) => binned.means[bin]);
    return [
      ...edges,
      means,
      errors('error'),
      binColumn(binned, 'weight', (bin) => binned.weights[bin]),
    ];
  }
  const contents = binColumn(binned, 'content', (bin) => binned.contents[bin]);
  if (!binned.errors?.negative) return [...edges, contents, errors('error')];
  return [
    ...edges,
    contents,
    errors('error_up'),
    binColumn(binned, 'error_down', (bin) => binned.errorAt(bin, 'negative')),
  ];
}
