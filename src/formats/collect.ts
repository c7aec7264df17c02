import { foldName } from '../model/catalog';
import type { FieldValue, Item } from '../model/item';
import { DEFAULT_SETTINGS } from '../model/settings';
import { breakCycles } from './break-cycles';
import { CatalogCollector } from './catalog-collector';
import type { ContainerDraft, Draft } from './draft';
import type { Problem, Reading } from './reading';
import { digest, UniqueIds } from './unique-ids';
import { isUnset, withoutUnset } from './without-unset';

const DAYS = new Set<keyof Draft>(['dueDate', 'startDate', 'scheduleDate', 'endDate', 'doneDate']);
/** What an item does not take from its draft as it is. */
const REWORKED = new Set<keyof Draft>([
  ...(['key', 'identity', 'aliases', 'line', 'type', 'path', 'parent', 'package', 'dependsOn'] as const),
  ...([
    'labels',
    'sections',
    'assignees',
    'creator',
    'comments',
    'fields',
    'rank',
    'done',
    'priority',
    'note',
  ] as const),
]);

interface Identity {
  readonly id: string;
  readonly sourceKey: string;
}

/** A title that names a parent may differ from it unseen, as by a no-break space. */
function plainName(name: string): string {
  return name.normalize('NFKC');
}

function idsFrom<Thing>(
  things: readonly Thing[] | undefined,
  idOf: (thing: Thing) => string | undefined,
): string[] | undefined {
  if (!things?.length) return undefined;
  const ids = things.map(idOf).filter((id) => id !== undefined);
  return ids.length > 1 ? [...new Set(ids)] : ids;
}

class Collector {
  readonly problems: Problem[] = [];
  readonly containers = new Map<string, Item>();
  readonly catalog = new CatalogCollector();
  private readonly ids = new UniqueIds();
  private readonly sourceKeys = new UniqueIds();
  /** The digest of each place as it was first spelt: “HOME” is the container that an earlier row called “Home”. */
  private readonly places = new Map<string, string>();
  private readonly identities = new Map<Draft, Identity>();
  /** Several drafts can answer to one name. */
  private readonly byName = new Map<string, Draft[]>();

  constructor(
    private readonly source: string,
    drafts: readonly Draft[],
  ) {
    const namesakes = drafts.map((draft) => (draft.key ? this.nameAs(draft.key, draft) : undefined));
    const unique = namesakes.map((named) => named?.length === 1);
    // Those with an id of their own go first, so that no made-up id can take it.
    for (const [at, draft] of drafts.entries()) if (unique[at]) this.identify(draft, draft.key ?? '');
    for (const [at, draft] of drafts.entries()) {
      if (!unique[at]) this.identify(draft, this.placeOf(draft));
      for (const alias of draft.aliases ?? []) this.nameAs(alias, draft);
    }
  }

  /** Returns the list of all that answer to the name, which later ones will join. */
  private nameAs(name: string, draft: Draft): readonly Draft[] {
    const plain = plainName(name);
    const named = this.byName.get(plain);
    named?.push(draft);
    if (named) return named;
    const alone = [draft];
    this.byName.set(plain, alone);
    return alone;
  }

  private placeOf({ path = [], parent, title }: Draft): string {
    const above = typeof parent === 'object' ? this.identities.get(parent)?.sourceKey : parent;
    return digest(JSON.stringify([path.map((container) => container.title), above, title]).normalize());
  }

  private identify(draft: Draft, key: string): void {
    this.identities.set(draft, {
      id: this.ids.take(draft.key || key),
      sourceKey: `${this.source}:${this.sourceKeys.take(draft.identity ?? key)}`,
    });
  }

  /** Of several with the name, the nearest one before the row is meant, as in a list of tasks and subtasks. */
  private resolve(name: string | Draft, from: Draft, what: string): string | undefined {
    const named = typeof name === 'string' ? (this.byName.get(plainName(name)) ?? []) : [name];
    let [low, high] = [0, named.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((named[middle]?.line ?? Infinity) < (from.line ?? 0)) low = middle + 1;
      else high = middle;
    }
    const found = [named[low - 1], named[low], named[low + 1]].find((draft) => draft && draft !== from);
    if (!found)
      this.problems.push(
        withoutUnset({
          line: from.line,
          message: `The ${what} of “${from.title}”, ${name}, is not in the file.`,
        }),
      );
    return found && this.identities.get(found)?.id;
  }

  private placeKey(place: string): string {
    const folded = foldName(place);
    const known = this.places.get(folded);
    if (known !== undefined) return known;
    const key = digest(place.normalize());
    this.places.set(folded, key);
    return key;
  }

  private containerAt(path: readonly ContainerDraft[]): string | undefined {
    return path.reduce((parentId: string | undefined, step) => {
      const name = step.key ?? this.placeKey(`${parentId}/${step.title}`);
      const known = this.containers.get(name);
      if (known) return known.id;
      const { key, id, ...draft } = step;
      const sourceKey = `${this.source}:container:${name}`;
      const container = withoutUnset({
        id: this.ids.take(id ?? key ?? digest(sourceKey)),
        ...draft,
        sourceKey,
        parentId,
        rank: this.containers.size,
      });
      this.containers.set(name, container);
      return container.id;
    }, undefined);
  }

  private fieldsOf(draft: Draft): Record<string, FieldValue> | undefined {
    const entries: [string, FieldValue][] = [];
    for (const field of draft.fields ?? []) {
      const { title, type } = field;
      const value =
        type === 'link'
          ? idsFrom([field.value ?? []].flat(), (key) => this.resolve(String(key), draft, title))
          : field.value;
      const isEmpty = value === undefined || value === '' || (Array.isArray(value) && value.length === 0);
      if (!isEmpty) entries.push([this.catalog.field(field), value]);
    }
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }

  /** A loop, since rest and spread are slow on objects of so many shapes. */
  private copyPlain(draft: Draft, item: Record<string, unknown>): void {
    let hasFarDay = false;
    for (const name of Object.keys(draft) as (keyof Draft)[]) {
      const value = draft[name];
      if (isUnset(value) || REWORKED.has(name)) continue;
      // A zone or a length of time can push a date beyond the years that the model can write.
      if (DAYS.has(name) && String(value).length > 'YYYY-MM-DD'.length) hasFarDay = true;
      else item[name] = value;
    }
    if (!hasFarDay) return;
    const message = `A date of “${draft.title}” lies outside the years 0 to 9999, and was left out.`;
    this.problems.push(withoutUnset({ line: draft.line, message }));
  }

  itemOf(draft: Draft, position: number): Item {
    const { type = 'task', title, path = [], parent, creator, statusType } = draft;
    const { catalog } = this;
    const { id = '', sourceKey } = this.identities.get(draft) ?? {};
    const item: { -readonly [Name in keyof Item]: Item[Name] } = { id, sourceKey, type, title };
    const set = <Name extends keyof Item>(name: Name, value: Item[Name]): void => {
      if (!isUnset(value)) item[name] = value;
    };
    const parentId = (parent ? this.resolve(parent, draft, 'parent') : undefined) ?? this.containerAt(path);
    set('rank', 'rank' in draft ? draft.rank : position);
    set('parentId', parentId);
    set('inInbox', parentId === undefined && type === 'task');
    this.copyPlain(draft, item);
    set('done', draft.done || statusType === 'done' || statusType === 'canceled');
    set('priority', draft.priority || undefined);
    set('note', draft.note || undefined);
    set('packageId', draft.package ? this.resolve(draft.package, draft, 'package') : undefined);
    set(
      'dependsOn',
      idsFrom(draft.dependsOn, (name) => this.resolve(name, draft, 'dependency')),
    );
    set(
      'labelIds',
      idsFrom(draft.labels, (label) => catalog.label(label)),
    );
    set(
      'sectionIds',
      idsFrom(draft.sections, (section) => catalog.section(section)),
    );
    set(
      'assigneeIds',
      idsFrom(draft.assignees, (person) => catalog.person(person)),
    );
    set('creatorId', creator && catalog.person(creator));
    set(
      'comments',
      draft.comments?.map(({ author, ...comment }) =>
        withoutUnset({ ...comment, authorId: author && catalog.person(author) }),
      ),
    );
    set('fields', this.fieldsOf(draft));
    return item;
  }
}

/**
 * Turns what a reader found into a workspace: names become ids, paths become containers, and each item gets
 * the key by which a newer export is recognised. `source` names the tool, whichever of its formats this is.
 */
export function collect(
  source: string,
  drafts: readonly Draft[],
  problems: readonly Problem[] = [],
): Reading {
  const collector = new Collector(source, drafts);
  const own = drafts.map((draft, position) => collector.itemOf(draft, position));
  const cycles: string[] = [];
  const items = breakCycles([...collector.containers.values(), ...own], cycles);
  return {
    data: { items, catalog: collector.catalog.catalog(), settings: DEFAULT_SETTINGS, lists: [] },
    problems: [...problems, ...collector.problems, ...cycles.map((message) => ({ message }))],
  };
}
