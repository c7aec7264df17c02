import type { DayNumber } from '../../model/days';
import { type Offset, PERIODS, type Period } from '../periods';

export interface Day {
  /** The day that it is at present. */
  readonly number: DayNumber;
  /** How it moves; `selected` follows the date picked in the page. Absent on a fixed date. */
  readonly moves?: Offset | 'selected';
  /** An end of a range that the row gave by the day just outside it, with `<` or `>`. */
  readonly wasStrict?: boolean;
}

export function shifted({ number, moves }: Day, days: number): Day {
  return {
    number: number + days,
    moves: typeof moves === 'object' ? { ...moves, days: moves.days + days } : moves,
  };
}

/** An end of a range as the row gave it, so that the user finds their own date in the result. */
export function boundOf(day: Day, side: '<' | '>'): readonly [order: '<' | '<=' | '>' | '>=', day: Day] {
  return day.wasStrict ? [side, shifted(day, side === '<' ? 1 : -1)] : [`${side}=`, day];
}

/** Undefined unless the day is always that many days from today. */
export function daysAhead(day: Day | undefined): number | undefined {
  const moves = day?.moves;
  return typeof moves === 'object' && moves.anchor === 'today' && moves.months === 0 ? moves.days : undefined;
}

function movesLike({ moves }: Day, { anchor, months, days }: Offset): boolean {
  return (
    typeof moves === 'object' && moves.anchor === anchor && moves.months === months && moves.days === days
  );
}

/** Today and on every other day. */
export function isSameDay(one: Day | undefined, another: Day | undefined): boolean {
  if (!one || !another || one.number !== another.number) return false;
  return typeof one.moves === 'object' ? movesLike(another, one.moves) : one.moves === another.moves;
}

/** The named stretch that always has these ends. With one end given, one that starts or ends there. */
export function periodOf({ first, last }: { readonly first?: Day; readonly last?: Day }): Period | undefined {
  return (Object.keys(PERIODS) as Period[]).find((period) => {
    const [start, end] = PERIODS[period];
    return (first || last) && (!first || movesLike(first, start)) && (!last || movesLike(last, end));
  });
}
