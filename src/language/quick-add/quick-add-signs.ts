import { foldName, type Named } from '../../model/catalog';
import { type DayNumber, isoDay, isoMonth, mondayOf, monthOf } from '../../model/days';
import type { Item } from '../../model/item';
import type { Container, Directory } from '../../model/workspace';
import { showDuration, showNearDay } from '../display';
import { memoised } from '../memo';
import { indexOfNames, NameIndex } from '../name-index';
import { linesOf } from '../name-lines';
import { linesOfPlaces } from '../names';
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

type Choices = Pick<NameIndex<Choice>, 'get' | 'shortlist'>;

export interface Sign {
  readonly sign: string;
  /** What completion offers. */
  readonly choices: Choices;
  /** For values too many to list. */
  readonly read?: (text: string) => Meaning | undefined;
  /** Where an unknown name can be made on the spot. */
  readonly creates?: { readonly collection: 'labels' | 'goals'; readonly caption: string };
  /** Completes "“#x” is not …". Without it, what does not fit is text and needs no remark. */
  readonly wants?: string;
}

const keyOf = (name: string): string => foldName(name).trim().replace(/\s+/g, ' ');

const byName = (choices: readonly Choice[]): Choices => indexOfNames(choices, keyOf);

function entries(
  things: readonly (Named & { readonly color?: string })[],
  caption: string,
  key: 'labelIds' | 'goalIds' | 'sectionIds',
): Choices {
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
const places = memoised((containers: readonly Container[]): Choices => {
  const choiceAt = (place: number, name?: string): Choice => {
    const container = containers[place - 1];
    if (!container) return { name: INBOX, caption: 'In', shown: INBOX, values: { inInbox: true } };
    const { id, title, path } = container;
    return {
      name: name ?? title,
      caption: 'In',
      shown: [...path, title].join(' › '),
      values: { parentId: id },
    };
  };
  const byTitle = new NameIndex(linesOfPlaces(containers), choiceAt, keyOf);
  const shared = byTitle.shared().filter((place) => place > 0);
  const paths = shared.map((place) => {
    const { path, title } = containers[place - 1] as Container;
    return [...path, title].join('/');
  });
  const byPath = new NameIndex(linesOf(paths), (at) => choiceAt(shared[at] as number, paths[at]), keyOf);
  return {
    get: (name) => byTitle.get(name) ?? byPath.get(name),
    shortlist: (query) => {
      const titled = byTitle.shortlist(query);
      const taken = new Set(titled.map(({ name }) => keyOf(name)));
      return [...titled, ...byPath.shortlist(query).filter(({ name }) => !taken.has(keyOf(name)))];
    },
  };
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
