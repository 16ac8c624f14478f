/** What the scene asks of each kind of 3-D layer. */
import type { Span } from '../axes/span';
import type { LayerTraits, Palette } from '../layers/kind';
import type { PathMark, StampsMark, TextMark } from '../marks';
import type { Camera } from './camera';

/** A face, a line or a marker. Those of all layers are painted from far to near. */
export interface Piece {
  readonly distance: number;
  readonly mark: PathMark | StampsMark | TextMark;
}

export interface SolidContext extends Palette {
  readonly camera: Camera;
}

export interface SolidKind<Data> extends LayerTraits<Data> {
  spanZ(layer: Data, span: Span): void;
  pieces(layer: Data, context: SolidContext): Piece[];
}
