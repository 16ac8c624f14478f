import type { DataArray } from './data-array';
import { DataObject } from './data-object';

export type Pixelization =
  | { readonly scheme: 'healpix'; readonly nside: number; readonly ordering: 'ring' | 'nested' }
  /**
   * SOPHYA's rings of equal height. `slices` is their number from pole to pole. In one variant,
   * every ring between the poles has a multiple of three pixels.
   */
  | { readonly scheme: 'theta-phi'; readonly slices: number; readonly inThrees?: boolean };

/** One value for each pixel of the whole sphere. Unseen pixels are NaN. */
export class SkyMap extends DataObject {
  readonly kind = 'sky-map';

  constructor(
    readonly pixelization: Pixelization,
    /** One-dimensional, in the order of the pixelization. */
    readonly pixels: DataArray,
  ) {
    super();
  }

  clone(): SkyMap {
    const copy = new SkyMap(this.pixelization, this.pixels.clone());
    copy.header = this.header;
    return copy;
  }
}
