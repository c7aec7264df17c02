import { MINUTE_MS } from '../../../model/days';
import type { StatusType } from '../../../model/item';
import { isObject } from '../../../model/shapes';
import { collect } from '../../collect';
import type { FieldDraft, PersonDraft } from '../../draft';
import type { Circumstances, Problem, Reading } from '../../reading';
import type { Source } from '../../source';
import { type Blocker, withDependencies } from '../dependencies';
import { colorOf, type Entry, entriesOf, headingOf } from '../entry';
import { linearIssues, membersOf } from '../shapes';
import { StatusGuesser } from '../statuses';
import { nearestDay } from '../times';
import { identifierFields, PRIORITIES, pathOf, SOURCE } from './terms';

const STATE_TYPES = new Map<string, StatusType>([
  ['triage', 'backlog'],
  ['backlog', 'backlog'],
  ['unstarted', 'todo'],
  ['started', 'started'],
  ['completed', 'done'],
  ['canceled', 'canceled'],
  ['duplicate', 'canceled'],
]);

const IGNORED =
  /^(__typename|children|priorityLabel|trashed|history|descriptionState|reactionData|.*[sS]ortOrder)$/;

const keyOf = (issue: Entry | undefined): string | undefined =>
  issue?.text('identifier') ?? issue?.text('id');

function personOf(user: Entry | undefined): PersonDraft | undefined {
  return (
    user && {
      id: user.text('id'),
      name: user.text('name') ?? user.text('displayName'),
      email: user.text('email'),
    }
  );
}

/** The other properties of a team, project or cycle, such as "Project lead". */
function fieldsOf(owner: string, entry: Entry | undefined): FieldDraft[] {
  return entry?.rest(/^(__typename|issues)$/, (name) => headingOf(`${owner}_${name}`)) ?? [];
}

/** What filters ask of a project's lead and status, beyond the names that `fieldsOf` keeps. */
function projectDetails(project: Entry | undefined): FieldDraft[] {
  const detail = (title: string, owner: unknown, name: string): FieldDraft[] => {
    const value = isObject(owner) ? owner[name] : undefined;
    return typeof value === 'string' ? [{ title, type: 'text', value }] : [];
  };
  const { lead, status, state } = project?.json ?? {};
  return [
    ...detail('Project lead email', lead, 'email'),
    ...detail('Project lead ID', lead, 'id'),
    ...(state ? [] : detail('Project state', status, 'type')),
  ];
}

function relationsOf(
  issue: Entry,
): Pick<Blocker, 'blocks' | 'dependsOn'> & { readonly others: FieldDraft[] } {
  const [outward, inward] = [issue.list('relations'), issue.list('inverseRelations')];
  const ends = (relations: readonly Entry[], type: string, end: string): string[] =>
    relations.flatMap((each) => (each.text('type') === type && keyOf(each.child(end, 'id'))) || []);
  const related = ['related', 'similar'].flatMap((type) => [
    ...ends(outward, type, 'relatedIssue'),
    ...ends(inward, type, 'issue'),
  ]);
  return {
    blocks: ends(outward, 'blocks', 'relatedIssue'),
    dependsOn: ends(inward, 'blocks', 'issue'),
    others: [
      { title: 'Related to', type: 'text', value: related.join(', ') },
      { title: 'Duplicate of', type: 'text', value: ends(outward, 'duplicate', 'relatedIssue').join(', ') },
    ],
  };
}

export function draftOf(issue: Entry, statuses: StatusGuesser, holder?: string): Blocker {
  const [key, id] = [keyOf(issue), issue.text('id')];
  const [team, project, state] = [
    issue.child('team'),
    issue.child('project'),
    issue.child('state') ?? issue.child('status'),
  ];
  const [completedAt, canceledAt] = [issue.moment('completedAt'), issue.moment('canceledAt')];
  const status = state?.text('name');
  const stamped = canceledAt ? 'canceled' : completedAt ? 'done' : undefined;
  const due = issue.stamp('dueDate');
  const { others, ...relations } = relationsOf(issue);
  const teamName = team?.text('name') ?? team?.text('key');
  return {
    key,
    aliases: id && id !== key ? [id] : [],
    line: issue.line,
    title: issue.text('title') ?? issue.title('title', key),
    note: issue.text('description'),
    path: pathOf(
      { id: team?.text('id'), title: teamName },
      { id: project?.text('id'), title: project?.text('name') ?? project?.text('id') },
    ),
    parent: keyOf(issue.child('parent', 'id')) ?? holder,
    status,
    statusType: state?.oneOf('type', STATE_TYPES) ?? stamped ?? statuses.typeOf(status),
    doneAt: completedAt ?? canceledAt,
    archived: issue.moment('archivedAt') !== undefined,
    priority: issue.oneOf('priority', PRIORITIES) ?? issue.oneOf('priorityLabel', PRIORITIES),
    dueDate: due && nearestDay(due.wall - (due.offset ?? 0) * MINUTE_MS),
    createdAt: issue.moment('createdAt'),
    updatedAt: issue.moment('updatedAt'),
    snoozedUntil: issue.moment('snoozedUntilAt'),
    labels: issue.list('labels').map((label) => ({
      id: label.text('id'),
      title: label.text('name') ?? label.text('id') ?? '',
      color: colorOf(label, 'color'),
    })),
    assignees: [personOf(issue.child('assignee')) ?? {}],
    creator: personOf(issue.child('creator')),
    comments: issue.list('comments', 'body').map((comment) => ({
      text: comment.text('body') ?? '',
      author: personOf(comment.child('user')),
      createdAt: comment.moment('createdAt'),
    })),
    ...relations,
    fields: [
      { title: 'UUID', type: 'text', value: id === key ? undefined : id },
      { title: 'Team', type: 'choice', value: teamName },
      ...identifierFields(key),
      { title: 'Number', type: 'number', value: issue.number('number') },
      { title: 'Project name', type: 'choice', value: project?.text('name') },
      { title: 'Project ID', type: 'text', value: project?.text('id') },
      { title: 'Estimate', type: 'number', value: issue.number('estimate') },
      { title: 'State ID', type: 'text', value: state?.text('id') },
      { title: 'Started', type: 'day', value: issue.localDay('startedAt') },
      { title: 'Archived at', type: 'day', value: issue.localDay('archivedAt') },
      ...others,
      ...projectDetails(project),
      ...fieldsOf('team', team),
      ...fieldsOf('project', project),
      ...fieldsOf('cycle', issue.child('cycle')),
      ...issue.rest(IGNORED),
    ],
  };
}

/** The issues, then those that appear only as another's `children`; and each child's parent. */
function withChildren(
  source: Source,
  problems: Problem[],
): { issues: Entry[]; holders: Map<unknown, string> } {
  const values = [...(linearIssues(source.json) ?? [])];
  const namesOf = (value: unknown): unknown[] =>
    isObject(value) ? [value.identifier, value.id].filter(Boolean) : [];
  const known = new Set(values.flatMap(namesOf));
  const holders = new Map<unknown, string>();
  for (const value of values) {
    const [holder] = namesOf(value);
    for (const child of (isObject(value) && membersOf(value.children)) || []) {
      const names = namesOf(child);
      if (typeof holder === 'string') for (const name of [child, ...names]) holders.set(name, holder);
      if (isObject(child) && child.title && !names.some((name) => known.has(name))) values.push(child);
      for (const name of names) known.add(name);
    }
  }
  return { issues: entriesOf(source, values, problems), holders };
}

export function readLinearApi(source: Source, { choices }: Circumstances): Reading {
  const problems: Problem[] = [];
  const statuses = new StatusGuesser(choices);
  const { issues, holders } = withChildren(source, problems);
  const drafts = issues
    .filter(({ json }) => json.trashed !== true)
    .map((issue) => {
      const { json } = issue;
      return draftOf(
        issue,
        statuses,
        holders.get(json) ?? holders.get(json.identifier) ?? holders.get(json.id),
      );
    });
  return { ...collect(SOURCE, withDependencies(drafts), problems), guesses: statuses.guesses() };
}
