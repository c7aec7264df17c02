import { type Catalog, foldName, type Label, type Named } from '../../model/catalog';
import type { RowDetails } from '../row-details';
import { UniqueIds } from '../unique-ids';

/** One collection of the catalog: what the rows' details tell of, and then any other name in a cell. */
class Names<Thing extends Named> {
  private readonly byId = new Map<string, Thing | Named>();
  private readonly byTitle = new Map<string, string>();
  private readonly byFoldedTitle = new Map<string, string>();
  private readonly ids = new UniqueIds();

  constructor(told: readonly Thing[]) {
    for (const thing of told) if (!this.has(thing.id)) this.add({ ...thing, id: this.ids.take(thing.id) });
  }

  private add(thing: Named): string {
    this.byId.set(thing.id, thing);
    this.byTitle.set(thing.title, thing.id);
    this.byFoldedTitle.set(foldName(thing.title.trim()), thing.id);
    return thing.id;
  }

  has = (id: string | undefined): boolean => id !== undefined && this.byId.has(id);

  /** `meant` are the ids that the row had, where a title alone does not tell. */
  idsOf(titles: readonly string[], meant: readonly string[] = []): string[] {
    const free = new Set(meant);
    const ids = titles.flatMap((title) => {
      const exact = [...free].find((id) => this.byId.get(id)?.title === title);
      if (exact !== undefined && free.delete(exact)) return exact;
      const name = foldName(title.trim());
      const known = this.byTitle.get(title) ?? this.byFoldedTitle.get(name);
      return known ?? (name ? this.add({ id: this.ids.take(name), title: title.trim() }) : []);
    });
    // A cell shows no empty title, and goals of one title only once.
    const unseen = [...free].filter((id) =>
      ['', ...titles].some((title) => this.byId.get(id)?.title === title),
    );
    return [...new Set([...ids, ...unseen])];
  }

  all(): (Thing | Named)[] {
    return [...this.byId.values()];
  }
}

export class OwnNames {
  readonly labels: Names<Label>;
  readonly sections: Names<Named>;
  readonly goals: Names<Named>;
  readonly people: Names<Named>;
  private readonly labelGroups: Names<Named>;

  constructor(details: readonly RowDetails[]) {
    const told = (collection: keyof NonNullable<RowDetails['catalog']>): Named[] =>
      details.flatMap(({ catalog }) => catalog?.[collection] ?? []);
    this.labels = new Names(told('labels'));
    this.labelGroups = new Names(told('labelGroups'));
    this.sections = new Names(told('sections'));
    this.goals = new Names(told('goals'));
    this.people = new Names(told('people'));
  }

  catalog(): Omit<Catalog, 'fields' | 'timeBlocks'> {
    return {
      labels: this.labels.all(),
      labelGroups: this.labelGroups.all(),
      sections: this.sections.all(),
      goals: this.goals.all(),
      people: this.people.all(),
    };
  }
}
