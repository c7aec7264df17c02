import { foldName } from '../../../../model/catalog';
import { withCustomFields, withValues } from '../../../../model/edit';
import { type Item, isContainer } from '../../../../model/item';
import type { ContainerDraft } from '../../../draft';
import { digest, UniqueIds } from '../../../unique-ids';
import { pathOf, SOURCE } from '../terms';
import { isRemoval } from './events';
import { issueKeyOf, type KeptFields } from './kept-fields';
import { type Subject, titleAfter } from './subjects';

/** The teams and projects among the items, which it changes and adds to. */
export class Places {
  private readonly ids = new UniqueIds();
  /** The ids of the containers, under Linear's id for them and under each name that they have had. */
  private readonly index = new Map<string, Set<string>>();
  private readonly found = new Map<string, string>();
  private rank = 0;

  constructor(private readonly items: Map<string, Item>) {
    for (const item of items.values()) {
      this.ids.take(item.id);
      this.rank = Math.max(this.rank, item.rank ?? 0);
      if (isContainer(item)) this.enter(item);
    }
  }

  freeId(wanted: string): string {
    return this.ids.take(wanted);
  }

  /** Moves the item to the end of the parent, or of the Inbox. */
  put(item: Item, parentId: string | undefined): void {
    const inInbox = (parentId === undefined && item.type === 'task') || null;
    const stays = item.parentId === parentId && item.rank !== undefined;
    this.items.set(item.id, stays ? item : withValues(item, { parentId, inInbox, rank: ++this.rank }));
  }

  private enter({ id, title }: Item): void {
    // A project that is in a second team has a number after its id there.
    for (const key of [`id ${id}`, `id ${id.replace(/(?<=.{31})-\d+$/, '')}`, `name ${foldName(title)}`])
      this.index.set(key, (this.index.get(key) ?? new Set<string>()).add(id));
  }

  private listed(key: string): Item[] {
    return [...(this.index.get(key) ?? [])].flatMap((id) => this.items.get(id) ?? []);
  }

  private named(folded: string): Item[] {
    return this.listed(`name ${folded}`).filter(({ title }) => foldName(title) === folded);
  }

  private step(parentId: string | undefined, { type, title, id }: ContainerDraft): string {
    const withId = id === undefined ? [] : this.listed(`id ${id}`);
    const known = [...withId, ...this.named(foldName(title))].find((item) => item.parentId === parentId);
    if (known) return known.id;
    const elsewhere = withId.find((item) => item.id === id && item.type === type);
    // A project of several teams is in each. One that came with no team goes to the first that is told.
    if (elsewhere && (parentId === undefined || elsewhere.parentId === undefined)) {
      if (parentId !== undefined) this.put(elsewhere, parentId);
      return elsewhere.id;
    }
    const sourceKey = `${SOURCE}:container:${digest(`${parentId}/${title}`.normalize())}`;
    const made = { id: this.freeId(id ?? digest(sourceKey)), type, title, sourceKey };
    this.enter(made);
    this.put(made, parentId);
    return made.id;
  }

  /** The id of the innermost container, which is made if it is not there. */
  at(path: readonly ContainerDraft[]): string | undefined {
    return path.reduce((parentId: string | undefined, step) => {
      const place = `${parentId}\n${step.id}\n${step.title}`;
      const id = this.found.get(place) ?? this.step(parentId, step);
      this.found.set(place, id);
      return id;
    }, undefined);
  }

  /** Where an issue with no parent belongs. `told` is what its events say, which has the team's id. */
  homeOf(issue: Item, fields: KeptFields, told: readonly ContainerDraft[] = []): string | undefined {
    const team = told.find(({ type }) => type === 'category') ?? { title: fields.text(issue, 'Team') };
    const project = { id: fields.text(issue, 'Project ID'), title: fields.text(issue, 'Project name') };
    return this.at(pathOf(team, project));
  }

  /** An older CSV gives a project no id, so there it is known by name. */
  containersOf({ id, names }: Subject): Item[] {
    const hasNoId = (item: Item): boolean => item.id === digest(item.sourceKey ?? '');
    const namesakes = [...names].flatMap((name) => this.named(name)).filter(hasNoId);
    return [...this.listed(`id ${id}`), ...namesakes].filter(
      ({ type, sourceKey }) => type === 'project' && sourceKey?.startsWith(`${SOURCE}:`),
    );
  }

  /** Renames the projects, or empties those that are removed, also in their issues' fields. */
  follow(projects: readonly Subject[], fields: KeptFields): void {
    if (projects.length === 0) return;
    for (const project of projects) {
      for (const item of this.containersOf(project)) {
        const renamed = { ...item, title: titleAfter(item.title, project) };
        this.items.set(item.id, renamed);
        this.enter(renamed);
      }
    }
    const byId = new Map(projects.map((project) => [project.id, project]));
    const byName = new Map(projects.flatMap((project) => [...project.names].map((name) => [name, project])));
    const nameId = fields.idOf('Project name') ?? '';
    for (const item of this.items.values()) {
      const name = item.fields?.[nameId];
      if (typeof name !== 'string' || !issueKeyOf(item)) continue;
      const id = fields.text(item, 'Project ID');
      const project = id ? byId.get(id) : byName.get(foldName(name));
      if (!project) continue;
      const values = isRemoval(project.last)
        ? fields.clearing('project')
        : { [nameId]: titleAfter(name, project) };
      this.items.set(item.id, withCustomFields(item, values));
    }
  }
}
