import type { SortKey } from '../../model/saved-list';
import type { Evaluator } from '../evaluator';
import { valuesOf } from '../field-values';
import { compareValues, manualValue, type SortValue } from './sort-values';

/** The values that put a row where it is. Rows are in the order of their places. */
export type Place = readonly (SortValue | null)[];

/** One thing by which rows are ordered. */
export interface Criterion {
  /** Tells cursors of different orders apart. */
  readonly name: string;
  valueAt(entry: number): SortValue | null;
  compare(left: SortValue, right: SortValue): number;
}

/** A place holds the values of `head`, then a root, then those of `step` for each item from there down to the row's. */
export interface Order {
  readonly head: readonly Criterion[];
  readonly step: readonly Criterion[];
  /** An item's index; negative for the Inbox and the top level. */
  parentOf(entry: number): number;
}

/** A key that names no field of this workspace orders nothing. */
export function criteriaOf(evaluator: Evaluator, keys: readonly SortKey[]): Criterion[] {
  return keys.flatMap(({ field, descending }): Criterion | [] => {
    const values = valuesOf(evaluator, field);
    if (!values) return [];
    const compare: Criterion['compare'] = descending
      ? (left, right) => values.compare(right, left)
      : values.compare;
    return { name: `${descending ? '-' : '+'}${field}`, valueAt: values.sortValueAt, compare };
  });
}

export function manualOrder({ sources }: Evaluator): Criterion {
  return {
    name: 'manual',
    valueAt: (index) => manualValue(sources.store.peek(index)),
    compare: compareValues,
  };
}

export interface Lineage {
  /** The ancestor at which it was cut short; else the root, which is negative. */
  readonly top: number;
  readonly steps: Place;
}

export function lineageOf(
  { step, parentOf }: Order,
  entry: number,
  mostSteps = Number.POSITIVE_INFINITY,
): Lineage {
  const entries = [entry];
  let top = parentOf(entry);
  for (; top >= 0 && entries.length < mostSteps; top = parentOf(top)) entries.push(top);
  return { top, steps: entries.reverse().flatMap((each) => step.map(({ valueAt }) => valueAt(each))) };
}

export const headOf = ({ head }: Order, entry: number): Place => head.map(({ valueAt }) => valueAt(entry));

/** The part of a place that follows its head. */
export function tailOf(order: Order, entry: number): Place {
  const { top, steps } = lineageOf(order, entry);
  return [[top], ...steps];
}

/** Missing values come last in either direction, and a header or an ancestor before what it leads. */
export function comparePlaces({ head, step }: Order, left: Place, right: Place): number {
  for (const [part, one] of left.entries()) {
    const other = right[part];
    if (other === undefined) break;
    const criterion = part <= head.length ? head[part] : step[(part - head.length - 1) % step.length];
    const difference =
      one && other ? (criterion?.compare ?? compareValues)(one, other) : Number(!one) - Number(!other);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}
