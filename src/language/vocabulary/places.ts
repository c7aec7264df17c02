import { type Catalog, findNamed, foldName, type Label } from '../../model/catalog';
import { type ItemKind, type ItemType, isContainer } from '../../model/item';
import type { Context, KeyReader, Mask, TestReader } from '../context';
import { capitalise } from '../display';
import { choiceRow, condition, type Entry, IS, inTopic, numericField, textField } from './declare';
import { listed, namesOf, titleOf, type Witness } from './evidence';
import { idsOf, inherited } from './masks';
import { typeHeld } from './step-evidence';
import type { ConditionWord } from './word';

const labelIds: KeyReader = (item) => item.labelIds;
export const sectionIds: KeyReader = (item) => item.sectionIds;
export const goalIds: KeyReader = (item) => item.goalIds;
const packageId: KeyReader = (item) => item.packageId;
const containerName: KeyReader = (item) => (isContainer(item) ? foldName(item.title) : undefined);
const directlyInInbox: TestReader = (item) => item.inInbox && item.parentId === undefined;

export const INBOX = 'Inbox';
/** Of a path that is told as evidence. */
const MOST_STEPS = 8;

/** The label groups that `@Blog:` stands for; none when the name is that of a label. */
export function groupsNamed(catalog: Catalog, name: string): string[] {
  return name.endsWith(':') ? idsOf(findNamed(catalog.labelGroups, name.slice(0, -1))) : [];
}

export function labelsNamed(catalog: Catalog, name: string): Label[] {
  const groupIds = groupsNamed(catalog, name);
  return groupIds.length > 0
    ? catalog.labels.filter(({ groupId }) => groupId !== undefined && groupIds.includes(groupId))
    : findNamed(catalog.labels, name);
}

export const withLabel = (context: Context, ids: readonly string[]): Mask => context.withKey(labelIds, ids);

/** What lies below the containers, or was placed in a package among them. */
export function inside(context: Context, containers: Mask): Mask {
  const below = context.below(containers);
  const packaged = context.linkingTo(packageId, context.any(containers, below));
  return context.any(below, inherited(context, packaged));
}

function labelsHeld({ item, context }: Witness): string {
  const titles = context.catalog.labels
    .filter(({ id }) => item.labelIds?.includes(id))
    .map(({ title }) => title);
  return titles.length > 0 ? `It has: ${titles.join(', ')}` : 'It has no labels';
}

function location(witness: Witness): string {
  const lineage = witness.lineage();
  const path = lineage.slice(1).map(titleOf).reverse();
  if (lineage.at(-1)?.inInbox && lineage.at(-1)?.parentId === undefined) path.unshift(INBOX);
  if (path.length > MOST_STEPS) path.splice(1, path.length - MOST_STEPS, '…');
  const packages = lineage.flatMap(({ packageId: id }) =>
    id === undefined ? [] : (witness.withId(id) ?? []),
  );
  const packaged = packages.length > 0 ? `, and in the package ${listed(packages.map(titleOf))}` : '';
  return `It is ${path.length > 0 ? `in ${path.join(' › ')}` : 'at the top level'}${packaged}`;
}

function goalsHeld({ item, context, lineage }: Witness): string {
  const goals = lineage().flatMap((holder) => {
    const names = namesOf(context.catalog.goals, holder.goalIds);
    return names ? [holder.id === item.id ? names : `${names} (from ${titleOf(holder)})`] : [];
  });
  return goals.length > 0 ? `It is in: ${listed(goals)}` : 'It is in no goal';
}

function typeWord(
  name: ItemType | ItemKind,
  plural: string,
  help: string,
  beyondMarvin = false,
): Entry<ConditionWord> {
  const title = capitalise(name);
  return condition({
    word: `type:${name}`,
    label: `Type is ${name}`,
    help,
    keywords: 'kind',
    row: choiceRow('Type', title),
    says: `that are ${plural}`,
    beyondMarvin,
    evidence: typeHeld,
    test: (item) => item.type === name || item.kind === name,
  });
}

export const places = inTopic('Labels and places', [
  condition({
    word: '@',
    form: { prefix: '@', argument: 'label' },
    label: 'Label',
    help: 'Has the label. A name that ends in a colon, such as `@Blog:`, is any label of that group.',
    ourChoice: 'Labels are not inherited.',
    keywords: 'tag context group',
    example: '@quick',
    row: { subject: 'Label', verbs: IS },
    says: 'labelled {}',
    evidence: labelsHeld,
    match: (context, { text }) => withLabel(context, idsOf(labelsNamed(context.catalog, text))),
  }),
  condition({
    word: '#',
    form: { prefix: '#', argument: 'container' },
    label: 'Project or category',
    help: 'Lies below a category or project of that name. `#Inbox` also finds what is in the Inbox.',
    ourChoice: 'Any depth counts, and the container itself does not match.',
    keywords: 'folder inbox inside under container',
    example: '#Inbox',
    row: { subject: 'Location', verbs: ['is in', 'is not in'] },
    says: 'in {}',
    evidence: location,
    match: (context, { text }) => {
      const name = foldName(text);
      const below = inside(context, context.withKey(containerName, [name]));
      return name === foldName(INBOX)
        ? context.any(below, inherited(context, context.where(directlyInInbox)))
        : below;
    },
  }),
  condition({
    word: '!',
    form: { prefix: '!', argument: 'section' },
    label: 'Section',
    help: 'Is in that section of the day. An item can be in several.',
    keywords: 'morning afternoon evening bonus essential',
    example: '!Morning',
    row: { subject: 'Section', verbs: IS },
    says: 'in the section {}',
    evidence: ({ item, context }) =>
      `It is in ${namesOf(context.catalog.sections, item.sectionIds) || 'no section'}`,
    match: (context, { text }) =>
      context.withKey(sectionIds, idsOf(findNamed(context.catalog.sections, text))),
  }),
  condition({
    word: '##',
    form: { prefix: '##', argument: 'goal' },
    label: 'Goal',
    help: 'It, or something above it, is in that goal.',
    keywords: 'objective aim',
    example: '##"Get fit"',
    row: { subject: 'Goal', verbs: IS },
    says: 'in the goal {}',
    evidence: goalsHeld,
    match: (context, { text }) =>
      inherited(context, context.withKey(goalIds, idsOf(findNamed(context.catalog.goals, text)))),
  }),
  condition({
    word: '*inGoal',
    label: 'In any goal',
    help: 'It, or something above it, is in a goal.',
    row: { subject: 'Goal', verbs: ['is set', 'is not set'] },
    says: ['in a goal', 'in no goal'],
    evidence: goalsHeld,
    match: (context) => inherited(context, context.withKey(goalIds, idsOf(context.catalog.goals))),
  }),
  typeWord('task', 'tasks', 'Is a task. Milestones and events are tasks too.'),
  typeWord('project', 'projects', 'Is a project. Folders are projects too.'),
  typeWord('category', 'categories', 'Is a category. A list holds categories only when it says so.'),
  typeWord('contact', 'contacts', 'Is a person or a company. A list holds them only when it says so.', true),
  typeWord('milestone', 'milestones', 'Is a milestone.', true),
  typeWord('event', 'events', 'Is an event.', true),
  typeWord('package', 'packages', 'Is a package. A list holds packages only when it says so.', true),
  typeWord('folder', 'folders', 'Is a folder.', true),
  numericField({
    word: 'numLabels',
    type: 'number',
    label: 'Number of labels',
    help: 'How many labels it has.',
    keywords: 'tags count unlabelled',
    example: 'numLabels 2 >=',
    counts: 'labels',
    evidence: labelsHeld,
    read: (item) => item.labelIds?.length ?? 0,
  }),
  textField({
    word: 'labels',
    label: 'Labels',
    help: 'The names of its labels. A comparison holds when any one passes.',
    keywords: 'tags',
    example: 'labels "qu" startsWith',
    beyondMarvin: true,
    several: true,
    evidence: labelsHeld,
    read: (item, catalog) => item.labelIds?.flatMap((id) => labelTitles(catalog).get(id) ?? []),
  }),
]);

const titlesByCatalog = new WeakMap<Catalog, ReadonlyMap<string, string>>();

function labelTitles(catalog: Catalog): ReadonlyMap<string, string> {
  const titles = titlesByCatalog.get(catalog) ?? new Map(catalog.labels.map(({ id, title }) => [id, title]));
  titlesByCatalog.set(catalog, titles);
  return titles;
}
