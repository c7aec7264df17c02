import 'fake-indexeddb/auto';
import type { Couch } from '../../../couch/client';
import { EMPTY_CATALOG } from '../../../model/catalog';
import { type DataEdit, madeOver } from '../../../model/edit';
import { newId } from '../../../model/ids';
import type { Item } from '../../../model/item';
import { DEFAULT_OPTIONS, type SavedList } from '../../../model/saved-list';
import { DEFAULT_SETTINGS } from '../../../model/settings';
import type { WorkspaceData } from '../../../model/workspace';
import { type Edit, shownFor } from '../../../storage/change';
import { addConnected, connectExisting, queuedCount } from '../../../storage/connections';
import { readOverruled } from '../../../storage/overruled';
import { PageMap } from '../../../storage/pages';
import { saveChanges } from '../../../storage/saving';
import { addWorkspace, readWorkspace } from '../../../storage/workspaces';
import { syncRound } from '../round';

export const task = (id: string, values: Partial<Item> = {}): Item => ({
  id,
  type: 'task',
  title: id,
  ...values,
});

export function list(id: string, text = ''): SavedList {
  return {
    id,
    name: id,
    text,
    filter: { kind: 'group', id: text, operator: 'all', children: [] },
    options: DEFAULT_OPTIONS,
  };
}

let time = Date.parse('2020-01-01');

/** A workspace in the real storage code, over an IndexedDB in memory. Each edit is a second after the last. */
export class Device {
  readonly id = newId();
  /** How far its clock is ahead. */
  skew = 0;

  constructor(public couch: Couch) {}

  get #connection() {
    return { workspaceId: this.id, mode: 'sync', address: '' } as const;
  }

  async start(data: Partial<WorkspaceData>) {
    const whole = { items: [], catalog: EMPTY_CATALOG, settings: DEFAULT_SETTINGS, lists: [], ...data };
    await addWorkspace({ id: this.id, name: 'Home', createdAt: 0, data: whole });
    await connectExisting(this.#connection);
    return this;
  }
  async join() {
    await addConnected('Joining', this.#connection, 0);
    return this;
  }
  sync() {
    return syncRound({
      workspaceId: this.id,
      couch: this.couch,
      signal: new AbortController().signal,
      tell() {},
    });
  }

  async read() {
    const { name, data } = await readWorkspace(this.id);
    return { name, ...data, items: [...data.items].sort((left, right) => (left.id < right.id ? -1 : 1)) };
  }
  async item(id: string) {
    return (await this.read()).items.find((item) => item.id === id);
  }
  queued() {
    return queuedCount(this.id);
  }
  overruled() {
    return readOverruled(this.id);
  }

  stamped(edit: Edit, seen?: WorkspaceData & { name: string }) {
    time += 1000;
    return {
      ...edit,
      workspaceId: this.id,
      at: time + this.skew,
      shown: seen && shownFor(edit, seen, seen.name),
    };
  }
  // `shown` is what the page had read, if that is not what is stored now.
  async change(edit: Edit, shown?: WorkspaceData & { name: string }) {
    return saveChanges(this.id, [this.stamped(edit, shown ?? (await this.read()))], new Map(), new PageMap());
  }
  async edit({ items = [], entries = [] }: Partial<DataEdit>, shown?: WorkspaceData) {
    const seen = shown ?? (await this.read());
    const edit = madeOver({ items, entries }, seen.catalog, (id) =>
      seen.items.find((item) => item.id === id),
    );
    await saveChanges(
      this.id,
      [this.stamped({ kind: 'request', id: 'r' })],
      new Map([['r', edit]]),
      new PageMap(),
    );
  }
  set(id: string, set: Record<string, unknown>, fields?: Record<string, unknown>) {
    return this.edit({ items: [{ id, set, fields }] });
  }
  add(item: Item) {
    return this.edit({ items: [{ id: item.id, add: item }] });
  }
  remove(...ids: string[]) {
    return this.edit({ items: ids.map((id) => ({ id, remove: true })) });
  }
}
