import { parseDay } from '../../model/days';
import { type Item, isOpen } from '../../model/item';
import { listed, shownAs, titleOf, titlesIn, type Witness } from './evidence';
import { open, openTasks, tasks } from './masks';

export function typeHeld({ item }: Witness): string {
  const name = item.kind ?? item.type;
  return `It is ${name === 'event' ? 'an' : 'a'} ${name}`;
}

/** Undefined for an open item. */
export function closedState({ done, archived }: Item): string | undefined {
  const states = [done && 'done', archived && 'archived'].filter(Boolean);
  return states.length > 0 ? `It is ${states.join(' and ')}` : undefined;
}

/** Empty when it waits on nothing. */
export function openDependencies(witness: Witness, { dependsOn = [] }: Item): string {
  const dependencies = [...new Set(dependsOn)].flatMap((id) => witness.withId(id) ?? []);
  return listed(dependencies.filter(isOpen).map(titleOf));
}

/** For a word that only a project can pass. */
export function ofProject(tell: (witness: Witness) => string): (witness: Witness) => string {
  return (witness) =>
    witness.item.type === 'project' ? tell(witness) : `${typeHeld(witness)}, not a project`;
}

function whyNoStep(witness: Witness): string | undefined {
  const parent = witness.lineage()[1];
  return (
    closedState(witness.item) ?? (parent?.type === 'project' ? undefined : 'It is not directly in a project')
  );
}

export function firstStep(witness: Witness): string {
  const { context, item } = witness;
  const obstacle = item.type === 'task' ? whyNoStep(witness) : `${typeHeld(witness)}, not a task`;
  if (obstacle) return obstacle;
  const family = context.childrenOf(context.parentsOf(witness.alone()));
  const first = context.firstAmongSiblings(context.all(family, openTasks(context)));
  const project = titleOf(witness.lineage()[1] as Item);
  return witness.isIn(first)
    ? `It is the first open task of ${project}`
    : `It comes after ${titlesIn(witness, first)} in ${project}`;
}

export function nextStep(witness: Witness): string {
  const { context } = witness;
  if (!context.settings.sequentialProjects) return firstStep(witness);
  const obstacle = whyNoStep(witness);
  if (obstacle) return obstacle;
  const lineage = witness.lineage();
  const heads = context.all(
    context.childrenOf(context.above(witness.alone())),
    context.firstAmongSiblings(open(context)),
  );
  for (const [height, project] of lineage.entries()) {
    if (height === 0 || project.type !== 'project' || !project.sequential) continue;
    const [head] = witness.among(context.all(heads, context.childrenOf(witness.alone(project)))).first;
    if (head && head.id !== lineage[height - 1]?.id)
      return `It comes after ${titleOf(head)} in ${titleOf(project)}, which is sequential`;
  }
  return 'It has nothing ahead of it in a sequential project';
}

export const openTasksBelow = ofProject((witness) => {
  const { context } = witness;
  const titles = titlesIn(witness, context.all(context.below(witness.alone()), openTasks(context)));
  return titles ? `It holds ${titles}` : 'It holds no open task';
});

export const crown = ofProject(({ item }) =>
  item.crowned ? (closedState(item) ?? 'It is crowned') : 'It is not crowned',
);

export const pick = ofProject((witness) => {
  const day = parseDay(witness.item.pickedFor);
  return day === undefined ? 'It was not picked' : `It was picked for ${shownAs(witness, day, 'day')}`;
});

export const sequence = ofProject(({ item, context }) => {
  if (!item.sequential) return 'It is parallel';
  return `It is marked sequential${context.settings.sequentialProjects ? '' : ', but Sequential Projects is off'}`;
});

export function openChildren(witness: Witness): string {
  const { context } = witness;
  const titles = titlesIn(witness, context.all(context.childrenOf(witness.alone()), open(context)));
  return titles ? `It holds ${titles}` : 'It holds nothing open';
}

export function subtasksHeld(witness: Witness): string {
  const { context, item } = witness;
  if (item.type !== 'task') return `${typeHeld(witness)}, and only tasks have subtasks`;
  const children = context.all(context.childrenOf(witness.alone()), tasks(context));
  const entries = item.checklist ?? [];
  const all = entries.length + witness.among(children).count;
  const unfinished =
    entries.filter(({ done }) => !done).length + witness.among(context.all(children, open(context))).count;
  return all === 0
    ? 'It has no subtasks'
    : `It has ${all} subtask${all === 1 ? '' : 's'}, ${unfinished} open`;
}

export const tasksCounted = ({ item }: Witness, usual: string): string =>
  item.type === 'task' ? 'It is a task, which has no such count' : usual;
