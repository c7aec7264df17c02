import type { Moment } from '../../../model/days';
import type { StatusType } from '../../../model/item';
import { isObject } from '../../../model/shapes';
import { collect } from '../../collect';
import type { ContainerDraft, FieldDraft } from '../../draft';
import type { Circumstances, Problem, Reading } from '../../reading';
import type { Source } from '../../source';
import { type Blocker, withDependencies } from '../dependencies';
import { colorOf, Entry, entriesOf, fieldOf } from '../entry';
import { clickUpTasks } from '../shapes';
import { finishedStatusType, isFinished, openStatusType, StatusGuesser } from '../statuses';
import { type DayAndTime, onViewersClock } from '../times';
import { wholeDayReader } from '../whole-days';
import { PRIORITIES, personOf, SOURCE, stepsOf, WHOLE_DAY_HOUR } from './terms';

const IGNORED =
  /^(orderindex|sharing|permission_level|team_id|project|subtasks|top_level_parent|custom_item_id|.*_date_time|date_closed|text_content|(markdown_)?description)$/;

type DayOf = (entry: Entry, name: string) => DayAndTime | undefined;

/** A list outside any folder lies in one that is `hidden`. The API gives a space no name. */
function pathOf(task: Entry): ContainerDraft[] {
  return (['Space', 'Folder', 'List'] as const).flatMap((level) => {
    const container = task.child(level.toLowerCase());
    const [key, name] = [container?.text('id'), container?.text('name')];
    if (!(key ?? name) || container?.flag('hidden')) return [];
    return { key, title: name ?? `${level} ${key}`, type: level === 'List' ? 'project' : 'category' };
  });
}

function typeOf(status: Entry | undefined, statuses: StatusGuesser): StatusType | undefined {
  const [name, type] = [status?.text('status'), status?.text('type')];
  if (type === undefined) return statuses.typeOf(name);
  if (type === 'closed' || type === 'done') return finishedStatusType(name);
  return openStatusType(name) ?? (type === 'custom' ? 'started' : 'todo');
}

const nameOfOption = (option: Entry): string | undefined =>
  option.text('name') ?? option.text('label') ?? option.text('username');

/** Filters name an option, or a person, by its id. */
function idsOf(options: readonly Entry[]): FieldDraft['choiceIds'] {
  return Object.fromEntries(
    options.flatMap((option) => {
      const [id, name] = [option.text('id'), nameOfOption(option)];
      return id && name ? [[id, name]] : [];
    }),
  );
}

/** A drop-down holds its option's place or id; labels hold ids. */
function chosenOf(field: Entry, options: readonly Entry[]): string[] {
  const chosen = Array.isArray(field.json.value) ? field.names('value') : [field.text('value') ?? []].flat();
  return chosen.map((value) => {
    const option = options.find((each) => each.text('id') === value || each.text('orderindex') === value);
    return (option && nameOfOption(option)) ?? value;
  });
}

function customField(field: Entry, dayOf: DayOf): FieldDraft | undefined {
  const named = { id: field.text('id'), title: field.title('name') };
  switch (field.text('type')) {
    case 'drop_down':
    case 'labels': {
      const options = field.child('type_config')?.list('options') ?? [];
      const [chosen, choiceIds] = [chosenOf(field, options), idsOf(options)];
      return field.text('type') === 'labels'
        ? { ...named, choiceIds, type: 'choices', value: chosen }
        : { ...named, choiceIds, type: 'choice', value: chosen[0] };
    }
    case 'users': {
      const users = field.list('value', 'username');
      const value = users.flatMap(
        (user) => nameOfOption(user) ?? user.text('email') ?? user.text('id') ?? [],
      );
      return { ...named, choiceIds: idsOf(users), type: 'choices', value };
    }
    case 'number':
    case 'currency':
    case 'emoji':
      return { ...named, type: 'number', value: field.number('value') };
    case 'manual_progress':
    case 'automatic_progress': {
      const progress = field.child('value', 'current');
      const value = progress?.number('percent_complete') ?? progress?.number('percent_completed');
      return { ...named, type: 'number', value: value ?? progress?.number('current') };
    }
    case 'checkbox':
      return { ...named, type: 'checkbox', value: field.flag('value') };
    case 'date':
      return { ...named, type: 'day', value: dayOf(field, 'value')?.day };
    case 'location':
      return {
        ...named,
        type: 'text',
        value: field.child('value', 'formatted_address')?.text('formatted_address'),
      };
    case 'tasks':
    case 'list_relationship':
      return {
        ...named,
        type: 'link',
        value: field.list('value', 'id').flatMap((task) => task.text('id') ?? []),
      };
    case 'text':
    case 'short_text':
      return { ...named, type: 'text', value: field.text('value') };
    default: {
      const guessed = field.read('value', 'a plain value', (value) => fieldOf(named.title, value));
      return guessed && { ...guessed, ...named };
    }
  }
}

function draftOf(task: Entry, statuses: StatusGuesser, dayOf: DayOf): Blocker {
  const key = task.text('id');
  const [status, priority, creator] = [
    task.child('status', 'status'),
    task.child('priority', 'priority'),
    task.child('creator'),
  ];
  const statusType = typeOf(status, statuses);
  const doneAt = task.moment('date_done') ?? task.moment('date_closed');
  const due = dayOf(task, 'due_date');
  // Both tasks list a dependency, in the same words.
  const links = task
    .list('dependencies')
    .map((link) => [link.text('task_id') ?? key, link.text('depends_on')]);
  const linked = task.list('linked_tasks').flatMap((link) => [link.text('task_id'), link.text('link_id')]);
  return {
    key,
    line: task.line,
    title: task.title('name'),
    note: task.text('markdown_description') ?? task.text('description') ?? task.text('text_content'),
    path: pathOf(task),
    parent: task.text('parent'),
    kind: task.json.custom_item_id === 1 ? 'milestone' : undefined,
    status: status?.text('status'),
    statusType,
    doneAt: isFinished(statusType) ? doneAt : undefined,
    archived: task.flag('archived'),
    priority: priority?.oneOf('priority', PRIORITIES) ?? priority?.oneOf('id', PRIORITIES),
    dueDate: due?.day,
    time: due?.time,
    startDate: dayOf(task, 'start_date')?.day,
    createdAt: task.moment('date_created'),
    updatedAt: task.moment('date_updated'),
    estimateMs: task.amount('time_estimate') || undefined,
    trackedMs: task.amount('time_spent') || undefined,
    labels: task
      .list('tags')
      .map((tag) => ({ title: tag.text('name') ?? '', color: colorOf(tag, 'tag_bg') })),
    assignees: [...task.list('assignees'), ...task.list('group_assignees')].map(personOf),
    creator: creator && personOf(creator),
    dependsOn: links.flatMap(([waiting, blocker]) => (waiting === key && blocker) || []),
    blocks: links.flatMap(([waiting]) => (waiting !== key && waiting) || []),
    checklist: task.list('checklists').flatMap((checklist) => stepsOf(checklist.list('items'))),
    comments: task.list('comments', 'comment_text').map((comment) => {
      const user = comment.child('user');
      return {
        text: comment.text('comment_text') ?? '',
        author: user && personOf(user),
        createdAt: comment.moment('date'),
      };
    }),
    fields: [
      ...task.list('custom_fields').flatMap((field) => customField(field, dayOf) ?? []),
      { title: 'Linked tasks', type: 'link', value: linked.flatMap((id) => (id !== key && id) || []) },
      { title: 'Points', type: 'number', value: task.number('points') },
      ...task.rest(IGNORED),
    ],
  };
}

/** A quiet first look at the dates; the second, which reads them, reports. */
function datesOf(task: Entry): Moment[] {
  const quiet = new Entry(task.json, []);
  const custom = quiet.list('custom_fields').filter(({ json }) => json.type === 'date');
  return [
    ...['due_date', 'start_date'].map((name) => (task.json[`${name}_time`] ? undefined : quiet.moment(name))),
    ...custom.map((field) => field.moment('value')),
  ].flatMap((moment) => moment ?? []);
}

export function readClickUpApi(source: Source, { choices }: Circumstances): Reading {
  const problems: Problem[] = [];
  const values = [...(clickUpTasks(source.json) ?? [])];
  const ids = new Set(values.map((task) => isObject(task) && task.id));
  for (const task of values)
    for (const subtask of isObject(task) && Array.isArray(task.subtasks) ? task.subtasks : [])
      if (isObject(task) && isObject(subtask) && !ids.has(subtask.id))
        values.push({ parent: task.id, ...subtask });
  const tasks = entriesOf(source, values, problems);
  const statuses = new StatusGuesser(choices);
  const wholeDay = wholeDayReader(tasks.flatMap(datesOf), WHOLE_DAY_HOUR, problems);
  const dayOf: DayOf = (entry, name) => {
    const moment = entry.moment(name);
    if (moment === undefined) return undefined;
    return entry.json[`${name}_time`] ? onViewersClock(moment) : wholeDay(moment);
  };
  const drafts = tasks.map((task) => draftOf(task, statuses, dayOf));
  return { ...collect(SOURCE, withDependencies(drafts), problems), guesses: statuses.guesses() };
}
