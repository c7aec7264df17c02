import 'fake-indexeddb/auto';
import { afterEach, beforeEach } from 'vitest';
import { filterOf, listOf, runRegexHere } from '../../engine/testing/engines';
import { EMPTY_CATALOG } from '../../model/catalog';
import { parseLocalMoment } from '../../model/days';
import type { DataEdit } from '../../model/edit';
import { newId } from '../../model/ids';
import type { Item } from '../../model/item';
import type { SavedList } from '../../model/saved-list';
import { DEFAULT_SETTINGS } from '../../model/settings';
import type { WorkspaceData } from '../../model/workspace';
import type { Edit, ListField } from '../../storage/change';
import { readHooks } from '../../storage/hooks';
import { PageMap } from '../../storage/pages';
import { saveChanges } from '../../storage/saving';
import { addWorkspace } from '../../storage/workspaces';
import { turnOn } from '../controls';
import { deliver } from '../courier';
import { Detector } from '../detector';
import { statusOf } from '../status';
import { Receiver } from './receiver';

export const START = parseLocalMoment('2026-03-18T10:30');
export const APP_URL = 'http://127.0.0.1/app/';

/** A new one for each test of the file that calls `useReceiver`. */
export let receiver: Receiver;

export function useReceiver() {
  beforeEach(async () => {
    receiver = await new Receiver().start();
  });
  afterEach(() => receiver.close());
}

export const task = (id: string, values: Partial<Item> = {}): Item => ({
  id,
  type: 'task',
  title: id,
  ...values,
});
export const filtering = (text: string) => ({ text, filter: filterOf(text) });

export function putList(id: string, values: Partial<SavedList>): Edit {
  return {
    kind: 'putList',
    list: { ...listOf(id, ''), ...values },
    fields: Object.keys(values) as ListField[],
    index: 0,
  };
}

/** A workspace in the real storage code, over an IndexedDB in memory, whose list `hooked` has a webhook. */
export class Hooked {
  readonly key = { workspaceId: newId(), listId: 'hooked' };
  now = START;
  isOnline = true;
  readonly around = { appUrl: APP_URL, now: () => this.now, isOnline: () => this.isOnline };
  runRegex = runRegexHere;
  detector = this.restart();

  static async with(text: string, items: Item[], { lists = [], ...rest }: Partial<WorkspaceData> = {}) {
    const hooked = new Hooked();
    const list = { ...listOf('hooked', text), hook: { url: receiver.url } };
    const data = {
      items,
      catalog: EMPTY_CATALOG,
      settings: DEFAULT_SETTINGS,
      lists: [list, ...lists],
      ...rest,
    };
    await addWorkspace({ id: hooked.key.workspaceId, name: 'Home', createdAt: 0, data });
    await turnOn(hooked.key, receiver.url);
    await hooked.detector.look();
    return hooked;
  }

  /** As after a reload, or in another tab. */
  restart() {
    this.detector = new Detector(this.key.workspaceId, (job) => this.runRegex(job), this.around);
    return this.detector;
  }

  /** Looks and sends. Resolves to what was posted meanwhile. */
  async round() {
    const before = receiver.received.length;
    await this.detector.look();
    await deliver(this.key, this.around);
    return receiver.events.slice(before);
  }

  async status() {
    return (await readHooks(this.key.workspaceId)).map(statusOf).find(({ listId }) => listId === 'hooked');
  }

  /** One transaction. */
  save({ items = [], entries = [] }: Partial<DataEdit>, ...edits: Edit[]) {
    const { workspaceId } = this.key;
    const changes = [{ kind: 'request', id: 'r' } as const, ...edits].map((edit) => ({
      ...edit,
      workspaceId,
      at: this.now,
    }));
    return saveChanges(workspaceId, changes, new Map([['r', { items, entries }]]), new PageMap());
  }
  set(id: string, set: Record<string, unknown>) {
    return this.save({ items: [{ id, set }] });
  }
  add(...items: Item[]) {
    return this.save({ items: items.map((add) => ({ id: add.id, add })) });
  }
  remove(id: string) {
    return this.save({ items: [{ id, remove: true }] });
  }
  editList(values: Partial<SavedList>, id = 'hooked') {
    return this.save({}, putList(id, values));
  }
}

/** Makes the next write to a store fail as on a full disk. */
export function failNextPut(store: string) {
  const { put } = IDBObjectStore.prototype;
  const mend = () => Object.assign(IDBObjectStore.prototype, { put });
  IDBObjectStore.prototype.put = function (...args) {
    if (this.name !== store) return put.apply(this, args);
    mend();
    throw new DOMException('Full', 'QuotaExceededError');
  };
  return mend;
}
