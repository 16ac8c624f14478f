import { TileFault } from './tile-fault';

/** Reads bits, the highest of each byte first. */
export class BitReader {
  /** Its lowest `held` bits are yet to be read. */
  private buffer = 0;
  private held = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private position = 0,
  ) {}

  /** Up to 32 bits; the 32nd becomes the sign. */
  read(count: number): number {
    if (count > 24) return (this.read(count - 16) << 16) | this.read(16);
    while (this.held < count) this.takeByte();
    this.held -= count;
    const value = this.buffer >>> this.held;
    this.buffer &= (1 << this.held) - 1;
    return value;
  }

  /** Counts the zeros before the next one, and passes that too. */
  readUnary(): number {
    let zeros = 0;
    while (this.buffer === 0) {
      zeros += this.held;
      this.held = 0;
      this.takeByte();
    }
    const after = 31 - Math.clz32(this.buffer);
    zeros += this.held - after - 1;
    this.held = after;
    this.buffer ^= 1 << after;
    return zeros;
  }

  skipToNextByte(): void {
    this.buffer = this.held = 0;
  }

  private takeByte(): void {
    if (this.position >= this.bytes.length) throw new TileFault('its bytes end too early');
    this.buffer = (this.buffer << 8) | this.bytes[this.position++];
    this.held += 8;
  }
}
