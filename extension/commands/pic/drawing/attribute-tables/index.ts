import type { Attribute } from './attribute';
import { AXES } from './axes';
import { BINS } from './bins';
import { COLORS } from './colors';
import { FONTS } from './fonts';
import { IMAGES } from './images';
import { PLACES } from './places';
import { SERIES } from './series';
import { TABLES } from './tables';

/** Every graphic attribute. */
export const ATTRIBUTES: readonly Attribute[] = [
  PLACES,
  SERIES,
  FONTS,
  AXES,
  COLORS,
  BINS,
  IMAGES,
  TABLES,
].flat();
