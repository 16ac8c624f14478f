/** Openings for the examples of `hs` commands, which must run on their own. */

const BOOKINGS = [
  'hs::create_1d_hist 1 Energy Demo E events 4 0 4',
  'hs::create_2d_hist 1 Hits Demo x y hits 2 2 0 2 0 2',
  'hs::create_3d_hist 1 Dose Demo x y z dose 2 2 1 0 2 0 2 0 1',
];

/** An example whose lines can use `$h`, a filled histogram of four bins with uid 1 in `Demo`. */
export function withHistogram(dimension: number, ...lines: string[]): string {
  return [
    `set h [${BOOKINGS[dimension - 1]}]`,
    `hs::${dimension}d_hist_block_fill $h {4 9 16 1}`,
    ...lines,
  ].join('\n');
}

/** A line that prints the contents of the histogram whose id `id` gives. */
export function printBins(dimension: number, id = '$h'): string {
  return `puts [hs::data_to_list [hs::${dimension}d_hist_bin_contents ${id}]]`;
}

export function printErrors(dimension: number, id = '$h'): string {
  return `puts [hs::data_to_list [hs::${dimension}d_hist_errors ${id}]]`;
}
