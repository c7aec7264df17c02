import type { Item } from './item';
import { DEFAULT_SETTINGS } from './settings';

// These checks look for what would stop the app. Fields that they do not know pass.

export type Check = (value: unknown) => boolean;

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const isText: Check = (value) => typeof value === 'string';
export const isCount: Check = (value) => Number.isSafeInteger(value) && Number(value) >= 0;
export const isNamed: Check = (value) => isObject(value) && isText(value.id) && isText(value.title);

export function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

export function optional(check: Check): Check {
  return (value) => value === undefined || value === null || check(value);
}

export function shaped(checks: Readonly<Record<string, Check>>): Check {
  const entries = Object.entries(checks);
  return (value) => isObject(value) && entries.every(([field, check]) => check(value[field]));
}

/** Undefined unless it is JSON. */
export function parsed(text: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function all(check: Check, ...fields: (keyof Item)[]): [string, Check][] {
  return fields.map((field) => [field, optional(check)]);
}

const ITEM_TYPES = new Set<unknown>(['task', 'project', 'category', 'contact']);
export const NEEDED_FIELDS = ['id', 'title', 'type'] as const;
const ITEM_FIELDS = new Map<string, Check>([
  ['id', isText],
  ['title', isText],
  ['type', (type) => ITEM_TYPES.has(type)],
  ...all(isText, 'note', 'parentId', 'status', 'time', 'snoozedDailyUntil', 'plannedWeek', 'plannedMonth'),
  ...all(isText, 'doneDate', 'scheduleDate', 'firstScheduled', 'dueDate', 'startDate', 'endDate'),
  ...all(isText, 'reviewDate', 'pickedFor'),
  ...all(listOf(isText), 'labelIds', 'sectionIds', 'goalIds', 'dependsOn', 'assigneeIds'),
  ...all(listOf(shaped({ title: isText })), 'checklist'),
  ...all(listOf(shaped({ text: isText })), 'comments'),
  ...all(isObject, 'fields'),
]);

export function isSoundField(field: string): Check {
  return ITEM_FIELDS.get(field) ?? (() => true);
}

export function isSoundItem(item: unknown): item is Item {
  if (!isObject(item) || NEEDED_FIELDS.some((field) => item[field] === undefined)) return false;
  for (const field in item) if (ITEM_FIELDS.get(field)?.(item[field]) === false) return false;
  return true;
}

const isNode: Check = (node) => isObject(node) && isText(node.id) && NODES.get(node.kind)?.(node) === true;
export const isGroup: Check = (node) => isObject(node) && node.kind === 'group' && isNode(node);
const NODES = new Map<unknown, Check>([
  ['group', shaped({ operator: isText, children: listOf(isNode) })],
  ['word', shaped({ word: isText, argument: optional(isText) })],
  ['operation', shaped({ operator: isText, operands: listOf(isNode) })],
  ['relation', shaped({ word: isText, body: isGroup })],
  ['equivalence', shaped({ operator: isText, sides: listOf(isGroup) })],
  ['blank', isObject],
]);

const fieldChoices = listOf(shaped({ field: isText }));

/** With its filter as JSON. */
export const isSoundList: Check = shaped({
  name: isText,
  text: isText,
  filter: (text) => isGroup(parsed(text)),
  options: shaped({ sort: fieldChoices, columns: optional(fieldChoices), search: optional(isText) }),
  notices: optional(listOf(isText)),
  hook: optional(shaped({ url: isText })),
});

export function areSoundSettings(settings: unknown): boolean {
  return (
    isObject(settings) &&
    Object.entries(DEFAULT_SETTINGS).every(
      ([name, usual]) => !(name in settings) || typeof settings[name] === typeof usual,
    )
  );
}
