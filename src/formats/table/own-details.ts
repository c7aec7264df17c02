import { jsonOrNothing } from '../json-text';
import { DETAILS_COLUMN, type RowDetails, UNSHOWN, WORKED_OUT } from '../row-details';
import { fileSchema, itemSchema } from '../workspace-file/schema';
import * as z from '../zod';
import type { Row } from './grid';
import type { Table } from './table';

const text = z.string();
const texts = z.array(text);
const { catalog, settings } = fileSchema.shape;
const field = catalog.shape.fields.element;
const { id, type, title, parentId, dueDate, scheduleDate, goalIds, createdAt, estimateMs } = itemSchema.shape;
const OTHER_VALUES = [
  'dueDate',
  'done',
  'workedOnAt',
  'statusType',
  'labelIds',
  'sectionIds',
  'goalIds',
  'assigneeIds',
  'creatorId',
] as const;
const values = z.object(
  Object.fromEntries([...WORKED_OUT, ...UNSHOWN, ...OTHER_VALUES].map((key) => [key, itemSchema.shape[key]])),
);
const entries = z.array(z.object({ of: text, authorId: text.optional(), createdAt, estimateMs }));

const detailsSchema = z
  .object({
    title: text,
    parent: z.object({ id, nearest: text.optional() }),
    shown: values,
    workedOnDate: text,
    own: values,
    inheritedGoals: texts,
    comments: entries,
    checklist: entries,
    types: z.record(text, field.shape.type),
    links: z.record(text, z.array(z.tuple([text, text]))),
    fields: z.array(field.extend({ heading: text })),
    catalog: catalog.omit({ timeBlocks: true, fields: true }).partial(),
    settings: settings.partial(),
    linked: z.array(z.object({ id, type, title })),
    above: z.array(
      z.object({ id, type, title, parentId, dueDate, scheduleDate, goalIds, path: texts.default([]) }),
    ),
  } satisfies Record<Exclude<keyof RowDetails, 'path'>, z.ZodType>)
  .partial()
  .extend({ path: text });

export type AllDetails = ReadonlyMap<Row, RowDetails>;

/** A row that was typed in, or written by an earlier release, has none. */
export function readDetails(table: Table): AllDetails {
  const read = table.read(
    DETAILS_COLUMN,
    'as Listsmith wrote it',
    (cell): RowDetails | undefined => detailsSchema.safeParse(jsonOrNothing(cell)).data,
  );
  const all = new Map<Row, RowDetails>();
  for (const row of table.rows) {
    const details = read(row);
    if (details) all.set(row, details);
  }
  return all;
}
