/** The colour spaces of X11's colour management, with HSV and HLS. White is D65, and RGB is sRGB. */
import {
  convertHslToRgb,
  convertHsvToRgb,
  convertLab65ToRgb,
  convertLrgbToRgb,
  convertRgbToHsl,
  convertRgbToHsv,
  convertRgbToLab65,
  convertRgbToLrgb,
  convertRgbToXyz65,
  convertXyz65ToRgb,
} from 'culori/fn';

export type Triple = readonly number[];

/** Red, green and blue run from 0 to 1. */
export interface ColorSpace {
  toRgb(coordinates: Triple): Triple;
  fromRgb(channels: Triple): Triple;
}

const DEGREES = 180 / Math.PI;
const WHITE = { u: 0.19784, v: 0.46832 };
/** TekHVC counts hues from the direction of its best red, and scales chroma to reach about 100. */
const TEK_HUE_ORIGIN = Math.atan2(0.4931 - WHITE.v, 0.7127 - WHITE.u);
const TEK_CHROMA_SCALE = 7.50725;
const LUV_SCALE = 13;
/** Below this lightness, the CIE curve is a straight line of this slope. */
const DARK = { lightness: 8, slope: 903.2963 };

const named = ([r, g, b]: Triple): { r: number; g: number; b: number } => ({ r, g, b });
const listed = ({ r, g, b }: ReturnType<typeof named>): Triple => [r, g, b];

function lightnessOf(luminance: number): number {
  const straight = luminance * DARK.slope;
  return straight < DARK.lightness ? straight : 116 * Math.cbrt(luminance) - 16;
}

function luminanceOf(lightness: number): number {
  return lightness < DARK.lightness ? lightness / DARK.slope : ((lightness + 16) / 116) ** 3;
}

/** A space whose coordinates are made from those of another. */
function derived(
  base: ColorSpace,
  toBase: (own: Triple) => Triple,
  fromBase: (coordinates: Triple) => Triple,
): ColorSpace {
  return {
    toRgb: (own) => base.toRgb(toBase(own)),
    fromRgb: (channels) => fromBase(base.fromRgb(channels)),
  };
}

const XYZ: ColorSpace = {
  toRgb: ([x, y, z]) => listed(convertXyz65ToRgb({ x, y, z })),
  fromRgb(channels) {
    const { x, y, z } = convertRgbToXyz65(named(channels));
    return [x, y, z];
  },
};

const UVY = derived(
  XYZ,
  ([u, v, y]) =>
    v > 0 ? [(y * 9 * u) / (4 * v), y, (y * (12 - 3 * u - 20 * v)) / (4 * v)] : [0, 0, 0],
  ([x, y, z]) => {
    const sum = x + 15 * y + 3 * z;
    return sum > 0 ? [(4 * x) / sum, (9 * y) / sum, y] : [WHITE.u, WHITE.v, 0];
  },
);

const XYY = derived(
  UVY,
  ([x, y, luminance]) => {
    const sum = 12 * y - 2 * x + 3;
    return [(4 * x) / sum, (9 * y) / sum, luminance];
  },
  ([u, v, luminance]) => {
    const sum = 6 * u - 16 * v + 12;
    return [(9 * u) / sum, (4 * v) / sum, luminance];
  },
);

const LUV = derived(
  UVY,
  ([lightness, u, v]) => {
    const scale = LUV_SCALE * lightness || Infinity;
    return [WHITE.u + u / scale, WHITE.v + v / scale, luminanceOf(lightness)];
  },
  ([u, v, luminance]) => {
    const lightness = lightnessOf(luminance);
    const scale = LUV_SCALE * lightness;
    return [lightness, scale * (u - WHITE.u), scale * (v - WHITE.v)];
  },
);

const TEK_HVC = derived(
  LUV,
  ([hue, value, chroma]) => {
    const angle = hue / DEGREES + TEK_HUE_ORIGIN;
    const radius = (chroma * LUV_SCALE) / TEK_CHROMA_SCALE;
    return [value, radius * Math.cos(angle), radius * Math.sin(angle)];
  },
  ([value, u, v]) => [
    ((Math.atan2(v, u) - TEK_HUE_ORIGIN) * DEGREES + 360) % 360,
    value,
    (Math.hypot(u, v) * TEK_CHROMA_SCALE) / LUV_SCALE,
  ],
);

export const COLOR_SPACES: Readonly<Record<string, ColorSpace>> = {
  RGB: { toRgb: (channels) => channels, fromRgb: (channels) => channels },
  RGBi: {
    toRgb: (intensities) => listed(convertLrgbToRgb(named(intensities))),
    fromRgb: (channels) => listed(convertRgbToLrgb(named(channels))),
  },
  CIEXYZ: XYZ,
  CIEuvY: UVY,
  CIExyY: XYY,
  CIELab: {
    toRgb: ([l, a, b]) => listed(convertLab65ToRgb({ l, a, b })),
    fromRgb(channels) {
      const { l, a, b } = convertRgbToLab65(named(channels));
      return [l, a, b];
    },
  },
  CIELuv: LUV,
  TekHVC: TEK_HVC,
  HSV: {
    toRgb: ([h, s, v]) => listed(convertHsvToRgb({ h, s, v })),
    fromRgb(channels) {
      const { h = 0, s, v } = convertRgbToHsv(named(channels));
      return [h, s, v];
    },
  },
  HLS: {
    toRgb: ([h, l, s]) => listed(convertHslToRgb({ h, s, l })),
    fromRgb(channels) {
      const { h = 0, s, l } = convertRgbToHsl(named(channels));
      return [h, l, s];
    },
  },
};
