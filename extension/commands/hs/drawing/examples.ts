/** The set-up that the examples of the drawing commands share. */

export const EXAMPLE_HISTOGRAM = `set h [hs::create_1d_hist 1 "Pulse height" Demo volts pulses 5 0 5]
hs::1d_hist_block_fill $h {3 14 30 11 2}`;

export const EXAMPLE_PLANE = `set h [hs::create_2d_hist 1 Hits Demo x y hits 3 2 0 3 0 2]
hs::2d_hist_block_fill $h {1 4 9 6 3 2}`;

export const EXAMPLE_WINDOW = `${EXAMPLE_HISTOGRAM}\nhs::show_histogram $h -window pulses`;
