/** A parallel projection of the box of a 3-D pad. In the box, each axis runs from 0 to 1. */
import type { ViewAngles } from '../../figure/figure';
import { Ruler, type Limits } from '../axes/ruler';
import {
  boundsOf,
  centerOf,
  clamp,
  heightOf,
  radians,
  widthOf,
  type Point,
  type Rectangle,
} from '../geometry';

export type Vector = readonly [x: number, y: number, z: number];

export type SpaceLimits = Readonly<Record<'x' | 'y' | 'z', Limits>>;

export interface BoxShape {
  /** The lengths of the box's sides. */
  readonly sides: Vector;
  /** How much more it may be stretched one way than the other, to fill its area. */
  readonly mostStretch: number;
}

export const USUAL_VIEW: ViewAngles = { azimuth: -35, elevation: 28 };

/** From where the light falls, to the viewer's right, away from the viewer, and upwards. */
const LIGHT: Vector = [-0.45, -0.35, 0.82];
/** Makes height decide between pieces above the same place, and nowhere else. */
const HEIGHT_WEIGHT = 1e-6;
const THINNEST = 1e-9;

const BOX_CORNERS: readonly Vector[] = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [
  bits & 1,
  (bits >> 1) & 1,
  bits >> 2,
]);

export class Camera {
  readonly rulers: readonly [Ruler, Ruler, Ruler];
  /** For each axis, the end of it, 0 or 1, that is nearer to the viewer. */
  readonly nearEnds: Vector;
  private readonly azimuth: Point;
  private readonly elevation: Point;
  private readonly scale: Point;
  private readonly center: Point;

  constructor(
    limits: SpaceLimits,
    view: ViewAngles,
    private readonly shape: BoxShape,
    readonly area: Rectangle,
  ) {
    const onCircle = (degrees: number): Point => ({
      x: Math.cos(radians(degrees)),
      y: Math.sin(radians(degrees)),
    });
    this.rulers = [new Ruler(limits.x, 0, 1), new Ruler(limits.y, 0, 1), new Ruler(limits.z, 0, 1)];
    this.azimuth = onCircle(view.azimuth);
    this.elevation = onCircle(clamp(view.elevation, -90, 90));
    this.nearEnds = [
      Number(this.azimuth.y > 0),
      Number(this.azimuth.x < 0),
      Number(view.elevation >= 0),
    ];
    const outline = boundsOf(BOX_CORNERS.map((corner) => this.flattened(corner)));
    const across = widthOf(area) / Math.max(widthOf(outline), THINNEST);
    const down = heightOf(area) / Math.max(heightOf(outline), THINNEST);
    const most = Math.min(across, down) * shape.mostStretch;
    this.scale = { x: Math.min(across, most), y: Math.min(down, most) };
    this.center = centerOf(area);
  }

  /** From the data's coordinates into the box's. */
  inBox(x: number, y: number, z: number): Vector {
    return [this.rulers[0].position(x), this.rulers[1].position(y), this.rulers[2].position(z)];
  }

  project(place: Vector): Point {
    const { x, y } = this.flattened(place);
    return { x: this.center.x + x * this.scale.x, y: this.center.y + y * this.scale.y };
  }

  /** Along the ground, which orders whatever stands on a grid rightly, however tall it is. */
  distanceOf(place: Vector): number {
    const [, away, up] = this.turned(place);
    return away - up * HEIGHT_WEIGHT * (this.nearEnds[2] === 1 ? 1 : -1);
  }

  /** From 0 to 1, for a face with this normal. */
  lightOn([x, y, z]: Vector): number {
    const { x: cos, y: sin } = this.azimuth;
    const lit = (x * cos + y * sin) * LIGHT[0] + (y * cos - x * sin) * LIGHT[1] + z * LIGHT[2];
    return clamp((1 + lit / Math.hypot(x, y, z)) / 2, 0, 1) || 0;
  }

  /** To the viewer's right, away from the viewer, and upwards, from the middle of the box. */
  private turned(place: Vector): Vector {
    const { sides } = this.shape;
    const [x, y] = [(place[0] - 0.5) * sides[0], (place[1] - 0.5) * sides[1]];
    const { x: cos, y: sin } = this.azimuth;
    return [x * cos + y * sin, y * cos - x * sin, (place[2] - 0.5) * sides[2]];
  }

  private flattened(place: Vector): Point {
    const [right, away, up] = this.turned(place);
    return { x: right, y: -(up * this.elevation.x + away * this.elevation.y) };
  }
}

export function isInBox(place: Vector): boolean {
  return place.every((part) => part >= -THINNEST && part <= 1 + THINNEST);
}

export function intoBox([x, y, z]: Vector): Vector {
  return [clamp(x, 0, 1), clamp(y, 0, 1), clamp(z, 0, 1)];
}

/** The same place, but for one axis. */
export function along([x, y, z]: Vector, axis: number, position: number): Vector {
  return [axis === 0 ? position : x, axis === 1 ? position : y, axis === 2 ? position : z];
}
