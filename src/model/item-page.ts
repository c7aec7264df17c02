import type { Item } from './item';
import { columnOf, columnsOf, fitsSize, MOST_ITEMS, type PageColumn, valueAt } from './page-columns';
import { isCount, isObject, isSoundField, NEEDED_FIELDS, parsed } from './shapes';
import { Sharing } from './sharing';

export const PAGE_SIZE = 1024;

/** The compiler sees to it that none is missing. */
// biome-ignore format: a table
const FIELDS = Object.keys({
  id: 0, type: 0, kind: 0, title: 0, note: 0, sourceKey: 0, parentId: 0, inInbox: 0, packageId: 0, rank: 0,
  done: 0, doneAt: 0, doneDate: 0, archived: 0, status: 0, statusType: 0, priority: 0, frog: 0, labelIds: 0,
  sectionIds: 0, goalIds: 0, dependsOn: 0, scheduleDate: 0, firstScheduled: 0, time: 0, dueDate: 0, startDate: 0,
  endDate: 0, reviewDate: 0, plannedWeek: 0, plannedMonth: 0, pickedFor: 0, createdAt: 0, updatedAt: 0,
  workedOnAt: 0, reminderAt: 0, snoozedUntil: 0, snoozedDailyUntil: 0, estimateMs: 0, trackedMs: 0, checklist: 0,
  rewardPoints: 0, sequential: 0, crowned: 0, recurring: 0, pinned: 0, fromPinned: 0, viaEmail: 0, reward: 0,
  backburner: 0, calendar: 0, assigneeIds: 0, creatorId: 0, comments: 0, fields: 0,
} satisfies Record<keyof Item, 0>);

/** Reads like an item. Items come in thousands of shapes, which makes each read slow; views have one. */
class View {
  constructor(
    readonly columns: readonly (PageColumn | undefined)[],
    readonly slot: number,
  ) {}
}

for (const [number, field] of FIELDS.entries()) {
  Object.defineProperty(View.prototype, field, {
    get(this: View): unknown {
      const column = this.columns[number];
      return column === undefined ? undefined : valueAt(column, this.slot);
    },
  });
}

/** Up to `PAGE_SIZE` items, field by field with each value once: quick to parse, and small in memory. */
export class ItemPage {
  readonly #columns: readonly PageColumn[];
  /** In the order of `FIELDS`. */
  readonly #known: readonly (PageColumn | undefined)[];

  private constructor(
    readonly size: number,
    columns: readonly PageColumn[],
  ) {
    // Assigning to that name would set a prototype.
    this.#columns = columns.filter(({ field }) => field !== '__proto__');
    const byField = new Map(columns.map((column) => [column.field, column]));
    this.#known = FIELDS.map((field) => byField.get(field));
  }

  static of(items: readonly Item[]): ItemPage {
    return new ItemPage(items.length, columnsOf(items));
  }

  /** From its own JSON or that of a list of items; undefined if it is neither. Ask `isSound` next. */
  static parse(text: unknown, sharing = new Sharing()): ItemPage | undefined {
    const read = parsed(text);
    if (Array.isArray(read)) {
      // What is no object becomes an item with no fields, which is not sound.
      const items = read.map((item) => (isObject(item) ? item : {}) as unknown as Item);
      return items.length > MOST_ITEMS ? undefined : ItemPage.of(items);
    }
    if (!isObject(read) || !isCount(read.size) || !isObject(read.fields)) return undefined;
    const size = Number(read.size);
    if (size > MOST_ITEMS) return undefined;
    const columns: PageColumn[] = [];
    for (const [field, stored] of Object.entries(read.fields)) {
      const { values, codes = '' } = isObject(stored) ? stored : ({} as Record<string, unknown>);
      if (!Array.isArray(values) || typeof codes !== 'string') return undefined;
      columns.push(columnOf(field, sharing.of(field, values), codes));
    }
    return columns.every((column) => fitsSize(column, size)) ? new ItemPage(size, columns) : undefined;
  }

  text(): string {
    const fields = this.#columns.map(({ field, values, codes }) => [
      field,
      { values: Array.from(values), codes: codes || undefined },
    ]);
    return JSON.stringify({ size: this.size, fields: Object.fromEntries(fields) });
  }

  /** Whether `isSoundItem` holds for every item. */
  isSound(): boolean {
    const isComplete = (field: string): boolean => {
      const column = this.#known[FIELDS.indexOf(field)];
      for (let slot = 0; slot < this.size; slot++)
        if (!column || valueAt(column, slot) === undefined) return false;
      return true;
    };
    return (
      NEEDED_FIELDS.every(isComplete) &&
      this.#columns.every(({ field, values }) => values.every(isSoundField(field)))
    );
  }

  ids(): readonly string[] {
    const column = this.#known[FIELDS.indexOf('id')];
    return column?.codes === '' ? (column.values as string[]) : this.items().map(({ id }) => id);
  }

  /** A new object each time. */
  at(slot: number): Item {
    const item: Record<string, unknown> = {};
    for (const column of this.#columns) {
      const value = valueAt(column, slot);
      if (value !== undefined) item[column.field] = value;
    }
    return item as unknown as Item;
  }

  /** Only for reading fields by name: it cannot be spread, listed, stored or sent. */
  peek(slot: number): Item {
    return new View(this.#known, slot) as unknown as Item;
  }

  items(): Item[] {
    return Array.from({ length: this.size }, (_, slot) => this.at(slot));
  }
}
