/** Decides which keywords of an object's header still hold in the HDU that is being written. */
import type { DataObject, HeaderEntry } from '../../../objects/data-object';
import { COMMENTARY_KEYS } from '../cards';
import { ESCAPES_KEY } from '../escapes';

import { product } from '../hdu';
import {
  BINNED_KEY_FORMS,
  ENTRY_KEYS,
  FULL_NAME_KEY,
  LONG_UNIT_KEY,
  VALUE_TYPE_KEY,
} from '../own-keywords';
import { asComment } from './card-text';

function anyOf(...lists: string[]): RegExp {
  return new RegExp(`^(?:${lists.join(' ').replaceAll('#', '\\d+').split(' ').join('|')})$`);
}

/** They tell how the old bytes were laid out, coded or summed. `#` stands for an index. */
const OF_THE_OLD_BYTES = anyOf(
  'SIMPLE XTENSION BITPIX NAXIS NAXIS# EXTEND PCOUNT GCOUNT GROUPS BLOCKED END CONTINUE HIERARCH LONGSTRN',
  'BSCALE BZERO BLANK BUNIT DATAMIN DATAMAX CHECKSUM DATASUM EXTNAME NEXTEND INHERIT PTYPE# PSCAL# PZERO#',
  'TFIELDS THEAP TTYPE# TFORM# TUNIT# TBCOL# TSCAL# TZERO# TNULL# TDMIN# TDMAX#',
  'ZIMAGE ZCMPTYPE ZBITPIX ZNAXIS ZNAXIS# ZTILE# ZNAME# ZVAL# ZMASKCMP ZSIMPLE ZTENSION ZEXTEND ZBLOCKED',
  'ZPCOUNT ZGCOUNT ZHECKSUM ZDATASUM ZQUANTIZ ZDITHER0 ZBLANK ZSCALE ZZERO',
  `${FULL_NAME_KEY}# ${LONG_UNIT_KEY}# ${ESCAPES_KEY} ${VALUE_TYPE_KEY} ${BINNED_KEY_FORMS}`,
  ...Object.values(ENTRY_KEYS),
);
const OF_IMAGE_AXES = anyOf(
  '(?:CTYPE|CUNIT|CRPIX|CRVAL|CDELT|CROTA|CRDER|CSYER|CNAME)#[A-Z]? (?:CD|PC|PV|PS)#_#[A-Z]? WCSAXES[A-Z]?',
);
const OF_A_COLUMN =
  /^(TDIM|TDISP|TLMIN|TLMAX|TCOMM|TUCD|TUTYP|TCTYP|TCUNI|TCRPX|TCRVL|TCDLT|TCROT|TCNAM|TDBIN)(\d+)$/;
const MUST_BE_TEXT = anyOf(
  'ORIGIN AUTHOR CREATOR REFERENC TELESCOP INSTRUME OBSERVER OBJECT RADESYS RADECSYS SPECSYS TIMESYS',
  '(?:CTYPE|CUNIT|CNAME)#[A-Z]?',
);
const MUST_BE_A_NUMBER = anyOf(
  'EQUINOX MJD-OBS MJD-AVG RESTFRQ RESTFREQ RESTWAV LONPOLE LATPOLE OBSGEO-[XYZ] EXTVER EXTLEVEL',
  '(?:CRPIX|CRVAL|CDELT|CROTA|CRDER|CSYER)#[A-Z]? (?:CD|PC|PV)#_#[A-Z]?',
);
const DATE =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-6]\d(?:\.\d+)?)?$/;
const OLD_DATE = /^(\d\d)\/(\d\d)\/([3-9]\d)$/;
const DISPLAY_FORMS = {
  string: /^A\d+$/,
  boolean: /^L\d+$/,
  integer: /^[IBOZ]\d+(\.\d+)?$/,
  real: /^(?:[FEDG]|E[NS])\d+\.\d+$/,
};

export interface WrittenField {
  readonly name: string;
  readonly repeat: number;
  readonly holds: keyof typeof DISPLAY_FORMS;
}

/** What the new HDU holds: an image with these axes, fastest first, or a table with these fields. */
export type Contents =
  { readonly axes: readonly number[] } | { readonly fields: readonly WrittenField[] };

/** World coordinates describe the pixels that they came with, and no others. */
function keepsItsAxes(object: DataObject, contents: Contents): boolean {
  if (!('axes' in contents)) return false;
  const key = object.headerValue('ZNAXIS') === undefined ? 'NAXIS' : 'ZNAXIS';
  const count = object.headerValue(key);
  if (count === undefined) return true;
  const { axes } = contents;
  return (
    count === axes.length &&
    axes.every((length, axis) => object.headerValue(`${key}${axis + 1}`) === length)
  );
}

function suitsField(root: string, value: HeaderEntry['value'], field: WrittenField): boolean {
  if (root === 'TDISP') return DISPLAY_FORMS[field.holds].test(String(value));
  if (root !== 'TDIM') return true;
  const lengths = /^\(([\d, ]+)\)$/.exec(String(value))?.[1].split(',').map(Number);
  return field.holds !== 'string' && lengths !== undefined && product(lengths) === field.repeat;
}

/** A column's keyword follows the column, by its name, to its new number. */
function followingItsColumn(
  entry: HeaderEntry,
  object: DataObject,
  contents: Contents,
): HeaderEntry[] {
  const [, root, number] = OF_A_COLUMN.exec(entry.key.toUpperCase()) ?? [];
  if (root === undefined) return [entry];
  const name =
    object.headerValue(`${FULL_NAME_KEY}${number}`) ?? object.headerValue(`TTYPE${number}`);
  const fields = 'fields' in contents ? contents.fields : [];
  const index = fields.findIndex((field) => field.name === name);
  return index >= 0 && suitsField(root, entry.value, fields[index])
    ? [{ ...entry, key: `${root}${index + 1}` }]
    : [];
}

/** Brings old forms up to date. A reserved keyword with a value that it cannot have becomes a comment. */
function conforming(entry: HeaderEntry): HeaderEntry {
  const { key, value } = entry;
  if (key === 'EPOCH') return conforming({ ...entry, key: 'EQUINOX' });
  if (/^DATE.{0,4}$/.test(key)) {
    const date = String(value).replace(OLD_DATE, '19$3-$2-$1');
    return DATE.test(date) ? { ...entry, value: date } : asComment(entry);
  }
  if (MUST_BE_TEXT.test(key) && value !== undefined) return { ...entry, value: String(value) };
  return MUST_BE_A_NUMBER.test(key) && !Number.isFinite(value) ? asComment(entry) : entry;
}

/** `taken` are the keywords that the new header has already. */
export function keptKeywords(
  object: DataObject,
  contents: Contents,
  taken: readonly HeaderEntry[],
): HeaderEntry[] {
  const keepsAxes = keepsItsAxes(object, contents);
  const stillHolds = ({ key }: HeaderEntry): boolean =>
    !OF_THE_OLD_BYTES.test(key.toUpperCase()) &&
    (keepsAxes || !OF_IMAGE_AXES.test(key.toUpperCase()));
  const own = new Set(taken.map(({ key }) => key));
  const seen = new Set<string>();
  return object.header
    .filter(stillHolds)
    .flatMap((entry) => followingItsColumn(entry, object, contents))
    .map(conforming)
    .filter(({ key }) => !own.has(key.toUpperCase()))
    .map((entry) => {
      const isRepeat = !COMMENTARY_KEYS.includes(entry.key) && seen.has(entry.key.toUpperCase());
      seen.add(entry.key.toUpperCase());
      return isRepeat ? asComment(entry) : entry;
    });
}
