/** A 1-D histogram or profile. */
import { UserError } from '../../../language/errors';
import type { Layer, MarkerStyle } from '../../../webview/figure/layers';
import type { FillStyle } from '../../../webview/figure/styles';
import { countLeading } from '../../compute/statistics/quantiles';
import type { Histogram } from '../../objects/histogram';
import type { Profile } from '../../objects/profile';
import { binErrors, binLabelOf, binValues } from '../bin-values';
import type { ObjectDisplay, Style } from '../description';
import { centersOf, type Drawing, type Viewport } from '../drawing';
import { binnedStatistics } from '../statistics';

const PROFILE_MARKER: MarkerStyle = { shape: 'circle', size: 5, filled: true };
const STACK_FILL: FillStyle = { opacity: 0.7 };

/** The top of the histogram below, at the middle of each bin. */
function baseOn(below: Layer | undefined, edges: Float64Array): Float64Array | undefined {
  if (below?.kind !== 'histogram') return undefined;
  return centersOf(edges).map((center) => {
    const bin = countLeading(below.edges, (edge) => edge <= center) - 1;
    return (below.values[bin] || 0) + (below.base?.[bin] ?? 0);
  });
}

export function drawBins(binned: Histogram | Profile, style: Style, viewport: Viewport): Drawing {
  const [{ edges, label }] = binned.axes;
  const isProfile = binned.kind === 'profile';
  const marker = style.marker ?? (isProfile && !style.line ? PROFILE_MARKER : undefined);
  const hasErrors = style.errors ?? (isProfile || Boolean(marker ?? binned.errors));
  const hasOutline = style.connected ?? (!marker || style.line !== undefined);
  return {
    layer: {
      kind: 'histogram',
      edges,
      values: binValues(binned, style).slice(),
      errors: hasErrors ? binErrors(binned, style) : undefined,
      color: style.color,
      line: hasOutline ? (style.line ?? {}) : undefined,
      fill: style.fill,
      marker,
      ...(style.stacked && { base: baseOn(viewport.below, edges), fill: style.fill ?? STACK_FILL }),
    },
    x: { label, tickValues: style.labelBinEdges ? [...edges] : undefined },
    y: { label: binLabelOf(binned, style) },
    statistics: (style.statistics ?? !viewport.isShared) ? binnedStatistics(binned) : undefined,
  };
}

export function binsOf({ item }: ObjectDisplay, dimension: number): Histogram | Profile {
  const { object } = item;
  if ('axes' in object && object.dimension === dimension) return object;
  throw new UserError(`"${item.name}" is no longer a ${dimension}-D histogram`);
}

export function drawHistogram(display: ObjectDisplay, viewport: Viewport): Drawing {
  return drawBins(binsOf(display, 1), display.style, viewport);
}
