import { HOUR_MS } from '../../model/days';
import { isObject } from '../../model/shapes';
import { collect } from '../collect';
import type { Draft, FieldDraft, PersonDraft } from '../draft';
import type { Problem, Reading } from '../reading';
import type { Source } from '../source';
import { type Entry, entriesOf } from './entry';
import { liquidPlannerItems } from './shapes';

const TYPES = new Map<string, Pick<Draft, 'type' | 'kind'>>([
  ['task', {}],
  ['milestone', { kind: 'milestone' }],
  ['event', { kind: 'event' }],
  ['partialdayevent', { kind: 'event' }],
  ['project', { type: 'project' }],
  ['folder', { type: 'project', kind: 'folder' }],
  ['package', { type: 'category', kind: 'package' }],
  ['backlogpackage', { type: 'category', kind: 'package' }],
]);

/** What the tree already says, and the tool's own bookkeeping. */
const IGNORED =
  /^(children|(parent|package)_.*|project_id|space_id|effective_.*|global_.*|has_note|is_packaged_version|occurrences)$/;

/** Every item in the order of the file, each with the object that holds it. */
function flatten(top: readonly unknown[]): { values: unknown[]; holders: Map<unknown, unknown> } {
  const [values, holders, pending] = [[] as unknown[], new Map<unknown, unknown>(), top.toReversed()];
  while (pending.length > 0) {
    const value = pending.pop();
    values.push(value);
    if (!isObject(value) || !Array.isArray(value.children)) continue;
    for (const child of value.children.toReversed()) {
      holders.set(child, value);
      pending.push(child);
    }
  }
  return { values, holders };
}

/** The file has people's ids but not their names. 0 is "unassigned" and -1 "everyone". */
function personOf(id: string | undefined): PersonDraft[] {
  return id === undefined || id === '0' ? [] : [{ id, name: id === '-1' ? 'everyone' : undefined }];
}

function effortOf(item: Entry): Pick<Draft, 'estimateMs' | 'trackedMs' | 'fields'> {
  const [low, high] = [item.amount('low_effort_remaining'), item.amount('high_effort_remaining')];
  const inMs = (hours = 0): number | undefined => (hours > 0 ? Math.round(hours * HOUR_MS) : undefined);
  return {
    estimateMs: inMs(((low ?? high ?? 0) + (high ?? low ?? 0)) / 2),
    trackedMs: inMs(item.amount('hours_logged') ?? item.amount('work')),
    fields: [
      { title: 'Low effort remaining', type: 'number', value: low },
      { title: 'High effort remaining', type: 'number', value: high },
    ],
  };
}

/** What the tool's filters ask about, and an item would not otherwise keep apart. */
function filteredFields(item: Entry, isInFile: (id: string) => boolean): FieldDraft[] {
  const id = (title: string, name: string, isTold = isInFile): FieldDraft[] => {
    const text = item.text(name) ?? '';
    return /^\d+$/.test(text) && !isTold(text) ? [{ title, type: 'number', value: Number(text) }] : [];
  };
  const ticked = (title: string, value?: boolean): FieldDraft => ({
    title,
    type: 'checkbox',
    value: value || undefined,
  });
  const alerts = item
    .list('alerts', 'description')
    .map((alert) => alert.text('description') ?? alert.text('type') ?? 'Alert');
  return [
    ...id('Package ID', 'package_id', () => false),
    ...id('Project ID', 'project_id'),
    ...id('Parent ID', 'parent_id'),
    ticked('On hold', item.json.is_on_hold === true || item.json.effective_is_on_hold === true),
    ticked('Has dependencies', Array.isArray(item.json.dependencies) && item.json.dependencies.length > 0),
    { title: 'Alerts', type: 'choices', value: alerts },
    { title: 'External reference', type: 'text', value: item.text('external_reference') },
  ];
}

function draftOf(item: Entry, parent: Draft['parent'], isInFile: (id: string) => boolean): Draft {
  const key = item.text('id');
  const type = item.oneOf('type', TYPES);
  const effort = effortOf(item);
  const [done, doneOn] = [item.flag('is_done'), item.stamp('done_on')];
  const owners = [item.text('owner_id'), ...item.list('assignments').map((each) => each.text('person_id'))];
  const rank = Number(item.names('global_priority').at(-1));
  const draft: Draft = {
    key,
    line: item.line,
    ...type,
    parent,
    package: item.text('package_id'),
    ...(Number.isFinite(rank) && { rank }),
    title: item.title('name'),
    note: [item.text('description'), item.child('note', 'note')?.text('note')].filter(Boolean).join('\n\n'),
    done,
    ...(done &&
      doneOn &&
      (doneOn.hasTime ? { doneAt: item.moment('done_on') } : { doneDate: item.day('done_on') })),
    backburner: item.flag('is_on_hold'),
    dueDate: item.day('promise_by'),
    startDate: item.day('delay_until') ?? item.day('start_date'),
    scheduleDate: item.day('date'),
    endDate: item.day('finish_date'),
    createdAt: item.moment('created_at'),
    updatedAt: item.moment('updated_at'),
    // A container's figures are the totals of what it holds, which would count twice.
    ...(type?.type === undefined && effort),
    labels: item.names('tags'),
    assignees: owners.flatMap(personOf),
    creator: personOf(item.text('created_by'))[0],
    dependsOn: item
      .list('dependencies', 'prerequisite_item_id')
      .flatMap(
        (link) =>
          link.text('prerequisite_item_id') ?? link.child('prerequisite_item', 'id')?.text('id') ?? [],
      ),
    checklist: item
      .list('checklist_items')
      .map((step) => ({ title: step.title('name'), ...(step.flag('completed') && { done: true }) })),
    comments: item.list('comments', 'comment').map((comment) => ({
      text: comment.text('plain_text') ?? comment.text('comment') ?? '',
      author: personOf(comment.text('member_id') ?? comment.text('person_id'))[0],
      createdAt: comment.moment('created_at'),
    })),
  };
  const custom: FieldDraft[] = item.child('custom_field_values')?.rest(undefined, (name) => name) ?? [];
  const filtered = filteredFields(item, isInFile);
  return { ...draft, fields: [...custom, ...(effort.fields ?? []), ...filtered, ...item.rest(IGNORED)] };
}

export function readLiquidPlanner(source: Source): Reading {
  const problems: Problem[] = [];
  const { values, holders } = flatten(liquidPlannerItems(source.json) ?? []);
  const items = entriesOf(source, values, problems);
  // Listsmith has a top level and an Inbox of its own.
  const isFrame = ({ json }: Entry): boolean => json.type === 'Root' || json.type === 'Inbox';
  const frames = new Set([
    ...items.filter(isFrame).map((item) => item.text('id')),
    ...items.map((item) => item.names('parent_ids')[0]),
  ]);
  for (const item of items) if (!isFrame(item)) frames.delete(item.text('id'));
  const ids = new Set([...frames, ...items.map((item) => item.text('id'))]);
  const isInFile = (id: string): boolean => ids.has(id);
  const drafts = new Map<unknown, Draft>();
  for (const item of items.filter((each) => !isFrame(each))) {
    const holder = holders.get(item.json);
    const parentId = item.text('parent_id');
    // A packaged task is listed a second time, inside its package.
    if (item.json.is_packaged_version === true) continue;
    const named = frames.has(parentId) ? undefined : parentId;
    drafts.set(item.json, draftOf(item, named ?? drafts.get(holder), isInFile));
  }
  const keys = new Set([...drafts.values()].map(({ key }) => key));
  const onlyPackaged = items
    .filter((item) => !isFrame(item) && !drafts.has(item.json) && !keys.has(item.text('id')))
    .map((item) => draftOf(item, item.text('parent_id'), isInFile));
  return collect('liquidplanner', [...drafts.values(), ...onlyPackaged], problems);
}
