import { headingOf } from '../../formats/tools/entry';
import { type CustomField, findNamed } from '../../model/catalog';
import type { Priority, StatusType } from '../../model/item';
import type { Directory } from '../../model/workspace';

/** Linear's number for each of our priorities is its place here. */
export const LEVELS: readonly Priority[] = [0, 3, 2, 1, -1];

export const STATE_TYPES: Readonly<Record<StatusType, string>> = {
  backlog: 'backlog',
  todo: 'unstarted',
  started: 'started',
  done: 'completed',
  canceled: 'canceled',
};

export const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** A field of Linear's that an import keeps as a custom field. */
export interface Kept {
  /** The importers' name for it, then others that it may have. */
  readonly titles: readonly string[];
  readonly type: 'text' | 'id' | 'number' | 'moment';
  /** What takes `null` where an issue can be without it. */
  readonly nullAt?: string;
}

export const KEPT: Readonly<Record<string, Kept>> = {
  estimate: { titles: ['Estimate', 'Story points', 'Points'], type: 'number', nullAt: 'estimate' },
  number: { titles: ['Number'], type: 'number' },
  startedAt: { titles: ['Started'], type: 'moment', nullAt: 'startedAt' },
  triagedAt: { titles: ['Triaged at', 'Triaged'], type: 'moment', nullAt: 'triagedAt' },
  id: { titles: ['UUID'], type: 'id' },
  'state.id': { titles: ['State ID'], type: 'id' },
  'team.name': { titles: ['Team'], type: 'text' },
  'team.key': { titles: ['Team key'], type: 'text' },
  'project.id': { titles: ['Project ID'], type: 'id', nullAt: 'project' },
  'project.name': { titles: ['Project name'], type: 'text', nullAt: 'project' },
  'project.state': { titles: ['Project state'], type: 'text', nullAt: 'project' },
  'project.lead.name': { titles: ['Project lead'], type: 'text', nullAt: 'project.lead' },
  'project.lead.email': { titles: ['Project lead email'], type: 'text', nullAt: 'project.lead' },
  'cycle.number': { titles: ['Cycle number'], type: 'number', nullAt: 'cycle' },
  'cycle.name': { titles: ['Cycle name'], type: 'text', nullAt: 'cycle' },
  'cycle.startsAt': { titles: ['Cycle starts at', 'Cycle start'], type: 'moment', nullAt: 'cycle' },
  'cycle.endsAt': { titles: ['Cycle ends at', 'Cycle end'], type: 'moment', nullAt: 'cycle' },
  'projectMilestone.name': {
    titles: ['Project milestone', 'Milestone'],
    type: 'text',
    nullAt: 'projectMilestone',
  },
};

export const keptAt = (path: string): Kept | undefined =>
  Object.hasOwn(KEPT, path) ? KEPT[path] : undefined;

/** The importers name a field after its path, and keep a related thing by its name. */
export function titlesOf(path: string): readonly string[] {
  const titleOf = (each: string): string => headingOf(each.replaceAll('.', '_'));
  return keptAt(path)?.titles ?? [titleOf(path.replace(/\.(name|displayName|title)$/, '')), titleOf(path)];
}

export function customAt(path: string, { catalog }: Directory): CustomField | undefined {
  const fields = titlesOf(path).flatMap((title) => findNamed(catalog.fields, title));
  return fields.find(({ type }) => keptAt(path)?.type !== 'number' || type === 'number');
}

/** Whether `#Name` finds just what lies in the one project spelt that way. */
export function isLoneProject(name: string, { containers }: Directory): boolean {
  const [project, namesake] = findNamed(containers, name);
  const holdsOthers = containers.some(({ path }) => path.includes(name));
  return project?.type === 'project' && project.title === name && !namesake && !holdsOthers && !isInbox(name);
}

/** A team is a category. */
export function isTeam(name: string, { containers }: Directory): boolean {
  const namesakes = findNamed(containers, name);
  return namesakes.length > 0 && namesakes.every(({ type }) => type === 'category') && !isInbox(name);
}

export const isInbox = (name: string): boolean => /^(inbox)?$/i.test(name);
