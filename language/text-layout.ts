/** Plain-text reports. */

/** Lays out rows of cells as lines. Columns from `firstNumeric` on are flush right; empty ones vanish. */
export function alignColumns(
  rows: readonly (readonly string[])[],
  firstNumeric = Infinity,
): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  }
  const pad = (cell: string, at: number): string =>
    at < firstNumeric ? cell.padEnd(widths[at]) : cell.padStart(widths[at]);
  return rows.map((row) => row.map(pad).filter(Boolean).join('  ').trimEnd());
}

/** A number for people to read: whole numbers in full, others to a few significant digits. */
export function formatRounded(value: number, digits = 6): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(digits)));
}
