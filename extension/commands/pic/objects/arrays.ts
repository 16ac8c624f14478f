/** Making vectors and matrices. */
import { integer, optional, text } from '../../../../language/parameters';
import { complexArrayOf } from '../../../compute/arrays/complex';
import { arrayOfExpression } from '../../../compute/arrays/fill';
import { realSizeOf, spectrumOfVector, vectorOfSpectrum } from '../../../compute/arrays/fourier';
import type { CommandContext } from '../../context';
import { picCommands } from '../../declare';
import { itemByName } from '../../parameters';
import { graphicAttributes, type Attributes } from '../drawing/attributes';
import { displayItem } from '../drawing/placement';
import { NEW_NAME, vectorByName } from './parameters';

const declare = picCommands('Vectors and matrices');

interface NewArray {
  readonly name: string;
  readonly expression?: string;
  readonly attributes: Attributes;
}

/** An array that an expression has filled is shown, as in piapp. */
function makeArray(
  shape: readonly number[],
  { name, expression, attributes }: NewArray,
  context: CommandContext,
): void {
  const array = arrayOfExpression(shape, { expression, random: () => context.random() }, context);
  const item = context.store.addAt(name, array);
  if (expression !== undefined) displayItem(item, attributes, context);
}

const newvec = declare({
  name: 'newvec',
  summary: 'Makes a vector, and draws it if an expression fills it.',
  parameters: {
    name: NEW_NAME,
    size: integer('The number of elements.', { min: 1 }),
    expression: optional(
      text('Each element, from its index x, which starts at 0; 0 by default.', 'expression'),
    ),
    attributes: graphicAttributes,
  },
  example: 'newvec wave 200 sin(x/8) nodisp\necho ${wave.max}',
  run: ({ size, ...array }, context) => makeArray([size], array, context),
});

const newmtx = declare({
  name: 'newmtx',
  summary: 'Makes a matrix, and draws it if an expression fills it.',
  parameters: {
    name: NEW_NAME,
    columns: integer('The size along x.', { min: 1 }),
    rows: integer('The size along y.', { min: 1 }),
    expression: optional(
      text('Each element, from its column x and its row y; 0 by default.', 'expression'),
    ),
    attributes: graphicAttributes,
  },
  example: 'newmtx ripples 120 80 cos(hypot(x-60,y-40)/4) nodisp\nprint ripples',
  run: ({ columns, rows, ...array }, context) => makeArray([rows, columns], array, context),
});

const newcomplex = declare({
  name: 'newcomplex',
  summary: 'Makes a complex array from two real ones of the same shape.',
  parameters: {
    name: NEW_NAME,
    real: itemByName('The real parts.', { kinds: ['array'] }),
    imaginary: itemByName('The imaginary parts.', { kinds: ['array'] }),
  },
  example: 'newvec c 64 cos(x/4) nodisp\nnewvec s 64 sin(x/4) nodisp\nnewcomplex z c s\nprint z',
  run({ name, real, imaginary }, { store }) {
    store.addAt(name, complexArrayOf(real.object, imaginary.object));
  },
});

const TONE = 'newvec tone 64 sin(2*M_PI*x/8) nodisp\nfftforw tone spectrum';

const fftforw = declare({
  name: 'fftforw',
  summary: 'Makes the Fourier spectrum of a vector of any length.',
  details:
    'Coefficient k is the mean of the signal times exp(-2πikx/n). A real signal of n points gives the first n/2 + 1 of them.',
  parameters: { signal: vectorByName('A real or complex vector.'), name: NEW_NAME },
  example: `${TONE}\ndisp spectrum`,
  run({ signal, name }, { store }) {
    store.addAt(name, spectrumOfVector(signal));
  },
});

const fftback = declare({
  name: 'fftback',
  summary: 'Makes the signal that has a given Fourier spectrum.',
  parameters: {
    spectrum: vectorByName('The coefficients, as fftforw gives them.'),
    name: NEW_NAME,
    size: optional(
      integer('The length of a real signal. A spectrum from fftforw knows it.', { min: 1 }),
    ),
  },
  example: `${TONE}\nfftback spectrum restored`,
  run({ spectrum, name, size = realSizeOf(spectrum) }, { store }) {
    store.addAt(name, vectorOfSpectrum(spectrum, size));
  },
});

export const arrayCommands = [newvec, newmtx, newcomplex, fftforw, fftback];
