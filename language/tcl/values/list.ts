import type { TclDict } from './dict';
import { formatList } from './list-syntax';
import { checkSize } from './tcl-error';
import type { Value } from './value';
import { Storage, VersionedArray } from './versioned-array';

export class TclList extends VersionedArray<Value> {
  /** The same value read as a dictionary, once that was asked for. */
  dict: TclDict | undefined = undefined;
  private text: string | undefined = undefined;

  /** Valid only until the next script runs: copy them, or ask again, around a callback. */
  get items(): readonly Value[] {
    return this.current().items;
  }

  appended(element: Value): TclList {
    // Empty lists are often constants, which must not keep alive all that grows from them.
    if (this.length === 0) return listOf([element]);
    checkSize('list', this.length + 1);
    const storage = this.current();
    storage.items.push(element);
    return new TclList(storage);
  }

  /** An index one past the end appends. */
  with(index: number, element: Value): TclList {
    if (index === this.length) return this.appended(element);
    if (this.isLogFull()) return listOf(this.items.with(index, element));
    return new TclList(this.overwrite(index, element));
  }

  /** Dropping only the last element, as a stack does, takes constant time. */
  slice(start: number, end: number): TclList {
    const isPop = start === 0 && end === this.length - 1 && !this.isLogFull();
    return isPop ? new TclList(this.shorten()) : listOf(this.items.slice(start, end));
  }

  override toString(): string {
    return (this.text ??= formatList(this.items));
  }
}

/** The list takes the array over: the caller must not use it again. */
export function listOf(elements: Value[]): TclList {
  return new TclList(new Storage(elements));
}
