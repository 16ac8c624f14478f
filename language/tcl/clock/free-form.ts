/** `clock scan` without a format: the usual ways of writing dates, times and offsets from now. */
import { TclError } from '../values/tcl-error';
import {
  addMonths,
  fixedZone,
  localDate,
  MONTHS,
  timeOf,
  wallTime,
  WEEKDAYS,
  type WallTime,
  type Zone,
} from './calendar';
import { fullYear, indexOfName, secondOfDay } from './scan-time';

/** Months and days follow the calendar and the wall clock; seconds are exact. */
interface Interval {
  readonly months?: number;
  readonly days?: number;
  readonly seconds?: number;
}

export const UNITS: Readonly<Record<string, Interval>> = {
  years: { months: 12 },
  months: { months: 1 },
  weeks: { days: 7 },
  days: { days: 1 },
  hours: { seconds: 3600 },
  minutes: { seconds: 60 },
  seconds: { seconds: 1 },
};

export function addInterval(
  time: number,
  count: number,
  { months = 0, days = 0, seconds }: Interval,
  zone: Zone,
): number {
  if (seconds !== undefined) return time + count * seconds;
  const wall = addMonths(wallTime(time, zone), count * months);
  return timeOf({ ...wall, day: wall.day + count * days }, zone);
}

interface Reading {
  date?: Partial<WallTime>;
  secondOfDay?: number;
  zone?: Zone;
  weekday?: { readonly index: number; readonly weeks: number };
  steps: { count: number; readonly unit: Interval }[];
}

const MONTH = `(${MONTHS.map((name) => name.slice(0, 3)).join('|')})[a-z]*\\.?`;
const WEEKDAY = `(${WEEKDAYS.map((name) => name.slice(0, 3)).join('|')})[a-z]*\\.?`;
const YEAR = '(?:,?\\s+(\\d{4}|\\d\\d)(?![\\d:]))?';
const UNIT = '(year|month|fortnight|week|day|hour|min|sec)(?:ute|ond)?s?\\b';
const WORD_COUNTS: Readonly<Record<string, number>> = {
  last: -1,
  this: 0,
  next: 1,
  yesterday: -1,
  today: 0,
  now: 0,
  tomorrow: 1,
};

function setDate(reading: Reading, year: string | undefined, month: string, day: string): void {
  const monthNumber = Number(month) || indexOfName(MONTHS, month) + 1;
  reading.date = {
    ...(year && { year: fullYear(Number(year)) }),
    month: monthNumber,
    day: Number(day),
  };
}

function addStep(reading: Reading, count: string, name: string): void {
  const unit = Object.entries(UNITS).find(([each]) => each.startsWith(name))?.[1] ?? { days: 14 };
  reading.steps.push({ count: WORD_COUNTS[count] ?? Number(count.replace(/\s/g, '')), unit });
}

/** Tried in order at each point of the text. */
const PHRASES: readonly (readonly [
  pattern: string,
  read: (reading: Reading, ...parts: string[]) => unknown,
])[] = [
  ['(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:t(?=\\d))?', setDate],
  ['(\\d{4})(\\d\\d)(\\d\\d)(?:t|\\b)', setDate],
  [
    '(\\d\\d?)/(\\d\\d?)(?:/(\\d+))?',
    (reading, month, day, year) => setDate(reading, year, month, day),
  ],
  [`(\\d\\d?)-${MONTH}-(\\d+)`, (reading, day, month, year) => setDate(reading, year, month, day)],
  [
    `(\\d\\d?)\\s+${MONTH}${YEAR}`,
    (reading, day, month, year) => setDate(reading, year, month, day),
  ],
  [
    `${MONTH}\\s+(\\d\\d?)${YEAR}`,
    (reading, month, day, year) => setDate(reading, year, month, day),
  ],
  [`([-+]?\\s*\\d+|last|this|next)\\s*${UNIT}`, addStep],
  ['(yesterday|today|tomorrow|now)\\b', (reading, word) => addStep(reading, word, 'day')],
  ['ago\\b', (reading) => reading.steps.forEach((step) => (step.count = -step.count))],
  [
    '(\\d\\d?)(?::(\\d\\d)(?::(\\d\\d))?)?\\s*([ap])\\.?m\\b\\.?',
    (reading, ...parts) => (reading.secondOfDay = secondOfDay(...parts)),
  ],
  [
    '(\\d\\d?):(\\d\\d)(?::(\\d\\d))?',
    (reading, ...parts) => (reading.secondOfDay = secondOfDay(...parts)),
  ],
  [
    '(\\d\\d)(\\d\\d)(\\d\\d)(?!\\d)',
    (reading, ...parts) => (reading.secondOfDay = secondOfDay(...parts)),
  ],
  [
    `(?:(last|this|next)\\s+)?${WEEKDAY}`,
    (reading, word, name) =>
      (reading.weekday = { index: indexOfName(WEEKDAYS, name), weeks: WORD_COUNTS[word] ?? 0 }),
  ],
  ['(\\d{4})\\b', (reading, year) => reading.date && (reading.date.year = Number(year))],
  ['([-+]\\d\\d:?\\d\\d|[a-z]+)', (reading, name) => (reading.zone = fixedZone(name))],
];

function readPhrases(text: string): Reading | undefined {
  const reading: Reading = { steps: [] };
  for (let rest = text.toLowerCase().trim(); rest !== '';) {
    const matches = PHRASES.map(([pattern]) =>
      new RegExp(`^(?:${pattern})[\\s,]*`, 'i').exec(rest),
    );
    const index = matches.findIndex(Boolean);
    const found = matches[index];
    if (!found) return undefined;
    PHRASES[index][1](reading, ...found.slice(1));
    if (index === PHRASES.length - 1 && !reading.zone) return undefined;
    rest = rest.slice(found[0].length);
  }
  return reading;
}

export function scanFreeForm(text: string, base: number, defaultZone: Zone): number {
  const reading = readPhrases(text);
  if (!reading) {
    throw new TclError(`unable to convert date-time string "${text}"`, 'TCL VALUE DATE PARSE');
  }
  const { date, weekday, steps, zone = defaultZone } = reading;
  const now = wallTime(base, defaultZone);
  const keepsTime =
    !date && !weekday && steps.every(({ count, unit }) => count === 0 || unit.seconds);
  let time = timeOf(
    { ...now, ...date, secondOfDay: reading.secondOfDay ?? (keepsTime ? now.secondOfDay : 0) },
    zone,
  );
  for (const { count, unit } of steps) time = addInterval(time, count, unit, zone);
  if (!weekday || date) return time;
  const days = ((weekday.index - localDate(time, zone).getUTCDay() + 7) % 7) + 7 * weekday.weeks;
  return addInterval(time, days, UNITS.days, zone);
}
