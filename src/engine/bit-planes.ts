import type { Column, Mask } from '../language/context';
import { emptyMask } from './masks';

/** Enough for days over 179 years, in a quarter of the column's own memory. */
const MOST_PLANES = 16;

/**
 * A column of whole numbers, turned on its side: one mask for each binary digit of `value - least`.
 * A comparison then settles 32 items at a step.
 */
export interface BitPlanes {
  readonly least: number;
  readonly present: Mask;
  /** The lowest digit first. */
  readonly planes: readonly Mask[];
}

/** Undefined when the column holds a fraction, or numbers too far apart. */
export function bitPlanesOf(column: Column): BitPlanes | undefined {
  let least = Number.POSITIVE_INFINITY;
  let greatest = Number.NEGATIVE_INFINITY;
  for (let index = 0; index < column.length; index++) {
    const value = column[index] as number;
    if (Number.isNaN(value)) continue;
    if (value !== (value | 0)) return undefined;
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  if (least > greatest) return { least: 0, present: emptyMask(column.length), planes: [] };
  const digits = 32 - Math.clz32(greatest - least);
  if (digits > MOST_PLANES) return undefined;

  const present = emptyMask(column.length);
  const planes = Array.from({ length: digits }, () => emptyMask(column.length));
  const offsets = new Int32Array(32);
  for (let word = 0; word < present.length; word++) {
    let held = 0;
    for (let bit = 0; bit < 32 && word * 32 + bit < column.length; bit++) {
      const value = column[word * 32 + bit] as number;
      held |= +!Number.isNaN(value) << bit;
      offsets[bit] = value - least;
    }
    present[word] = held;
    for (let digit = 0; digit < digits; digit++) {
      let bits = 0;
      for (let bit = 0; bit < 32; bit++) bits |= (((offsets[bit] as number) >>> digit) & 1) << bit;
      (planes[digit] as Mask)[word] = bits;
    }
  }
  return { least, present, planes };
}

/** The items whose value is below a whole number or, with `negated`, is present and not below it. */
export function whereBelow({ least, present, planes }: BitPlanes, limit: number, negated: boolean): Mask {
  const offset = Math.max(0, limit - least);
  const below = new Uint32Array(present.length);
  if (offset >= 2 ** planes.length) {
    below.set(present);
  } else {
    // A digit that differs from the limit's overrules all the lower ones.
    for (const [digit, plane] of planes.entries()) {
      const wanted = -((offset >>> digit) & 1);
      for (let word = 0; word < below.length; word++) {
        const zeros = ~(plane[word] as number);
        const soFar = below[word] as number;
        below[word] = (zeros & soFar) | (wanted & (zeros | soFar));
      }
    }
  }
  const flip = negated ? -1 : 0;
  for (let word = 0; word < below.length; word++) {
    below[word] = ((below[word] as number) ^ flip) & (present[word] as number);
  }
  return below;
}

export function whereEqual({ least, present, planes }: BitPlanes, value: number): Mask {
  const offset = value - least;
  if (!Number.isInteger(value) || offset < 0 || offset >= 2 ** planes.length) {
    return new Uint32Array(present.length);
  }
  const equal = present.slice();
  for (const [digit, plane] of planes.entries()) {
    const flip = ((offset >>> digit) & 1) - 1;
    for (let word = 0; word < equal.length; word++) {
      equal[word] = (equal[word] as number) & ((plane[word] as number) ^ flip);
    }
  }
  return equal;
}
