import { refined } from '../api/refine';
import { FilterError } from '../engine/query';
import { type ItemRecord, keysOf, recordOf } from '../formats/records';
import { nearest } from '../language/checks/nearest';
import { type Field, fieldsOf } from '../language/fields';
import { DEFAULT_OPTIONS, MOST_SORT_KEYS, type SortKey } from '../model/saved-list';
import { choose, FILTER_CHECKS } from './choose';
import { errorAt, ListsmithError, placeIn } from './error';
import { workspaces } from './handles';
import { aBoolean, aCount, aString, type Check, isPlain, listOf, readOptions, refuse } from './options';
import { regexPlace } from './regex-place';
import type { Item, QueryOptions, QueryResult, Workspace } from './types';

const ROWS_AT_A_TIME = 2000;

const aSortKey: Check<SortKey> = (value, name) => {
  if (typeof value === 'string') return { field: value };
  if (!isPlain(value)) refuse(name, 'the name of a field, or { field, descending }', value);
  const { field, descending } = readOptions(value, { field: aString, descending: aBoolean });
  return { field: aString(field, `${name}.field`), descending };
};

const aLimit: Check<number> = (value, name) => (value === Infinity ? value : aCount(value, name));

const CHECKS = {
  ...FILTER_CHECKS,
  search: aString,
  sort: listOf(aSortKey),
  offset: aCount,
  limit: aLimit,
} satisfies Record<keyof QueryOptions, unknown>;

/** Callers name a field as a node does: a custom one by its title, where the engine has its id. */
function sortOver(fields: readonly Field[], sort: readonly SortKey[]): SortKey[] {
  if (sort.length > MOST_SORT_KEYS)
    throw new ListsmithError('option', `\`sort\` takes at most ${MOST_SORT_KEYS} fields.`);
  const keys = keysOf(fields);
  return sort.map((key) => {
    const field = fields[keys.indexOf(key.field)];
    if (field) return { ...key, field: field.name };
    const meant = nearest(key.field, keys) ?? nearest(`field:${key.field}`, keys);
    const advice = meant ? ` Did you mean \`${meant}\`?` : '';
    throw new ListsmithError('option', `There is no field \`${key.field}\` to sort by.${advice}`);
  });
}

/** Its lists are copied: the engine holds them too, and the caller may change a node. */
function nodeOf(record: ItemRecord): Item {
  const node: Record<string, unknown> = record;
  for (const key in node) if (Array.isArray(node[key])) node[key] = [...node[key]];
  return node as unknown as Item;
}

export async function query(workspace: Workspace, given?: QueryOptions): Promise<QueryResult> {
  const opened = workspaces.open(workspace, 'workspace');
  const { search, sort, offset = 0, limit = Number.POSITIVE_INFINITY, ...rest } = readOptions(given, CHECKS);
  const { filter, text, listName, warnings, directory, clock, ...chosen } = await choose(
    rest,
    opened,
    DEFAULT_OPTIONS,
  );
  const fields = fieldsOf(directory.catalog);
  const options = refined({ ...DEFAULT_OPTIONS, ...chosen.options }, search, sort && sortOver(fields, sort));

  const { engine } = opened;
  // `run` takes the settings at once, so queries may overlap. Setting them empties the engine's cache.
  if (engine.directory().settings.weekStart !== directory.settings.weekStart)
    engine.setSettings(directory.settings);
  const result = await engine.run({ filter, options, clock }).catch((error: unknown) => {
    if (!(error instanceof FilterError)) throw error;
    const span = regexPlace(error, filter);
    const place = span && text !== undefined ? placeIn(text, span) : undefined;
    throw errorAt(error.kind === 'regex' ? 'regex' : 'filter', error.message, place, listName);
  });

  const names = fields.map(({ name }) => name);
  const end = Math.min(offset + limit, result.summary.shownCount);
  const nodes: Item[] = [];
  for (let skip = offset; skip < end; skip += ROWS_AT_A_TIME) {
    const first = Math.min(ROWS_AT_A_TIME, end - skip);
    const { edges } = await result.page({ skip, first, fields: names, matchesOnly: true });
    for (const { node } of edges)
      if (node.kind === 'item')
        nodes.push(nodeOf(recordOf(node, fields, engine.store.withId(node.id) ?? {})));
  }
  return { totalCount: result.summary.totalCount, nodes, warnings };
}
