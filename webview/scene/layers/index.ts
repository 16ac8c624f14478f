import type { Pad } from '../../figure/figure';
import type { FlatLayer, Layer } from '../../figure/layers';
import type { SolidLayer } from '../../figure/solid-layers';
import type { SolidKind } from '../solid/kind';
import { lego } from '../solid/lego';
import { points3d } from '../solid/points-3d';
import { surface } from '../solid/surface';
import { voxels } from '../solid/voxels';
import { band } from './band';
import { bars } from './bars';
import { cells } from './cells';
import { contour } from './contour';
import { density } from './density';
import { glyphs } from './glyphs';
import { graticule } from './graticule';
import { histogram } from './histogram';
import type { LayerKind, LayerTraits } from './kind';
import { points } from './points';
import { rectangles } from './rectangles';
import { rgb } from './rgb';

type Named<Name> = Extract<Layer, { kind: Name }>;

const FLAT_KINDS: { readonly [Name in FlatLayer['kind']]: LayerKind<Named<Name>> } = {
  histogram,
  points,
  band,
  bars,
  cells,
  density,
  glyphs,
  rectangles,
  rgb,
  graticule,
  contour,
};

const SOLID_KINDS: { readonly [Name in SolidLayer['kind']]: SolidKind<Named<Name>> } = {
  'points-3d': points3d,
  surface,
  lego,
  voxels,
};

export function isSolid(layer: Layer): layer is SolidLayer {
  return layer.kind in SOLID_KINDS;
}

/** None in a 3-D pad. */
export function flatLayersOf({ layers }: Pad): FlatLayer[] {
  const flat = layers.filter((layer) => !isSolid(layer));
  return flat.length === layers.length ? flat : [];
}

/** Pass the result only the layer that it was asked for. So too with the next two. */
export function kindOf(layer: FlatLayer): LayerKind<FlatLayer> {
  return FLAT_KINDS[layer.kind];
}

export function solidKindOf(layer: SolidLayer): SolidKind<SolidLayer> {
  return SOLID_KINDS[layer.kind];
}

export function traitsOf(layer: Layer): LayerTraits<Layer> {
  return isSolid(layer) ? solidKindOf(layer) : kindOf(layer);
}

/** Whether the layer takes its colours from the colour axis rather than from the series. */
export function showsColors(layer: Layer): boolean {
  return traitsOf(layer).showsColors?.(layer) === true;
}

export function usesColorAxis(layer: Layer): boolean {
  return showsColors(layer) || traitsOf(layer).isSizedByColorAxis === true;
}
