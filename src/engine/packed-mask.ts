import type { Mask } from '../language/context';

/** A mask that is nearly empty or nearly full, as the few words that differ from the rest. */
export class PackedMask {
  private constructor(
    private readonly length: number,
    private readonly usual: number,
    /** A word's place, then its bits. */
    private readonly exceptions: Uint32Array,
  ) {}

  /** Undefined unless that takes at most half the room. */
  static of(mask: Mask): PackedMask | undefined {
    for (const usual of [0, 0xffffffff]) {
      const exceptions: number[] = [];
      for (let word = 0; word < mask.length && exceptions.length * 2 <= mask.length; word++) {
        if (mask[word] !== usual) exceptions.push(word, mask[word] as number);
      }
      if (exceptions.length * 2 <= mask.length)
        return new PackedMask(mask.length, usual, Uint32Array.from(exceptions));
    }
    return undefined;
  }

  get byteLength(): number {
    return this.exceptions.byteLength;
  }

  unpack(): Mask {
    const { exceptions } = this;
    const mask = new Uint32Array(this.length).fill(this.usual);
    for (let place = 0; place < exceptions.length; place += 2) {
      mask[exceptions[place] as number] = exceptions[place + 1] as number;
    }
    return mask;
  }
}
