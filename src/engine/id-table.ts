import type { Item } from '../model/item';

function hashOf(id: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x5bd1e995);
}

/** The items' places by id. A `Map` of a million takes several times as long to fill, and twice the memory. */
export class IdTable {
  private readonly ids: readonly string[];
  /** An item's place plus 1, at the first free slot from its hash on. At least a third stay 0. */
  private readonly slots: Int32Array;

  constructor(items: readonly Item[]) {
    this.ids = items.map(({ id }) => id);
    this.slots = new Int32Array(Math.ceil(items.length * 1.5) + 1);
    this.ids.forEach((id, index) => {
      this.slots[this.slotOf(id)] = index + 1;
    });
  }

  get(id: string): number | undefined {
    const held = this.slots[this.slotOf(id)] as number;
    return held === 0 ? undefined : held - 1;
  }

  private slotOf(id: string): number {
    const { ids, slots } = this;
    let slot = Math.floor(((hashOf(id) >>> 0) / 2 ** 32) * slots.length);
    while (slots[slot] !== 0 && ids[(slots[slot] as number) - 1] !== id)
      slot = slot + 1 < slots.length ? slot + 1 : 0;
    return slot;
  }
}
