import { connect, type Writing } from '../storage/database';
import type { HookKey } from '../storage/hook-records';
import { keysOf } from '../storage/schema';

const BUCKETS = 64;

/** Stored members depend on it, so it never changes. */
function bucketOf(id: string): number {
  let hash = 0;
  for (let at = 0; at < id.length; at++) hash = (Math.imul(hash, 31) + id.charCodeAt(at)) | 0;
  return (hash >>> 0) % BUCKETS;
}

/** The ids that a hook's receiver takes to be in the list. Only the buckets that change are written. */
export class Members {
  readonly #ids = new Set<string>();
  readonly #buckets = Array.from({ length: BUCKETS }, () => new Set<string>());
  readonly #unwritten = new Set<number>();

  /** They replace whatever is stored. */
  static none(): Members {
    const members = new Members();
    for (const bucket of members.#buckets.keys()) members.#unwritten.add(bucket);
    return members;
  }

  static async read({ workspaceId, listId }: HookKey): Promise<Members> {
    const members = new Members();
    for (const { ids } of await (await connect()).getAll('hookMembers', keysOf(workspaceId, listId)))
      for (const id of ids) members.#put(id, true);
    members.#unwritten.clear();
    return members;
  }

  get isWritten(): boolean {
    return this.#unwritten.size === 0;
  }

  has(id: string): boolean {
    return this.#ids.has(id);
  }

  /** Makes them exactly these, which are all different. */
  become(ids: readonly string[]): { readonly entered: string[]; readonly left: string[] } {
    const entered = ids.filter((id) => !this.#ids.has(id));
    const left: string[] = [];
    if (this.#ids.size + entered.length > ids.length) {
      const staying = new Set(ids);
      for (const id of this.#ids) if (!staying.has(id)) left.push(id);
    }
    for (const id of entered) this.#put(id, true);
    for (const id of left) this.#put(id, false);
    return { entered, left };
  }

  async write(transaction: Writing, { workspaceId, listId }: HookKey): Promise<void> {
    for (const bucket of this.#unwritten) {
      const ids = [...(this.#buckets[bucket] ?? [])];
      await transaction.objectStore('hookMembers').put({ workspaceId, listId, bucket, ids });
    }
    this.#unwritten.clear();
  }

  #put(id: string, isMember: boolean): void {
    const bucket = bucketOf(id);
    for (const set of [this.#ids, this.#buckets[bucket]]) set?.[isMember ? 'add' : 'delete'](id);
    this.#unwritten.add(bucket);
  }
}
