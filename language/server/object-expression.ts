/** Takes apart `object.y%x`, the first argument of `n/plot`. Spans count in the text given. */
import type { Span } from './analysis';

/** Inside brackets, `%` is the remainder of C. */
export function splitAtPercent(text: string, from = 0): Span[] {
  const parts: Span[] = [];
  let start = from;
  let depth = 0;
  for (let index = from; index < text.length; index++) {
    if ('(['.includes(text[index])) depth++;
    if (')]'.includes(text[index])) depth--;
    if (text[index] !== '%' || depth !== 0) continue;
    parts.push({ start, end: index });
    start = index + 1;
  }
  return [...parts, { start, end: text.length }];
}

/** The place of the dot that ends the object's path; both sides may hold dots of their own. */
export function dotAfterObject(
  text: string,
  exists: (path: string) => boolean,
): number | undefined {
  const dots = [...text.matchAll(/(?<=[^./])\./g)].map(({ index }) => index);
  return dots.find((index) => exists(text.slice(0, index))) ?? dots.at(0);
}
