/** Draws a finished fit over its data. */
import { mergeSettings } from '../../../displays/description';
import type { Display, FitDisplay } from '../../../displays/display';
import type { FinishedFit } from '../../../fit/automatic';
import { sumAt } from '../../../fit/curve';
import type { Term } from '../../../fit/problem';
import type { CommandContext } from '../../context';
import type { Attributes } from '../drawing/attributes';
import { showDisplay } from '../drawing/placement';

function sumOf(terms: readonly Term[]): FitDisplay['total'] {
  return (coordinates, parameters, monitor) => sumAt(terms, parameters, coordinates, monitor);
}

function displayOf(fit: FinishedFit, data: Display, style: FitDisplay['style']): FitDisplay {
  const { formula, limits, isDensity, components, result, binnedTest } = fit;
  return {
    kind: 'fit',
    name: formula,
    style,
    data,
    limits,
    isDensity,
    total: sumOf(components.map(({ term }) => term)),
    components: components.map(({ name, term }) => ({ name, values: sumOf([term]) })),
    result: { ...result, chiSquare: result.chiSquare ?? binnedTest },
  };
}

/** Says whether the current window had a plot of the whole object to take the curve. */
function joinPlot(
  fit: FinishedFit,
  data: Display,
  attributes: Attributes,
  { windows }: CommandContext,
): boolean {
  const { place, style, pad: change } = attributes;
  const showsData = ({ kind, item }: Display): boolean => kind === data.kind && item === data.item;
  const pad = windows.current?.description.pads.findLast(({ displays }) =>
    displays.some(showsData),
  );
  const shown = pad?.displays.find(showsData);
  if (!pad || !shown || data.kind === 'points' || place === 'win') return false;
  const kept = pad.displays.filter(
    (each) => place === 'same' || each.kind !== 'fit' || each.data !== shown,
  );
  windows.current?.setPad({
    ...pad,
    displays: [...kept, displayOf(fit, shown, style)],
    settings: mergeSettings(pad.settings, change),
  });
  return true;
}

export function drawFit(
  fit: FinishedFit,
  data: Display,
  attributes: Attributes,
  context: CommandContext,
): void {
  if (joinPlot(fit, data, attributes, context)) return;
  if (attributes.place !== 'same' || !context.windows.current) {
    showDisplay(data, { ...attributes, pad: { title: fit.name, ...attributes.pad } }, context);
  }
  showDisplay(displayOf(fit, data, attributes.style), { ...attributes, place: 'same' }, context);
}
