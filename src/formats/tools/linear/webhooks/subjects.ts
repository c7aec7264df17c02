import { foldName } from '../../../../model/catalog';
import { groupBy } from '../../../merge/pairing';
import type { LoggedEvent } from '../../../reading';
import { textOf, versionsOf } from './events';

/** A label or a project, as its own events tell of it. */
export interface Subject {
  readonly id: string;
  readonly name?: string;
  /** All the names that it is known to have had, folded. */
  readonly names: ReadonlySet<string>;
  readonly last: LoggedEvent;
}

export function subjectsOf(events: readonly LoggedEvent[], type: 'IssueLabel' | 'Project'): Subject[] {
  const byId = groupBy(events, (event) => (event.type === type ? textOf(event.data.id) : undefined));
  return [...byId].flatMap(([id, own]) => {
    const [last, names] = [own.at(-1), versionsOf(own, 'name')];
    return id && last ? { id, name: names.at(-1), names: new Set(names.map(foldName)), last } : [];
  });
}

/** A name that its events do not know was given later, here or in Linear, and stays. */
export function titleAfter(title: string, { name = title, names, last }: Subject): string {
  return names.has(foldName(title)) || (last.action === 'update' && !last.updatedFrom) ? name : title;
}
