import { code } from '../../language/diagnostic';
import type { Reader } from '../reading/reader';
import { any, compare, FALSE, not, number, type Rpn, related, rpn, word } from '../reading/rpn';
import { EVERYONE_ID, ID_FIELDS } from './attributes';
import type { Operators } from './operators';

type IdAttribute = keyof typeof ID_FIELDS;

const byId = (one: (id: string) => Rpn): Operators => ({
  '=': ({ list }) => any(list.map(one)),
  '!=': ({ list }) => not(any(list.map(one))),
});

const isKept = (attribute: IdAttribute, reader: Reader): boolean =>
  reader.customField(ID_FIELDS[attribute]).field !== undefined;

function keptId(attribute: IdAttribute, id: string, reader: Reader): Rpn {
  const { value, field } = reader.foreignField(attribute, ID_FIELDS[attribute]);
  if (/^-?\d{1,15}$/.test(id) && (field?.type ?? 'number') === 'number')
    return compare(value, '==', number(Number(id)));
  if (field?.type !== 'number') return compare(value, '==', word('<text>', id));
  reader.differs(`${code(attribute)} holds numbers, so ${code(id)} matches nothing.`);
  return FALSE;
}

function owner(id: string, reader: Reader): Rpn {
  const name = id.toLowerCase();
  if (name === 'unassigned' || id === '0') return rpn`assignee !`;
  if (name !== 'everyone' && id !== EVERYONE_ID) return reader.person('assignee:', id);
  if (reader.directory.catalog.people.some((person) => person.id === EVERYONE_ID))
    return reader.person('assignee:', EVERYONE_ID);
  reader.differs('No owner here is called `everyone`, so it is read as having any assignee.');
  return rpn`assignee`;
}

function updater(id: string, reader: Reader): Rpn {
  if (id.toLowerCase() !== 'me') return keptId('updated_by', id, reader);
  const { meId } = reader.directory.settings;
  if (meId === undefined) reader.differs('No setting says who `me` is. Put your id in its place.');
  return keptId('updated_by', meId ?? id, reader);
}

function packaged(id: string, reader: Reader): Rpn {
  if (isKept('package_id', reader)) return keptId('package_id', id, reader);
  reader.differs('`package_id` is read as all that is in the package, whether packaged or placed there.');
  return reader.inside(id);
}

/** An export of tasks alone lacks their containers, and keeps the ids instead. */
function placed(attribute: 'project_id' | 'parent_id', id: string, reader: Reader): Rpn {
  const isKnown = reader.directory.containers.some((container) => container.id === id);
  if (!isKnown && isKept(attribute, reader)) return keptId(attribute, id, reader);
  return attribute === 'project_id' ? reader.inside(id) : related('parent', word('id:', id));
}

export function idAttributes(reader: Reader): Readonly<Record<string, () => Operators>> {
  const noActivity = (): Rpn => not(reader.foreignField('activity_id', ID_FIELDS.activity_id).value);
  return {
    id: () => byId((id) => word('id:', id)),
    owner_id: () => byId((id) => owner(id, reader)),
    created_by: () => byId((id) => reader.person('creator:', id)),
    updated_by: () => byId((id) => updater(id, reader)),
    activity_id: () => ({
      ...byId((id) => (id === 'none' ? noActivity() : keptId('activity_id', id, reader))),
      none: noActivity,
    }),
    client_id: () => byId((id) => keptId('client_id', id, reader)),
    package_id: () => byId((id) => packaged(id, reader)),
    parent_id: () => byId((id) => placed('parent_id', id, reader)),
    project_id: () => byId((id) => placed('project_id', id, reader)),
  };
}
