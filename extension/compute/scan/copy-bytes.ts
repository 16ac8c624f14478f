/** `set` goes word by word when memory is shared. `fill` with a pattern of full length is a memcpy. */
export function copyBytes(source: Uint8Array, target: Buffer, start: number): void {
  if (source.length > 0) target.fill(source, start, start + source.length);
}
