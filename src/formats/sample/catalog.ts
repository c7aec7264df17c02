import type { Catalog, CustomField, Label, Named, TimeBlock } from '../../model/catalog';
import { type DayNumber, isoDay, mondayOf, WEEKDAYS } from '../../model/days';

const LABELS = [
  { title: 'quick', color: '#30a46c', groupId: 'effort' },
  { title: 'easy', color: '#0090ff', groupId: 'effort' },
  { title: 'deep work', color: '#8e4ec6', groupId: 'effort' },
  { title: 'email', color: '#8b8d98', groupId: 'context' },
  { title: 'phone', color: '#12a594', groupId: 'context' },
  { title: 'errand', color: '#f76b15', groupId: 'context' },
  { title: 'meeting', color: '#3e63dd', groupId: 'context' },
  { title: 'money', color: '#d6409f' },
  { title: 'waiting', color: '#ffb224' },
  { title: 'someday', color: '#ad7f58', backburner: true },
] as const satisfies readonly Omit<Label, 'id'>[];

const GOALS = ['Get fit', 'Learn Portuguese', 'Save for a house'] as const;
const SECTIONS = ['Morning', 'Afternoon', 'Evening', 'Bonus Tasks'] as const;
const PEOPLE = ['Robin', 'Ines', 'Kofi'] as const;

const FIELDS = [
  { title: 'Story points', type: 'number' },
  { title: 'Client', type: 'link' },
  { title: 'Billable', type: 'checkbox' },
  { title: 'Promised for', type: 'day' },
  { title: 'Order number', type: 'text' },
  { title: 'Risk', type: 'choice', choices: ['Low', 'Medium', 'High'] },
  { title: 'Media', type: 'choices', choices: ['Print', 'Web', 'Social'] },
  { title: 'Participants', type: 'link' },
  { title: 'Company', type: 'text' },
  { title: 'Position', type: 'text' },
  { title: 'Phone number', type: 'text' },
  { title: 'E-mail', type: 'text' },
  { title: 'Address', type: 'text' },
  { title: 'Date of birth', type: 'day' },
] as const satisfies readonly Omit<CustomField, 'id'>[];

export type LabelName = (typeof LABELS)[number]['title'];
export type GoalName = (typeof GOALS)[number];
export type SectionName = (typeof SECTIONS)[number];
export type PersonName = (typeof PEOPLE)[number];
export type FieldName = (typeof FIELDS)[number]['title'];

/** Whose workspace it is. */
export const OWNER: PersonName = 'Robin';

/** Everything in the sample takes its id from its title. */
export function idOf(title: string): string {
  return title
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .join('-');
}

const named = (title: string): Named => ({ id: idOf(title), title });

const DAILY_BLOCKS: readonly Omit<TimeBlock, 'id' | 'date'>[] = [
  { title: 'Deep work', time: '08:00', minutes: 240, filter: { kind: 'label', id: 'deep-work' } },
  { title: 'Errands', time: '12:00', minutes: 120, filter: { kind: 'label', id: 'errand' } },
  { title: 'Small things', time: '14:00', minutes: 240, filter: { kind: 'label', id: 'quick' } },
  { title: 'At home', time: '18:00', minutes: 240, filter: { kind: 'container', id: 'home' } },
];

export function sampleCatalog(today: DayNumber): Catalog {
  const days = WEEKDAYS.map((_, index) => isoDay(mondayOf(today) + index));
  return {
    labels: LABELS.map((label) => ({ id: idOf(label.title), ...label })),
    labelGroups: ['Effort', 'Context'].map(named),
    goals: GOALS.map(named),
    sections: SECTIONS.map(named),
    people: PEOPLE.map((name) => ({ ...named(name), email: `${idOf(name)}@example.com` })),
    fields: FIELDS.map((field) => ({ id: idOf(field.title), ...field })),
    timeBlocks: days.flatMap((date) =>
      DAILY_BLOCKS.map((block) => ({ ...block, id: idOf(`${block.title} ${date}`), date, weekly: true })),
    ),
  };
}
