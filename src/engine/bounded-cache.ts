const ENTRY_OVERHEAD_BYTES = 200;

/** Forgets what was used least recently once its values take more than so many bytes. */
export class BoundedCache<Value> {
  // A Map keeps the order of insertion, so the first entry is the least recently used.
  private readonly entries = new Map<string, { readonly value: Value; readonly bytes: number }>();
  private bytes = 0;

  constructor(private readonly maxBytes: number) {}

  get count(): number {
    return this.entries.size;
  }

  get(key: string): Value | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  set(key: string, value: Value, valueBytes: number): void {
    this.delete(key);
    const bytes = valueBytes + key.length * 2 + ENTRY_OVERHEAD_BYTES;
    this.entries.set(key, { value, bytes });
    this.bytes += bytes;
    if (this.bytes <= this.maxBytes) return;
    // Making room in bulk spares a search for the oldest entry on every later insertion.
    for (const oldest of this.entries.keys()) {
      if (this.bytes <= this.maxBytes * 0.75) break;
      this.delete(oldest);
    }
  }

  private delete(key: string): void {
    this.bytes -= this.entries.get(key)?.bytes ?? 0;
    this.entries.delete(key);
  }
}
