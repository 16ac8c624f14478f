import { UserError } from '../../../language/errors';

const LONG_LAG = 24;
const SHORT_LAG = 10;
const MODULUS = 2 ** 24;
/** A number below this is filled up with bits of another, so that it keeps its precision. */
const FEW_BITS = 2 ** 12;
/** How many numbers are thrown away after each 24, by luxury level. */
const SKIPS = [0, 24, 73, 199, 365];
const DEFAULT_LUXURY = 3;
const DEFAULT_SEED = 314_159_265;
/** L'Ecuyer's congruential generator, which spreads a seed over the state. */
const SEED_MULTIPLIER = 40_014;
const SEED_MODULUS = 2_147_483_563;
/** The last number of a saved state packs four fields, of two decimal digits each. */
const FIELD = 100;

function previous(position: number): number {
  return position === 0 ? LONG_LAG - 1 : position - 1;
}

/** Lüscher's generator, with the seeding and the saved state of its CERNLIB version (V115). */
export class Ranlux {
  private readonly words = new Int32Array(LONG_LAG);
  private far = 0;
  private near = 0;
  private borrow = 0;
  private delivered = 0;
  private luxury = DEFAULT_LUXURY;

  constructor() {
    this.seed(DEFAULT_SEED);
  }

  /** A seed that is not positive stands for the default one. */
  seed(seed: number): void {
    let value = seed > 0 ? seed : DEFAULT_SEED;
    for (let at = 0; at < LONG_LAG; at++) {
      value = (value * SEED_MULTIPLIER) % SEED_MODULUS;
      this.words[at] = value % MODULUS;
    }
    this.far = LONG_LAG - 1;
    this.near = SHORT_LAG - 1;
    this.borrow = Number(this.words[this.far] === 0);
    this.delivered = 0;
    this.luxury = DEFAULT_LUXURY;
  }

  /** A 32-bit float strictly between 0 and 1. */
  next(): number {
    const word = this.step();
    const padding = word < FEW_BITS ? this.words[this.near] / MODULUS : 0;
    if (++this.delivered === LONG_LAG) {
      this.delivered = 0;
      for (let skipped = SKIPS[this.luxury]; skipped > 0; skipped--) this.step();
    }
    return Math.fround((word + padding) / MODULUS) || MODULUS ** -2;
  }

  /** 25 integers. */
  save(): number[] {
    const fields = [this.luxury, this.delivered, this.near + 1, this.far + 1];
    const packed = fields.reduce((higher, field) => higher * FIELD + field);
    return [...this.words, this.borrow ? -packed : packed];
  }

  restore(state: readonly number[]): void {
    const words = state.slice(0, LONG_LAG);
    const packed = state[LONG_LAG];
    const field = (at: number): number => Math.floor(Math.abs(packed) / FIELD ** at) % FIELD;
    const [far, near, delivered, luxury] = [field(0) - 1, field(1) - 1, field(2), field(3)];
    const isValid =
      state.length === LONG_LAG + 1 &&
      words.every((word) => word >= 0 && word < MODULUS) &&
      // The generator would never leave a state of equal words.
      words.some((word) => word !== words[0]) &&
      far >= 0 &&
      far < LONG_LAG &&
      near === (far + SHORT_LAG) % LONG_LAG &&
      delivered < LONG_LAG &&
      luxury < SKIPS.length;
    if (!isValid) throw new UserError('this is not a saved state of the random number generator');
    this.words.set(words);
    [this.far, this.near, this.delivered, this.luxury] = [far, near, delivered, luxury];
    this.borrow = Number(packed < 0);
  }

  private step(): number {
    const difference = this.words[this.near] - this.words[this.far] - this.borrow;
    const word = difference & (MODULUS - 1);
    this.borrow = difference >>> 31;
    this.words[this.far] = word;
    this.far = previous(this.far);
    this.near = previous(this.near);
    return word;
  }
}
