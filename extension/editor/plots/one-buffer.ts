/**
 * VS Code counts the buffers of a message to a webview in one byte, so beyond about 250 they are
 * lost without a word. A figure has an array for each contour line, and so easily has more.
 */
import { types } from 'node:util';

/** Enough for an array of any type. */
const ALIGNMENT = Float64Array.BYTES_PER_ELEMENT;

type ViewClass = new (buffer: ArrayBuffer, byteOffset: number, length: number) => ArrayBufferView;

function withViewsReplaced(value: unknown, replace: (view: NodeJS.TypedArray) => unknown): unknown {
  if (types.isTypedArray(value)) return replace(value);
  if (Array.isArray(value)) return value.map((element) => withViewsReplaced(element, replace));
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value);
  return Object.fromEntries(entries.map(([key, part]) => [key, withViewsReplaced(part, replace)]));
}

/** A copy of plain data, whose typed arrays are all views of one buffer. */
export function inOneBuffer<Data>(data: Data): Data {
  const offsets = new Map<NodeJS.TypedArray, number>();
  let size = 0;
  withViewsReplaced(data, (view) => {
    if (offsets.has(view)) return;
    offsets.set(view, size);
    size += Math.ceil(view.byteLength / ALIGNMENT) * ALIGNMENT;
  });
  const bytes = new Uint8Array(size);
  for (const [view, offset] of offsets) {
    bytes.set(new Uint8Array(view.buffer, view.byteOffset, view.byteLength), offset);
  }
  return withViewsReplaced(data, (view) => {
    const View = view.constructor as ViewClass;
    return new View(bytes.buffer, offsets.get(view) ?? 0, view.length);
  }) as Data;
}
