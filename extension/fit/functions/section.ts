import { UserError } from '../../../language/errors';
import { didYouMean } from '../../../language/suggest';
import type { Monitor } from '../../compute/monitor';
import { MAX_ARRAY_ELEMENTS, requireAtMost } from '../../objects/limits';
import type { Model } from '../model';
import { COORDINATE_NAMES } from './definition';

const CHUNK = 4096;

/** The values that one coordinate or parameter takes. */
export type Places = ArrayLike<number>;

export type NamedValue = readonly [name: string, value: number];

function requireAllNamed(model: Model, given: readonly string[]): void {
  const needed = [...COORDINATE_NAMES.slice(0, model.dimension), ...model.parameterNames];
  for (const [position, name] of given.entries()) {
    if (!needed.includes(name) && !COORDINATE_NAMES.includes(name)) {
      const hint = didYouMean(name, needed) || `; it has ${needed.join(', ')}`;
      throw new UserError(`the function has no variable or parameter "${name}"${hint}`);
    }
    if (given.indexOf(name) < position) throw new UserError(`"${name}" is given twice`);
  }
  const missing = needed.filter((name) => !given.includes(name));
  if (missing.length > 0) throw new UserError(`no value is given for ${missing.join(', ')}`);
}

/** A function of those coordinates and parameters that vary, while all the others are held. */
export class Section {
  private readonly held: ReadonlyMap<string, number>;

  constructor(
    private readonly model: Model,
    private readonly varying: readonly string[],
    held: readonly NamedValue[],
    private readonly monitor: Monitor,
  ) {
    requireAllNamed(model, [...varying, ...held.map(([name]) => name)]);
    this.held = new Map(held);
  }

  /** The values at every combination of places, with the first running fastest. */
  onGrid(grid: readonly Places[]): Float64Array {
    const size = grid.reduce((count, { length }) => count * length, 1);
    requireAtMost(size, MAX_ARRAY_ELEMENTS, 'points');
    const values = new Float64Array(size);
    for (let first = 0; first < size; first += CHUNK) {
      const chunk = values.subarray(first, first + CHUNK);
      let stride = 1;
      const columns = grid.map((places) => {
        const column = chunk.map(
          (_, at) => places[Math.floor((first + at) / stride) % places.length],
        );
        stride *= places.length;
        return column;
      });
      this.evaluate(columns, chunk);
      this.monitor.safePoint();
    }
    return values;
  }

  private evaluate(columns: readonly Float64Array[], values: Float64Array): void {
    const { model, varying, held } = this;
    const coordinates = COORDINATE_NAMES.slice(0, model.dimension).map(
      (name) => columns[varying.indexOf(name)] ?? values.map(() => held.get(name) ?? 0),
    );
    const parameters = Float64Array.from(model.parameterNames, (name) => held.get(name) ?? 0);
    const positions = varying.map((name) => model.parameterNames.indexOf(name));
    if (positions.every((position) => position < 0)) {
      model.evaluate(coordinates, parameters, values);
      return;
    }
    for (let point = 0; point < values.length; point++) {
      positions.forEach((position, along) => {
        if (position >= 0) parameters[position] = columns[along][point];
      });
      const place = coordinates.map((coordinate) => coordinate.subarray(point));
      model.evaluate(place, parameters, values.subarray(point, point + 1));
    }
  }
}
