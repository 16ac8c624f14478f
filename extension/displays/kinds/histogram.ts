/** A 1-D histogram or profile. */
import { UserError } from '../../../language/errors';
import type { ErrorBars, MarkerStyle } from '../../../webview/figure/layers';
import type { Histogram } from '../../objects/histogram';
import type { Profile } from '../../objects/profile';
import type { Display, Style } from '../description';
import type { Drawing, Viewport } from '../drawing';
import { binLabelOf, binValues } from '../field';
import { binnedStatistics } from '../statistics';

const PROFILE_MARKER: MarkerStyle = { shape: 'circle', size: 5, filled: true };

function errorBarsOf(binned: Histogram | Profile): ErrorBars {
  const side = (name: 'negative' | 'positive'): Float64Array =>
    new Float64Array(binned.binCount).map((_, bin) => binned.errorAt(bin, name));
  return { below: side('negative'), above: side('positive') };
}

export function drawBins(binned: Histogram | Profile, style: Style, viewport: Viewport): Drawing {
  const [axis] = binned.axes;
  const isProfile = binned.kind === 'profile';
  const marker = style.marker ?? (isProfile && !style.line ? PROFILE_MARKER : undefined);
  const hasErrors = style.errors ?? (isProfile || Boolean(marker ?? binned.errors));
  const hasOutline = style.connected ?? (!marker || style.line !== undefined);
  return {
    layer: {
      kind: 'histogram',
      edges: axis.edges,
      values: binValues(binned).slice(),
      errors: hasErrors ? errorBarsOf(binned) : undefined,
      color: style.color,
      line: hasOutline ? (style.line ?? {}) : undefined,
      fill: style.fill,
      marker,
    },
    xLabel: axis.label,
    yLabel: binLabelOf(binned),
    statistics: (style.statistics ?? !viewport.isShared) ? binnedStatistics(binned) : undefined,
  };
}

export function drawHistogram({ item, style }: Display, viewport: Viewport): Drawing {
  const { object } = item;
  if ('axes' in object && object.dimension === 1) return drawBins(object, style, viewport);
  throw new UserError(`"${item.name}" is no longer a 1-D histogram`);
}
