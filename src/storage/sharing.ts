import type { Item } from '../model/item';

/** Values that hardly repeat must not fill memory while they are read. */
const MOST_KEPT = 16_384;
/** `JSON.parse` itself shares texts of up to this length. */
const SHORT = 9;

const REPEATING = new Set<string>([
  'parentId',
  'status',
  'creatorId',
  'doneDate',
  'dueDate',
  'scheduleDate',
  'firstScheduled',
  'startDate',
  'endDate',
  'reviewDate',
] satisfies (keyof Item)[]);

/** The list that leads here id by id, and the ways on. */
interface Branch {
  list?: readonly string[];
  next?: Map<string, Branch>;
}

/** Lets items share their equal lists of ids, names and dates, of which parsing gives each its own copy. */
export class Sharing {
  readonly #root: Branch = {};
  readonly #names = new Map<string, string>();
  #branchCount = 0;

  /** Changes them in place, so nothing else may hold them yet. */
  among(items: readonly Item[]): void {
    for (const item of items as unknown as Record<string, unknown>[]) {
      // Items come in so many shapes that this is quicker than asking each for these fields.
      for (const field in item) {
        const value = item[field];
        if (typeof value === 'string') {
          if (value.length > SHORT && REPEATING.has(field)) item[field] = this.#name(value);
        } else if (Array.isArray(value) && field.endsWith('Ids')) {
          item[field] = this.#list(value);
        }
      }
    }
  }

  #name(name: string): string {
    const known = this.#names.get(name);
    if (known === undefined && this.#names.size < MOST_KEPT) this.#names.set(name, name);
    return known ?? name;
  }

  #list(list: readonly string[]): readonly string[] {
    let branch = this.#root;
    for (const id of list) {
      let next = branch.next?.get(id);
      if (!next) {
        if (this.#branchCount++ >= MOST_KEPT) return list;
        next = {};
        branch.next ??= new Map();
        branch.next.set(id, next);
      }
      branch = next;
    }
    branch.list ??= list;
    return branch.list;
  }
}
