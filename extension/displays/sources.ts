/** The items behind a display, and how to tell that they have changed. */
import type { DataObject } from '../objects/data-object';
import type { Item } from '../objects/store';
import type { Display } from './description';

const serialNumbers = new WeakMap<DataObject, number>();
let lastSerialNumber = 0;

/** A refilled item holds another object, whose revision may happen to be the same. */
function serialNumberOf(object: DataObject): number {
  if (!serialNumbers.has(object)) serialNumbers.set(object, ++lastSerialNumber);
  return serialNumbers.get(object) ?? 0;
}

export function sourcesOf(display: Display): Item[] {
  if (display.kind === 'fit') return sourcesOf(display.data);
  if (display.kind === 'residuals') return sourcesOf(display.fit);
  const abscissa = display.kind === 'vector' ? display.abscissa : undefined;
  return [display.item, abscissa].filter((item) => item !== undefined);
}

/** Differs whenever the data of the display do. */
export function dataStamp(display: Display): string {
  return sourcesOf(display)
    .map(({ object }) => `${serialNumberOf(object)}.${object.revision}`)
    .join();
}

/** Keeps one result for each display, until its data change or another `variant` is asked for. */
export class DisplayCache<Value> {
  private readonly entries = new WeakMap<Display, { key: string; value: Value }>();

  get(display: Display, compute: () => Value, variant = ''): Value {
    const key = `${dataStamp(display)} ${variant}`;
    const entry = this.entries.get(display);
    if (entry?.key === key) return entry.value;
    const value = compute();
    this.entries.set(display, { key, value });
    return value;
  }
}
