import type { ItemStore } from '../item-store';
import { PageError } from '../query';
import { digest } from './digest';
import type { Listing } from './listing';
import { headOf, lineageOf, type Order, type Place, tailOf } from './order';

/** Below this depth a cursor names an ancestor in place of spelling out every level above it. */
const MOST_STEPS = 32;

/** The root, or the id of that ancestor; null for a header. */
type Top = number | string | null;
type Contents = readonly [order: string, top: Top, ...Place];

const nameOf = ({ head, step }: Order): string =>
  digest(JSON.stringify([head, step].map((criteria) => criteria.map(({ name }) => name))));

const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Safe in a URL. The digest that leads it catches a cursor that was cut short or changed. */
function pack(contents: Contents): string {
  const json = JSON.stringify(contents).replace(/[^ -~]/g, escaped);
  return digest(json) + btoa(json).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

const isValue = (value: unknown): boolean =>
  value === null ||
  (Array.isArray(value) && value.every((part) => part === null || typeof part !== 'object'));

function unpack(cursor: string): Contents | undefined {
  const { length } = digest('');
  try {
    const json = atob(cursor.slice(length).replaceAll('-', '+').replaceAll('_', '/'));
    const contents: unknown = JSON.parse(json);
    const isWhole =
      cursor.startsWith(digest(json)) && Array.isArray(contents) && contents.slice(2).every(isValue);
    return isWhole ? (contents as unknown as Contents) : undefined;
  } catch {
    return undefined;
  }
}

/** A header has only its group's value. */
export function placeOf({ order, headerOf, indexOf }: Listing, entry: number): Place {
  if (headerOf?.(entry)) return headOf(order, indexOf(entry)).slice(0, 1);
  return [...headOf(order, entry), ...tailOf(order, entry)];
}

export function cursorWriter(listing: Listing, store: ItemStore): (entry: number) => string {
  const { order } = listing;
  const name = nameOf(order);
  return (entry) => {
    if (listing.headerOf?.(entry)) return pack([name, null, ...placeOf(listing, entry)]);
    const { top, steps } = lineageOf(order, entry, MOST_STEPS);
    return pack([name, top < 0 ? top : store.peek(top).id, ...headOf(order, entry), ...steps]);
  };
}

/** The place that a cursor stands for, whether or not a row is still there. */
export function readCursor({ order }: Listing, store: ItemStore, cursor: string, argument: string): Place {
  const refusal = (cause: string): PageError =>
    new PageError(`The cursor given as “${argument}” ${cause}. Start again from the first page.`);
  const contents = unpack(cursor);
  if (!contents) throw refusal('is not one that a page gave out, or has been changed');
  const [name, top, ...values] = contents;
  if (name !== nameOf(order)) throw refusal('is from another sort, grouping or view');
  if (top === null) return values;
  const ancestor = typeof top === 'string' ? store.indexOf(top) : undefined;
  if (typeof top === 'string' && ancestor === undefined)
    throw refusal('is from deep in a branch that has been deleted');
  const above = ancestor === undefined ? [[top]] : tailOf(order, ancestor);
  return [...values.slice(0, order.head.length), ...above, ...values.slice(order.head.length)];
}
