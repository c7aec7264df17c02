import { todayOf } from '../../model/clock';
import { parseDay } from '../../model/days';
import type { CalendarProvider, Item, Priority } from '../../model/item';
import { creationDate, startDate, updateDate } from './dates';
import { listed, namesOf, saidOf, shownAs, titleOf, type Witness } from './evidence';
import { closedState, openDependencies } from './step-evidence';

const PRIORITIES: Readonly<Record<Priority, string>> = {
  3: 'a red star',
  2: 'an orange star',
  1: 'a yellow star',
  0: 'no star',
  '-1': 'low priority',
};

export const priorityHeld = ({ item }: Witness): string => `It has ${PRIORITIES[item.priority ?? 0]}`;

export function frogHeld({ item: { frog } }: Witness): string {
  return frog ? `It is a ${frog === 'normal' ? '' : `${frog} `}frog` : 'It is no frog';
}

export const CALENDARS: Readonly<Record<CalendarProvider, string>> = {
  google: 'Google',
  outlook: 'Outlook',
  icloud: 'iCloud',
  yahoo: 'Yahoo',
  caldav: 'CalDAV',
  other: 'another calendar',
};

export function calendarHeld({ item: { calendar } }: Witness): string {
  return `It is synced to ${calendar ? CALENDARS[calendar] : 'no calendar'}`;
}

function ownBackburnerCauses(witness: Witness, item: Item): string[] {
  const { catalog, clock } = witness.context;
  const marking = catalog.labels.filter((label) => label.backburner);
  const labels = namesOf(marking, item.labelIds);
  const start = parseDay(item.startDate);
  const awaited = openDependencies(witness, item);
  return [
    item.backburner && 'was put on the backburner',
    labels && `has the backburner label ${labels}`,
    start !== undefined && start > todayOf(clock) && `does not start until ${shownAs(witness, start, 'day')}`,
    awaited && `waits on ${awaited}`,
  ].filter((cause): cause is string => Boolean(cause));
}

export function backburnerCause(witness: Witness): string | undefined {
  for (const item of witness.lineage()) {
    const causes = ownBackburnerCauses(witness, item).join(', and ');
    if (!causes) continue;
    return item.id === witness.item.id ? `It ${causes}` : `It is below ${titleOf(item)}, which ${causes}`;
  }
  return undefined;
}

export function age(witness: Witness): string {
  const { clock, settings } = witness.context;
  const created = witness.valueOfField(creationDate);
  if (created === undefined) return 'It has no creation date';
  const days = todayOf(clock) - created;
  const ago = days > 1 ? `, ${days} days ago` : '';
  const made = `It was made on ${shownAs(witness, created, 'day')}${ago}`;
  return closedState(witness.item) ?? `${made}; the Stale setting is ${settings.staleAfterDays}`;
}

export function availability(witness: Witness): string {
  const [start, updated] = [witness.valueOfField(startDate), witness.valueOfField(updateDate)];
  const dependencies = (witness.item.dependsOn ?? []).flatMap((id) => witness.withId(id) ?? []);
  const states = dependencies.map((item) => {
    const [moment, day] = [item.doneAt, parseDay(item.doneDate)];
    const when =
      moment !== undefined ? shownAs(witness, moment, 'moment') : day && shownAs(witness, day, 'day');
    return saidOf(item, item.done ? `It was done${when ? ` on ${when}` : ''}` : 'It is not done');
  });
  if (start === undefined && states.length === 0) return 'It has no start date, and depends on nothing';
  const facts = [
    updated === undefined ? 'It has no update date' : `It was updated on ${shownAs(witness, updated, 'day')}`,
    start !== undefined && `its start date is ${shownAs(witness, start, 'day')}`,
    listed(states),
  ];
  return closedState(witness.item) ?? facts.filter(Boolean).join('; ');
}

export function snooze(witness: Witness): string {
  const { snoozedUntil, snoozedDailyUntil } = witness.item;
  const ends = [
    snoozedUntil !== undefined && `until ${shownAs(witness, snoozedUntil, 'moment')}`,
    snoozedDailyUntil && `each day until ${snoozedDailyUntil}`,
  ].filter(Boolean);
  return ends.length > 0 ? `Its snooze is ${ends.join(', and ')}` : 'It has no snooze';
}

export function reminder(witness: Witness): string {
  const { reminderAt } = witness.item;
  if (reminderAt === undefined) return 'It has no reminder';
  const tense = reminderAt > witness.context.clock.now ? 'is' : 'was';
  return `Its reminder ${tense} for ${shownAs(witness, reminderAt, 'moment')}`;
}
