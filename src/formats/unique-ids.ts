/** Hands out each id once: a second taker of `a` gets `a-2`. */
export class UniqueIds {
  /** The last number tried after each id, so that a million rows with one id stay linear. */
  private readonly taken = new Map<string, number>();

  has(id: string): boolean {
    return this.taken.has(id);
  }

  take(wanted: string): string {
    let number = this.taken.get(wanted);
    let id = wanted;
    if (number !== undefined) {
      while (this.taken.has(id)) id = `${wanted}-${++number}`;
      this.taken.set(wanted, number);
    }
    this.taken.set(id, 1);
    return id;
  }
}

/** A short name for any text, the same in every release: source keys are stored with it. */
export function digest(text: string): string {
  let [low, high] = [0x811c9dc5, 0x1b873593];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ low ^ (high >>> 15), 0x85ebca6b);
  }
  return ((high >>> 11) * 2 ** 32 + (low >>> 0)).toString(36);
}
