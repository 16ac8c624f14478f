import type { StoredObject } from '../../objects/stored-object';

/** The name that `hs` has for a kind of object. A profile reads like a histogram, so it counts as one. */
export function typeOf(object: StoredObject | undefined): string {
  if (!object) return 'HS_NONE';
  switch (object.kind) {
    case 'histogram':
    case 'profile':
      return `HS_${object.dimension}D_HISTOGRAM`;
    case 'table':
      return 'HS_NTUPLE';
    default:
      return `HS_${object.kind.toUpperCase().replace('-', '_')}`;
  }
}
