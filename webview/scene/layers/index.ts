import type { Layer } from '../../figure/layers';
import { cells } from './cells';
import { contour } from './contour';
import { density } from './density';
import { histogram } from './histogram';
import type { LayerKind } from './kind';
import { points } from './points';

type Kinds = { readonly [Name in Layer['kind']]?: LayerKind<Extract<Layer, { kind: Name }>> };

const KINDS: Kinds = { histogram, points, cells, density, contour };

/** Pass the result only the layer that it was asked for. */
export function kindOf(layer: Layer): LayerKind<Layer> {
  const kind = KINDS[layer.kind];
  if (!kind) throw new Error(`cannot draw a ${layer.kind} layer`);
  return kind;
}

export function usesColorAxis(layer: Layer): boolean {
  return kindOf(layer).usesColorAxis?.(layer) === true;
}
