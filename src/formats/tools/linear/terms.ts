import type { Priority } from '../../../model/item';
import type { ContainerDraft, FieldDraft } from '../../draft';

export const SOURCE = 'linear';

export const PRIORITIES = new Map<string, Priority>([
  ['0', 0],
  ['1', 3],
  ['2', 2],
  ['3', 1],
  ['4', -1],
  ['no priority', 0],
  ['urgent', 3],
  ['high', 2],
  ['medium', 1],
  ['normal', 1],
  ['low', -1],
]);

interface Named {
  readonly id?: string;
  readonly title?: string;
}

/** Containers are known by name, which is all that the CSV has, so that both formats make the same ones. */
export function pathOf(team: Named, project: Named): ContainerDraft[] {
  return [
    ...(team.title ? [{ type: 'category', title: team.title, id: team.id } as const] : []),
    ...(project.title ? [{ type: 'project', title: project.title, id: project.id } as const] : []),
  ];
}

/** Linear's filters ask for the two halves of an identifier such as ENG-12. */
export function identifierFields(identifier: string | undefined): FieldDraft[] {
  const [, teamKey, number] = /^([A-Za-z][A-Za-z\d]*)-(\d{1,15})$/.exec(identifier ?? '') ?? [];
  return [
    { title: 'Team key', type: 'text', value: teamKey },
    { title: 'Number', type: 'number', value: number === undefined ? undefined : Number(number) },
  ];
}
