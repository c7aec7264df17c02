import type { Column, Mask } from '../../language/context';
import { type Ranks, rankLimit } from '../ranks';

// These run over every match on each keystroke, so they call nothing for an item.

export function sumOf(mask: Mask, column: Column): number {
  let sum = 0;
  for (let word = 0; word < mask.length; word++) {
    for (let bits = (mask[word] as number) | 0; bits !== 0; bits &= bits - 1)
      sum += column[word * 32 + 31 - Math.clz32(bits & -bits)] as number;
  }
  return sum;
}

/** At `rank + 1`: how many items of the mask have that rank, and the sum of their values. */
export function totalsOf(
  mask: Mask,
  column: Column,
  ranks: Ranks,
): { counts: Int32Array; sums: Float64Array } {
  const counts = new Int32Array(rankLimit(ranks) + 1);
  const sums = new Float64Array(counts.length);
  for (let word = 0; word < mask.length; word++) {
    for (let bits = (mask[word] as number) | 0; bits !== 0; bits &= bits - 1) {
      const index = word * 32 + 31 - Math.clz32(bits & -bits);
      const group = (ranks[index] as number) + 1;
      (counts[group] as number)++;
      (sums[group] as number) += column[index] as number;
    }
  }
  return { counts, sums };
}
