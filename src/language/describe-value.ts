import type { Catalog } from '../model/catalog';
import { todayOf } from '../model/clock';
import type { Operation, Term, ValueOperator } from '../model/filter';
import type { Calendar } from './context';
import { showValue } from './display';
import { secondsOf } from './moments';
import { arithmetic, resultType } from './operators';
import { resolveWord } from './vocabulary';
import type { NumericType } from './vocabulary/word';

/** What it takes to put a filter into words. */
export interface Outlook extends Calendar {
  readonly catalog: Catalog;
}

interface Fixed {
  readonly type: NumericType;
  readonly value: number;
}

function fixedValue(term: Term, outlook: Outlook): Fixed | undefined {
  if (term.kind === 'word') {
    const word = resolveWord(term, outlook.catalog);
    if (word?.kind !== 'constant' || word.type === 'text' || term.argument === '') return undefined;
    const value = Number(word.value(outlook, term.argument ?? ''));
    return Number.isNaN(value) ? undefined : { type: word.type, value };
  }
  if (term.kind === 'blank' || (term.operator !== '+' && term.operator !== '-')) return undefined;
  const [left, right] = term.operands.map((operand) => fixedValue(operand, outlook));
  const type = left && right && resultType(term.operator, left.type, right.type);
  if (!left || !right || (type !== 'day' && type !== 'month' && type !== 'number')) return undefined;
  return { type, value: arithmetic(term.operator, left.type, right.type)(left.value, right.value) };
}

/**
 * The date that a value stands for today: "Sun 22 Mar" for `endOfWeek`. Undefined for anything else.
 * A number that is compared with a day stands for one too.
 */
export function resolvedDate(term: Term, outlook: Outlook, comparedWithDay = false): string | undefined {
  const fixed = fixedValue(term, outlook);
  const today = todayOf(outlook.clock);
  if (fixed?.type === 'number' && comparedWithDay)
    return showValue(today + Math.trunc(fixed.value), 'day', today);
  if (!fixed || fixed.type === 'number' || fixed.type === 'time') return undefined;
  const isWrittenOut = term.kind === 'word' && term.word === '<moment>';
  return showValue(fixed.value, fixed.type, today) + (isWrittenOut ? secondsOf(fixed.value) : '');
}

/** A number that is compared with a day: "3 days from today". */
export function sayDayCount(term: Term, outlook: Outlook): string {
  const count = fixedValue(term, outlook)?.value;
  if (count === undefined) return `(${sayValue(term, outlook)}) days from today`;
  const size = Math.abs(Math.trunc(count));
  return `${size} ${size === 1 ? 'day' : 'days'} ${count <= -1 ? 'ago' : 'from today'}`;
}

const MIRRORED: Partial<Record<ValueOperator, ValueOperator>> = {
  '<': '>',
  '<=': '>=',
  '==': '==',
  '!=': '!=',
  '>=': '<=',
  '>': '<',
};

/** `today dueDate >` reads better as `dueDate today <`. */
export function withFieldFirst(comparison: Operation, outlook: Outlook): Operation {
  const operator = MIRRORED[comparison.operator];
  const [isLeftFixed, isRightFixed] = comparison.operands.map((operand) => fixedValue(operand, outlook));
  return operator && isLeftFixed && !isRightFixed
    ? { ...comparison, operator, operands: comparison.operands.toReversed() }
    : comparison;
}

/** A value as it reads inside a sentence: "the end of this week", "its due date minus 3". */
export function sayValue(term: Term, outlook: Outlook): string {
  if (term.kind === 'blank') return '…';
  if (term.kind === 'operation') {
    const [left = '', right = ''] = term.operands.map((operand, index) =>
      index > 0 && operand.kind === 'operation'
        ? `(${sayValue(operand, outlook)})`
        : sayValue(operand, outlook),
    );
    return term.operator === 'lower'
      ? `${left} in lower case`
      : `${left} ${term.operator === '+' ? 'plus' : 'minus'} ${right}`;
  }
  const word = resolveWord(term, outlook.catalog);
  if (word?.kind === 'constant') return word.says(term.argument ?? '');
  return `its ${term.argument ?? word?.label.toLowerCase()}`;
}
