import { CHARACTER_CLASSES } from '../regexp/classes';
import { compareTexts } from '../runtime/operators';
import { toSmallInteger, toTexts } from '../values/convert';
import { globMatch } from '../values/glob-match';
import { toIndex, toRange } from '../values/indices';
import { checkSize, TclError, WrongArguments } from '../values/tcl-error';
import {
  concatenate,
  fromBoolean,
  GrowingText,
  likeValue,
  toText,
  type Value,
} from '../values/value';
import { direct, optionalText, type Builtin, type BuiltinEnsemble } from './builtin';
import { STRING_IS } from './string-classes';

const SPACE = new RegExp(`[\\0${CHARACTER_CLASSES.space}]`);
const WORD_CHARACTER = new RegExp(`[${CHARACTER_CLASSES.word}]`, 'u');
const NO_CASE = { '-nocase': 'Ignore letter case.' };
const COMPARE_ARGUMENTS = '?-nocase? ?-length int? string1 string2';
const COMPARE_OPTIONS = { ...NO_CASE, '-length count': 'Look at only this many characters.' };

function isAscii(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) > 127) return false;
  return true;
}

/** Tcl changes case one character at a time, and never the length. */
function keepingLength(change: (text: string) => string): (text: string) => string {
  const changeOne = (each: string): string =>
    change(each).length === each.length ? change(each) : each;
  return (text) => (isAscii(text) ? change(text) : Array.from(text, changeOne).join(''));
}

const lower = keepingLength((text) => text.toLowerCase());
const upper = keepingLength((text) => text.toUpperCase());

function isOption(given: Value, option: string): boolean {
  const text = toText(given);
  return text.length > 1 && option.startsWith(text);
}

function badOption(given: Value, choices: string): TclError {
  return new TclError(
    `bad option "${toText(given)}": must be ${choices}`,
    'TCL LOOKUP INDEX option',
  );
}

/** Takes `-nocase` off the start of three arguments. */
function takeNoCase(args: Value[]): boolean {
  if (args.length === 2) return false;
  const [option] = args.splice(0, 1);
  if (!isOption(option, '-nocase')) throw badOption(option, '-nocase');
  return true;
}

function compareWithOptions(name: string, args: readonly Value[]): number {
  if (args.length === 2) return compareTexts(toText(args[0]), toText(args[1]));
  let texts = args.slice(-2).map(toText);
  for (let position = 0; position < args.length - 2; position++) {
    if (isOption(args[position], '-nocase')) texts = texts.map(lower);
    else if (!isOption(args[position], '-length')) {
      throw badOption(args[position], '-nocase or -length');
    } else if (++position === args.length - 2) {
      throw new WrongArguments(`string ${name} ${COMPARE_ARGUMENTS}`);
    } else {
      const length = toSmallInteger(args[position]);
      if (length >= 0) texts = texts.map((text) => text.slice(0, length));
    }
  }
  return compareTexts(texts[0], texts[1]);
}

function mapText(...args: Value[]): Value {
  const fold = takeNoCase(args) ? lower : String;
  const pairs = toTexts(args[0]);
  if (pairs.length % 2 !== 0) {
    throw new TclError('char map list unbalanced', 'TCL OPERATION MAP UNBALANCED');
  }
  const text = toText(args[1]);
  const searched = fold(text);
  const rules = pairs.flatMap((key, at) =>
    at % 2 === 0 && key !== '' ? [{ key: fold(key), by: pairs[at + 1], next: -1 }] : [],
  );
  let result = new GrowingText();
  for (let position = 0; ;) {
    let nearest: (typeof rules)[number] | undefined;
    for (const rule of rules) {
      if (rule.next < position) {
        const found = searched.indexOf(rule.key, position);
        rule.next = found < 0 ? Infinity : found;
      }
      if (rule.next < (nearest?.next ?? Infinity)) nearest = rule;
    }
    if (!nearest) return result.toString() + text.slice(position);
    result = result.appended(text.slice(position, nearest.next) + nearest.by);
    position = nearest.next + nearest.key.length;
  }
}

function caseCommand(name: string, summary: string, change: (text: string) => string): Builtin {
  return direct({
    usage: `${name} string ?first? ?last?`,
    summary,
    example: `string ${name} "mUON decay"`,
    pure: (value, first?: Value, last?: Value) => {
      const text = toText(value);
      if (first === undefined) return change(text);
      const [start, end] = toRange(
        first,
        last ?? Math.max(0, toIndex(first, text.length - 1)),
        text.length,
      );
      return text.slice(0, start) + change(text.slice(start, end)) + text.slice(end);
    },
  });
}

function trimCommand(name: string, where: string): Builtin {
  return direct({
    usage: `${name} string ?chars?`,
    summary: `Removes white space, or the given characters, from ${where}.`,
    example: `string ${name} "  12  "`,
    pure: (value, characters?: Value) => {
      const text = toText(value);
      const set = optionalText(characters);
      const goes = (at: number): boolean => set?.includes(text[at]) ?? SPACE.test(text[at]);
      let [start, end] = [0, text.length];
      if (name !== 'trimright') while (start < end && goes(start)) start++;
      if (name !== 'trimleft') while (end > start && goes(end - 1)) end--;
      return text.slice(start, end);
    },
  });
}

/** The span of the word, or else the single character, at an index. */
function wordAround(value: Value, index: Value): [start: number, end: number] {
  const text = toText(value);
  const at = Math.max(0, Math.min(toIndex(index, text.length - 1), text.length - 1));
  const inWord = (position: number): boolean => WORD_CHARACTER.test(text.charAt(position));
  let [start, end] = [at, Math.min(at + 1, text.length)];
  while (inWord(at) && inWord(start - 1)) start--;
  while (inWord(at) && inWord(end)) end++;
  return [start, end];
}

const SUBCOMMANDS: readonly Builtin[] = [
  direct({
    usage: 'bytelength string',
    summary: 'Counts the bytes of a string in UTF-8, with two for a null.',
    example: 'string bytelength \\u00b5m',
    pure: (value) => Buffer.byteLength(toText(value).replaceAll('\0', '00')),
  }),
  {
    usage: 'cat ?string ...?',
    summary: 'Joins strings with nothing between them.',
    example: 'string cat run 42',
    run: (_, args) => args.reduce<Value>(concatenate, ''),
  },
  direct({
    usage: `compare ${COMPARE_ARGUMENTS}`,
    summary: 'Gives -1, 0 or 1 as the first string sorts before, with or after the second.',
    example: 'string compare eta phi',
    options: COMPARE_OPTIONS,
    pure: (...args) => compareWithOptions('compare', args),
  }),
  direct({
    usage: `equal ${COMPARE_ARGUMENTS}`,
    summary: 'Tells whether two strings are the same.',
    example: 'string equal -nocase GeV gev',
    options: COMPARE_OPTIONS,
    pure: (...args) => fromBoolean(compareWithOptions('equal', args) === 0),
  }),
  direct({
    usage: 'first needleString haystackString ?startIndex?',
    summary: 'Gives the position at which one string first occurs in another, or -1.',
    example: 'string first . run.1.dat',
    pure: (needle, haystack, start = 0) => {
      const [wanted, text] = [toText(needle), toText(haystack)];
      const from = toIndex(start, text.length - 1);
      return wanted === '' ? -1 : text.indexOf(wanted, from);
    },
  }),
  direct({
    usage: 'index string charIndex',
    summary: 'Gives one character.',
    example: 'string index muon end',
    pure: (value, index) => {
      const text = toText(value);
      return likeValue(value, text.charAt(toIndex(index, text.length - 1)));
    },
  }),
  STRING_IS,
  direct({
    usage: 'last needleString haystackString ?startIndex?',
    summary: 'Gives the position at which one string last occurs in another, or -1.',
    example: 'string last . run.1.dat',
    pure: (needle, haystack, last = 'end') => {
      const [wanted, text] = [toText(needle), toText(haystack)];
      const latest = toIndex(last, text.length - 1) + 1 - wanted.length;
      return wanted === '' || latest < 0 ? -1 : text.lastIndexOf(wanted, latest);
    },
  }),
  direct({
    usage: 'length string',
    summary: 'Counts the characters of a string.',
    example: 'string length muon',
    pure: (value) => toText(value).length,
  }),
  direct({
    usage: 'map ?-nocase? charMap string',
    summary: 'Replaces each key of a list of pairs with its value, in one pass.',
    example: 'string map {+ plus - minus} mu+mu-',
    options: NO_CASE,
    pure: mapText,
  }),
  direct({
    usage: 'match ?-nocase? pattern string',
    summary: 'Tells whether a string fits a pattern with `*`, `?` and `[a-z]`.',
    example: 'string match *.fits m13.fits',
    options: NO_CASE,
    pure: (...args) => {
      const ignoreCase = takeNoCase(args);
      return fromBoolean(globMatch(toText(args[0]), toText(args[1]), ignoreCase));
    },
  }),
  direct({
    usage: 'range string first last',
    summary: 'Gives the characters from one index to another.',
    example: 'string range electron 0 3',
    pure: (value, first, last) => {
      const text = toText(value);
      const range = toRange(first, last, text.length);
      return likeValue(value, text.slice(range[0], range[1]));
    },
  }),
  direct({
    usage: 'repeat string count',
    summary: 'Repeats a string.',
    example: 'string repeat - 40',
    pure: (value, given) => {
      const count = Math.max(0, toSmallInteger(given));
      checkSize('string', count * toText(value).length);
      return likeValue(value, toText(value).repeat(count));
    },
  }),
  direct({
    usage: 'replace string first last ?string?',
    summary: 'Gives a string with a range of characters removed or replaced.',
    example: 'string replace run01 3 4 42',
    pure: (value, first, last, inserted = '') => {
      const text = toText(value);
      const [start, end] = toRange(first, last, text.length);
      return start === end ? value : text.slice(0, start) + toText(inserted) + text.slice(end);
    },
  }),
  direct({
    usage: 'reverse string',
    summary: 'Gives the characters in the opposite order.',
    example: 'string reverse muon',
    pure: (value) => likeValue(value, Array.from(toText(value)).reverse().join('')),
  }),
  caseCommand('tolower', 'Changes letters to lower case.', lower),
  caseCommand(
    'totitle',
    'Makes the first letter a capital and the rest lower case.',
    (text) => upper(text.slice(0, 1)) + lower(text.slice(1)),
  ),
  caseCommand('toupper', 'Changes letters to capitals.', upper),
  trimCommand('trim', 'both ends'),
  trimCommand('trimleft', 'the start'),
  trimCommand('trimright', 'the end'),
  direct({
    usage: 'wordend string index',
    summary: 'Gives the position just after the word at an index.',
    example: 'string wordend "two words" 1',
    pure: (value, index) => wordAround(value, index)[1],
  }),
  direct({
    usage: 'wordstart string index',
    summary: 'Gives the position at which the word at an index starts.',
    example: 'string wordstart "two words" 6',
    pure: (value, index) => wordAround(value, index)[0],
  }),
];

export const STRING: BuiltinEnsemble = {
  usage: 'string subcommand ?arg ...?',
  summary: 'Measures, cuts, compares, searches and changes strings.',
  example: 'string toupper muon',
  subcommands: SUBCOMMANDS,
};
