/** One dataset's part of the cost. */
import { UserError } from '../../../language/errors';
import type { Monitor } from '../../compute/monitor';
import { sumOver } from '../curve';
import { dimensionOf, isLikelihood, methodsFor } from '../data';
import { chiSquaresOf } from '../goodness/chi-square';
import { absorbColumns, type Triangle } from '../minimize/triangle';
import type { Dataset } from '../problem';
import type { DatasetResult } from '../result';
import { BLOCK_SIZE, gather, type Block } from './blocks';
import { expectedEvents, LOSSES, type Loss, type Observations } from './losses';
import { ModelSum } from './model-sum';
import { dataBlocks, regionBlocks, regionOf, select, type Selection } from './selection';

/** What the datasets add up. Derivatives are computed only for the parts that are present. */
export interface Totals {
  value: number;
  /** How far the value moves when every number in it changes by its own size. */
  sensitivity: number;
  readonly gradient?: number[];
  readonly root?: Triangle;
}

interface Piece extends Observations {
  readonly block: Block;
  readonly loss: Loss;
}

const ONES = new Float64Array(BLOCK_SIZE).fill(1);
const MOST_DIMENSIONS = 3;

function faultOf(dataset: Dataset): string | undefined {
  const { data, method, terms, region } = dataset;
  const dimension = dimensionOf(data);
  const hasValues = data.kind !== 'events';
  const methods = methodsFor({ values: hasValues, errors: hasValues && Boolean(data.errors) });
  if (dimension > MOST_DIMENSIONS) return `has ${dimension} dimensions; the limit is 3`;
  if (!methods.includes(method)) {
    const lack = hasValues ? 'has no errors' : 'is unbinned';
    return `${lack}, so the method cannot be ${method}; use one of ${methods.join(', ')}`;
  }
  if (terms.length === 0) return 'has no function to be fitted with';
  const needed = Math.max(...terms.map(({ model }) => model.dimension));
  if (needed > dimension) return `is ${dimension}-D, but one of its functions is ${needed}-D`;
  if (!hasValues && method === 'eml' && region?.length !== dimension) {
    return `needs a ${dimension}-D normalisation region for an unbinned eml fit`;
  }
  return undefined;
}

function dataPiece({ data, method }: Dataset, block: Block): Piece {
  const { positions } = block;
  const piece = { block, count: positions.length, values: ONES, inverseErrors: ONES };
  if (data.kind === 'events') return { ...piece, loss: LOSSES.ml };
  const errors = method === 'ls' && data.errors ? gather(data.errors, positions) : undefined;
  return {
    ...piece,
    loss: LOSSES[method],
    values: gather(data.values, positions),
    inverseErrors: errors?.map((error) => 1 / error) ?? ONES,
  };
}

function regionPiece(block: Block): Piece {
  const count = block.positions.length;
  return { block, count, values: ONES, inverseErrors: ONES, loss: expectedEvents };
}

export class DatasetCost {
  readonly selection: Selection;
  readonly weight: number;
  /** What one pass costs, in evaluations of the model at a point. */
  readonly workPerCall: number;
  private readonly dataBlocks: readonly Block[];
  private readonly pieces: readonly Piece[];
  private readonly sum: ModelSum;
  private readonly slopes: Float64Array;
  private readonly stiffness: Float64Array;

  constructor(
    readonly dataset: Dataset,
    private readonly free: readonly number[],
    private readonly monitor: Monitor,
  ) {
    const fault = faultOf(dataset);
    if (fault) throw new UserError(`${dataset.name} ${fault}`);
    this.weight = dataset.weight ?? 1;
    this.selection = select(dataset, monitor);
    this.dataBlocks = dataBlocks(dataset, this.selection.positions, monitor);
    const region = regionOf(dataset);
    const cells = region ? regionBlocks(region, dataset.filter, monitor) : [];
    this.pieces = [
      ...this.dataBlocks.map((block) => dataPiece(dataset, block)),
      ...cells.map(regionPiece),
    ];
    if (isLikelihood(dataset.method)) this.requireCounts();
    const blocks = [...this.dataBlocks, ...cells];
    const overhead = dataset.terms.reduce((sum, { model }) => sum + (model.overhead ?? 0), 0);
    this.workPerCall = blocks.reduce((count, { nodes }) => count + nodes[0].length, overhead);
    this.sum = new ModelSum(dataset.terms, free, blocks);
    this.slopes = new Float64Array(this.sum.values.length);
    this.stiffness = new Float64Array(this.sum.values.length);
  }

  addTo(totals: Totals, fitValues: readonly number[], weight = this.weight): void {
    const withDerivatives = totals.gradient !== undefined;
    this.sum.moveTo(fitValues, withDerivatives);
    for (const piece of this.pieces) {
      this.monitor.safePoint();
      this.sum.evaluate(piece.block, withDerivatives);
      const value = weight * piece.loss(this.sum.values, piece, this.slopes, this.stiffness);
      totals.value += value;
      if (!Number.isFinite(value)) return;
      totals.sensitivity += Math.abs(value);
      if (withDerivatives) this.addDerivatives(totals, fitValues, piece.count, weight);
    }
  }

  resultAt(fitValues: readonly number[]): DatasetResult {
    const { dataset, weight, monitor } = this;
    const { positions, ...counts } = this.selection;
    const totals = { value: 0, sensitivity: 0 };
    this.addTo(totals, fitValues, 1);
    const { name, method, data, terms } = dataset;
    const chiSquares =
      data.kind === 'events'
        ? []
        : chiSquaresOf(method, totals.value, {
            seen: gather(data.values, positions),
            expected: sumOver(terms, fitValues, this.dataBlocks, monitor),
          });
    const points = positions.length;
    return {
      name,
      method,
      weight,
      kind: data.kind,
      points,
      ...counts,
      cost: totals.value,
      chiSquares,
    };
  }

  private addDerivatives(
    totals: Totals,
    fitValues: readonly number[],
    count: number,
    weight: number,
  ): void {
    const { slopes, stiffness } = this;
    const { gradient, root } = totals;
    const rootOfWeight = Math.sqrt(weight);
    this.sum.columns.forEach((column, index) => {
      let sum = 0;
      let size = 0;
      for (let at = 0; at < count; at++) {
        const part = slopes[at] * column[at];
        sum += part;
        size += Math.abs(part);
        column[at] *= rootOfWeight * stiffness[at];
      }
      if (gradient) gradient[index] += weight * sum;
      totals.sensitivity += weight * size * Math.abs(fitValues[this.free[index]]);
    });
    let size = 0;
    for (let at = 0; at < count; at++) size += Math.abs(slopes[at] * this.sum.values[at]);
    totals.sensitivity += weight * size;
    if (root) absorbColumns(root, this.sum.columns, count);
  }

  private requireCounts(): void {
    const isNegative = ({ values }: Piece): boolean =>
      values !== ONES && values.some((value) => value < 0);
    if (!this.pieces.some(isNegative)) return;
    const { name, method } = this.dataset;
    throw new UserError(`${name} has negative contents, which ${method} cannot take for counts`);
  }
}
