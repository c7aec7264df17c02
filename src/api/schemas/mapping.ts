import type { Catalog } from '../../model/catalog';
import { type Holds, type NodeField, nodeFieldsOf } from '../graphql/fields';
import { holdsList } from '../graphql/leaves';

export interface FieldMapping {
  readonly type: 'keyword' | 'text' | 'double' | 'boolean' | 'date';
  readonly format?: string;
  readonly ignore_above?: number;
  readonly fields?: { readonly keyword: FieldMapping };
}

/** The body of OpenSearch's request to create an index. */
export interface IndexBody {
  readonly settings?: Readonly<Record<string, number>>;
  readonly mappings: {
    readonly dynamic: 'strict';
    readonly disable_objects?: true;
    readonly properties: Readonly<Record<string, FieldMapping>>;
  };
}

/** No mapping can take the rows, because of the titles of their custom fields. */
export class MappingError extends Error {}

/** OpenSearch's defaults. */
const [MOST_FIELDS, MOST_DEPTH] = [1000, 20];

/** A term of over 32,766 bytes would have its whole row refused. */
const KEYWORD: FieldMapping = { type: 'keyword', ignore_above: 8191 };
const PROSE: FieldMapping = { type: 'text', fields: { keyword: KEYWORD } };
const dateIn = (format: string): FieldMapping => ({ type: 'date', format });

const MAPPINGS: Readonly<Record<Holds, FieldMapping>> = {
  text: PROSE,
  texts: PROSE,
  id: KEYWORD,
  name: KEYWORD,
  names: KEYWORD,
  link: KEYWORD,
  item: KEYWORD,
  type: KEYWORD,
  statusType: KEYWORD,
  frog: KEYWORD,
  number: { type: 'double' },
  checkbox: { type: 'boolean' },
  day: dateIn('strict_date'),
  month: dateIn('strict_year_month'),
  time: dateIn('strict_hour_minute'),
  moment: dateIn('strict_date_time'),
};

function mappingOf({ key, holds, custom }: NodeField, keys: ReadonlySet<string>): FieldMapping {
  if (key === 'dependsOn' || custom?.type === 'choice' || custom?.type === 'choices') return KEYWORD;
  const mapping = MAPPINGS[holds];
  return keys.has(`${key}.keyword`) ? { ...mapping, fields: undefined } : mapping;
}

/** OpenSearch reads `a.b` as `b` in an object `a`. That does no harm unless a part is blank, or `a` is a field too. */
function failsAsPath(key: string, keys: ReadonlySet<string>): boolean {
  const parts = key.split('.');
  return (
    parts.length > MOST_DEPTH ||
    parts.some((part, at) => part.trim() === '' || keys.has(parts.slice(0, at).join('.')))
  );
}

/** `disable_objects` keeps each name whole, but OpenSearch 3.5 then refuses a list under a name with a dot. */
function needsWholeNames(fields: readonly NodeField[], keys: ReadonlySet<string>): boolean {
  const failing = fields.find(({ key }) => failsAsPath(key, keys));
  const list = fields.find(({ key, holds }) => key.includes('.') && holdsList(holds));
  if (!failing || !list) return failing !== undefined;
  const beside = list === failing ? '' : ` beside “${failing.label}”`;
  throw new MappingError(
    `OpenSearch cannot index the custom field “${list.label}”${beside}, since it reads a dot as a step into an object. Rename “${list.label}” so that it has no dot.`,
  );
}

/** For the `nodes` of a JSON export. */
export function mappingFor(catalog: Catalog): IndexBody {
  const fields = nodeFieldsOf(catalog);
  const keys = new Set(fields.map(({ key }) => key));
  // Each part of a name counts as a field, and so does a text's `keyword`.
  const mostFields = [...keys].reduce((count, key) => count + key.split('.').length + 1, 0);
  return {
    ...(mostFields > MOST_FIELDS && { settings: { 'index.mapping.total_fields.limit': mostFields } }),
    mappings: {
      dynamic: 'strict',
      ...(needsWholeNames(fields, keys) && { disable_objects: true }),
      properties: Object.fromEntries(fields.map((field) => [field.key, mappingOf(field, keys)])),
    },
  };
}
