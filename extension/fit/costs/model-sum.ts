/** The sum of a dataset's functions, and its derivatives by the fit's free parameters. */
import type { Term } from '../problem';
import { averageOverBins, type Block } from './blocks';

/** The derivative by a parameter of a model adds to that by a free parameter, times a slope. */
interface Link {
  readonly parameter: number;
  readonly source: number;
  readonly column: number;
}

interface BoundTerm extends Term {
  readonly links: readonly Link[];
  readonly derivatives: readonly (Float64Array | undefined)[];
  parameters: Float64Array;
  slopes: readonly (readonly number[])[];
}

function addScaled(sum: Float64Array, values: Float64Array, factor: number, count: number): void {
  for (let at = 0; at < count; at++) sum[at] += factor * values[at];
}

export class ModelSum {
  /** After `evaluate`, these begin with an element for each point or bin of the block. */
  readonly values: Float64Array;
  readonly columns: readonly Float64Array[];
  private readonly termValues: Float64Array;
  private readonly terms: readonly BoundTerm[];

  /** `free` holds the positions of the parameters whose derivatives are wanted. */
  constructor(terms: readonly Term[], free: readonly number[], blocks: readonly Block[]) {
    const room = blocks.reduce((most, { nodes }) => Math.max(most, nodes[0].length), 0);
    this.values = new Float64Array(room);
    this.termValues = new Float64Array(room);
    this.columns = free.map(() => new Float64Array(room));
    this.terms = terms.map(({ model, mapping }) => {
      const links = mapping.sources
        .flatMap((sources, parameter) =>
          sources.map((position, source) => ({
            parameter,
            source,
            column: free.indexOf(position),
          })),
        )
        .filter(({ column }) => column >= 0);
      const derivatives = mapping.sources.map((_, parameter) =>
        links.some((link) => link.parameter === parameter) ? new Float64Array(room) : undefined,
      );
      return { model, mapping, links, derivatives, parameters: new Float64Array(0), slopes: [] };
    });
  }

  moveTo(fitValues: ArrayLike<number>, withDerivatives: boolean): void {
    for (const term of this.terms) {
      term.parameters = term.mapping.apply(fitValues);
      if (withDerivatives) term.slopes = term.mapping.slopes(fitValues);
    }
  }

  evaluate(block: Block, withDerivatives: boolean): void {
    const count = block.nodes[0].length;
    const termValues =
      count === this.termValues.length ? this.termValues : this.termValues.subarray(0, count);
    const sums = withDerivatives ? [this.values, ...this.columns] : [this.values];
    for (const sum of sums) sum.fill(0);
    for (const { model, parameters, derivatives, links, slopes } of this.terms) {
      const isDerived = withDerivatives && links.length > 0;
      model.evaluate(block.nodes, parameters, termValues, isDerived ? derivatives : undefined);
      addScaled(this.values, termValues, 1, count);
      if (!isDerived) continue;
      for (const { parameter, source, column } of links) {
        const derivative = derivatives[parameter];
        if (!derivative) continue;
        addScaled(this.columns[column], derivative, slopes[parameter][source], count);
      }
    }
    for (const sum of sums) averageOverBins(block, sum);
  }
}
