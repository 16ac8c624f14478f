/** A C pointer at run time. A variable whose address is taken lives in an array of one. */
export interface Pointer {
  readonly values: unknown[];
  readonly position: number;
}

/** Hands a second result to the caller of a library function, if the pointer leads anywhere. */
export function storeThrough({ values, position }: Pointer, value: number): void {
  if (position >= 0 && position < values.length) values[position] = value;
}
