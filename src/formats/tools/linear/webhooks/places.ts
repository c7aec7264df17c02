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
  private readonly containerIds: string[] = [];
  private readonly found = new Map<string, string>();
  private rank = 0;

  constructor(private readonly items: Map<string, Item>) {
    for (const item of items.values()) {
      this.ids.take(item.id);
      this.rank = Math.max(this.rank, item.rank ?? 0);
      if (isContainer(item)) this.containerIds.push(item.id);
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

  private containers(): Item[] {
    return this.containerIds.flatMap((id) => this.items.get(id) ?? []);
  }

  private step(parentId: string | undefined, { type, title, id }: ContainerDraft): string {
    const inside = this.containers().filter((item) => item.parentId === parentId);
    const known =
      inside.find((item) => isKnownAs(item, id)) ??
      inside.find((item) => foldName(item.title) === foldName(title));
    if (known) return known.id;
    const elsewhere = this.containers().find((item) => item.id === id && item.type === type);
    // A project of several teams is in each. One that came with no team goes to the first that is told.
    if (elsewhere && (parentId === undefined || elsewhere.parentId === undefined)) {
      if (parentId !== undefined) this.put(elsewhere, parentId);
      return elsewhere.id;
    }
    const sourceKey = `${SOURCE}:container:${digest(`${parentId}/${title}`.normalize())}`;
    const made = { id: this.freeId(id ?? digest(sourceKey)), type, title, sourceKey };
    this.containerIds.push(made.id);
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
    return this.containers().filter(
      (item) =>
        item.type === 'project' &&
        item.sourceKey?.startsWith(`${SOURCE}:`) &&
        (isKnownAs(item, id) || (hasNoId(item) && names.has(foldName(item.title)))),
    );
  }

  /** Renames the project, or empties it if it is removed, also in its issues' fields. */
  follow(project: Subject, fields: KeptFields): void {
    for (const item of this.containersOf(project))
      this.items.set(item.id, { ...item, title: titleAfter(item.title, project) });
    const nameId = fields.idOf('Project name') ?? '';
    const cleared = isRemoval(project.last) && fields.clearing('project');
    for (const item of this.items.values()) {
      const name = item.fields?.[nameId];
      if (typeof name !== 'string' || !issueKeyOf(item)) continue;
      const id = fields.text(item, 'Project ID');
      if (id ? id === project.id : project.names.has(foldName(name)))
        this.items.set(item.id, withCustomFields(item, cleared || { [nameId]: titleAfter(name, project) }));
    }
  }
}

/** A project that is in a second team has a number after its id there. */
function isKnownAs(item: Item, id: string | undefined): boolean {
  return id !== undefined && (item.id === id || (id.length > 30 && item.id.startsWith(`${id}-`)));
}
