/** Values that hardly repeat must not fill memory while they are read. */
const MOST_KEPT = 16_384;

const REPEATING = /(Ids?|Date|status|Scheduled)$/;

/** Lets pages share their equal lists of ids, names and dates, of which parsing gives each its own copy. */
export class Sharing {
  readonly #byField = new Map<string, Map<unknown, unknown>>();

  /** The same values, of which some may be those of an earlier page. */
  of(field: string, values: readonly unknown[]): readonly unknown[] {
    if (!REPEATING.test(field)) return values;
    const kept = this.#byField.get(field) ?? new Map<unknown, unknown>();
    this.#byField.set(field, kept);
    const holdsLists = field.endsWith('Ids');
    return values.map((value) => {
      const key = holdsLists ? JSON.stringify(value) : value;
      const known = kept.get(key);
      if (known === undefined && kept.size < MOST_KEPT) kept.set(key, value);
      return known ?? value;
    });
  }
}
