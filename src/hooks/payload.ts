import type { ItemRecord } from '../formats/records';
import type { Moment } from '../model/days';
import { isSame } from '../model/edit';
import { itemFragment } from '../model/item-link';
import type { Delivery, HookAction, HookKey } from '../storage/hook-records';

export interface ListEvent {
  readonly action: Exclude<HookAction, 'test'>;
  readonly data: ItemRecord;
  readonly updatedFrom?: ItemRecord;
}

const LONGEST_LOGGED_TITLE = 200;
const TYPES = new Map<unknown, string>([
  ['project', 'Project'],
  ['category', 'Category'],
  ['contact', 'Contact'],
]);

/** The earlier values of what differs. Undefined when nothing does. */
export function updatedFrom(before: ItemRecord, after: ItemRecord): ItemRecord | undefined {
  const changed = Object.keys({ ...before, ...after }).filter(
    (key) => !isSame(before[key] ?? null, after[key] ?? null),
  );
  return changed.length > 0
    ? Object.fromEntries(changed.map((key) => [key, before[key] ?? null]))
    : undefined;
}

export function deliveryOf(
  { action, data, updatedFrom }: ListEvent,
  { workspaceId, listId }: HookKey,
  appUrl: string,
  now: Moment,
): Delivery {
  const [itemId, type] = [String(data.id), TYPES.get(data.type) ?? 'Task'];
  const url = appUrl + itemFragment({ itemId, listId, workspaceId });
  const body = JSON.stringify({
    action,
    type,
    createdAt: new Date(now).toISOString(),
    data,
    updatedFrom,
    url,
  });
  return {
    id: crypto.randomUUID(),
    action,
    itemId,
    title: String(data.title).slice(0, LONGEST_LOGGED_TITLE),
    type,
    body,
  };
}

export function testDelivery(url: string, now: Moment): Delivery {
  const [action, type] = ['test', 'Test'] as const;
  const body = JSON.stringify({ action, type, createdAt: new Date(now).toISOString(), data: {}, url });
  return { id: crypto.randomUUID(), action, itemId: '', title: '', type, body };
}
