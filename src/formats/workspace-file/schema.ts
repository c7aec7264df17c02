import type { Catalog } from '../../model/catalog';
import { parseDay, parseMonth, parseTime, WEEKDAYS } from '../../model/days';
import { type Item, STATUS_TYPES } from '../../model/item';
import { type SavedList, VISIBILITIES } from '../../model/saved-list';
import type { Settings } from '../../model/settings';
import { listOptions } from '../share/list-options';
import * as z from '../zod';
import type { WorkspaceFile } from './file';
import { storedFilter } from './filter-schema';

/** Fails to compile when the model gains a field that the file does not check. */
type Checks<Shape> = Record<keyof Shape, z.ZodType>;

const spelt = (parse: (text: string) => unknown, example: string): z.ZodString =>
  z.string().refine((text) => parse(text) !== undefined, `Expected a value such as ${example}`);

const [text, flag, number] = [z.string(), z.boolean(), z.number()];
const texts = z.array(text);
export const day = spelt(parseDay, '2026-03-18');
export const month = spelt(parseMonth, '2026-03');
export const time = spelt(parseTime, '09:30');
const moment = number.min(-8.64e15).max(8.64e15);
const named = z.object({ id: text, title: text });

const requiredOfItem = { ...named.shape, type: z.enum(['task', 'project', 'category', 'contact']) };
const optionalOfItem = {
  kind: z.enum(['milestone', 'event', 'folder', 'package', 'company']),
  note: text,
  sourceKey: text,
  parentId: text,
  inInbox: flag,
  packageId: text,
  rank: number,
  done: flag,
  doneAt: moment,
  doneDate: day,
  archived: flag,
  status: text,
  statusType: z.enum(STATUS_TYPES),
  priority: z.literal([-1, 0, 1, 2, 3]),
  frog: z.enum(['baby', 'normal', 'monster']),
  labelIds: texts,
  sectionIds: texts,
  goalIds: texts,
  dependsOn: texts,
  scheduleDate: day,
  firstScheduled: day,
  time,
  dueDate: day,
  startDate: day,
  endDate: day,
  reviewDate: day,
  plannedWeek: day,
  plannedMonth: month,
  pickedFor: day,
  createdAt: moment,
  updatedAt: moment,
  workedOnAt: moment,
  reminderAt: moment,
  snoozedUntil: moment,
  snoozedDailyUntil: time,
  estimateMs: number,
  trackedMs: number,
  checklist: z.array(z.object({ title: text, done: flag.optional(), estimateMs: number.optional() })),
  rewardPoints: number,
  sequential: flag,
  crowned: flag,
  recurring: flag,
  pinned: flag,
  fromPinned: flag,
  viaEmail: flag,
  reward: flag,
  backburner: flag,
  calendar: z.enum(['google', 'outlook', 'icloud', 'yahoo', 'caldav', 'other']),
  assigneeIds: texts,
  creatorId: text,
  comments: z.array(z.object({ text, authorId: text.optional(), createdAt: moment.optional() })),
  fields: z.record(text, z.union([text, number, flag, texts])),
} satisfies Checks<Omit<Item, keyof typeof requiredOfItem>>;

export const itemSchema = z.object(optionalOfItem).partial().extend(requiredOfItem);

const FIELD_SCHEMAS = new Map<string, z.ZodType>(Object.entries({ ...optionalOfItem, ...requiredOfItem }));
const REQUIRED = Object.keys(requiredOfItem);

/** Agrees with `itemSchema`, but visits only the fields that are there: a fifth of them, as a rule. */
export function isWholeItem(item: unknown): boolean {
  if (typeof item !== 'object' || item === null || !REQUIRED.every((name) => name in item)) return false;
  for (const name in item) {
    const [schema, value] = [FIELD_SCHEMAS.get(name), item[name as keyof object]];
    if (schema && !(schema === text ? typeof value === 'string' : schema.safeParse(value).success))
      return false;
  }
  return true;
}

const blockFilter = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['label', 'container', 'list']), id: text }),
  z.object({ kind: z.literal('own'), filter: storedFilter }),
]);

const catalog = z.object({
  labels: z.array(
    named.extend({
      // With no flag, since JSON Schema has none.
      color: text.regex(/^#[\da-fA-F]{3,8}$/, 'Expected a colour such as #3b82f6').optional(),
      groupId: text.optional(),
      backburner: flag.optional(),
    }),
  ),
  labelGroups: z.array(named),
  goals: z.array(named),
  sections: z.array(named),
  timeBlocks: z.array(
    named.extend({
      date: day,
      time,
      minutes: number,
      weekly: flag.optional(),
      filter: blockFilter.optional(),
    }),
  ),
  people: z.array(named.extend({ email: text.optional() })),
  fields: z.array(
    named.extend({
      type: z.enum(['text', 'number', 'day', 'checkbox', 'choice', 'choices', 'link']),
      choices: texts.optional(),
      choiceIds: z.record(text, text).optional(),
    }),
  ),
} satisfies Checks<Catalog>);

const settings = z.object({
  weekStart: z.enum(WEEKDAYS),
  sequentialProjects: flag,
  autoSchedule: flag,
  inheritDueDates: flag,
  staleAfterDays: number,
  meId: text.optional(),
} satisfies Checks<Settings>);

const list = z.object({
  id: text,
  name: text,
  text,
  filter: storedFilter,
  options: listOptions.extend({
    completed: z.enum(VISIBILITIES),
    archived: z.enum(VISIBILITIES),
    sort: listOptions.shape.sort.unwrap(),
  }),
  notices: texts.optional(),
  hook: z.object({ url: text }).optional(),
} satisfies Checks<SavedList>);

/** The items are checked one by one, so that no second copy of them is made. */
export const fileSchema = z.object({
  version: z.int().positive(),
  name: text,
  openListId: text.optional(),
  settings,
  catalog,
  lists: z.array(list),
  items: z.custom(Array.isArray, 'Expected a list'),
} satisfies Checks<WorkspaceFile & { version: number }>);
