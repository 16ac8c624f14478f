import { optionalSource } from '../../../language/c';
import type { Program } from '../../../language/c/tree';
import { UserError } from '../../../language/errors';
import type { Histogram } from '../../objects/histogram';
import type { Profile } from '../../objects/profile';
import { nounFor } from '../../objects/stored-object';
import type { Table } from '../../objects/table';
import type { Monitor } from '../monitor';
import {
  countingAccumulator,
  profileAccumulator,
  weighingAccumulator,
  type Accumulator,
} from './accumulators';
import { compileSelection, expressionSources } from './compile';
import { cellCount, type Plan } from './kernel';
import type { Projection } from './request';
import { runPlan } from './run';

/** With more cells, a count for each costs a chunk more than a list of its entries does. */
const MAX_COUNTED_CELLS = 16_384;

function compileProjection(
  table: Table,
  target: Histogram | Profile,
  projection: Projection,
): Program {
  const { expressions } = projection;
  const needed = target.dimension + Number(target.kind === 'profile');
  if (expressions.length !== needed) {
    const wanted = `${needed} ${needed === 1 ? 'expression' : 'expressions'}`;
    throw new UserError(`a ${nounFor(target)} needs ${wanted}, not ${expressions.length}`);
  }
  const weight = optionalSource('weight', projection.weight);
  const program = compileSelection(
    table,
    projection,
    expressionSources(expressions).concat(weight ?? []),
  );
  const weightNode = program.outputs.at(needed);
  const weighsOne = weightNode?.kind === 'constant' && weightNode.value === 1;
  return weighsOne ? { ...program, outputs: program.outputs.slice(0, needed) } : program;
}

function prepare(program: Program, target: Histogram | Profile): [Plan['keys'], Accumulator] {
  if (target.kind === 'profile') return ['cells', profileAccumulator(target)];
  if (program.outputs.length > target.dimension) return ['cells', weighingAccumulator(target)];
  const keys = cellCount(target.axes) <= MAX_COUNTED_CELLS ? 'counts' : 'cells';
  return [keys, countingAccumulator(target, keys)];
}

function reportNonFinite(
  monitor: Monitor,
  selected: number,
  invalid: number,
  infinite: number,
): void {
  const share = (count: number): string =>
    `${count.toLocaleString('en-US')} of ${selected.toLocaleString('en-US')} entries`;
  if (invalid > 0) {
    monitor.notice(
      `in no bin, because a value is NaN or missing or a weight is not finite: ${share(invalid)}`,
    );
  }
  if (infinite > 0) {
    monitor.notice(`outside the axes, because a value is infinite: ${share(infinite)}`);
  }
}

/** Adds the rows that pass the cut to the target. If that fails or is stopped, nothing is added. */
export function project(
  table: Table,
  target: Histogram | Profile,
  projection: Projection,
  monitor: Monitor,
): { selected: number } {
  const program = compileProjection(table, target, projection);
  const [keys, accumulator] = prepare(program, target);
  let [selected, invalid, infinite] = [0, 0, 0];
  for (const [part] of runPlan(table, { program, axes: target.axes, keys }, projection, monitor)) {
    accumulator.add(part);
    selected += part.selected;
    invalid += part.invalid;
    infinite += part.infinite;
  }
  accumulator.commit();
  target.entries += selected;
  target.invalidEntries += invalid;
  target.infiniteEntries += infinite;
  target.changed();
  reportNonFinite(monitor, selected, invalid, infinite);
  return { selected };
}
