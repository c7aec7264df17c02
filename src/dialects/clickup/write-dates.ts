import { localMoment } from '../../model/days';
import type { ClaimAbout } from '../writing/claims';
import { type Day, daysAhead, periodOf, shifted } from '../writing/days';
import { allOf, join, type Logic, leaf } from '../writing/logic';
import type { Writer } from '../writing/writer';
import type { Clause } from './clause';
import { NAMED_PERIODS, SEVEN_DAYS, SEVEN_DAYS_NOTES, theirNameOf } from './terms';

type Ends = Pick<ClaimAbout<'days'>, 'first' | 'last'>;

/** Any of the dynamic dates `among`, but none of those in `except`. */
interface Recipe {
  readonly among: readonly string[];
  readonly except?: readonly string[];
}

const NEAR_DAYS = ['yesterday', 'today', 'tomorrow'];

/** All days up to one that is so many from today. */
const UP_TO_DAY: Readonly<Record<number, Recipe>> = {
  [-8]: { among: ['earlier'], except: ['last7'] },
  [-2]: { among: ['earlier'], except: ['yesterday', 'today'] },
  [-1]: { among: ['overdue'] },
  0: { among: ['earlier'] },
  1: { among: ['earlier', 'tomorrow'] },
  7: { among: ['earlier', 'next7'] },
};

/** All days up to the end of a stretch. */
const UP_TO_END: Readonly<Record<string, Recipe>> = {
  lastWeek: { among: ['earlier'], except: ['thisweek'] },
  thisWeek: { among: ['earlier', 'thisweek'] },
  lastMonth: { among: ['earlier'], except: ['thismonth'] },
  thisMonth: { among: ['earlier', 'thismonth'] },
};

function upTo(last: Day): Recipe | undefined {
  if (periodOf({ first: shifted(last, 1) }) === 'lastMonth')
    return { among: ['earlier'], except: ['lastmonth', 'thismonth'] };
  return UP_TO_DAY[daysAhead(last) ?? Number.NaN] ?? UP_TO_END[periodOf({ last }) ?? ''];
}

/** The dynamic dates that make up exactly this stretch. */
function datesFilling(ends: Ends): string[] | undefined {
  const [from, to] = [daysAhead(ends.first), daysAhead(ends.last)];
  if (from !== undefined && to !== undefined && -1 <= from && from <= to && to <= 1)
    return NEAR_DAYS.slice(from + 1, to + 2);
  const [name = theirNameOf<string | undefined>(NAMED_PERIODS, periodOf(ends))] =
    Object.entries(SEVEN_DAYS).find(([, [first, last]]) => first === from && last === to) ?? [];
  return name === undefined ? undefined : [name];
}

/** A stretch of days on a date field, in dynamic dates as far as they go. */
export function daysClauses(field: string, { first, last }: Ends, writer: Writer): Logic<Clause> {
  const dynamic = (names: readonly string[], negated = false): Clause => {
    for (const [name, note] of Object.entries(SEVEN_DAYS_NOTES))
      if (names.includes(name)) writer.note('remark', note);
    return { field, op: 'EQ', negated, values: names.map((op) => ({ op })) };
  };
  const fixed = (value: object): Logic<Clause> => leaf({ field, op: 'EQ', values: [value] });
  // At the very edge of a day, a bound is right whether ClickUp compares days or moments.
  const startOf = (day: Day): number => localMoment(writer.fixed(day));
  const endOf = (day: Day): number => localMoment(writer.fixed(day) + 1) - 1;

  const until = (day: Day): Logic<Clause> => {
    const recipe = upTo(day);
    if (!recipe) return fixed({ op: 'ls', dueDate: startOf(shifted(day, 1)) });
    return allOf(dynamic(recipe.among), ...(recipe.except ? [dynamic(recipe.except, true)] : []));
  };
  const since = (day: Day): Logic<Clause> => {
    const recipe = upTo(shifted(day, -1));
    if (!recipe) return fixed({ op: 'gt', dueDate: endOf(shifted(day, -1)) });
    const later = leaf(dynamic(['null', ...recipe.among], true));
    return recipe.except ? join('any', [leaf(dynamic(recipe.except)), later]) : later;
  };

  if (first && last) {
    const names = datesFilling({ first, last });
    if (names) return leaf(dynamic(names));
    const moving = [shifted(first, -1), last].filter(({ moves }) => moves);
    if (moving.length === 0 || !moving.every(upTo))
      return first.number === last.number
        ? fixed({ op: 'eq', dueDate: startOf(first.moves ? first : last) })
        : fixed({ op: 'ra', startDate: startOf(first), dueDate: endOf(last) });
  }
  return join('all', [...(first ? [since(first)] : []), ...(last ? [until(last)] : [])]);
}
