import { Histogram } from '../../objects/histogram';
import type { Profile } from '../../objects/profile';

/** Scripts read bins one by one, so a view is kept for as long as its profile stays the same. */
const views = new WeakMap<Profile, { revision: number; view: Histogram }>();

function viewOf(profile: Profile): Histogram {
  const view = new Histogram(profile.axes, profile.valueLabel);
  view.contents.set(profile.means);
  view.errors = { positive: profile.means.map((_, bin) => profile.errorAt(bin)) };
  view.outside.set(profile.outside);
  view.entries = profile.entries;
  return view;
}

/** A histogram as it is; a profile as a histogram of its means and their errors, not to be changed. */
export function asHistogram(object: Histogram | Profile): Histogram {
  if (object.kind === 'histogram') return object;
  const known = views.get(object);
  if (known?.revision === object.revision) return known.view;
  const view = viewOf(object);
  views.set(object, { revision: object.revision, view });
  return view;
}
