/** `clock scan` with a format. */
import { TclError } from '../values/tcl-error';
import {
  checkTime,
  EPOCH_JULIAN_DAY,
  fixedZone,
  localDate,
  MONTHS,
  secondsOf,
  timeOf,
  wallTime,
  WEEKDAYS,
  zoneNamed,
  type WallTime,
  type Zone,
} from './calendar';
import { expandShorthands } from './format-time';

type Fields = Partial<Record<string, string>>;

/** Two-digit years up to this are in the 2000s. */
const LAST_SHORT_YEAR = 37;
const UP_TO_TWO_DIGITS = '\\d\\d?';

function namePattern(names: readonly string[]): string {
  return names.map((name) => `${name}|${name.slice(0, 3)}`).join('|');
}

/** The field that each group gives, and the text that it matches. */
const GROUPS: readonly (readonly [letters: string, field: string, pattern: string])[] = [
  ['aA', 'weekdayName', namePattern(WEEKDAYS)],
  ['bBh', 'monthName', namePattern(MONTHS)],
  ['C', 'century', UP_TO_TWO_DIGITS],
  ['de', 'day', UP_TO_TWO_DIGITS],
  ['G', 'weekYear', '\\d{4}'],
  ['HkIl', 'hour', UP_TO_TWO_DIGITS],
  ['j', 'dayOfYear', '\\d{1,3}'],
  ['J', 'julianDay', '\\d+'],
  ['mN', 'month', UP_TO_TWO_DIGITS],
  ['M', 'minute', UP_TO_TWO_DIGITS],
  ['pP', 'half', '[ap]m?'],
  ['s', 'time', '[-+]?\\d+'],
  ['S', 'second', UP_TO_TWO_DIGITS],
  ['uw', 'weekday', '\\d'],
  ['UW', 'ignored', UP_TO_TWO_DIGITS],
  ['V', 'week', UP_TO_TWO_DIGITS],
  ['y', 'shortYear', UP_TO_TWO_DIGITS],
  ['Y', 'year', '\\d{4}'],
  ['zZ', 'zone', '[-+]\\d\\d(?::?\\d\\d){0,2}|[a-z]{1,4}'],
];

export function fullYear(year: number): number {
  if (year >= 100) return year;
  return year + (year <= LAST_SHORT_YEAR ? 2000 : 1900);
}

/** From 0, or -1. */
export function indexOfName(names: readonly string[], start: string): number {
  return names.findIndex((name) => name.toLowerCase().startsWith(start.toLowerCase()));
}

/** `half` is `am` or `pm`, if the hour is on a twelve-hour clock. */
export function secondOfDay(hour = '0', minute = '0', second = '0', half?: string): number {
  const hours =
    half === undefined ? Number(hour) : (Number(hour) % 12) + (/^p/i.test(half) ? 12 : 0);
  return hours * 3600 + Number(minute) * 60 + Number(second);
}

function readFields(text: string, format: string): Fields {
  const names: string[] = [];
  const pattern = expandShorthands(format.trim()).replace(
    /%([^])|\s+|[^\w]/g,
    (piece, letter?: string) => {
      const group =
        letter === undefined ? undefined : GROUPS.find(([letters]) => letters.includes(letter));
      if (group) names.push(group[1]);
      if (group) return `\\s*(${group[2]})`;
      if (/^(\s|%[nt])/.test(piece)) return '\\s+';
      return piece.replace('%%', '%').replace(/\W/g, '\\$&');
    },
  );
  const found = new RegExp(`^${pattern}$`, 'i').exec(text.trim());
  if (!found) {
    throw new TclError('input string does not match supplied format', 'CLOCK badInputString');
  }
  return Object.fromEntries(names.map((name, index) => [name, found[index + 1]]));
}

function yearOf({ year, century, shortYear }: Fields): number | undefined {
  if (year !== undefined) return Number(year);
  if (shortYear === undefined) return undefined;
  return century === undefined
    ? fullYear(Number(shortYear))
    : 100 * Number(century) + Number(shortYear);
}

/** Monday is 1 and Sunday 7. */
function weekdayOf({ weekday, weekdayName }: Fields): number | undefined {
  if (weekdayName !== undefined) return indexOfName(WEEKDAYS, weekdayName) || 7;
  return weekday === undefined ? undefined : Number(weekday) || 7;
}

/** A day of the week that holds `date`. */
function inWeekOf(date: WallTime, weekday: number): WallTime {
  const own = localDate(secondsOf(date), zoneNamed('UTC')).getUTCDay() || 7;
  return { ...date, day: date.day + weekday - own };
}

/** What the fields leave open is taken from `base`. */
function dateOf(fields: Fields, base: WallTime): WallTime {
  const { julianDay, day, month, monthName, dayOfYear, week, weekYear } = fields;
  if (julianDay !== undefined) {
    return { ...base, year: 1970, month: 1, day: 1 + Number(julianDay) - EPOCH_JULIAN_DAY };
  }
  const year = yearOf(fields) ?? base.year;
  const monthNumber =
    monthName === undefined ? Number(month ?? base.month) : indexOfName(MONTHS, monthName) + 1;
  if (day !== undefined) return { ...base, year, month: monthNumber, day: Number(day) };
  if (dayOfYear !== undefined) return { ...base, year, month: 1, day: Number(dayOfYear) };
  const weekday = weekdayOf(fields);
  if (weekday === undefined) return base;
  if (week === undefined) return inWeekOf(base, weekday);
  return inWeekOf(
    { ...base, year: Number(weekYear ?? year), month: 1, day: 4 + 7 * (Number(week) - 1) },
    weekday,
  );
}

export function scanTime(text: string, format: string, base: number, defaultZone: Zone): number {
  const fields = readFields(text, format);
  if (fields.time !== undefined) return checkTime(Number(fields.time));
  const zone =
    fields.zone === undefined ? defaultZone : (fixedZone(fields.zone) ?? zoneNamed(fields.zone));
  const date = dateOf(fields, wallTime(base, zone));
  return timeOf(
    { ...date, secondOfDay: secondOfDay(fields.hour, fields.minute, fields.second, fields.half) },
    zone,
  );
}
