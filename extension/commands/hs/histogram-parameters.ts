/** The kinds of parameter that `hs` commands use for histograms. Each takes its description. */
import type { Parameter } from '../../../language/command';
import { UserError } from '../../../language/errors';
import { choice } from '../../../language/parameters';
import { asHistogram } from '../../compute/histograms/as-histogram';
import { AXIS_NAMES, axisName } from '../../compute/histograms/layout';
import type { Axis } from '../../objects/axis';
import type { Histogram } from '../../objects/histogram';
import type { CommandContext } from '../context';
import { itemById } from '../parameters';

type HistogramParameter = Parameter<Histogram, CommandContext>;

function converted<From, To, Context>(
  inner: Parameter<From, Context>,
  convert: (value: From) => To,
): Parameter<To, Context> {
  return { ...inner, read: (words, context) => convert(inner.read(words, context)) };
}

/** The id of a histogram that is only read. A profile serves too, with its means as contents. */
export function histogramToRead(description: string, dimension?: number): HistogramParameter {
  const item = itemById(description, { kinds: ['histogram', 'profile'], dimension });
  return converted(item, ({ object }) => asHistogram(object));
}

export function histogramToChange(description: string, dimension?: number): HistogramParameter {
  const item = itemById(description, { kinds: ['histogram'], dimension });
  return converted(item, ({ object }) => object);
}

/** `x`, `y` or `z` in either case. Its value is the position of the axis, from 0. */
export function axisChoice(description: string, dimension = 3): Parameter<number> {
  const name = choice(description, AXIS_NAMES.slice(0, dimension));
  return converted(name, (chosen) => AXIS_NAMES.indexOf(chosen));
}

export function requireAxis({ axes }: Histogram, along: number): Axis {
  if (along < axes.length) return axes[along];
  throw new UserError(`a ${axes.length}-D histogram has no ${axisName(along)} axis`);
}
