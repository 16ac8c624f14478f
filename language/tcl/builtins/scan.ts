import type { Runtime } from '../runtime/runtime';
import { listOf } from '../values/list';
import { doubleOf, fromBigInt, fromDouble, parseNumber } from '../values/numbers';
import { RecentCache } from '../values/recent-cache';
import { checkSize, TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { Builtin } from './builtin';

interface Conversion {
  readonly letter: string;
  /** Which result it gives; absent for `%*d`. */
  readonly slot: number | undefined;
  readonly width: number;
  readonly isBig: boolean;
  /** Matches its text at the start of what remains. */
  readonly pattern: RegExp;
}

interface Template {
  /** A string is one character to match; a space stands for any white space. */
  readonly steps: readonly (string | Conversion)[];
  readonly slotCount: number;
  readonly isPositional: boolean;
}

const STEP = /%(\*|\d+\$|)(\d*)(ll|[lLh]|)(\[\^?\]?[^\]]*\]?|[^]?)|\s+|[^]/g;
const REAL = /^[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?)/i;
const PATTERNS: Readonly<Record<string, RegExp>> = {
  d: /^[-+]?\d+/,
  u: /^[-+]?\d+/,
  i: /^[-+]?(?:0x[\da-f]+|0[0-7]*|\d+)/i,
  o: /^[-+]?[0-7]+/,
  x: /^[-+]?(?:0x)?[\da-f]+/i,
  X: /^[-+]?(?:0x)?[\da-f]+/i,
  b: /^[-+]?(?:0b)?[01]+/i,
  c: /^[^]/u,
  s: /^\S+/,
  n: /^/,
  ...Object.fromEntries([...'feEgG'].map((letter) => [letter, REAL])),
};
const RADIX_PREFIXES: Readonly<Record<string, string>> = { o: '0o', x: '0x', X: '0x', b: '0b' };
const LARGEST_WIDE = 2n ** 63n - 1n;
const templates = new RecentCache<Template>(100);

function badScan(message: string): TclError {
  return new TclError(message, 'TCL FORMAT');
}

function setPattern(set: string): RegExp {
  const found = /^\[(\^?)([^][^\]]*)\]$/.exec(set);
  if (!found || set === '[^]') throw badScan('unmatched [ in format string');
  const code = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const members = found[2].replace(/([^])-([^])|[^]/g, (one, from?: string, to?: string) =>
    from && to ? [from, to].sort().map(code).join('-') : code(one),
  );
  return new RegExp(`^[${found[1]}${members}]+`);
}

function readConversion(
  [, , width, size, type]: RegExpExecArray,
  slot: number | undefined,
): Conversion {
  const letter = type.charAt(0);
  if (letter !== '[' && !(letter in PATTERNS)) {
    throw badScan(`bad scan conversion character "${letter || '\0'}"`);
  }
  if (letter === 'c' && width !== '') {
    throw badScan('field width may not be specified in %c conversion');
  }
  const pattern = letter === '[' ? setPattern(type) : PATTERNS[letter];
  return { letter, slot, width: Number(width) || Infinity, isBig: size === 'll', pattern };
}

function parseTemplate(format: string): Template {
  const steps: (string | Conversion)[] = [];
  const slots = new Set<number>();
  let slotCount = 0;
  let isPositional: boolean | undefined;
  for (const found of format.matchAll(STEP)) {
    const [whole, mark] = found;
    if (whole === '%%' || mark === undefined) steps.push(whole.trim().charAt(0) || ' ');
    else if (mark === '*') steps.push(readConversion(found, undefined));
    else {
      isPositional ??= mark !== '';
      if (isPositional !== (mark !== '')) {
        throw badScan('cannot mix "%" and "%n$" conversion specifiers');
      }
      const slot = isPositional ? parseInt(mark) - 1 : slots.size;
      if (slot < 0) throw badScan('"%n$" argument index out of range');
      if (slots.has(slot)) {
        throw badScan('variable is assigned by multiple "%n$" conversion specifiers');
      }
      slots.add(slot);
      slotCount = Math.max(slotCount, slot + 1);
      steps.push(readConversion(found, slot));
    }
  }
  checkSize('list', slotCount);
  return { steps, slotCount, isPositional: isPositional ?? false };
}

function integerOf(text: string, { letter, isBig }: Conversion): Value {
  if (letter === 'd' && text.length < 16) return Number(text) + 0;
  const digits = text.replace(/^[-+]/, '');
  let prefix = letter === 'i' && /^0\d/.test(digits) ? '0o' : (RADIX_PREFIXES[letter] ?? '');
  if (digits.toLowerCase().startsWith(prefix)) prefix = '';
  const size = BigInt(prefix + digits);
  let integer = text.startsWith('-') ? -size : size;
  if (isBig) return fromBigInt(integer);
  if (size >= 2n ** 64n) integer = integer > 0n ? LARGEST_WIDE : -LARGEST_WIDE - 1n;
  return fromBigInt((letter === 'u' ? BigInt.asUintN : BigInt.asIntN)(64, integer));
}

function valueOf(text: string, conversion: Conversion, position: number): Value {
  const { letter, pattern } = conversion;
  if (letter === 'n') return position;
  if (letter === 'c') return text.codePointAt(0) ?? 0;
  if (letter === 's' || letter === '[') return text;
  if (pattern !== REAL) return integerOf(text, conversion);
  return fromDouble(/inf/i.test(text) ? doubleOf(parseNumber(text) ?? 0) : Number(text));
}

/** Gives the results by slot, or undefined if the text ended before the first conversion. */
function readFields(text: string, { steps }: Template): (Value | undefined)[] | undefined {
  const results: (Value | undefined)[] = [];
  let converted = 0;
  let position = 0;
  for (const step of steps) {
    const skipsSpace = typeof step === 'string' ? step === ' ' : !'c[n'.includes(step.letter);
    while (skipsSpace && /\s/.test(text.charAt(position))) position++;
    if (step === ' ') continue;
    const needsText = typeof step === 'string' || step.letter !== 'n';
    if (needsText && position >= text.length) return converted === 0 ? undefined : results;
    if (typeof step === 'string') {
      if (text[position++] !== step) break;
      continue;
    }
    const found = step.pattern.exec(text.slice(position, position + step.width))?.[0];
    if (found === undefined) break;
    if (step.slot !== undefined) results[step.slot] = valueOf(found, step, position);
    position += found.length;
    converted++;
  }
  return results;
}

function checkVariableCount({ steps, slotCount, isPositional }: Template, count: number): void {
  if (slotCount > count) {
    const mismatch = 'different numbers of variable names and field specifiers';
    throw badScan(isPositional ? '"%n$" argument index out of range' : mismatch);
  }
  if (steps.filter((step) => typeof step !== 'string' && step.slot !== undefined).length < count) {
    throw badScan('variable is not assigned by any conversion specifiers');
  }
}

function scan(tcl: Runtime, [text, format, ...names]: Value[]): Value {
  const template = templates.obtain(toText(format), parseTemplate);
  if (names.length > 0) checkVariableCount(template, names.length);
  const results = readFields(toText(text), template);
  if (!results) return names.length > 0 ? -1 : '';
  if (names.length === 0) {
    return listOf(Array.from({ length: template.slotCount }, (_, at) => results[at] ?? ''));
  }
  let count = 0;
  results.forEach((result, slot) => {
    tcl.frame.set(toText(names[slot]), result ?? '');
    count++;
  });
  return count;
}

export const SCAN: Builtin = {
  usage: 'scan string format ?varName ...?',
  summary: 'Reads values out of a text, as `sscanf` does in C.',
  example: 'scan "run 42 3.5" "run %d %f" number energy',
  run: scan,
};
