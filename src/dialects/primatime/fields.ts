import { code } from '../../language/diagnostic';
import { capitalise } from '../../language/display';
import { DialectError } from '../dialect';
import { asText, entryOf } from '../reading/data';
import { type OwnField, ownField } from '../reading/own-fields';
import type { FieldUse, Reader } from '../reading/reader';
import {
  any,
  FALSE,
  PRIORITIES,
  priorityIn,
  type Rpn,
  related,
  rpn,
  TRUE,
  textTest,
  word,
} from '../reading/rpn';
import { holds } from '../writing/row-claims';
import { ARCHIVE_FIELD, PRIORITY_NAMES } from './values';

const ENTITY = /^(TASK|PROJECT|TIME_RECORD|COMMON)_/;

/** Our names for their fields, by what follows the entity. */
const OUR_NAMES: Readonly<Record<string, string>> = {
  ID: 'id',
  TITLE: 'title',
  DESCRIPTION: 'note',
  PRIORITY: 'priority',
  STATUS: 'status',
  STATUS_TYPE: 'statusType',
  ASSIGNEE: 'assignee',
  PROJECT: 'path',
  PARENT: 'parentId',
  TAG: 'labels',
  TAGS: 'labels',
  DUE_DATE: 'ownDueDate',
  START_DATE: 'startDate',
  CREATED_AT: 'createdAt',
  UPDATED_AT: 'updatedAt',
  ARCHIVED: 'isArchived',
};

export function ourNameOf(theirs: string): string | undefined {
  const stem = theirs.replace(ENTITY, '');
  return ENTITY.test(theirs) && Object.hasOwn(OUR_NAMES, stem) ? OUR_NAMES[stem] : undefined;
}

const headingOf = (name: string): string => capitalise(name.toLowerCase().replaceAll('_', ' '));

/** `PROJECT_CLIENT` is the custom field of that name, else "Project client", else "Client". */
export function customFieldOf(theirs: string, reader: Reader): FieldUse {
  const uses = [theirs, headingOf(theirs)].map((name) => reader.customField(name));
  return uses.find(({ field }) => field) ?? reader.customField(headingOf(theirs.replace(ENTITY, '')));
}

function choiceField(theirs: string, present: Rpn, equals: (value: string) => Rpn): OwnField {
  const refuse = (what: string): never => {
    throw new DialectError(`${code(theirs)} cannot be ${what}.`);
  };
  return {
    present,
    compare: (order, value) =>
      order === '=='
        ? equals(asText(value, `The value for ${code(theirs)}`))
        : refuse('more or less than a value'),
    search: () => refuse('searched with `LIKE`'),
  };
}

/** The page writes a priority both as `HIGH` and as `Low`. */
function constantOf<Entry>(table: Readonly<Record<string, Entry>>, value: string, theirs: string): Entry {
  const name = value.toUpperCase().replaceAll(' ', '_');
  return entryOf(table, Object.hasOwn(table, name) ? name : value, `${code(theirs)} value`);
}

const STAGES = {
  BACKLOG: rpn`statusType:backlog`,
  TODO: rpn`statusType:todo`,
  IN_PROGRESS: rpn`statusType:started`,
  DONE: rpn`isDone`,
  CANCELED: rpn`statusType:canceled`,
  CANCELLED: rpn`statusType:canceled`,
};

const ARCHIVE = {
  ONLY_ARCHIVED: ['only', rpn`isArchived`],
  ONLY_NOT_ARCHIVED: ['hide', rpn`isArchived !`],
  ALL: ['include', TRUE],
} as const;

/** The condition stays beside the option, so that the filter says the same wherever it is copied. */
export function readArchive(value: unknown, reader: Reader): Rpn {
  const [option, condition] = constantOf<(typeof ARCHIVE)[keyof typeof ARCHIVE]>(
    ARCHIVE,
    asText(value, `The value for ${code(ARCHIVE_FIELD)}`),
    ARCHIVE_FIELD,
  );
  reader.options.archived = option;
  return condition;
}

function priorityField(theirs: string): OwnField {
  return {
    ...choiceField(theirs, priorityIn([3, 2, 1, -1]), () => FALSE),
    compare(order, value) {
      const wanted = constantOf(PRIORITY_NAMES, asText(value, `The value for ${code(theirs)}`), theirs);
      // Having no priority is a missing value, which is neither more nor less than another.
      return priorityIn(
        PRIORITIES.filter((level) => holds(level, order, wanted) && (level !== 0 || wanted === 0)),
      );
    },
  };
}

function linkField(theirs: string, { name, value }: FieldUse, reader: Reader): OwnField {
  const linked = (body: Rpn): Rpn => reader.foreignLink(theirs, body, name);
  return {
    ...choiceField(theirs, value, (key) =>
      linked(any([word('id:', key), textTest(rpn`title`, 'equals', key, false)])),
    ),
    search: (test, text, ignoreCase) => linked(textTest(rpn`title`, test, text, ignoreCase)),
  };
}

/** Every value comes as text, so for a field that the workspace lacks, its look tells its type. */
function typed(value: unknown): unknown {
  if (value === 'true' || value === 'false') return value === 'true';
  return typeof value === 'string' && /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(value) ? Number(value) : value;
}

function foreignField(theirs: string, reader: Reader): OwnField {
  const use = customFieldOf(theirs, reader);
  const isLink = use.field ? use.field.type === 'link' : theirs.endsWith('_CLIENT');
  reader.remark(
    `Listsmith has no ${code(theirs)} of its own, so it is read as the ${isLink ? 'link' : 'custom field'} ${code(use.name)}.`,
  );
  if (isLink) return linkField(theirs, use, reader);
  // `ownField` would say the same again under our name.
  const told = reader.notes.length;
  const field = ownField(capitalise(use.name), reader);
  reader.notes.length = told;
  return use.field ? field : { ...field, compare: (order, value) => field.compare(order, typed(value)) };
}

export function fieldOf(theirs: string, reader: Reader): OwnField {
  const name = ourNameOf(theirs);
  if (name === 'priority') return priorityField(theirs);
  if (name === 'statusType') return choiceField(theirs, TRUE, (value) => constantOf(STAGES, value, theirs));
  if (name === 'path') {
    const search: OwnField['search'] = (test, text, ignoreCase) =>
      related('project', textTest(rpn`title`, test, text, ignoreCase));
    return { ...choiceField(theirs, rpn`project(true)`, (key) => reader.inside(key)), search };
  }
  return name ? ownField(name, reader) : foreignField(theirs, reader);
}
