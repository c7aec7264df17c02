import { DialectError } from '../dialect';
import {
  asFields,
  asNumber,
  asText,
  type Fields,
  oneOrMore,
  readJson,
  refuseOtherKeys,
  shown,
} from '../reading/data';
import type { Reader } from '../reading/reader';
import { all, type Rpn } from '../reading/rpn';
import { CONTACT_TYPES } from './contact-types';
import type { FilterTypes } from './filter-types';
import { IS_CONTACT, TASK_TYPES } from './task-types';

export const METHOD = /\/(task|contact)\/list\b/;
const CONTACT_FIELDS = /\b(lastname|midname|phones|email|isCompany|birthDate|position)\b/i;
const REQUEST_KEYS = ['filters', 'fields', 'offset', 'pageSize', 'filterId', 'sourceId', 'runAsUserId'];

/** The JSON of a request that may follow its method or stand in a `curl` command, or of a piece cut out of one. */
function bodyOf(text: string): { readonly body: unknown; readonly method?: string } {
  const start = text.search(/[[{]\s*["'{\]}]|[[{]\s*\w+\s*:/);
  const method = METHOD.exec(text.slice(0, Math.max(0, start)))?.[1];
  if (method) {
    const end = Math.max(text.lastIndexOf('}'), text.lastIndexOf(']')) + 1;
    return { method, body: readJson(text.slice(0, start).replace(/[^\n]/g, ' ') + text.slice(start, end)) };
  }
  if (/^\s*["']?\w+["']?\s*:/.test(text)) return { body: readJson(`{${text}\n}`) };
  try {
    return { body: readJson(text) };
  } catch (error) {
    // Several filters, without the brackets of their list.
    if (!/^\s*\{/.test(text) || !/^This is not JSON: invalid character ','/.test((error as Error).message))
      throw error;
    return { body: readJson(`[${text}\n]`) };
  }
}

function requestOf(body: unknown, reader: Reader): Fields {
  if (Array.isArray(body)) return { filters: body };
  const fields = asFields(body, 'A Planfix filter');
  if ('type' in fields || 'operator' in fields) return { filters: [fields] };
  if ('dateType' in fields || 'value' in fields) {
    reader.differs('A value alone names no filter type, so it is read as type 12, the creation date.');
    return {
      filters: [{ type: 12, operator: 'equal', ...('value' in fields ? fields : { value: fields }) }],
    };
  }
  refuseOtherKeys(fields, REQUEST_KEYS, 'A request');
  return fields;
}

const has = (types: FilterTypes, type: string): boolean => Object.hasOwn(types, type);

function isAboutContacts(
  types: readonly string[],
  method: string | undefined,
  fields: unknown,
  reader: Reader,
): boolean {
  const ofTasks = types.find((type) => !has(CONTACT_TYPES, type));
  const ofContacts = types.find((type) => !has(TASK_TYPES, type));
  const tasks = ofTasks ? `type ${ofTasks}` : method === 'task' && '`/task/list`';
  const contacts = ofContacts ? `type ${ofContacts}` : method === 'contact' && '`/contact/list`';
  if (tasks && contacts)
    throw new DialectError(`One filter cannot have both ${tasks}, for tasks, and ${contacts}, for contacts.`);
  if (tasks || contacts) return Boolean(contacts);
  if (typeof fields === 'string' && CONTACT_FIELDS.test(fields)) {
    reader.remark('This is read as a filter of contacts, since `fields` asks for their details.');
    return true;
  }
  if (types.length > 0)
    reader.remark(
      'These types fit tasks and contacts alike, and tasks are assumed. For contacts, put `/contact/list` first.',
    );
  return false;
}

export function read(text: string, reader: Reader): Rpn {
  const { body, method } = bodyOf(text);
  const { filters: given, fields, offset, pageSize, filterId, ...rest } = requestOf(body, reader);
  const filters = oneOrMore(given ?? []).map((each) => {
    const filter = asFields(each, 'A filter');
    const type = asText(filter.type, 'The `type` of a filter');
    if (!has(TASK_TYPES, type) && !has(CONTACT_TYPES, type))
      throw new DialectError(`There is no filter type ${shown(type)}.`);
    refuseOtherKeys(filter, ['type', 'operator', 'value', 'field', 'subfilter'], 'A filter');
    if (filter.subfilter != null && type !== '93')
      throw new DialectError(`Only type 93 takes a \`subfilter\`, not type ${type}.`);
    return { type, filter };
  });
  const isContacts = isAboutContacts(
    filters.map(({ type }) => type),
    method,
    fields,
    reader,
  );
  if (offset != null) reader.skip(asNumber(offset, '`offset`'));
  if (pageSize != null) reader.limitTo(asNumber(pageSize, '`pageSize`'));
  if (filterId) reader.differs(`The saved filter ${shown(filterId)} is kept in Planfix, so it is left out.`);
  reader.passOver(rest);
  const types = isContacts ? CONTACT_TYPES : TASK_TYPES;
  const conditions = filters.flatMap(({ type, filter }) => types[Number(type)]?.(filter, reader) ?? []);
  return all([...(isContacts ? [IS_CONTACT] : []), ...conditions]);
}
