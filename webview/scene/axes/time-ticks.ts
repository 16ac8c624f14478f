/** Ticks for seconds since 1970, as dates and times in UTC. */
import { linearTickSets } from './linear-ticks';
import type { Limits } from './ruler';
import type { TickSet } from './tick-set';

const MINUTE = 60;
const HOUR = 3600;
const DAY = 86_400;
const MEAN_MONTH = 30.44 * DAY;
/** Dates have four digits up to about here. */
const LATEST = 2.5e11;
const EARLIEST = -3e10;

const STEPS = [
  ...[1, 2, 5, 10, 15, 30].flatMap((count) => [count, count * MINUTE]),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 4, 7, 14].map((count) => count * DAY),
].sort((a, b) => a - b);
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 2400, 6000, 12_000, 24_000];
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

function dateOf(seconds: number): Date {
  return new Date(seconds * 1000);
}

/** As 2024-03-05 12:30:00, or undefined for what is no date. */
export function formatTime(seconds: number): string | undefined {
  if (!(seconds > EARLIEST && seconds < LATEST)) return undefined;
  return dateOf(seconds).toISOString().slice(0, 19).replace('T', ' ');
}

function labelOf(seconds: number, step: number): string {
  const date = dateOf(seconds);
  if (seconds % DAY === 0) return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
  return date.toISOString().slice(11, step < MINUTE ? 19 : 16);
}

function evenSet({ min, max }: Limits, step: number): TickSet {
  const values: number[] = [];
  for (let value = Math.ceil(min / step) * step; value <= max; value += step) values.push(value);
  const start = dateOf(values.at(0) ?? min).toISOString();
  return {
    major: values.map((value) => ({ value, label: [labelOf(value, step)] })),
    minorChoices: [],
    note: [step < DAY ? `${start.slice(0, 10)} UTC` : start.slice(0, 4)],
  };
}

function monthlySet({ min, max }: Limits, step: number): TickSet {
  const major = [];
  const first = Math.floor((dateOf(min).getUTCFullYear() * 12) / step) * step;
  for (let months = first; ; months += step) {
    const [year, month] = [Math.floor(months / 12), months % 12];
    const value = new Date(0).setUTCFullYear(year, month) / 1000;
    if (value > max) return { major, minorChoices: [], note: [] };
    const label = step < 12 ? `${MONTHS[month]} ${year}` : String(year);
    if (value >= min) major.push({ value, label: [label] });
  }
}

/** From at most `mostSteps` steps to ever fewer. Fractions of a second are plain numbers. */
export function timeTickSets(limits: Limits, mostSteps: number): TickSet[] {
  const { min, max } = limits;
  if (max - min < 2 || min < EARLIEST || max > LATEST) return linearTickSets(limits, mostSteps);
  const suits = (step: number): boolean => step >= (max - min) / mostSteps && step <= max - min;
  return [
    ...STEPS.filter(suits).map((step) => evenSet(limits, step)),
    ...MONTH_STEPS.filter((step) => suits(step * MEAN_MONTH)).map((step) =>
      monthlySet(limits, step),
    ),
  ];
}
