import type { Clock } from '../model/clock';
import { parseDay, parseLocalMoment, WEEKDAYS } from '../model/days';
import type { Settings } from '../model/settings';
import type { Flags } from './flags';

export const CLOCK_FLAGS = ['now', 'selected-date', 'week-start'] as const;

/** The clock, and the settings that the flags put in place of the file's. */
export function readClock(flags: Flags<(typeof CLOCK_FLAGS)[number]>): {
  clock: Clock;
  settings: Partial<Settings>;
} {
  const weekStart = flags.choice('week-start', WEEKDAYS);
  const clock = {
    now: flags.value('now', 'a local time such as 2026-03-18T10:30', parseLocalMoment) ?? Date.now(),
    selectedDate: flags.value('selected-date', 'a day such as 2026-04-06', (text) =>
      parseDay(text) === undefined ? undefined : text,
    ),
  };
  return { clock, settings: weekStart ? { weekStart } : {} };
}
