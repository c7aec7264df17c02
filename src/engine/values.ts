import type { Context, Mask, Numbers } from '../language/context';
import { arithmetic, conversion, isComparison, resultType } from '../language/operators';
import type { NumericType } from '../language/vocabulary/word';
import { todayOf } from '../model/clock';
import type { ValueOperator } from '../model/filter';
import { eitherButNotBoth, maskWhere } from './masks';
import { compareTexts, lowered, type TextOperator, type TextValue } from './text-values';

interface NumericValue {
  readonly type: NumericType;
  readonly numbers: Numbers;
}

/** What a part of a row comes to, for every item at once. */
export type Value =
  | NumericValue
  | TextValue
  | { readonly type: 'condition'; readonly mask: Mask }
  | { readonly type: 'unknown' };

/** A field that the workspace lacks, or whose type does not fit where it is used. Missing on every item. */
export const UNKNOWN: Value = { type: 'unknown' };

const asCondition = (mask: Mask): Value => ({ type: 'condition', mask });

/** A value as a condition: true when present, unless it is the number 0 or empty text. */
export function truthOf(context: Context, size: number, value: Value): Mask {
  switch (value.type) {
    case 'unknown':
      return context.any();
    case 'condition':
      return value.mask;
    case 'text':
      return maskWhere(size, (index) => value.textsAt(index).some(Boolean));
    default: {
      const present = context.compare(value.numbers, '<=', Number.POSITIVE_INFINITY);
      return value.type === 'number'
        ? context.all(present, context.compare(value.numbers, '!=', 0))
        : present;
    }
  }
}

function calculate(
  context: Context,
  left: Numbers,
  right: Numbers,
  combine: (left: number, right: number) => number,
): Numbers {
  if (typeof left !== 'number') return context.calculate(left, right, combine);
  if (typeof right === 'number') return combine(left, right);
  return context.calculate(right, left, (second, first) => combine(first, second));
}

function comparableWith(context: Context, { type, numbers }: NumericValue, other: NumericType): Numbers {
  // Reading the clock ties the result to it, so only a mix of types does.
  const convert = type === other ? undefined : conversion(type, other, todayOf(context.clock));
  return convert ? calculate(context, numbers, 0, convert) : numbers;
}

export function operate(
  context: Context,
  size: number,
  operator: ValueOperator,
  left: Value,
  right: Value,
): Value {
  if (operator === '!=') {
    return asCondition(context.not(truthOf(context, size, operate(context, size, '==', left, right))));
  }
  if (left.type === 'unknown' || right.type === 'unknown') return UNKNOWN;
  const type = resultType(operator, left.type, right.type);
  if (type === undefined) return UNKNOWN;

  if (left.type === 'condition' && right.type === 'condition') {
    return asCondition(context.not(eitherButNotBoth(left.mask, right.mask)));
  }
  if (left.type === 'text' && right.type === 'text') {
    if (operator === 'lower') return lowered(left);
    return asCondition(compareTexts(context, size, left, operator as TextOperator, right));
  }
  const [one, other] = [left, right] as [NumericValue, NumericValue];
  if (isComparison(operator)) {
    return asCondition(
      context.compare(
        comparableWith(context, one, other.type),
        operator,
        comparableWith(context, other, one.type),
      ),
    );
  }
  const combine = arithmetic(operator as '+' | '-', one.type, other.type);
  return { type: type as NumericType, numbers: calculate(context, one.numbers, other.numbers, combine) };
}
