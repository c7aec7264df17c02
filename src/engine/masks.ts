import type { Mask } from '../language/context';

// Bits past the last item are always 0, so that counting needs no size.

export function emptyMask(size: number): Mask {
  return new Uint32Array((size + 31) >>> 5);
}

export function has(mask: Mask, index: number): boolean {
  return (((mask[index >>> 5] ?? 0) >>> index) & 1) === 1;
}

/** `has` as 1 or 0, for loops that must not branch on it. */
export function bitAt(mask: Mask, index: number): number {
  return ((mask[index >>> 5] as number) >>> index) & 1;
}

export function add(mask: Mask, index: number): void {
  mask[index >>> 5] = (mask[index >>> 5] ?? 0) | (1 << index);
}

export function maskWhere(size: number, test: (index: number) => boolean | undefined): Mask {
  const mask = emptyMask(size);
  for (let index = 0; index < size; index++) if (test(index)) add(mask, index);
  return mask;
}

/** From one byte for each item, 1 or 0. */
export function maskOfBytes(bytes: Uint8Array): Mask {
  const mask = emptyMask(bytes.length);
  for (let index = 0; index < bytes.length; index++) {
    mask[index >>> 5] = (mask[index >>> 5] as number) | ((bytes[index] as number) << index);
  }
  return mask;
}

export function complement(size: number, mask: Mask): Mask {
  const result = emptyMask(size);
  for (let word = 0; word < result.length; word++) result[word] = ~(mask[word] ?? 0);
  if (size % 32 > 0) result[size >>> 5] = ~(mask[size >>> 5] ?? 0) & (-1 >>> (32 - (size % 32)));
  return result;
}

export function fullMask(size: number): Mask {
  return complement(size, emptyMask(size));
}

export function intersectInto(target: Mask, mask: Mask): Mask {
  for (let word = 0; word < target.length; word++) target[word] = (target[word] ?? 0) & (mask[word] ?? 0);
  return target;
}

export function uniteInto(target: Mask, mask: Mask): Mask {
  for (let word = 0; word < target.length; word++) target[word] = (target[word] ?? 0) | (mask[word] ?? 0);
  return target;
}

export function eitherButNotBoth(left: Mask, right: Mask): Mask {
  const result = left.slice();
  for (let word = 0; word < result.length; word++) result[word] = (result[word] ?? 0) ^ (right[word] ?? 0);
  return result;
}

/** Undefined of no masks. One mask alone is returned as it is. */
export function joinAll(masks: readonly Mask[], join: typeof uniteInto): Mask | undefined {
  const [first, ...others] = masks;
  return first && others.length > 0 ? others.reduce(join, first.slice()) : first;
}

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function countOf(mask: Mask, within: Mask = mask): number {
  let count = 0;
  for (let word = 0; word < mask.length; word++) count += countBits((mask[word] ?? 0) & (within[word] ?? 0));
  return count;
}

export function forEachIn(mask: Mask, visit: (index: number) => void): void {
  for (let word = 0; word < mask.length; word++) {
    for (let bits = (mask[word] ?? 0) | 0; bits !== 0; bits &= bits - 1) {
      visit(word * 32 + 31 - Math.clz32(bits & -bits));
    }
  }
}

export function indexesOf(mask: Mask): Int32Array {
  const indexes = new Int32Array(countOf(mask));
  let count = 0;
  forEachIn(mask, (index) => {
    indexes[count++] = index;
  });
  return indexes;
}
