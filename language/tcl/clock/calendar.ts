/** Dates in the Gregorian calendar, and time zones. Times are seconds since 1970. */
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';

export const SECONDS_A_DAY = 86400;
/** The Julian day number of 1 January 1970. */
export const EPOCH_JULIAN_DAY = 2440588;
export const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** JavaScript's dates reach 275,000 years either way; this leaves a margin for time zones. */
const LARGEST_TIME = 8e12;

/** Hours east of Greenwich. */
const ABBREVIATIONS: Readonly<Record<string, number>> = {
  z: 0,
  ut: 0,
  utc: 0,
  gmt: 0,
  wet: 0,
  bst: 1,
  cet: 1,
  met: 1,
  cest: 2,
  mest: 2,
  eet: 2,
  eest: 3,
  msk: 3,
  ist: 5.5,
  jst: 9,
  kst: 9,
  aest: 10,
  aedt: 11,
  nzst: 12,
  nzdt: 13,
  hst: -10,
  akst: -9,
  akdt: -8,
  pst: -8,
  pdt: -7,
  mst: -7,
  mdt: -6,
  cst: -6,
  cdt: -5,
  est: -5,
  edt: -4,
  ast: -4,
  adt: -3,
};

export interface Zone {
  /** Seconds east of Greenwich. */
  offsetAt(time: number): number;
  nameAt(time: number): string;
}

/** A reading of a wall clock. Fields beyond their range carry over, as in "32 January". */
export interface WallTime {
  year: number;
  /** From 1. */
  month: number;
  day: number;
  secondOfDay: number;
}

export function checkTime(time: number): number {
  if (Math.abs(time) <= LARGEST_TIME) return time;
  throw new TclError('requested date too large to represent', 'CLOCK dateTooLarge');
}

/** The time at which a clock in Greenwich shows this. */
export function secondsOf({ year, month, day, secondOfDay }: WallTime): number {
  return checkTime(new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + secondOfDay);
}

/** A date whose UTC fields are what a clock in the zone shows. */
export function localDate(time: number, zone: Zone): Date {
  return new Date((checkTime(time) + zone.offsetAt(time)) * 1000);
}

export function wallTime(time: number, zone: Zone): WallTime {
  const date = localDate(time, zone);
  const secondOfDay = date.getUTCHours() * 3600 + date.getUTCMinutes() * 60 + date.getUTCSeconds();
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    secondOfDay,
  };
}

/** An hour that the clocks repeat or skip is read with the offset from after the change. */
export function timeOf(wall: WallTime, zone: Zone): number {
  const local = secondsOf(wall);
  const [before, after] = [
    zone.offsetAt(local - SECONDS_A_DAY),
    zone.offsetAt(local + SECONDS_A_DAY),
  ];
  const isBefore =
    zone.offsetAt(local - before) === before && zone.offsetAt(local - after) !== after;
  return local - (isBefore ? before : after);
}

/** The 31st moved to a shorter month becomes its last day. */
export function addMonths(wall: WallTime, count: number): WallTime {
  const month = wall.month + count;
  const lastDay = new Date(
    secondsOf({ ...wall, month: month + 1, day: 0, secondOfDay: 0 }) * 1000,
  ).getUTCDate();
  return { ...wall, month, day: Math.min(wall.day, lastDay) };
}

export function offsetText(offset: number): string {
  const size = Math.abs(offset);
  const parts = [
    Math.floor(size / 3600),
    Math.floor(size / 60) % 60,
    ...(size % 60 === 0 ? [] : [size % 60]),
  ];
  return (offset < 0 ? '-' : '+') + parts.map((part) => `${part}`.padStart(2, '0')).join('');
}

function parseOffset(text: string): number | undefined {
  const found = /^([-+])(\d\d?):?(\d\d)?:?(\d\d)?$/.exec(text);
  if (!found) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = found;
  return (
    (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) + 0
  );
}

/** A zone such as `+0100`, `UTC` or `CEST`, whose offset never changes. */
export function fixedZone(name: string): Zone | undefined {
  const key = name.toLowerCase();
  const offset = Object.hasOwn(ABBREVIATIONS, key) ? ABBREVIATIONS[key] * 3600 : parseOffset(name);
  if (offset === undefined) return undefined;
  return {
    offsetAt: () => offset,
    nameAt: () => name.toUpperCase(),
  };
}

function regionalZone(timeZone: string | undefined): Zone {
  const namer = (
    locale: string,
    timeZoneName: 'short' | 'longOffset',
  ): ((time: number) => string) => {
    const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
    return (time) =>
      format.formatToParts(checkTime(time) * 1000).find(({ type }) => type === 'timeZoneName')
        ?.value ?? '';
  };
  const offsetName = namer('en-US', 'longOffset');
  const offsetAt = (time: number): number =>
    parseOffset(offsetName(time).slice('GMT'.length).replace('\u2212', '-')) ?? 0;
  // Each kind of English has abbreviations for only the zones near it.
  let shortNames: ((time: number) => string)[] | undefined;
  const nameAt = (time: number): string => {
    shortNames ??= ['en-US', 'en-GB', 'en-AU', 'en-IN', 'ja-JP'].map((locale) =>
      namer(locale, 'short'),
    );
    return (
      shortNames.map((name) => name(time)).find((name) => /^[A-Z]+$/.test(name)) ??
      offsetText(offsetAt(time))
    );
  };
  return { offsetAt, nameAt };
}

const zones = new Map<string, Zone>();

/** The empty name and `:localtime` stand for the system's zone. */
export function zoneNamed(given: string): Zone {
  const name = given.replace(/^:/, '');
  const hasSummerTime = /^[cemw]et$/i.test(name);
  let zone = zones.get(name) ?? (hasSummerTime ? undefined : fixedZone(name));
  try {
    zone ??= regionalZone(name === '' || name === 'localtime' ? undefined : name);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new TclError(`time zone "${given}" not found`, listOf(['CLOCK', 'badTimeZone', given]));
  }
  zones.set(name, zone);
  return zone;
}
