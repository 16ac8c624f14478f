/** As deep as the labels of an axis lie. */
const MAX_DEPTH = 4;

/** A copy without the methods that JSROOT adds, which cannot leave the worker. */
export function plainData(value: unknown, depth = 0): unknown {
  if (typeof value === 'function' || depth > MAX_DEPTH) return undefined;
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map((element) => plainData(element, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, plainData(part, depth + 1)]),
  );
}
