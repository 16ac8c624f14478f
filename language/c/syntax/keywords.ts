import * as types from '../types';

/** The words that combine into the name of a type, as in `unsigned long int`. */
export const TYPE_WORDS = new Set(
  'void char short int long float double signed unsigned'.split(' '),
);

export const QUALIFIERS = new Set(
  'const static volatile register auto extern inline restrict typedef'.split(' '),
);

export const UNSUPPORTED_WORDS = new Set(['struct', 'union', 'goto']);

const STATEMENT_WORDS = 'if else for while do switch case default break continue return'.split(' ');

export const KEYWORDS = new Set([
  ...TYPE_WORDS,
  ...QUALIFIERS,
  ...UNSUPPORTED_WORDS,
  ...STATEMENT_WORDS,
  'enum',
  'sizeof',
]);

/** The types that the standard headers and SOPHYA name. */
export const LIBRARY_TYPES: ReadonlyMap<string, types.Type> = new Map(
  Object.entries({
    bool: types.BOOL,
    _Bool: types.BOOL,
    size_t: types.UNSIGNED_LONG,
    ptrdiff_t: types.LONG,
    int8_t: types.CHAR,
    uint8_t: types.UNSIGNED_CHAR,
    int16_t: types.SHORT,
    uint16_t: types.UNSIGNED_SHORT,
    int32_t: types.INT,
    uint32_t: types.UNSIGNED,
    int64_t: types.LONG,
    uint64_t: types.UNSIGNED_LONG,
    int_4: types.INT,
    int_8: types.LONG,
    uint_4: types.UNSIGNED,
    uint_8: types.UNSIGNED_LONG,
  }),
);

/** How code refers to a column: a plain identifier as it is, any other name in backticks. */
export function quoteColumnName(name: string): string {
  const isPlain = /^[A-Za-z_]\w*$/.test(name) && !KEYWORDS.has(name) && !LIBRARY_TYPES.has(name);
  return isPlain ? name : `\`${name.replaceAll('`', '``')}\``;
}
