/** Sums over the cells of a histogram or profile. The target changes only in `commit`. */
import type { Binned } from '../../objects/binned';
import type { Histogram } from '../../objects/histogram';
import type { Profile } from '../../objects/profile';
import { cellCount, type Part } from './kernel';

export interface Accumulator {
  add(part: Part): void;
  commit(): void;
}

/** Moves sums between the bins of a target and the cells of a scan, which include the outside. */
class CellMap {
  constructor(private readonly target: Binned) {}

  empty(): Float64Array {
    return new Float64Array(cellCount(this.target.axes));
  }

  /** The outside cells start empty. */
  spread(bins: Float64Array): Float64Array {
    const cells = this.empty();
    this.forEachLine((cell, bin, _region, length) => {
      if (bin >= 0) cells.set(bins.subarray(bin, bin + length), cell + 1);
    });
    return cells;
  }

  gather(cells: Float64Array, bins: Float64Array): Float64Array {
    this.forEachLine((cell, bin, _region, length) => {
      if (bin >= 0) bins.set(cells.subarray(cell + 1, cell + 1 + length), bin);
    });
    return bins;
  }

  addOutside(cells: Float64Array): void {
    const { outside } = this.target;
    this.forEachLine((cell, bin, region, length) => {
      outside[region] += cells[cell];
      outside[region + 2] += cells[cell + length + 1];
      if (bin >= 0) return;
      for (let index = 1; index <= length; index++) outside[region + 1] += cells[cell + index];
    });
  }

  /** Goes over the lines along the first axis. `bin` is -1 for a line outside another axis. */
  private forEachLine(
    visit: (cell: number, bin: number, region: number, length: number) => void,
  ): void {
    const { axes } = this.target;
    const descend = (along: number, cell: number, bin: number, region: number): void => {
      const { bins } = axes[along];
      if (along === 0) return visit(cell * (bins + 2), bin < 0 ? -1 : bin * bins, region * 3, bins);
      for (let index = -1; index <= bins; index++) {
        const side = Number(index >= 0) + Number(index >= bins);
        const inner = bin >= 0 && side === 1 ? bin * bins + index : -1;
        descend(along - 1, cell * (bins + 2) + index + 1, inner, region * 3 + side);
      }
    };
    descend(axes.length - 1, 0, 0, 0);
  }
}

function addCounts(sums: Float64Array, counts: Int32Array): void {
  for (let cell = 0; cell < counts.length; cell++) sums[cell] += counts[cell];
}

function addOnes(sums: Float64Array, cells: Int32Array): void {
  for (let entry = 0; entry < cells.length; entry++) sums[cells[entry]]++;
}

function addWeights(
  sums: Float64Array,
  squares: Float64Array,
  cells: Int32Array,
  weights: Float64Array,
): void {
  for (let entry = 0; entry < cells.length; entry++) {
    const cell = cells[entry];
    const weight = weights[entry];
    sums[cell] += weight;
    squares[cell] += weight * weight;
  }
}

/** For parts whose keys are of the given kind, and that carry no weight. */
export function countingAccumulator(target: Histogram, keys: 'counts' | 'cells'): Accumulator {
  const map = new CellMap(target);
  const sums = map.empty();
  const add = keys === 'counts' ? addCounts : addOnes;
  return {
    add: (part) => add(sums, part.keys),
    commit() {
      const { contents, squaredWeights } = target;
      map.gather(sums, new Float64Array(target.binCount)).forEach((count, bin) => {
        contents[bin] += count;
        if (squaredWeights) squaredWeights[bin] += count;
      });
      map.addOutside(sums);
    },
  };
}

/** Adds weights one at a time in row order, so that each bin rounds as it does in `fill`. */
export function weighingAccumulator(target: Histogram): Accumulator {
  const map = new CellMap(target);
  const sums = map.spread(target.contents);
  const squares = map.spread(target.squaredWeights ?? target.contents.map(Math.abs));
  return {
    add: ({ keys, values: [weights] }) => addWeights(sums, squares, keys, weights),
    commit() {
      const contents = map.gather(sums, target.contents);
      const squared = map.gather(
        squares,
        target.squaredWeights ?? new Float64Array(target.binCount),
      );
      if (squared.some((square, bin) => square !== Math.abs(contents[bin]))) {
        target.squaredWeights = squared;
      }
      map.addOutside(sums);
    },
  };
}

/** The same steps as `Profile.fill`. Parts carry the value, then perhaps a weight. */
function addToProfile(sums: readonly Float64Array[], { keys, values: carried }: Part): void {
  const [weights, squaredWeights, means, squaredDeviations] = sums;
  const [values, entryWeights] = [carried[0], carried.at(1)];
  for (let entry = 0; entry < keys.length; entry++) {
    const cell = keys[entry];
    const weight = entryWeights ? entryWeights[entry] : 1;
    squaredWeights[cell] += weight * weight;
    weights[cell] += weight;
    if (weights[cell] === 0) continue;
    const deviation = values[entry] - means[cell];
    means[cell] += (deviation * weight) / weights[cell];
    squaredDeviations[cell] += weight * deviation * (values[entry] - means[cell]);
  }
}

export function profileAccumulator(target: Profile): Accumulator {
  const map = new CellMap(target);
  const arrays = [target.weights, target.squaredWeights, target.means, target.squaredDeviations];
  const sums = arrays.map((bins) => map.spread(bins));
  return {
    add: (part) => addToProfile(sums, part),
    commit() {
      arrays.forEach((bins, index) => map.gather(sums[index], bins));
      map.addOutside(sums[0]);
    },
  };
}
