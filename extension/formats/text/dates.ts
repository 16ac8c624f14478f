/** Reads dates, as milliseconds since 1970 in UTC. */
import type { DateOrder } from './options';

const DAY_MILLISECONDS = 86_400_000;
const MJD_OF_1970 = 40_587;

/** The units that mark a column as made from dates. */
export const DATE_UNITS = { mjd: 'MJD UTC', unix: 's since 1970' };

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const TIME = String.raw`(?:(?:T|,? +)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d+)?))?(?: ?(?<half>[AP]M))? ?(?:Z|UTC|GMT|(?<zoneHours>[+-]\d\d):?(?<zoneMinutes>\d\d)?)?)?`;
const FORMS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)`,
  String.raw`(?<first>\d\d?)[-/](?<next>\d\d?)[-/](?<year>\d{4})`,
  String.raw`(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})`,
  String.raw`(?<day>\d\d?)[- ](?<month>[a-z]{3,9})[- ](?<year>\d{4})`,
  String.raw`(?<month>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})`,
].map((form) => new RegExp(`^${form}${TIME}$`, 'i'));
const YEAR = /\d{4}/;

type Parts = Readonly<Record<string, string | undefined>>;

function monthNumber(text: string): number {
  return Number(text) || MONTHS.findIndex((name) => name.startsWith(text.toLowerCase())) + 1 || NaN;
}

function timeOfDay({
  hour = '0',
  minute = '0',
  second = '0',
  half,
  zoneHours = '0',
  zoneMinutes = '0',
}: Parts): number {
  const afternoon = half?.toUpperCase() === 'PM' ? 12 : 0;
  const hours = half ? (Number(hour) % 12) + afternoon : Number(hour);
  const seconds = Number(second.replace(',', '.'));
  if (hours > 24 || Number(minute) > 59 || seconds >= 61) return NaN;
  const zone = Number(zoneHours) * 60 + Number(zoneMinutes) * (zoneHours.startsWith('-') ? -1 : 1);
  return ((hours * 60 + Number(minute) - zone) * 60 + seconds) * 1000;
}

/** NaN for text that is no date in that order of day and month. */
export function parseDate(text: string, order: DateOrder): number {
  if (!YEAR.test(text)) return NaN;
  for (const form of FORMS) {
    const parts: Parts | undefined = form.exec(text)?.groups;
    if (!parts) continue;
    const day = Number(parts.day ?? (order === 'dmy' ? parts.first : parts.next));
    const month = monthNumber(parts.month ?? (order === 'dmy' ? parts.next : parts.first) ?? '');
    const date = new Date(0);
    date.setUTCFullYear(Number(parts.year), month - 1, day);
    return date.getUTCMonth() === month - 1 ? date.getTime() + timeOfDay(parts) : NaN;
  }
  return NaN;
}

export function dateValue(milliseconds: number, scale: keyof typeof DATE_UNITS): number {
  return scale === 'mjd' ? milliseconds / DAY_MILLISECONDS + MJD_OF_1970 : milliseconds / 1000;
}

/** The ISO date that reads back as exactly this Modified Julian Date, if there is one. */
export function isoDateOf(mjd: number): string | undefined {
  const date = new Date(Math.round((mjd - MJD_OF_1970) * DAY_MILLISECONDS));
  const text = date.toJSON()?.replace(/(?:T00:00:00)?\.000Z$|Z$/, '');
  return text && dateValue(parseDate(text, 'dmy'), 'mjd') === mjd ? text : undefined;
}
