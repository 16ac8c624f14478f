/** A bar graph. */
import type { Layer } from '../../../webview/figure/layers';
import type { BarsDisplay } from '../description';
import type { Drawing, Viewport } from '../drawing';

function baseOn(below: Layer | undefined, values: Float64Array): Float64Array | undefined {
  if (below?.kind !== 'bars') return undefined;
  return values.map((_, bar) => (below.values[bar] || 0) + (below.base?.[bar] ?? 0));
}

export function drawBars(
  { values, categories, labels, style }: Omit<BarsDisplay, 'kind' | 'name'>,
  viewport: Viewport,
  [categoryLabel, valueLabel] = ['', ''],
): Drawing {
  const { color, fill, line, font, lyingBars: lying, barWidth: width } = style;
  // Lying bars are read like a list, from the top.
  const names = { label: categoryLabel, categories, reversed: lying };
  const lengths = { label: valueLabel };
  return {
    layer: {
      kind: 'bars',
      values,
      base: style.stacked ? baseOn(viewport.below, values) : undefined,
      ...{ color, font, lying, width },
      ...(style.hollow ? { line: line ?? {} } : { fill, line }),
      labels: style.labelled ? 'values' : labels,
    },
    x: lying ? lengths : names,
    y: lying ? names : lengths,
  };
}
