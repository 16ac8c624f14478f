/** The parameters of a sum of components, with what the user has said about them. */
import { UserError } from '../../../language/errors';
import { didYouMean } from '../../../language/suggest';
import { nameParameters, type Component } from './components';
import type { OpenParameter } from './search';
import { withPositiveSigns } from './signs';
import type { Limits, Sketch } from './sketch';

export interface Wish {
  readonly value?: number;
  readonly isFixed?: boolean;
  readonly bounds?: Limits;
}

export type Wishes = ReadonlyMap<string, Wish>;

function openParameter(
  name: string,
  component: Component,
  position: number,
  wish: Wish,
  limits: Limits,
): OpenParameter {
  const preset = component.fixed?.(limits)[position];
  const given = wish.value ?? preset;
  if (wish.isFixed && given === undefined) {
    throw new UserError(`"${name}" needs a value to be fixed at`);
  }
  const isFixed = wish.isFixed ?? preset !== undefined;
  const bounds = wish.bounds ?? (isFixed ? undefined : component.bounds?.[position]);
  const [low, high] = bounds ?? [-Infinity, Infinity];
  if (given !== undefined && (given < low || given > high)) {
    throw new UserError(`${name} = ${given} is outside its bounds, ${low} to ${high}`);
  }
  // A formula starts from 0, at which most of its terms would vanish or be undefined.
  const fallback = component.model.defaultStarts.some(Boolean)
    ? component.model.defaultStarts[position]
    : 1;
  const value = given ?? Math.min(high, Math.max(low, fallback));
  return { name, value, isFixed, bounds, isGiven: given !== undefined };
}

/** A list for each component. */
export function openParameters(
  components: readonly Component[],
  wishes: Wishes,
  limits: Limits,
): OpenParameter[][] {
  const lists = nameParameters(components);
  const names = lists.flat();
  const unknown = [...wishes.keys()].find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const known = `; it has ${names.join(', ') || 'none'}`;
    throw new UserError(
      `the function has no parameter "${unknown}"${didYouMean(unknown, names) || known}`,
    );
  }
  return lists.map((list, index) =>
    list.map((name, position) =>
      openParameter(name, components[index], position, wishes.get(name) ?? {}, limits),
    ),
  );
}

/**
 * The same curve in its usual form: widths are positive, and peaks of one kind come from left to
 * right. Whatever the user has spoken of stays as it is.
 */
export function tidied(
  components: readonly Component[],
  parameters: readonly (readonly OpenParameter[])[],
  values: readonly Float64Array[],
  wishes: Wishes,
  sketch: Sketch,
): Float64Array[] {
  const isUntouched = ({ name }: OpenParameter): boolean => !wishes.has(name);
  const positive = components.map(({ model, magnitudes }, index) => {
    const mayChange = parameters[index].map(({ isFixed, bounds }) => !isFixed && !bounds);
    if (!magnitudes) return withPositiveSigns(model, values[index], mayChange, sketch);
    return values[index].map((value, position) =>
      mayChange[position] && magnitudes.includes(position) ? Math.abs(value) : value,
    );
  });
  return components.map(({ name, isPeak, hasArea }, index) => {
    const twins = components.flatMap((other, at) =>
      other.name === name && parameters[at].every(isUntouched) ? at : [],
    );
    if (!isPeak || !hasArea || !twins.includes(index)) return positive[index];
    const byPlace = twins.toSorted((first, second) => positive[first][1] - positive[second][1]);
    return positive[byPlace[twins.indexOf(index)]];
  });
}
