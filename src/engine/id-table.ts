import type { ItemList } from '../model/item-list';

function hashOf(id: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x5bd1e995);
}

/** The items' places by id. A `Map` of a million takes several times as long to fill, and twice the memory. */
export class IdTable {
  /**
   * An item's place plus 1, at the first free slot from its hash on. At least a third stay 0. The bits to spare
   * hold some of the hash: the ids lie all over memory, and only one that shares those bits is fetched.
   */
  private readonly slots: Int32Array;
  private readonly placeBits: number;

  constructor(private readonly items: ItemList) {
    this.slots = new Int32Array(Math.ceil(items.length * 1.5) + 1);
    this.placeBits = 32 - Math.clz32(items.length);
    for (let index = 0; index < items.length; index++) {
      const { id } = items.peek(index);
      const hash = hashOf(id);
      this.slots[this.slotOf(id, hash)] = (hash << this.placeBits) | (index + 1);
    }
  }

  get(id: string): number | undefined {
    const hash = hashOf(id);
    const held = this.slots[this.slotOf(id, hash)] as number;
    return held === 0 ? undefined : (held ^ (hash << this.placeBits)) - 1;
  }

  private slotOf(id: string, hash: number): number {
    const { items, slots, placeBits } = this;
    let slot = Math.floor(((hash >>> 0) / 2 ** 32) * slots.length);
    for (; slots[slot] !== 0; slot = slot + 1 < slots.length ? slot + 1 : 0) {
      const place = (slots[slot] as number) ^ (hash << placeBits);
      if (place >>> placeBits === 0 && items.peek(place - 1).id === id) break;
    }
    return slot;
  }
}
