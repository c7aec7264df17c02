import { isObject } from '../../model/shapes';
import { scanJson } from '../json-text';
import { checkItemCount, checkTableSize } from '../limits';
import type { Problem } from '../reading';
import type { Source } from '../source';
import { textIn } from './cells';
import { foldHeading, type Grid, gridOf, isBlank, type Row } from './grid';
import { countKnownHeadings } from './headings';

type Fields = Readonly<Record<string, unknown>>;

const CHILDREN = new Set(['children', 'subtasks', 'tasks', 'items', 'subitems', 'todos']);
const USUAL_LISTS = new Set([...CHILDREN, 'contacts', 'people', 'issues', 'nodes', 'records']);
/** Airtable and JSON:API keep a record's own columns one level down. */
const WRAPPERS = new Set(['fields', 'attributes', 'properties', 'node']);

function isRecordList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && value.some(isObject);
}

/** The list of records: the whole file, a list inside it, the values of a map by id, or one record alone. */
function findRecords(json: unknown, problems: Problem[]): readonly unknown[] {
  if (!isObject(json)) return Array.isArray(json) ? json : [];
  const lists: { key: string; list: readonly unknown[]; score: number }[] = [];
  const search = (holder: Fields, depth: number): void => {
    for (const [key, list] of Object.entries(holder)) {
      if (isObject(list) && depth < 4) search(list, depth + 1);
      if (!isRecordList(list)) continue;
      const score =
        countKnownHeadings(Object.keys(list.find(isObject) ?? {})) +
        (USUAL_LISTS.has(foldHeading(key)) ? 100 : 0);
      lists.push({ key, list, score });
    }
  };
  const values = Object.values(json);
  if (
    values.length > 1 &&
    values.every((value) => isObject(value) && countKnownHeadings(Object.keys(value)) > 1)
  )
    return values;
  search(json, 0);
  const [best, ...others] = lists.sort(
    (left, right) => right.score - left.score || right.list.length - left.list.length,
  );
  const known = countKnownHeadings(Object.keys(json));
  if (!best || (known > 2 && (best.score < 100 || best.key === 'subtasks' || best.key === 'children')))
    return known > 1 ? [json] : [];
  if (others.length > 0)
    problems.push({
      message: `Only the list “${best.key}” was read, not ${others
        .slice(0, 10)
        .map(({ key }) => `“${key}”`)
        .join(', ')}.`,
    });
  return best.list;
}

/** Objects are met in the order of their opening braces, unless a key repeats or is a number. Then no line is sure. */
function linesOfObjects({ text, json }: Source): Map<unknown, number> {
  const starts: number[] = [];
  let line = 1;
  scanJson(text, (token) => {
    if (token === '\n') line += 1;
    else if (token === '{') starts.push(line);
  });
  const lines = new Map<unknown, number>();
  const walk = (value: unknown): void => {
    if (isObject(value)) lines.set(value, starts[lines.size] ?? 0);
    if (typeof value === 'object' && value) for (const inner of Object.values(value)) walk(inner);
  };
  walk(json);
  return lines.size === starts.length ? lines : new Map();
}

/** A column for each key, with the keys on line 0. Lists stay JSON, and nested tasks become rows of their own. */
export function jsonGrid(source: Source): Grid | undefined {
  const problems: Problem[] = [];
  const records = findRecords(source.json, problems);
  checkItemCount(records.length);
  if (records.length > 0 && records.every(Array.isArray))
    return gridOf(
      records
        .map((cells, index) => ({ line: index + 1, cells: cells.map((cell) => textIn(cell)) }))
        .filter(({ cells }) => !cells.every(isBlank)),
    );
  const lines = source.lines ? new Map<unknown, number>() : linesOfObjects(source);
  const columns = new Map<string, number>();
  const rows: Row[] = [];

  function add(record: unknown, nearLine: number, parent?: Row): void {
    const line = lines.get(record) ?? nearLine;
    if (!isObject(record)) {
      problems.push({
        message: `${JSON.stringify(record).slice(0, 40)} is not an object, and was left out.`,
      });
      return;
    }
    const cells: string[] = [];
    const row = parent ? { line, cells, parent } : { line, cells };
    const put = (key: string, cell: string): void => {
      const index = columns.get(key) ?? columns.size;
      checkTableSize(rows.length, columns.set(key, index).size);
      while (cells.length < index) cells.push('');
      cells[index] = cell;
    };
    const flatten = (fields: Fields, prefix: string): void => {
      for (const [key, value] of Object.entries(fields)) {
        if (isObject(value)) {
          const isWrapper = !prefix && WRAPPERS.has(key);
          const name = isWrapper ? '' : textIn(value);
          if (name) put(prefix + key, name);
          const rest = Object.entries(value).filter(([, inner]) => !name || inner !== name);
          flatten(Object.fromEntries(rest), isWrapper ? '' : `${prefix}${key}.`);
        } else if (!prefix && CHILDREN.has(foldHeading(key)) && isRecordList(value))
          for (const child of value) add(child, line, row);
        else if (Array.isArray(value)) put(prefix + key, value.length > 0 ? JSON.stringify(value) : '');
        else put(prefix + key, textIn(value));
      }
    };
    checkItemCount(rows.push(row));
    flatten(record, '');
  }

  for (const [index, record] of records.entries()) add(record, source.lines?.[index] ?? index + 1);
  if (columns.size === 0) return undefined;
  return gridOf(
    [{ line: 0, cells: [...columns.keys()] }, ...rows.filter(({ cells }) => !cells.every(isBlank))],
    problems,
  );
}
