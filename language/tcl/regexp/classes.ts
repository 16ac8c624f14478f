/** The named classes of character, written for the inside of a JavaScript `[...]` with the `u` flag. */
export const CHARACTER_CLASSES = {
  alnum: '\\p{L}\\p{Nd}',
  alpha: '\\p{L}',
  ascii: '\\0-\\x7f',
  blank: ' \\t',
  cntrl: '\\p{Cc}\\p{Cf}',
  digit: '\\p{Nd}',
  graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}',
  lower: '\\p{Ll}',
  print: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Z}',
  punct: '\\p{P}',
  space: '\\s\\x85\\u180e\\u200b\\u2060',
  upper: '\\p{Lu}',
  word: '\\p{L}\\p{Nd}\\p{Pc}',
  xdigit: '0-9a-fA-F',
} as const;
