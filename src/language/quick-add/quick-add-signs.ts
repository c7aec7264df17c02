import { foldName, type Named } from '../../model/catalog';
import { type DayNumber, isoDay, isoMonth, mondayOf, monthOf } from '../../model/days';
import type { Item } from '../../model/item';
import type { Container, Directory } from '../../model/workspace';
import { showDuration, showNearDay } from '../display';
import { memoised } from '../memo';
import { INBOX } from '../vocabulary/places';
import { typedDay, typedDuration } from './typed-values';

/** What a piece of a quick add does to the new item. */
export interface Meaning {
  /** "Label", "Due". Two pieces with one caption clash, unless they add to a list. */
  readonly caption: string;
  readonly shown: string;
  readonly values: Partial<Item>;
  readonly color?: string;
}

export interface Choice extends Meaning {
  /** As it is typed after its sign. */
  readonly name: string;
}

export interface Sign {
  readonly sign: string;
  /** What completion offers, by folded name. */
  readonly choices: ReadonlyMap<string, Choice>;
  /** For values too many to list. */
  readonly read?: (text: string) => Meaning | undefined;
  /** Where an unknown name can be made on the spot. */
  readonly creates?: { readonly collection: 'labels' | 'goals'; readonly caption: string };
  /** Completes "“#x” is not …". Without it, what does not fit is text and needs no remark. */
  readonly wants?: string;
}

function byName(choices: readonly Choice[], index = new Map<string, Choice>()): Map<string, Choice> {
  for (const choice of choices) {
    const key = foldName(choice.name).trim().replace(/\s+/g, ' ');
    if (key !== '' && !index.has(key)) index.set(key, choice);
  }
  return index;
}

function entries(
  things: readonly (Named & { readonly color?: string })[],
  caption: string,
  key: 'labelIds' | 'goalIds' | 'sectionIds',
): Map<string, Choice> {
  return byName(
    things.map(({ id, title, color }) => ({
      name: title,
      caption,
      shown: title,
      color,
      values: { [key]: [id] },
    })),
  );
}

/** A name that several places share is the first one's; `Work/Admin` reaches the others. */
const places = memoised((containers: readonly Container[]): Map<string, Choice> => {
  const choiceOf = ({ id, title, path }: Container, name = title): Choice => ({
    name,
    caption: 'In',
    shown: [...path, title].join(' › '),
    values: { parentId: id },
  });
  const index = byName([
    { name: INBOX, caption: 'In', shown: INBOX, values: { inInbox: true } },
    ...containers.map((container) => choiceOf(container)),
  ]);
  const reached = new Set([...index.values()].map(({ values }) => values.parentId));
  const shared = new Set(containers.flatMap(({ id, title }) => (reached.has(id) ? [] : foldName(title))));
  const paths = containers
    .filter(({ title }) => shared.has(foldName(title)))
    .map((container) => choiceOf(container, [...container.path, container.title].join('/')));
  return byName(paths, index);
});

const namedSigns = memoised(({ catalog, containers }: Directory): Sign[] => [
  {
    sign: '##',
    choices: entries(catalog.goals, 'Goal', 'goalIds'),
    creates: { collection: 'goals', caption: 'New goal' },
  },
  {
    sign: '#',
    // There can be very many, and most tasks are added without one.
    get choices() {
      return places(containers);
    },
    wants: 'a project or category',
  },
  {
    sign: '@',
    choices: entries(catalog.labels, 'Label', 'labelIds'),
    creates: { collection: 'labels', caption: 'New label' },
  },
  { sign: '!', choices: entries(catalog.sections, 'Section', 'sectionIds'), wants: 'a section' },
]);

function readingSign(
  sign: string,
  examples: readonly string[],
  read: (text: string) => Meaning | undefined,
  wants?: string,
): Sign {
  const choices = examples.flatMap((name) => {
    const meaning = read(name);
    return meaning ? { ...meaning, name } : [];
  });
  return { sign, choices: byName(choices), read, wants };
}

const DAYS = 'today,tomorrow,monday,tuesday,wednesday,thursday,friday,saturday,sunday,next week,next month';

function daySign(sign: string, caption: string, key: keyof Item, today: DayNumber): Sign {
  const read = (text: string): Meaning | undefined => {
    const day = typedDay(text, today);
    if (day === undefined) return undefined;
    return { caption, shown: showNearDay(day, today), values: { [key]: isoDay(day) } };
  };
  // "due" with a space is also plain English.
  return sign.endsWith(' ') ? readingSign(sign, [], read) : readingSign(sign, DAYS.split(','), read, 'a day');
}

function estimate(text: string): Meaning | undefined {
  const estimateMs = typedDuration(text);
  return estimateMs
    ? { caption: 'Estimate', shown: showDuration(estimateMs), values: { estimateMs } }
    : undefined;
}

type Row = readonly [name: string, caption: string, shown: string, values: Partial<Item>];

function fixedSign(sign: string, rows: readonly Row[]): Sign {
  return {
    sign,
    choices: byName(rows.map(([name, caption, shown, values]) => ({ name, caption, shown, values }))),
  };
}

const MARKS = fixedSign('*', [
  ['star', 'Priority', 'Yellow star', { priority: 1 }],
  ['high', 'Priority', 'Orange star', { priority: 2 }],
  ['urgent', 'Priority', 'Red star', { priority: 3 }],
  ['low', 'Priority', 'Low', { priority: -1 }],
  ['frog', 'Frog', 'Normal', { frog: 'normal' }],
  ['baby frog', 'Frog', 'Baby', { frog: 'baby' }],
  ['monster frog', 'Frog', 'Monster', { frog: 'monster' }],
  ['backburner', 'Backburner', 'Yes', { backburner: true }],
  ['yellow star', 'Priority', 'Yellow star', { priority: 1 }],
  ['orange star', 'Priority', 'Orange star', { priority: 2 }],
  ['red star', 'Priority', 'Red star', { priority: 3 }],
]);

const TYPES = fixedSign('type:', [
  ['task', 'Type', 'Task', { type: 'task' }],
  ['project', 'Type', 'Project', { type: 'project' }],
  ['category', 'Type', 'Category', { type: 'category' }],
  ['contact', 'Type', 'Contact', { type: 'contact' }],
]);

/** Every sign of a quick add; of two that start alike, the longer comes first. */
export function signsOf(directory: Directory, today: DayNumber): Sign[] {
  return [
    ...namedSigns(directory),
    daySign('+', 'Scheduled', 'scheduleDate', today),
    daySign('due:', 'Due', 'dueDate', today),
    daySign('due ', 'Due', 'dueDate', today),
    daySign('start:', 'Starts', 'startDate', today),
    daySign('end:', 'Ends', 'endDate', today),
    daySign('review:', 'Review', 'reviewDate', today),
    readingSign('~', ['5m', '10m', '15m', '30m', '1h', '2h'], estimate, 'a duration such as 10m'),
    fixedSign('&', [
      ['thisWeek', 'Planned', 'This week', { plannedWeek: isoDay(mondayOf(today)) }],
      ['nextWeek', 'Planned', 'Next week', { plannedWeek: isoDay(mondayOf(today) + 7) }],
      ['thisMonth', 'Planned', 'This month', { plannedMonth: isoMonth(monthOf(today)) }],
      ['nextMonth', 'Planned', 'Next month', { plannedMonth: isoMonth(monthOf(today) + 1) }],
    ]),
    MARKS,
    TYPES,
  ];
}
