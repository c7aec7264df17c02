import type { Column, Mask, Numbers } from '../language/context';
import type { Comparison } from '../model/filter';
import { type BitPlanes, bitPlanesOf, whereBelow, whereEqual } from './bit-planes';
import { complement, emptyMask, has } from './masks';

/** Lets one loop serve columns and single values: `values[index & step]`. */
function indexable(numbers: Numbers): [values: Column, step: number] {
  return typeof numbers === 'number' ? [Float64Array.of(numbers), 0] : [numbers, -1];
}

/** Turning a column into planes costs about as much as this many scans, so it waits until they are spent. */
export const SCANS_BEFORE_PLANES = 4;

const indexes = new WeakMap<Column, { scans: number; planes?: BitPlanes }>();

function planesIfWorthwhile(column: Column): BitPlanes | undefined {
  const index = indexes.get(column) ?? { scans: 0 };
  indexes.set(column, index);
  if (index.scans++ === SCANS_BEFORE_PLANES) index.planes = bitPlanesOf(column);
  return index.planes;
}

type Ordering = Exclude<Comparison, '!='>;

const MIRRORED: Readonly<Record<Ordering, Ordering>> = {
  '==': '==',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

function comparePlanes(planes: BitPlanes, ordering: Ordering, value: number): Mask {
  if (ordering === '==') return whereEqual(planes, value);
  const limit = ordering === '<' || ordering === '>=' ? Math.ceil(value) : Math.floor(value) + 1;
  return whereBelow(planes, limit, ordering === '>' || ordering === '>=');
}

// These scans do not branch on the values: the processor could not predict it.

/** Where `sign * column[index]` is below the limit, or at it too. */
function scanBelow(column: Column, sign: number, limit: number, orEqual: boolean): Mask {
  const mask = emptyMask(column.length);
  for (let start = 0; start < column.length; start += 32) {
    const end = Math.min(start + 32, column.length);
    let bits = 0;
    if (orEqual) {
      for (let index = start; index < end; index++)
        bits |= +(sign * (column[index] as number) <= limit) << index;
    } else {
      for (let index = start; index < end; index++)
        bits |= +(sign * (column[index] as number) < limit) << index;
    }
    mask[start >>> 5] = bits;
  }
  return mask;
}

function scanPairs(size: number, left: Numbers, ordering: Ordering, right: Numbers): Mask {
  if (ordering === '>' || ordering === '>=') return scanPairs(size, right, MIRRORED[ordering], left);
  const [lefts, leftStep] = indexable(left);
  const [rights, rightStep] = indexable(right);
  const ifLess = ordering === '==' ? 0 : 1;
  const ifEqual = ordering === '<' ? 0 : 1;
  const mask = emptyMask(size);
  for (let start = 0; start < size; start += 32) {
    const end = Math.min(start + 32, size);
    let bits = 0;
    for (let index = start; index < end; index++) {
      const a = lefts[index & leftStep] as number;
      const b = rights[index & rightStep] as number;
      bits |= ((+(a < b) & ifLess) | (+(a === b) & ifEqual)) << index;
    }
    mask[start >>> 5] = bits;
  }
  return mask;
}

function compareWithValue(column: Column, ordering: Ordering, value: number): Mask {
  if (Number.isNaN(value)) return emptyMask(column.length);
  const planes = planesIfWorthwhile(column);
  if (planes) return comparePlanes(planes, ordering, value);
  if (ordering === '==') return scanPairs(column.length, column, ordering, value);
  const sign = ordering === '<' || ordering === '<=' ? 1 : -1;
  return scanBelow(column, sign, sign * value, ordering.endsWith('='));
}

export function present(column: Column): Mask {
  return compareWithValue(column, '<=', Number.POSITIVE_INFINITY);
}

export function compare(size: number, left: Numbers, comparison: Comparison, right: Numbers): Mask {
  if (comparison === '!=') return complement(size, compare(size, left, '==', right));
  if (typeof left === 'number') {
    return typeof right === 'number'
      ? scanPairs(size, left, comparison, right)
      : compareWithValue(right, MIRRORED[comparison], left);
  }
  return typeof right === 'number'
    ? compareWithValue(left, comparison, right)
    : scanPairs(size, left, comparison, right);
}

export function calculate(
  left: Column,
  right: Numbers,
  combine: (left: number, right: number) => number,
): Column {
  const [rights, step] = indexable(right);
  const result = new Float64Array(left.length);
  for (let index = 0; index < left.length; index++) {
    const a = left[index] as number;
    const b = rights[index & step] as number;
    result[index] = Number.isNaN(a) || Number.isNaN(b) ? Number.NaN : combine(a, b);
  }
  return result;
}

export function choose(size: number, mask: Mask, inside: Numbers, outside: Numbers): Column {
  const [insides, insideStep] = indexable(inside);
  const [outsides, outsideStep] = indexable(outside);
  const result = new Float64Array(size);
  for (let index = 0; index < size; index++) {
    result[index] = (
      has(mask, index) ? insides[index & insideStep] : outsides[index & outsideStep]
    ) as number;
  }
  return result;
}
