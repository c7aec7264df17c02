import { parseDay, parseMonth, parseTime } from './days';
import type { Draft } from './edit-draft';
import { Refusal } from './edit-request';
import type { Item } from './item';
import { refusalOfMove, refusalOfPackaging } from './moves';

type Parser = (text: string) => number | undefined;

const DAYS =
  'scheduleDate firstScheduled dueDate startDate endDate reviewDate plannedWeek pickedFor doneDate';
const SPELLINGS = new Map<string, readonly [what: string, parse: Parser]>([
  ...DAYS.split(' ').map((field) => [field, ['a day', parseDay]] as const),
  ['plannedMonth', ['a month', parseMonth]],
  ['time', ['a time of day', parseTime]],
  ['snoozedDailyUntil', ['a time of day', parseTime]],
]);

export function refuse(reason: string | undefined): void {
  if (reason !== undefined) throw new Refusal(reason);
}

/** JSON would turn these into null, which clears a field. */
export function checkNumbers(value: unknown): void {
  if (typeof value === 'number' && !Number.isFinite(value))
    refuse(`${value} is not a number that can be stored.`);
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(checkNumbers);
}

export function checkValues(values: object): void {
  checkNumbers(values);
  for (const [field, value] of Object.entries(values)) {
    if (field === 'title' && !String(value ?? '').trim()) refuse('A title cannot be empty.');
    if (field === 'type' && !value) refuse('An item must have a type.');
    const [what, parse] = SPELLINGS.get(field) ?? [];
    if (value && parse && parse(String(value)) === undefined) refuse(`“${value}” is not ${what}.`);
  }
}

/** Checks the places of items that are new, have moved or have become something else. */
export function checkPlaces(draft: Draft, ids: readonly string[]): void {
  const retyped = new Set<string>();
  const lines = new Map<string, Item[]>();
  const lineOf = ({ parentId, inInbox }: Item): Item[] | 'inbox' => {
    if (parentId === undefined) return inInbox ? 'inbox' : [];
    if (!lines.has(parentId)) lines.set(parentId, draft.line(draft.need(parentId).id));
    return lines.get(parentId) as Item[];
  };
  const checkPackage = (item: Item): void => {
    if (item.packageId === undefined) return;
    refuse(refusalOfPackaging(item, draft.get(item.parentId), draft.need(item.packageId)));
  };

  for (const id of ids) {
    const [before, item] = [draft.source.withId(id), draft.need(id)];
    const isOther = before?.type !== item.type || before.kind !== item.kind;
    if (before && isOther) retyped.add(id);
    if (isOther || before.parentId !== item.parentId || before.inInbox !== item.inInbox) {
      refuse(refusalOfMove(item, lineOf(item)));
    }
    if (isOther || before.packageId !== item.packageId) checkPackage(item);
  }
  if (retyped.size === 0) return;
  const isHeld = ({ parentId = '', packageId = '' }: Item): boolean =>
    retyped.has(parentId) || retyped.has(packageId);
  for (const { id, parentId = '', packageId = '' } of draft.source.items.filter(isHeld)) {
    if (retyped.has(packageId)) checkPackage(draft.need(id));
    if (!retyped.has(parentId)) continue;
    const child = draft.need(id);
    const reason = refusalOfMove(child, lineOf(child));
    refuse(reason && `It holds “${child.title}”. ${reason}`);
  }
}

/** Only new dependencies count: a loop that came with an import must not block other edits. */
export function checkDependencies(draft: Draft, ids: readonly string[]): void {
  const awaited = new Map<string, Set<string>>();
  const awaitedBy = (start: string): Set<string> => {
    const known = awaited.get(start);
    if (known) return known;
    const found = new Set([start]);
    for (const id of found) for (const next of draft.get(id)?.dependsOn ?? []) found.add(next);
    awaited.set(start, found);
    return found;
  };
  for (const id of ids) {
    const { title, dependsOn = [] } = draft.need(id);
    const before = draft.source.withId(id)?.dependsOn;
    for (const otherId of dependsOn) {
      if (before?.includes(otherId)) continue;
      if (otherId === id) refuse(`“${title}” cannot depend on itself.`);
      const other = draft.need(otherId);
      if (awaitedBy(otherId).has(id)) {
        refuse(`“${other.title}” already depends on “${title}”, so each would wait for the other.`);
      }
    }
  }
}
