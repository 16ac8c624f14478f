/** JSON that keeps NaN, infinities, negative zero and 64-bit integers. */

export function toExactJson(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) => {
    if (typeof part === 'bigint') return { $integer: String(part) };
    if (Object.is(part, -0)) return { $number: '-0' };
    return typeof part === 'number' && !Number.isFinite(part) ? { $number: String(part) } : part;
  });
}

export function fromExactJson(text: string): unknown {
  return JSON.parse(text, (_key, part: unknown) => {
    if (typeof part !== 'object' || part === null) return part;
    if ('$integer' in part) return BigInt(String(part.$integer));
    return '$number' in part ? Number(part.$number) : part;
  });
}
