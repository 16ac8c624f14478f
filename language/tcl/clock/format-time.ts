import {
  EPOCH_JULIAN_DAY,
  localDate,
  MONTHS,
  offsetText,
  SECONDS_A_DAY,
  secondsOf,
  WEEKDAYS,
  type Zone,
} from './calendar';

/** Groups that stand for several others. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%Y',
  r: '%I:%M:%S %P',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%Y',
  X: '%H:%M:%S',
  '+': '%a %b %e %H:%M:%S %Z %Y',
};

export function expandShorthands(format: string): string {
  return format.replace(/%[EO]?([^])/g, (_, letter: string) => SHORTHANDS[letter] ?? `%${letter}`);
}

function zeroed(number: number, width = 2): string {
  return `${number}`.padStart(width, '0');
}

function spaced(number: number): string {
  return `${number}`.padStart(2);
}

function dayNumber(date: Date): number {
  return Math.floor(date.getTime() / 1000 / SECONDS_A_DAY);
}

/** From 0. */
function dayOfYear(date: Date): number {
  return (
    dayNumber(date) -
    secondsOf({ year: date.getUTCFullYear(), month: 1, day: 1, secondOfDay: 0 }) / SECONDS_A_DAY
  );
}

function daysSinceMonday(date: Date): number {
  return (date.getUTCDay() + 6) % 7;
}

/** An ISO week belongs to the year that holds its Thursday. */
function thursdayOf(date: Date): Date {
  return new Date(date.getTime() + (3 - daysSinceMonday(date)) * SECONDS_A_DAY * 1000);
}

function twelveHour(date: Date): number {
  return date.getUTCHours() % 12 || 12;
}

const GROUPS: Readonly<Record<string, (date: Date, time: number, zone: Zone) => string | number>> =
  {
    a: (date) => WEEKDAYS[date.getUTCDay()].slice(0, 3),
    A: (date) => WEEKDAYS[date.getUTCDay()],
    b: (date) => MONTHS[date.getUTCMonth()].slice(0, 3),
    B: (date) => MONTHS[date.getUTCMonth()],
    C: (date) => zeroed(Math.floor(date.getUTCFullYear() / 100)),
    d: (date) => zeroed(date.getUTCDate()),
    e: (date) => spaced(date.getUTCDate()),
    g: (date) => zeroed(thursdayOf(date).getUTCFullYear() % 100),
    G: (date) => zeroed(thursdayOf(date).getUTCFullYear(), 4),
    h: (date) => MONTHS[date.getUTCMonth()].slice(0, 3),
    H: (date) => zeroed(date.getUTCHours()),
    I: (date) => zeroed(twelveHour(date)),
    j: (date) => zeroed(dayOfYear(date) + 1, 3),
    J: (date) => zeroed(dayNumber(date) + EPOCH_JULIAN_DAY, 7),
    k: (date) => spaced(date.getUTCHours()),
    l: (date) => spaced(twelveHour(date)),
    m: (date) => zeroed(date.getUTCMonth() + 1),
    M: (date) => zeroed(date.getUTCMinutes()),
    n: () => '\n',
    N: (date) => spaced(date.getUTCMonth() + 1),
    p: (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
    P: (date) => (date.getUTCHours() < 12 ? 'am' : 'pm'),
    s: (_, time) => time,
    S: (date) => zeroed(date.getUTCSeconds()),
    t: () => '\t',
    u: (date) => daysSinceMonday(date) + 1,
    U: (date) => zeroed(Math.floor((dayOfYear(date) + 7 - date.getUTCDay()) / 7)),
    V: (date) => zeroed(Math.floor(dayOfYear(thursdayOf(date)) / 7) + 1),
    w: (date) => date.getUTCDay(),
    W: (date) => zeroed(Math.floor((dayOfYear(date) + 7 - daysSinceMonday(date)) / 7)),
    y: (date) => zeroed(date.getUTCFullYear() % 100),
    Y: (date) => zeroed(date.getUTCFullYear(), 4),
    z: (_, time, zone) => offsetText(zone.offsetAt(time)),
    Z: (_, time, zone) => zone.nameAt(time),
    '%': () => '%',
  };

export function formatTime(time: number, format: string, zone: Zone): string {
  const date = localDate(time, zone);
  return expandShorthands(format).replace(
    /%([^])/g,
    (group, letter: string) => `${GROUPS[letter]?.(date, time, zone) ?? group}`,
  );
}
