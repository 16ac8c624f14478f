/** The keywords with which Tartan records what FITS has no words for. */

/** Where an object stood in the store. */
export const ENTRY_KEYS = { title: 'EXTTITLE', folder: 'EXTDIR', uid: 'EXTUID' };

/** Holds a column's name where TTYPE, with its letters, digits and underscores, cannot. */
export const FULL_NAME_KEY = 'TNAME';

/** Takes the place of TUNIT where name and unit together are too long for fitsverify, which would crash. */
export const LONG_UNIT_KEY = 'TLUNI';

/** Marks an image of truth values, or a complex one, whose first axis holds the two parts. */
export const VALUE_TYPE_KEY = 'VALTYPE';

/** For SOPHYA's pixelization: the value of PIXTYPE, and the keyword with the number of slices. */
export const THETA_PHI = { pixelType: 'THETAPHI', slicesKey: 'NSLICES' };

/** Of a histogram or a profile. The last four take an index from 1. */
export const BINNED_KEYS = {
  kind: 'HKIND',
  dimension: 'HAXES',
  valueLabel: 'HVALUE',
  errorKind: 'HERRORS',
  entries: 'HENTRIES',
  invalidEntries: 'HINVALID',
  infiniteEntries: 'HINFINIT',
  bins: 'HBINS',
  spacing: 'HSPACE',
  label: 'HLABEL',
  outside: 'HOUT',
};

export const BINNED_KEY_FORMS = `(?:${Object.values(BINNED_KEYS).join('|')})\\d*`;
