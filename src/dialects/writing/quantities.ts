import type { Calendar } from '../../language/context';
import { resolveWord } from '../../language/vocabulary';
import type { NumericType } from '../../language/vocabulary/word';
import type { Catalog } from '../../model/catalog';
import { todayOf } from '../../model/clock';
import { firstDayOf, lastDayOf, monthOf } from '../../model/days';
import type { Term, WordNode } from '../../model/filter';
import type { Offset } from '../periods';
import { type Day, shifted } from './days';

/** A value that is the same for all items, with how it moves. A month is its first and last day. */
export type Quantity =
  | { readonly type: 'number'; readonly value: number }
  | { readonly type: 'text'; readonly value: string }
  | { readonly type: 'day' | 'month'; readonly first: Day; readonly last: Day }
  | { readonly type: 'moment'; readonly value: number; readonly hoursFromNow?: number };

function movement({ word, argument }: WordNode): Day['moves'] {
  const count = Number(argument);
  const from = (anchor: Offset['anchor'], months: number, days: number): Offset => ({ anchor, months, days });
  const known: Readonly<Record<string, Day['moves']>> = {
    '<day>': undefined,
    today: from('today', 0, 0),
    tomorrow: from('today', 0, 1),
    yesterday: from('today', 0, -1),
    '<n>d': from('today', 0, count),
    '<n>w': from('today', 0, 7 * count),
    '<n>m': from('today', count, 0),
    '<n>y': from('today', 12 * count, 0),
    startOfWeek: from('startOfWeek', 0, 0),
    endOfWeek: from('startOfWeek', 0, 6),
    startOfMonth: from('startOfMonth', 0, 0),
    endOfMonth: from('startOfMonth', 1, -1),
    currentMonth: from('startOfMonth', 0, 0),
  };
  return word in known ? known[word] : 'selected';
}

export const oneDay = (day: Day): Quantity => ({ type: 'day', first: day, last: day });

export function daysFromNow(count: number, { clock }: Calendar): Quantity {
  const days = Math.trunc(count);
  return oneDay({ number: todayOf(clock) + days, moves: { anchor: 'today', months: 0, days } });
}

function monthAfter({ number, moves }: Day, count: number): Quantity {
  const month = monthOf(number) + count;
  const on = (months: number, days: number): Day['moves'] =>
    typeof moves === 'object' ? { ...moves, months: moves.months + months, days } : moves;
  return {
    type: 'month',
    first: { number: firstDayOf(month), moves: on(count, 0) },
    last: { number: lastDayOf(month), moves: on(count + 1, -1) },
  };
}

/** Undefined where the language has no such sum. */
export function plus(quantity: Quantity, amount: number): Quantity | undefined {
  if (quantity.type === 'number') return { type: 'number', value: quantity.value + amount };
  if (quantity.type === 'day') return oneDay(shifted(quantity.first, Math.trunc(amount)));
  return quantity.type === 'month' ? monthAfter(quantity.first, Math.trunc(amount)) : undefined;
}

function ofWord(node: WordNode, type: NumericType, value: number): Quantity | undefined {
  if (type === 'number') return { type, value };
  if (type === 'day') return oneDay({ number: value, moves: movement(node) });
  if (type === 'month') return monthAfter({ number: firstDayOf(value), moves: movement(node) }, 0);
  if (type === 'time') return undefined;
  return { type, value, ...(node.word === '<n>h' && { hoursFromNow: Number(node.argument) }) };
}

/** Undefined for a term that depends on the item. */
export function quantityOf(
  term: Term | undefined,
  catalog: Catalog,
  calendar: Calendar,
): Quantity | undefined {
  if (term?.kind === 'word') {
    const word = resolveWord(term, catalog);
    if (word?.kind !== 'constant') return undefined;
    const value = word.value(calendar, term.argument ?? '');
    if (typeof value === 'string') return { type: 'text', value: value.normalize('NFC') };
    return word.type === 'text' ? undefined : ofWord(term, word.type, value);
  }
  if (term?.kind !== 'operation') return undefined;
  const [left, right] = term.operands.map((operand) => quantityOf(operand, catalog, calendar));
  if (term.operator === 'lower')
    return left?.type === 'text' ? { ...left, value: left.value.toLowerCase() } : undefined;
  if (!left || !right || (term.operator !== '+' && term.operator !== '-')) return undefined;
  if (right.type === 'number') return plus(left, term.operator === '+' ? right.value : -right.value);
  return left.type === 'number' && term.operator === '+' ? plus(right, left.value) : undefined;
}
