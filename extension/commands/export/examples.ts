/** Scripts that draw something to export. */

export const PIC_PLOT = 'newvec wave 100 sin(x/8)';

export const HSX_PLOT = [
  'set h [hs::create_1d_hist 1 Pulses Demo Height Count 20 0 10]',
  'foreach height {2 4 4 5 7} {hs::fill_1d_hist $h $height 1}',
  'hs::show_histogram $h -window pulses',
].join('\n');
