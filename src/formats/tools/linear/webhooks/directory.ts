import { type Item, isContainer } from '../../../../model/item';
import { isObject } from '../../../../model/shapes';
import type { WorkspaceData } from '../../../../model/workspace';
import type { LoggedEvent } from '../../../reading';
import { type JsonObject, membersOf } from '../../shapes';
import { textOf } from './events';
import type { KeptFields } from './kept-fields';

export type Kind = 'team' | 'project' | 'state' | 'user' | 'cycle' | 'milestone' | 'label';

/** The properties by which an issue names another thing, each beside one such as `assigneeId`. */
export const REFERENCES = new Map<string, Kind>([
  ['team', 'team'],
  ['project', 'project'],
  ['state', 'state'],
  ['assignee', 'user'],
  ['creator', 'user'],
  ['cycle', 'cycle'],
  ['projectMilestone', 'milestone'],
]);

const PROJECT_DETAILS = new Set(['id', 'name', 'state', 'status', 'lead', 'startDate', 'targetDate']);

/** Payloads often give only an id. This knows what any of them, or the workspace, says of it. */
export class Directory {
  private readonly things = new Map<string, JsonObject>();

  /** The events are in time order. */
  constructor({ items, catalog }: WorkspaceData, fields: KeptFields, events: readonly LoggedEvent[]) {
    for (const { id, title } of catalog.labels) this.learn('label', { id, name: title });
    for (const { id, title, email } of catalog.people) this.learn('user', { id, name: title, email });
    for (const item of items) {
      if (isContainer(item))
        this.learn(item.type === 'project' ? 'project' : 'team', { id: item.id, name: item.title });
      const id = fields.text(item, 'State ID');
      if (id) this.learnState(id, item);
    }
    for (const event of events) this.learnFrom(event);
  }

  private learnFrom({ type, data, actor }: LoggedEvent): void {
    if (actor) this.learn('user', { id: actor.id, name: actor.name, email: actor.email });
    if (type === 'IssueLabel') this.learn('label', data);
    if (type === 'Comment') this.learn('user', data.user);
    if (type === 'Project')
      this.learn(
        'project',
        Object.fromEntries(Object.entries(data).filter(([name]) => PROJECT_DETAILS.has(name))),
      );
    if (type !== 'Issue') return;
    for (const [name, kind] of REFERENCES) this.learn(kind, data[name]);
    for (const label of membersOf(data.labels) ?? []) this.learn('label', label);
  }

  /** An issue that was closed or reopened here still has the id of its earlier state, so all must agree. */
  private learnState(id: string, { status: name, statusType }: Item): void {
    const type = statusType === 'todo' ? 'unstarted' : statusType === 'done' ? 'completed' : statusType;
    const known = this.things.get(`state ${id}`);
    const isDisputed = known && (known.name !== name || known.type !== type);
    this.things.set(`state ${id}`, isDisputed ? { id } : { id, name, type });
  }

  private learn(kind: Kind, thing: unknown): void {
    if (!isObject(thing) || !textOf(thing.id)) return;
    const key = `${kind} ${thing.id}`;
    const known = this.things.get(key);
    this.things.set(key, known ? { ...known, ...thing, email: thing.email ?? known.email } : thing);
  }

  /** The thing as it was last described; undefined if only its id is known. */
  find(kind: Kind, reference: unknown): JsonObject | undefined {
    if (!isObject(reference)) return undefined;
    const thing = this.things.get(`${kind} ${textOf(reference.id)}`) ?? reference;
    return (thing.name ?? thing.email ?? thing.key ?? thing.number) ? thing : undefined;
  }
}
