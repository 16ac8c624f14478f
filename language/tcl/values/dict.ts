import { listOf, type TclList } from './list';
import { toText, type Value } from './value';
import { Storage, VersionedArray } from './versioned-array';

type Slot = Value | undefined;

/** Keys and values take turns in the array; a removed key keeps its place but has no value. */
export class TclDict extends VersionedArray<Slot> {
  private list: TclList | undefined = undefined;

  private constructor(
    /** The storage that `places` describes. */
    private indexed: Storage<Slot>,
    /** For each key, where its value is. */
    private places: Map<string, number>,
  ) {
    super(indexed);
  }

  /** From keys and values in turn. A repeated key keeps its first place and its last value. */
  static of(pairs: readonly Value[]): TclDict {
    const slots: Slot[] = [];
    const places = new Map<string, number>();
    for (let index = 0; index < pairs.length; index += 2) {
      const key = toText(pairs[index]);
      const place = places.get(key);
      if (place === undefined) places.set(key, slots.push(pairs[index], pairs[index + 1]) - 1);
      else slots[place] = pairs[index + 1];
    }
    return new TclDict(new Storage(slots), places);
  }

  get size(): number {
    this.refresh();
    return this.places.size;
  }

  get(key: string): Value | undefined {
    this.refresh();
    const place = this.places.get(key);
    return place === undefined ? undefined : this.indexed.items[place];
  }

  with(key: Value, value: Value): TclDict {
    if (this.length === 0 || this.isLogFull()) return TclDict.of([...this.pairs(), key, value]);
    this.refresh();
    const text = toText(key);
    const place = this.places.get(text);
    if (place !== undefined) return new TclDict(this.overwrite(place, value), this.places);
    this.places.set(text, this.indexed.items.push(key, value) - 1);
    return new TclDict(this.indexed, this.places);
  }

  without(key: string): TclDict {
    const isMostlyGaps = this.length > 8 * (this.size + 1);
    if (isMostlyGaps) return TclDict.of(this.pairs()).without(key);
    const place = this.places.get(key);
    if (place === undefined) return this;
    const storage = this.overwrite(place, undefined);
    this.places.delete(key);
    return new TclDict(storage, this.places);
  }

  /** A fresh array of the keys and values in turn. */
  pairs(): Value[] {
    const slots = this.current().items;
    const pairs: Value[] = [];
    for (let index = 0; index < slots.length; index += 2) {
      const key = slots[index];
      const value = slots[index + 1];
      if (key !== undefined && value !== undefined) pairs.push(key, value);
    }
    return pairs;
  }

  entries(): [key: Value, value: Value][] {
    const pairs = this.pairs();
    return Array.from({ length: pairs.length / 2 }, (_, at) => [pairs[2 * at], pairs[2 * at + 1]]);
  }

  asList(): TclList {
    return (this.list ??= listOf(this.pairs()));
  }

  override toString(): string {
    return this.asList().toString();
  }

  /** A version that had to copy its storage needs an index of its own too. */
  private refresh(): void {
    const storage = this.current();
    if (storage === this.indexed) return;
    this.indexed = storage;
    this.places = new Map();
    for (let place = 1; place < storage.items.length; place += 2) {
      if (storage.items[place] !== undefined) {
        this.places.set(toText(storage.items[place - 1] ?? ''), place);
      }
    }
  }
}
