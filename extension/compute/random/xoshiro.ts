const TWO_TO_26 = 2 ** 26;
const TWO_TO_53 = 2 ** 53;

function rotateLeft(value: number, bits: number): number {
  return (value << bits) | (value >>> (32 - bits));
}

/** The xoshiro128** generator of Blackman and Vigna: fast, and the same on every machine. */
export class Xoshiro {
  readonly state = new Int32Array(4);

  constructor(seed: number) {
    this.seed(seed);
  }

  /** Spreads the seed over the state with a hash, so that neighbouring seeds are unrelated. */
  seed(seed: number): void {
    for (let index = 0; index < this.state.length; index++) {
      let mixed = (seed + Math.imul(index + 1, 0x9e3779b9)) | 0;
      mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
      mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
      this.state[index] = mixed ^ (mixed >>> 16);
    }
  }

  /** Uniform in [0, 1), with 53 random bits. */
  next(): number {
    return ((this.nextBits() >>> 5) * TWO_TO_26 + (this.nextBits() >>> 6)) / TWO_TO_53;
  }

  private nextBits(): number {
    const { state } = this;
    const bits = Math.imul(rotateLeft(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotateLeft(state[3], 11);
    return bits;
  }
}
